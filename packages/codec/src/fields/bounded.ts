import { ArgumentError, isRanged, type Ranged } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import { mismatch } from '../core/fault.js'
import type { ByteSize } from '../core/size.js'
import { checkLiteral } from './constant.js'
import { converted } from './transform.js'

/**
 * An integer from `low` to `high`, checked in both directions. It decodes to dim's `Ranged<Low, High>`.
 *
 * @throws {@link ArgumentError} unless the bounds are integers, in order, that the codec can hold.
 * @example
 * ```ts
 * import { bounded, u8 } from '@shapewise/codec'
 *
 * const channel = bounded(u8, 1, 24).decode(Uint8Array.of(7)) // Ranged<1, 24>
 * ```
 */
export function bounded<S extends ByteSize, Low extends number, High extends number>(
  codec: Codec<number, number, S>,
  low: Low,
  high: High,
): Codec<Ranged<Low, High>, number, S> {
  const inner = closedNodeOf('bounded', codec)
  checkLiteral('bounded', inner, low)
  checkLiteral('bounded', inner, high)
  if (!Number.isSafeInteger(low) || !Number.isSafeInteger(high) || low > (high as number)) {
    throw new ArgumentError('bounded', 'two integers as bounds, the lower first', [low, high])
  }
  const check = (value: unknown, offset?: number): unknown => {
    if (!isRanged<number, number>(value, low, high))
      throw mismatch(`an integer from ${low} to ${high}`, value, offset)
    return value
  }
  return define(
    converted(inner, {
      type: `${inner.type} from ${low} to ${high}`,
      decode: check,
      encode: check,
    }),
  )
}
