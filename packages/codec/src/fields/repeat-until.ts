import { checkFunction } from '@shapewise/dim/internal'
import type { Codec } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import { Fault, guarded, within } from '../core/fault.js'
import type { FieldReference } from '../core/field-reference.js'
import type { ByteSize } from '../core/size.js'
import type { Elements } from './array.js'
import { run, type Stop } from './run.js'

function atLastElement(isLast: (value: unknown) => unknown): Stop {
  function ends(values: ArrayLike<unknown>, index: number, offset?: number): boolean {
    try {
      return guarded(() => Boolean(isLast(values[index])), offset)
    } catch (error) {
      throw within(error, index)
    }
  }
  return {
    label: 'up to a last element',
    endsWithElement: true,
    reached: (reader, _, values) => values.length > 0 && ends(values, values.length - 1, reader.position),
    emitBreak(code, _, values) {
      code.line(`if(${values}.length>0&&${code.use(isLast)}(${values}[${values}.length-1]))break`)
    },
    close(_, __, values) {
      for (let index = 0; index < values.length; index++) {
        if (!ends(values, index)) continue
        if (index === values.length - 1) return
        throw within(new Fault('ends the array, but more elements follow'), index)
      }
      throw new Fault('lacks the element that ends it')
    },
  }
}

/**
 * An array that ends with the first element for which `isLast` is true. That element is part of the value,
 * unlike the sentinel of {@link until}. Encoding checks that it comes last, so `isLast` sees inputs too.
 *
 * @example
 * ```ts
 * import { bits, repeatUntil } from '@shapewise/codec'
 *
 * // The label stack of MPLS.
 * const Labels = repeatUntil(bits({ label: 20, class: 3, bottom: 'flag', ttl: 8 }), (entry) => entry.bottom)
 * ```
 */
export function repeatUntil<Value, Input, R extends FieldReference = never>(
  element: Codec<Value, Input, ByteSize, R>,
  isLast: (element: NoInfer<Value | Input>) => boolean,
): NoInfer<Codec<Value[], Elements<Input>, undefined, R>> {
  checkFunction('repeatUntil', isLast)
  return define(run(nodeOf('repeatUntil', element), atLastElement(isLast as (value: unknown) => boolean)))
}
