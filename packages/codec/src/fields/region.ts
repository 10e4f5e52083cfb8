import type { Size } from '@shapewise/dim'
import type { AnyCodec, Codec, Infer, InferInput, ReferencesOf } from '../core/codec.js'
import { checkLeftOver, define, nodeOf } from '../core/define.js'
import type { Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import { revisit } from '../core/writer.js'
import { emitByteLength, type LengthReferences, sizeOver, type VariableLength } from '../lengths/length.js'
import { extentOf } from '../lengths/named.js'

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
  const { prefix, fixed } = extent
  const { padded } = optionsOf('region', options)
  const node: Node = {
    ...sizeOver(extent),
    type: `region(${extent.label}) of ${inner.type}`,
    links: [...extent.links, ...inner.links],
    inner,
    read(reader) {
      const { end, region, detours } = reader
      const start = reader.take(extent.read(reader))
      const stop = reader.position
      reader.position = reader.region = start
      reader.end = stop
      const value = inner.read(reader)
      // Offsets may reach any part of a region, so after one nothing is known to be left over.
      if (!padded && reader.detours === detours) checkLeftOver(reader.position, stop)
      reader.position = stop
      reader.end = end
      reader.region = region
      return value
    },
    write(writer, value) {
      const { region } = writer
      const slot = writer.take(prefix?.size ?? 0)
      const start = writer.position
      writer.region = start
      inner.write(writer, value)
      writer.targets?.flush(writer, start)
      writer.region = region
      if (padded && fixed !== undefined) writer.zeros(Math.max(0, start + fixed - writer.position))
      const size = writer.position - start
      revisit(writer, slot, prefix ? prefix.size : 0, () => extent.write(writer, size, start))
    },
    emitRead(code) {
      const size = emitByteLength(code, extent)
      const [end, region, detours] = ['e', 's', 'r&&r.detours'].map((saved) => code.local(saved))
      code.line(`s=o;e=o+${size}`)
      code.checked = false
      const value = code.read(inner)
      if (!padded) code.bailIf(`o<e&&(r&&r.detours)===${detours}`)
      code.line(`o=e;e=${end};s=${region}`)
      return value
    },
  }
  return define(node)
}
