import { ArgumentError, checkSize, type VecLike } from '@shapewise/dim'
import type { AnyCodec, Codec, Infer, InferInput, ReferencesOf } from '../core/codec.js'
import { checkLeftOver, define, nodeOf } from '../core/define.js'
import { Fault } from '../core/fault.js'
import { bookmark, isMismatch, lookAhead } from '../core/look-ahead.js'
import type { Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import type { Reader } from '../core/reader.js'
import { branch } from '../core/separate.js'
import type { Writer } from '../core/writer.js'
import { endAt } from '../lengths/ending.js'
import { hex, matchesAt, patternOf, scanBack } from '../lengths/search.js'
import { checkHasEnd, ENDLESS } from '../lengths/to-end.js'
import { emitReadAt, readAt } from './follow.js'
import { addBlock, addCheck, emitBlock } from './pending.js'

/** How to find a record at the end whose size varies. Without these, it takes the fewest bytes that it can. */
export interface FromEndOptions {
  /** The bytes that the record starts with. Each place that has them is tried, from the last to the first. */
  readonly signature?: VecLike<number> | undefined
  /** The most bytes that the record can take, which is how far back to search. The default is 1 MiB. */
  readonly maxSize?: number | undefined
}

/** The same field, held to end exactly where its region does. */
function reachingEnd(inner: Node): Node {
  return {
    ...inner,
    read(reader) {
      const value = inner.read(reader)
      checkLeftOver(reader, reader.position, value)
      return value
    },
    emitRead(code) {
      const value = code.read(inner)
      code.bailIf('o<e')
      return value
    },
  }
}

/**
 * A record that lies at the end of its region or the input, as the directory of a ZIP or the footer of Parquet
 * does. It takes no bytes where it stands. Encoding puts it after everything else, the data of pointers included.
 *
 * @throws {@link ArgumentError} if `signature` is not one or more bytes, or `maxSize` comes without it.
 * @example
 * ```ts
 * import { fromEnd, pointer, struct, u8, u16le, utf8 } from '@shapewise/codec'
 *
 * const File = struct({ version: u8, footer: fromEnd(struct({ title: pointer(u16le, utf8(u8)) })) })
 * File.encode({ version: 1, footer: { title: 'A' } }) // 01 01 41 01 00
 * ```
 */
export function fromEnd<C extends AnyCodec>(
  codec: C,
  options?: FromEndOptions,
): Codec<Infer<C>, InferInput<C>, undefined, ReferencesOf<C>> {
  const inner = nodeOf('fromEnd', codec)
  const target = reachingEnd(inner)
  const given = optionsOf('fromEnd', options)
  if (!given.signature && given.maxSize !== undefined)
    throw new ArgumentError('fromEnd', 'a signature to search for', given.signature)
  const signature = given.signature ? patternOf('fromEnd', given.signature) : new Uint8Array(0)
  const { maxSize = given.signature ? 2 ** 20 : inner.minSize } = given
  checkSize('fromEnd', maxSize)
  const minSize = Math.max(inner.minSize, signature.length)

  /** The last place, from `from` back, at which the record could start, or -1. */
  function lastStart(reader: Reader, from = reader.end - minSize): number {
    const first = Math.max(reader.position, reader.end - maxSize)
    if (from < first) return -1
    const shift = first - reader.indexOf(first, reader.end - first)
    const at = scanBack(reader.bytes, first - shift, from - shift, signature)
    return at < 0 ? -1 : at + shift
  }

  function notFound(reader: Reader): Fault {
    if (reader.end - reader.position < minSize) return reader.shortOf(minSize)
    return new Fault(`found no 0x${hex(signature)} in the last ${maxSize} bytes`, reader.position)
  }

  const node: Node = {
    kind: 'pointer',
    type: 'found from the end',
    size: undefined,
    minSize: 0,
    weight: inner.weight,
    dependencies: inner.dependencies,
    prefix: undefined,
    target: inner,
    leavesRegion: false,
    skip: checkHasEnd,
    read(reader) {
      checkHasEnd(reader)
      const { position } = reader
      let [start, failure] = (reader.progress?.resume(node, position) ?? [lastStart(reader)]) as [
        number,
        Fault?,
      ]
      for (; start >= 0; start = lastStart(reader, start - 1)) {
        const restore = bookmark(reader)
        try {
          return readAt(reader, target, start, false)
        } catch (error) {
          reader.suspend(error, node, position, [start, failure])
          if (!isMismatch(error)) throw error
          // The last signature is the likeliest to be the real one, so its error is the one to report.
          failure ??= error
          restore()
        }
      }
      throw failure ?? notFound(reader)
    },
    write(writer, value) {
      addBlock(writer, writer.region, { placement: 'footer' }, () => {
        const start = writer.position
        inner.write(writer, value)
        close(writer, start)
      })
    },
    emitRead(code) {
      code.bailIf(ENDLESS)
      // It bails out if the last signature is a false one.
      return emitReadAt(code, target, code.callReader(code.use(lastStart)), false)
    },
    emitWrite(code, value) {
      emitBlock(code, 'r.region', '{placement:"footer"}', () => {
        const start = code.local('o')
        code.write(branch(code, inner), value)
        code.callWriter(`${code.use(close)}(r,${start})`)
      })
    },
  }

  /** Ends the record that was written at `start`. */
  function close(writer: Writer, start: number): void {
    const size = writer.position - start
    if (size > maxSize)
      throw new Fault(`takes ${size} bytes, and would be found only with at most ${maxSize}`)
    endAt(writer, writer.position)
    addCheck(writer, start, checkFound)
  }

  /** Refuses a record, at the reader's position, that lacks its signature or holds something that reads as a later one. */
  function checkFound(reader: Reader): void {
    const start = reader.position
    if (!matchesAt(reader.bytes, start, signature)) throw new Fault(`must start with 0x${hex(signature)}`)
    if (inner.dependencies.length > 0) return
    for (let at = lastStart(reader); at > start; at = lastStart(reader, at - 1)) {
      const outcome = lookAhead(reader, () => void readAt(reader, target, at, false))
      if (!outcome) throw new Fault('holds bytes that would be read as the record itself')
    }
  }
  return define(node)
}
