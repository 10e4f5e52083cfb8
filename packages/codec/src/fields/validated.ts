import { checkFunction } from '@shapewise/dim/internal'
import type { Codec } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import { Fault, guarded, withUnfinished } from '../core/fault.js'
import type { FieldReference } from '../core/field-reference.js'
import type { ByteSize } from '../core/size.js'
import { converted } from './transform.js'

/**
 * A codec with a rule of your own, checked in both directions. `problemOf` returns what is wrong with a value, in
 * words, or `undefined` if nothing is. It must be pure.
 *
 * @example
 * ```ts
 * import { struct, u8, validated } from '@shapewise/codec'
 *
 * const Range = validated(struct({ low: u8, high: u8 }), ({ low, high }) =>
 *   low > high ? `expected low to be at most ${high}, received ${low}` : undefined,
 * )
 * ```
 */
export function validated<Value, Input, S extends ByteSize, R extends FieldReference = never>(
  codec: Codec<Value, Input, S, R>,
  problemOf: (value: NoInfer<Value | Input>) => string | undefined,
): Codec<Value, Input, S, R> {
  const inner = nodeOf('validated', codec)
  checkFunction('validated', problemOf)
  function check(value: unknown, offset?: number): unknown {
    const problem = guarded(() => problemOf(value as Value), offset)
    if (problem !== undefined) throw withUnfinished(new Fault(problem, offset), () => value)
    return value
  }
  return define(converted(inner, { type: inner.type, yields: 'stored value', decode: check, encode: check }))
}
