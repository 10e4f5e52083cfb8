import { ArgumentError, checkSize, type Size, type Sized } from '@shapewise/dim'
import type { Codec, OptionalCodec } from '../core/codec.js'
import { define } from '../core/define.js'
import type { Emitter } from '../core/emitter.js'
import { fixedSize, type Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import { distanceIn, distanceSource, STRUCT_DISTANCE } from '../lengths/distance.js'
import { ENDLESS } from '../lengths/to-end.js'
import { bytesNode } from './bytes.js'

/** Bytes with no value. A struct leaves the field out of its value and its input. */
export interface Padding<Size extends number | undefined> extends Codec<undefined, undefined, Size> {
  /** For the compiler only. */
  readonly '~hidden': true
}

export function emitZeros(code: Emitter, count: string | number): void {
  if (code.facts.bits) code.giveUp()
  code.line(`for(let i=${count};i>0;i--)b[o++]=0`)
}

export function paddingNode(size: number): Node {
  return {
    ...fixedSize(size),
    type: 'padding',
    weight: 0,
    kind: 'padding',
    read: (reader) => void reader.skip(size),
    write: (writer) => writer.zeros(size),
    emitRead: () => `void(o+=${size})`,
    emitWrite: (code) => emitZeros(code, size),
  }
}

/**
 * Bytes that decoding skips and encoding sets to zero.
 *
 * @throws {@link DimensionError} if `size` is not a size.
 * @example
 * ```ts
 * import { padding, struct, u8 } from '@shapewise/codec'
 *
 * const Entry = struct({ kind: u8, gap: padding(2), flags: u8 })
 * console.log([...Entry.encode({ kind: 1, flags: 2 })]) // => [ 1, 0, 0, 2 ]
 * ```
 */
export function padding<N extends number>(size: Size<N>): Padding<N> {
  checkSize('padding', size)
  return define(paddingNode(size))
}

/**
 * Padding up to the next multiple of `boundary` bytes from the start of its struct. With `truncatable`, the
 * bytes may end without it, as the last chunk of many RIFF files does.
 *
 * @throws {@link ArgumentError} unless `boundary` is a whole number, 1 or more.
 * @example
 * ```ts
 * import { alignTo, struct, u8 } from '@shapewise/codec'
 *
 * const Entry = struct({ kind: u8, gap: alignTo(4), flags: u8 })
 * console.log([...Entry.encode({ kind: 1, flags: 2 })]) // => [ 1, 0, 0, 0, 2 ]
 * ```
 */
export function alignTo(
  boundary: number,
  options?: { readonly truncatable?: boolean | undefined },
): Padding<undefined> {
  if (!Number.isSafeInteger(boundary) || boundary < 1)
    throw new ArgumentError('alignTo', 'a boundary of 1 or more', boundary)
  const { truncatable } = optionsOf('alignTo', options)
  const gapAt = (distance: number): number => (boundary - (distance % boundary)) % boundary
  const emitGap = (code: Emitter): string => code.local(`${code.use(gapAt)}${distanceSource(code, 'o')}`)
  const node: Node = {
    type: `padding to a multiple of ${boundary}`,
    size: undefined,
    minSize: 0,
    weight: 0,
    dependencies: [STRUCT_DISTANCE],
    kind: 'padding',
    read(reader) {
      const gap = gapAt(distanceIn(reader.scope, reader.position))
      reader.skip(truncatable && !reader.endless ? Math.min(gap, reader.end - reader.position) : gap)
    },
    write(writer) {
      // After a field that was cut short, or that runs to the end, the padding would be read as part of it.
      if (truncatable && writer.ending?.position === writer.position) return
      writer.zeros(gapAt(distanceIn(writer.scope, writer.position)))
    },
    emitRead(code) {
      const gap = emitGap(code)
      code.line(`if(${gap}>e-o){if(${!truncatable}||${ENDLESS})throw 0;${gap}=e-o}`)
      return `void(o+=${gap})`
    },
    emitWrite(code) {
      const gap = emitGap(code)
      if (truncatable) code.line(`if(r.ending?.position===o)${gap}=0`)
      code.reserve(gap)
      emitZeros(code, gap)
    },
  }
  return define(node)
}

/**
 * Bytes that a format sets aside. Unlike {@link padding} they are decoded, so that they survive a round trip.
 * Left out of the input, they are zeros.
 *
 * @throws {@link DimensionError} if `size` is not a size.
 * @example
 * ```ts
 * import { reserved, struct, u8 } from '@shapewise/codec'
 *
 * const Header = struct({ version: u8, spare: reserved(2) })
 * console.log([...Header.encode({ version: 1 })]) // => [ 1, 0, 0 ]
 * ```
 */
export function reserved<N extends number>(
  size: Size<N>,
): OptionalCodec<Sized<Uint8Array, N>, Uint8Array, N> {
  checkSize('reserved', size)
  const raw = bytesNode('reserved', size)
  const node: Node = {
    ...raw,
    write: (writer, value) => (value === undefined ? writer.zeros(size) : raw.write(writer, value)),
    emitWrite(code, value) {
      code.line(`if(${value}===undefined){`)
      emitZeros(code, size)
      code.line('}else{')
      code.write(raw, value)
      code.line('}')
    },
  }
  return define(node)
}
