import { ArgumentError } from '@shapewise/dim'
import type { AnyCodec, Codec, Infer, InferInput, ReferencesOf } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import { Fault } from '../core/fault.js'
import type { Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import type { Reader } from '../core/reader.js'
import { ownerOf } from '../core/scope.js'
import type { Writer } from '../core/writer.js'
import type { CountSource, Extent, LengthReferences } from '../lengths/length.js'
import { extentOf } from '../lengths/named.js'
import { PendingTargets, type Slot } from './pointer-targets.js'

/** Many offsets may reach the same data, so a small input could otherwise ask for endless work. */
const MAX_EXPANSION = 64
const MIN_ALLOWANCE = 65536

type OrNull<T, Nullable> = T | (true extends Nullable ? null : never)

function readAt(reader: Reader, target: Node, start: number): unknown {
  reader.position = start
  if (start > reader.end) throw reader.shortOf(target.minSize, 'the offset is past the end')
  const value = reader.follow ? reader.follow(target) : target.read(reader)
  reader.furthest = Math.max(reader.furthest, reader.position)
  reader.detours += reader.position - start + 1
  if (reader.detours > MIN_ALLOWANCE + MAX_EXPANSION * (reader.bytes.length - reader.origin)) {
    throw new Fault(`offsets read more than ${MAX_EXPANSION} times the input`, start, 'limit')
  }
  return value
}

/** Writes 0 for now, and tells where the real offset will go. */
function reserveSlot(writer: Writer, offset: Extent): Slot {
  const { position, scope } = writer
  offset.write(writer, 0, position)
  if (offset.prefix) return { position, node: offset.prefix }
  const { members, starts } = ownerOf(scope, offset.links[0])
  const index = members.findIndex(({ key, node }) => key === offset.links[0].name && node.size !== undefined)
  if (index < 0) throw new Fault(`${offset.label} must be a field of fixed size, directly in its struct`)
  return { position: starts[index], node: members[index].node }
}

/**
 * Data that is reached through an offset. `offset` is a codec of fixed size, or the name of an earlier field.
 * It counts from the start of the message, or of the innermost {@link region} with `from: 'region'`. Encoding
 * puts the data at the end of either and fills the offset in. With `nullable`, an offset of 0 is `null`.
 *
 * @throws {@link ArgumentError} if the offset's codec varies in size.
 * @example
 * ```ts
 * import { pointer, struct, u8, u16le, until, utf8 } from '@shapewise/codec'
 *
 * const Entry = struct({ name: pointer(u16le, utf8(until(0))), age: u8 })
 * Entry.encode({ name: 'Al', age: 9 }) // 03 00 09 41 6c 00
 * ```
 */
export function pointer<Source extends CountSource, C extends AnyCodec, Nullable extends boolean = false>(
  offset: Source,
  codec: C,
  options?: { readonly from?: 'message' | 'region' | undefined; readonly nullable?: Nullable | undefined },
): NoInfer<
  Codec<
    OrNull<Infer<C>, Nullable>,
    OrNull<InferInput<C>, Nullable>,
    undefined,
    ReferencesOf<C> | LengthReferences<Source>
  >
> {
  const target = nodeOf('pointer', codec)
  const stored = extentOf(offset, { operation: 'pointer', counts: 'elements' })
  if (typeof offset !== 'string' && !(stored.plain && stored.prefix?.size)) {
    throw new ArgumentError('pointer', 'a codec of fixed size or the name of a field', stored.label)
  }
  const { from = 'message', nullable = false } = optionsOf('pointer', options)
  if (from !== 'message' && from !== 'region')
    throw new ArgumentError('pointer', "'message' or 'region'", from)

  const node: Node = {
    type: `${stored.prefix?.type ?? offset} offset from the start of the ${from}`,
    size: undefined,
    minSize: stored.prefix?.minSize ?? 0,
    links: [...stored.links, ...target.links],
    prefix: stored.prefix,
    target,
    read(reader) {
      const distance = stored.read(reader)
      if (nullable && distance === 0) return null
      const { position, end, region } = reader
      if (from === 'message') {
        reader.region = -1
        reader.end = reader.bytes.length
      }
      const value = readAt(reader, target, (reader.region < 0 ? reader.origin : reader.region) + distance)
      reader.position = position
      reader.end = end
      reader.region = region
      return value
    },
    write(writer, value) {
      const slot = reserveSlot(writer, stored)
      if (nullable && value === null) return
      writer.targets ??= new PendingTargets()
      const { region } = writer
      if (from === 'message') writer.region = -1
      ;(writer.targets as PendingTargets).add(writer, slot, () => target.write(writer, value))
      writer.region = region
    },
  }
  return define(node)
}
