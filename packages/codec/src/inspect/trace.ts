import { checkSize } from '@shapewise/dim'
import { type ByteSource, toBytes } from '../core/bytes.js'
import type { Codec, Infer } from '../core/codec.js'
import { closedNodeOf } from '../core/define.js'
import { asDecodeError, extendPath, Fault, type Key, unfinishedValueOf, within } from '../core/fault.js'
import type { Node } from '../core/node.js'
import { Reader } from '../core/reader.js'
import type { Span } from './span.js'

/** About how many bytes of memory a span takes, with its path and its list of children. */
const SPAN_WEIGHT = 320

class Tracer extends Reader {
  private path = ''
  /** The list that the next span joins. */
  spans: Span[] = []

  override child(key: Key, node: Node): unknown {
    try {
      return this.record(key, extendPath(this.path, key), node)
    } catch (error) {
      throw within(error, key)
    }
  }

  override follow(target: Node): unknown {
    return this.record('', this.path, target)
  }

  override markSpans(): () => void {
    const { spans } = this
    const { length } = spans
    return () => spans.splice(length)
  }

  /** Reads a field and records its span. One that fails is recorded too, as far as it came. */
  private record(key: Key, path: string, node: Node): unknown {
    const { path: parent, spans: siblings, position, bits } = this
    const children: Span[] = []
    const add = (value: unknown, end: number): void => {
      const start = bits ? bits.base + Math.floor(position / 8) : position
      siblings.push({ key, path, type: node.type, start, end: Math.max(start, end), value, children })
    }
    const byteEnd = (): number => (this.bits ? this.bits.base + Math.ceil(this.position / 8) : this.position)
    this.spend(SPAN_WEIGHT)
    this.path = path
    this.spans = children
    try {
      const value = node.read(this)
      add(value, byteEnd())
      return value
    } catch (error) {
      if (!(error instanceof Fault)) throw error
      const value = unfinishedValueOf(error)
      add(value, byteEnd())
      // The spans further out build on this value, rather than on a copy of it.
      error.unfinished = [() => value]
      throw error
    } finally {
      this.path = parent
      this.spans = siblings
    }
  }
}

/**
 * Decodes one value at `offset`, as `read` does, into a tree that gives the byte range of every part, for a
 * hex viewer.
 *
 * @throws {@link DecodeError} if the bytes do not fit the schema. Its `spans` are the tree as far as it came.
 * @example
 * ```ts
 * import { struct, trace, u8, u16be } from '@shapewise/codec'
 *
 * const { children } = trace(struct({ kind: u8, port: u16be }), Uint8Array.of(1, 0, 80))
 * children[1] // { path: 'port', start: 1, end: 3, value: 80, ... }
 * ```
 */
export function trace<C extends Codec<unknown, never>>(
  codec: C,
  bytes: ByteSource,
  offset = 0,
): Span<Infer<C>> {
  const node = closedNodeOf('trace', codec)
  checkSize('trace', offset)
  const tracer = new Tracer(toBytes('trace', bytes), offset)
  try {
    if (offset > tracer.end) throw tracer.shortOf(node.minSize)
    tracer.follow(node)
    const [root] = tracer.spans as Span<Infer<C>>[]
    return { ...root, end: Math.max(root.end, tracer.furthest) }
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    throw Object.defineProperty(asDecodeError(error), 'spans', { value: tracer.spans[0] })
  }
}
