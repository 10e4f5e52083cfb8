import { checkSize, type VecLike } from '@shapewise/dim'
import { checkFunction } from '@shapewise/dim/internal'
import { type ByteSource, toBytes } from '../core/bytes.js'
import type { Codec, Infer } from '../core/codec.js'
import { compileRead } from '../core/compile.js'
import { closedNodeOf } from '../core/define.js'
import { generating } from '../core/emitter.js'
import { asDecodeError, bytesText, Fault } from '../core/fault.js'
import { overLimit, SLOT } from '../core/memory.js'
import type { Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import { Reader } from '../core/reader.js'
import { DecodeError } from '../errors.js'
import { patternOf, scan } from '../lengths/search.js'
import { continued } from './progress.js'

/** A stretch of a stream that held no good frame. */
export interface Skipped {
  /** Where it starts, in bytes from the start of the stream. */
  readonly offset: number
  readonly length: number
  /** Why the frame at its start was refused. */
  readonly error: DecodeError
}

/** The limit on a stream, and what to do about damage. */
export interface FrameOptions {
  /**
   * Carries on after a frame that is wrong or cut short, instead of throwing. It tries again at each later place
   * where the bytes `word` stand, with which every frame must start, or at every byte if `word` is empty. Once a
   * frame is good again, or the stream ends, `onSkip` is told what lay in between.
   */
  readonly resync?:
    | { readonly word: VecLike<number>; readonly onSkip: (skipped: Skipped) => void }
    | undefined
  /** The most bytes in one frame. A larger one is refused as soon as its length is known. The default is 16 MiB. */
  readonly maxFrameSize?: number | undefined
}

/** Cuts a stream of chunks into values. After it has thrown, it throws the same error again. */
export interface Frames<Value> {
  /**
   * Takes the next chunk, which it copies, and returns the values that it completes.
   *
   * @throws {@link DecodeError} if the bytes are malformed or a frame is too large. Its offset counts from the
   * start of the stream. The good values ahead of it in the chunk are in {@link Frames.salvaged}.
   */
  push(chunk: ByteSource): Value[]
  /**
   * Says that no more will come.
   *
   * @throws {@link DecodeError} with the reason `truncated` if part of a frame is left.
   */
  end(): void
  /** How many bytes wait for the rest of their frame. */
  readonly pending: number
  /** The values that a failed `push` completed before its error. */
  readonly salvaged: readonly Value[]
}

/** {@link Frames} that carry on after damage, as the option `resync` asks. */
export interface ResyncingFrames<Value> extends Frames<Value> {
  /** Says that no more will come, and returns the values that lay behind a frame which never ended. */
  end(): Value[]
}

const MIN_CAPACITY = 16384

/** It gives `undefined` for a frame that is unfinished or wrong, and the closure path then says which. */
type TryRead = (
  bytes: Uint8Array,
  offset: number,
  stream: { spent: number },
) => { value: unknown; end: number } | undefined

const compiled = /* @__PURE__ */ new WeakMap<Node, TryRead | undefined>()

class FrameDecoder<Value> implements ResyncingFrames<Value> {
  salvaged: readonly Value[] = []
  /** The memory that the values of the current `push` take. Generated code reads and updates it. */
  spent = 0
  /** Only ever appended to, because values share its memory. The unread bytes run from `start` to `stop`. */
  private buffer = new Uint8Array(0)
  private start = 0
  private stop = 0
  /** The position in the stream of the frame at `start`. */
  private consumed = 0
  /** The attempt that ran out of bytes, and how many it asked for. */
  private partial: Reader | undefined
  private needed = 1
  /** The damage that is being skipped, and whether the sync word is still to be found. */
  private damage: Omit<Skipped, 'length'> | undefined
  private seeking = false
  private failure: { error: unknown } | undefined

  constructor(
    private readonly node: Node,
    private readonly maxFrameSize: number,
    private readonly resync:
      | { readonly word: Uint8Array; readonly onSkip: (skipped: Skipped) => void }
      | undefined,
  ) {}

  get pending(): number {
    return this.stop - this.start
  }

  push(chunk: ByteSource): Value[] {
    if (this.failure) throw this.failure.error
    this.append(toBytes('frames.push', chunk))
    return this.drain(false)
  }

  end(): Value[] {
    if (this.failure) throw this.failure.error
    return this.drain(true)
  }

  /** Decodes the frames that are complete. At the end of the stream, one that is not is an error. */
  private drain(ended: boolean): Value[] {
    const values: Value[] = []
    this.spent = this.partial?.spent ?? 0
    try {
      while (this.pending >= (ended ? 1 : this.needed) && this.seek(ended)) {
        try {
          if (!this.partial) this.decodeWhole(values)
          if (this.pending > 0) this.decodePartial(values, ended)
        } catch (error) {
          if (!this.resync || !(error instanceof Fault)) throw error
          this.damage ??= { offset: this.consumed, error: asDecodeError(error, this.consumed) as DecodeError }
          this.seeking = this.resync.word.length > 0
          this.advance(1)
        }
      }
      if (ended) this.reportDamage()
    } catch (error) {
      this.salvaged = values
      this.failure = { error: asDecodeError(error, this.consumed) }
      throw this.failure.error
    }
    return values
  }

  /** After damage, drops the bytes up to the next sync word. It returns whether a frame may start there. */
  private seek(ended: boolean): boolean {
    if (!this.seeking || !this.resync) return true
    const { word } = this.resync
    const at = scan(this.buffer, this.start, this.stop, word, 1)
    this.seeking = at + word.length > this.stop
    this.advance((this.seeking && ended ? this.stop : at) - this.start)
    return !this.seeking
  }

  private reportDamage(): void {
    const { damage } = this
    this.damage = undefined
    if (damage) this.resync?.onSkip({ ...damage, length: this.consumed - damage.offset })
  }

  private append(chunk: Uint8Array): void {
    if (this.stop + chunk.length > this.buffer.length) {
      const grown = new Uint8Array(Math.max(MIN_CAPACITY, 2 * this.pending + chunk.length))
      grown.set(this.buffer.subarray(this.start, this.stop))
      this.buffer = grown
      this.stop -= this.start
      this.start = 0
    }
    this.buffer.set(chunk, this.stop)
    this.stop += chunk.length
  }

  private checkFrameSize(size: number): void {
    if (size === 0) throw new Fault('a frame of no width', 0, 'limit')
    if (size > this.maxFrameSize) {
      throw new Fault(
        `a frame of at least ${bytesText(size)} is over the limit of ${this.maxFrameSize}`,
        0,
        'limit',
      )
    }
  }

  private accept(values: Value[], value: unknown, size: number): void {
    this.checkFrameSize(size)
    this.reportDamage()
    this.spent += SLOT + this.node.weight
    if (overLimit(this.spent))
      throw new DecodeError('', this.consumed, 'limit', 'the values of one chunk would pass the memory limit')
    values.push(value as Value)
    this.advance(size)
  }

  private advance(size: number): void {
    this.start += size
    this.consumed += size
    this.partial = undefined
    this.needed = 1
  }

  /** Runs generated code over the frames that are all there. */
  private decodeWhole(values: Value[]): void {
    if (generating() && !compiled.has(this.node))
      compiled.set(
        this.node,
        compileRead<TryRead>(this.node, () => undefined, false),
      )
    const read = compiled.get(this.node)
    if (!read || !generating()) return
    const bytes = this.buffer.subarray(0, this.stop)
    while (this.pending > 0) {
      const frame = read(bytes, this.start, this)
      if (!frame) return
      this.accept(values, frame.value, frame.end - this.start)
    }
  }

  private decodePartial(values: Value[], ended: boolean): void {
    try {
      const value = this.attempt()
      const { position, furthest, spent } = this.partial as Reader
      this.spent = spent
      this.accept(values, value, Math.max(position, furthest))
    } catch (error) {
      if (ended || !(error instanceof Fault && error.needed > 0)) throw error
      this.needed = Math.max(error.needed, this.pending + 1)
      this.checkFrameSize(this.needed)
    }
  }

  /** Carries on where the last attempt stopped. Its positions count from the frame, so the buffer may move. */
  private attempt(): unknown {
    const reader = new Reader(this.buffer.subarray(this.start, this.stop), 0, true)
    reader.spent = this.spent
    this.partial = continued(reader, this.partial)
    return this.node.read(reader)
  }
}

/**
 * Decodes a stream whose chunks hold part of a frame, or many, in time linear in the bytes.
 *
 * @example
 * ```ts
 * import { frames, u8, utf8 } from '@shapewise/codec'
 *
 * const lines = frames(utf8(u8))
 * lines.push(Uint8Array.of(2, 104)) // []
 * lines.push(Uint8Array.of(105, 0)) // ['hi', '']
 * lines.end()
 * ```
 */
export function frames<C extends Codec<unknown, never>>(
  codec: C,
  options?: FrameOptions & { readonly resync?: undefined },
): Frames<Infer<C>>
/** With `resync`, `end` returns the values that it still finds. */
export function frames<C extends Codec<unknown, never>>(
  codec: C,
  options?: FrameOptions,
): ResyncingFrames<Infer<C>>
export function frames(codec: Codec<unknown, never>, options?: FrameOptions): ResyncingFrames<unknown> {
  const { maxFrameSize = 2 ** 24, resync } = optionsOf('frames', options)
  checkSize('frames', maxFrameSize)
  if (resync) checkFunction('frames', resync.onSkip)
  const recovery = resync && { word: patternOf('frames', resync.word, 0), onSkip: resync.onSkip }
  return new FrameDecoder(closedNodeOf('frames', codec), maxFrameSize, recovery)
}
