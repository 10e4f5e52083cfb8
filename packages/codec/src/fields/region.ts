import type { Size } from '@shapewise/dim'
import type { AnyCodec, Codec, Infer, InferInput, ReferencesOf } from '../core/codec.js'
import { checkLeftOver, define, nodeOf } from '../core/define.js'
import type { Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import {
  emitByteLength,
  extentOf,
  type LengthReferences,
  sizeOver,
  type VariableLength,
} from '../lengths/length.js'
import { emitZeros } from './padding.js'

/** How a region treats bytes that its content does not use. */
export interface RegionOptions {
  /** Decoding skips them, and encoding fills a fixed region with zeros. By default they are an error. */
  readonly padded?: boolean | undefined
}

/**
 * A codec held to a fixed number of bytes. Inside it, {@link toEnd} means the end of the region.
 *
 * @throws {@link DimensionError} if `length` is not a size.
 */
export function region<C extends AnyCodec, N extends number>(
  codec: C,
  length: Size<N>,
  options?: RegionOptions,
): Codec<Infer<C>, InferInput<C>, N, ReferencesOf<C>>
/**
 * A codec held to the number of bytes in a prefix or an earlier field, which encoding fills in.
 *
 * @example
 * ```ts
 * import { array, region, toEnd, u16be, u32be } from '@shapewise/codec'
 *
 * const Ids = region(array(u32be, toEnd), u16be) // the prefix counts bytes, not elements
 * ```
 */
export function region<C extends AnyCodec, L extends VariableLength>(
  codec: C,
  length: L,
  options?: RegionOptions,
): Codec<Infer<C>, InferInput<C>, undefined, ReferencesOf<C> | LengthReferences<L>>
export function region(codec: AnyCodec, length: unknown, options?: RegionOptions): unknown {
  const inner = nodeOf('region', codec)
  const extent = extentOf(length, { operation: 'region', counts: 'bytes' })
  const { prefix, fixed, close } = extent
  // No room can be kept for a prefix of varying width, so it is written afterwards and moved to the front.
  const inserted = prefix !== undefined && prefix.size === undefined
  const { padded } = optionsOf('region', options)
  const node: Node = {
    ...sizeOver(extent),
    type: `region(${extent.label}) of ${inner.type}`,
    dependencies: [...extent.dependencies, ...inner.dependencies],
    kind: 'region',
    weight: inner.weight,
    inner,
    skip: (reader) => reader.skip(extent.read(reader)),
    read(reader) {
      const { position, end, regionStart, bounded, progress } = reader
      const throughOffsets = progress?.resume(node, position) ?? reader.bytesThroughOffsets
      const start = reader.skip(extent.read(reader))
      const stop = reader.position
      reader.position = reader.regionStart = start
      reader.end = stop
      reader.bounded = true
      let value: unknown
      try {
        value = inner.read(reader)
      } catch (error) {
        reader.suspend(error, node, position, throughOffsets)
        throw error
      }
      // Offsets may reach any part of a region, so after one nothing is known to be left over.
      if (!padded && reader.bytesThroughOffsets === throughOffsets)
        checkLeftOver(reader, reader.position, value)
      reader.position = stop
      reader.end = end
      reader.regionStart = regionStart
      reader.bounded = bounded
      return value
    },
    write(writer, value) {
      const { region, ending } = writer
      const earlierTasks = writer.pending?.count
      const slot = writer.take(prefix?.size ?? 0)
      const start = writer.position
      writer.region = ++writer.regions
      writer.ending = undefined
      inner.write(writer, value)
      writer.finish(start)
      writer.region = region
      if (padded && fixed !== undefined) writer.zeros(Math.max(0, start + fixed - writer.position))
      const end = writer.position
      if (inserted) {
        extent.write(writer, end - start, start)
        writer.moveBack(slot, end, earlierTasks)
        writer.ending = ending
        return
      }
      writer.ending = ending
      writer.position = slot
      extent.write(writer, end - start, start)
      writer.position = end
      close?.(writer, start)
    },
    emitRead(code) {
      const size = emitByteLength(code, extent)
      const [end, regionStart, bounded, throughOffsets] = ['e', 's', 'q', 'r&&r.bytesThroughOffsets'].map(
        (saved) => code.local(saved),
      )
      code.line(`s=o;e=o+${size};q=true`)
      const value = code.assuming({ checked: false }, () => code.read(inner))
      if (!padded) code.bailIf(`o<e&&(r&&r.bytesThroughOffsets)===${throughOffsets}`)
      code.line(`o=e;e=${end};s=${regionStart};q=${bounded}`)
      return value
    },
    emitWrite(code, value) {
      if (code.facts.bits) code.giveUp()
      const [region, ending, slot] = ['r.region', 'r.ending', 'o'].map((saved) => code.local(saved))
      const earlierTasks = inserted && code.local('r.pending?.count')
      code.reserve(prefix?.size ?? 0)
      const start = code.local(`o+=${prefix?.size ?? 0}`)
      code.line('r.region=++r.regions;r.ending=undefined')
      code.assuming({ checked: false }, () => code.write(inner, value))
      code.callWriter(`r.finish(${start})`)
      code.line(`r.region=${region}`)
      if (padded && fixed !== undefined) emitZeros(code, `${start}+${fixed}-o`)
      const [end, size] = ['o', `o-${start}`].map((source) => code.local(source))
      if (inserted) {
        extent.emitWrite(code, size, start)
        code.callWriter(`r.moveBack(${slot},${end},${earlierTasks});r.ending=${ending}`)
        return
      }
      code.line(`r.ending=${ending};o=${slot}`)
      extent.emitWrite(code, size, start)
      code.line(`o=${end}`)
      extent.emitClose?.(code, start)
    },
  }
  return define(node)
}
