import { type Add, ArgumentError, type Div, type LessOrEqual } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { define } from '../core/define.js'
import type { Flat } from '../core/field-reference.js'
import { optionsOf } from '../core/options.js'
import type { Total } from '../core/size.js'
import { type BitKind, bitField } from './bit-field.js'
import { orderedEntries, record } from './record.js'
import { atOffsets } from './shared-bytes.js'

/** A width from 1 to 64, `'flag'` for one bit as a boolean, or `{ signed: width }` for two's complement. */
export type BitWidth = number | 'flag' | { readonly signed: number }

type WidthOf<W> = W extends number ? W : W extends { readonly signed: infer N extends number } ? N : 1

type Integer<Fits> = Fits extends true ? number : bigint

type BitValue<W> = W extends 'flag' ? boolean : Integer<LessOrEqual<WidthOf<W>, 53>>

type BitInput<W> = W extends 'flag' ? boolean : BitValue<W> | number

function parse(width: BitWidth): [BitKind, number] {
  if (width === 'flag') return ['flag', 1]
  const count = typeof width === 'number' ? width : width?.signed
  if (!Number.isInteger(count) || count < 1 || count > 64) {
    throw new ArgumentError('bits', "a width from 1 to 64, 'flag' or { signed: width }", width)
  }
  return [typeof width === 'number' ? 'u' : 'i', count]
}

/**
 * Fields narrower or wider than whole bytes, most significant bit first unless `order` is `'lsb'`. Up to 53
 * bits a field is a `number`, and above that a `bigint`. Spare bits in the last byte are padding.
 *
 * @throws {@link ArgumentError} for a width outside 1 to 64, or a field named like an integer.
 * @example
 * ```ts
 * import { bits } from '@shapewise/codec'
 *
 * const Control = bits({ urgent: 'flag', channel: 4, trim: { signed: 3 } })
 * Control.decode(Uint8Array.of(0b1_0010_111)) // { urgent: true, channel: 2, trim: -1 }
 * ```
 */
export function bits<const F extends Readonly<Record<string, BitWidth>>>(
  fields: F,
  options?: { readonly order?: 'msb' | 'lsb' | undefined },
): Codec<
  Flat<{ -readonly [K in keyof F]: BitValue<F[K]> }>,
  Flat<{ -readonly [K in keyof F]: BitInput<F[K]> }>,
  Div<Add<Extract<Total<{ [K in keyof F]: WidthOf<F[K]> }>, number>, 7>, 8>
> {
  const { order = 'msb' } = optionsOf('bits', options)
  if (order !== 'msb' && order !== 'lsb') throw new ArgumentError('bits', "'msb' or 'lsb'", order)
  let used = 0
  const members = orderedEntries('bits', fields).map(([key, spec]) => {
    const [kind, width] = parse(spec)
    const member = { key, node: bitField(kind, used % 8, width, order), offset: used >> 3 }
    used += width
    return member
  })
  return define(record('bits', atOffsets(members, Math.ceil(used / 8), order)))
}
