import { checkFunction } from '@shapewise/dim/internal'
import type { Codec } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import { Fault, guarded, within } from '../core/fault.js'
import type { FieldReference } from '../core/field-reference.js'
import { SLOT, weightOf } from '../core/memory.js'
import type { Node } from '../core/node.js'
import type { ByteSize } from '../core/size.js'
import type { Elements } from './array.js'
import { elementsOf, emitLength, withElements } from './sequence.js'

function repeated(element: Node, isLast: (value: unknown) => unknown): Node {
  function ends(value: unknown, index: number, offset?: number): boolean {
    try {
      return guarded(() => Boolean(isLast(value)), offset)
    } catch (error) {
      throw within(error, index)
    }
  }

  const weight = SLOT + weightOf(element)
  const self: Node = {
    type: `${element.type}[up to a last element]`,
    size: undefined,
    minSize: element.minSize,
    dependencies: element.dependencies,
    kind: 'array',
    item: element,
    count: undefined,
    prefix: undefined,
    withItem: (padded) => repeated(padded, isLast),

    read(reader) {
      const { position: start, progress } = reader
      const resumed = progress?.resume(self, start) as [unknown[], number] | undefined
      const values = resumed?.[0] ?? []
      let next = resumed?.[1] ?? start
      reader.position = next
      try {
        for (let index = values.length; ; index++) {
          reader.spend(weight)
          values.push(reader.child(index, element))
          if (ends(values[index], index, next)) return values
          if (reader.position === next)
            throw within(new Fault('an element of no width', next, 'limit'), index)
          next = reader.position
        }
      } catch (error) {
        reader.suspend(error, self, start, [values, next])
        throw withElements(error, values)
      }
    },

    write(writer, value) {
      const values = elementsOf(value)
      for (let index = 0; index < values.length; index++) {
        const start = writer.position
        writer.child(index, element, values[index])
        if (ends(values[index], index)) {
          if (index === values.length - 1) return
          throw within(new Fault('ends the array, but more elements follow'), index)
        }
        if (writer.position === start) throw within(new Fault('an element of no width'), index)
      }
      throw new Fault('lacks the element that ends it')
    },

    emitRead(code) {
      const values = code.local('[]')
      code.line('for(;;){')
      code.spend(`${weight}`)
      const start = code.local('o')
      const value = code.read(element)
      code.line(`${values}.push(${value});if(${code.use(isLast)}(${value}))break`)
      code.line(`if(o===${start})throw 0}`)
      return values
    },

    emitWrite(code, values) {
      const length = emitLength(code, values)
      code.bailIf(`${length}===0`)
      const index = code.local('0')
      code.line(`while(${index}<${length}){`)
      const [start, value] = ['o', `${values}[${index}++]`].map((source) => code.local(source))
      code.write(element, value)
      code.bailIf(`${code.use(isLast)}(${value})?${index}<${length}:${index}===${length}||o===${start}`)
      code.line('}')
    },
  }
  return self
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
  return define(repeated(nodeOf('repeatUntil', element), isLast as (value: unknown) => boolean))
}
