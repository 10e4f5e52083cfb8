// The node behind arrays that have no count: their elements are read one by one until something says stop.
import { outsideArray } from '../core/dependency.js'
import type { Emitter } from '../core/emitter.js'
import { Fault, within } from '../core/fault.js'
import { SLOT } from '../core/memory.js'
import type { Node } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import type { Writer } from '../core/writer.js'
import { elementsOf, emitForked, emitLength, readElement, withElements, writeElement } from './sequence.js'

/** What ends an array that has no count. */
export interface Stop {
  /** For layout tables. */
  readonly label: string
  /** The last element is what ends the array, so there is at least one. */
  readonly endsWithElement?: boolean
  /** It looks for certain bytes, and so is of no use in a bit stream. */
  readonly looksAhead?: boolean
  /** The elements take all the bytes that are left, so those tell how long the array is. */
  readonly takesRest?: boolean
  /** How many bytes of a terminator follow the elements. */
  readonly trailer?: number
  /** Asked before each element. At the end it moves past any terminator. */
  reached(reader: Reader, item: Node, values: readonly unknown[]): boolean
  /** Emits a test that breaks out of the loop. `values` holds the elements so far. */
  emitBreak(code: Emitter, item: Node, values: string): void
  /** Ends the elements that were written at `starts`, and refuses them if decoding would stop elsewhere. */
  close(writer: Writer, item: Node, values: ArrayLike<unknown>, starts: readonly number[]): void
}

/** The memory of an array that has grown from empty, apart from its elements. */
const ARRAY_WEIGHT = 176

const NO_WIDTH = 'an element of no width'

export function run(item: Node, stop: Stop): Node {
  const weight = SLOT + item.weight
  const self: Node = {
    kind: 'array',
    type: `${item.type}[${stop.label}]`,
    size: undefined,
    minSize: stop.endsWithElement ? item.minSize : (stop.trailer ?? 0),
    weight: ARRAY_WEIGHT,
    dependencies: outsideArray(item.dependencies),
    item,
    count: undefined,
    prefix: undefined,
    looksAhead: stop.looksAhead,
    withItem: (padded) => run(padded, stop),

    read(reader) {
      const start = reader.position
      const resumed = reader.progress?.resume(self, start) as [unknown[], number] | undefined
      const values = resumed?.[0] ?? []
      let next = resumed?.[1] ?? start
      reader.position = next
      try {
        for (let empty = false; !stop.reached(reader, item, values); next = reader.position) {
          // Such an element would be read again and again.
          if (empty) throw within(new Fault(NO_WIDTH, next, 'limit'), values.length - 1)
          reader.spend(weight)
          values.push(readElement(reader, item, values.length))
          empty = reader.position === next
        }
      } catch (error) {
        reader.suspend(error, self, start, [values, next])
        throw withElements(error, values)
      }
      return values
    },

    write(writer, value) {
      const values = elementsOf(value)
      const starts: number[] = []
      for (let index = 0; index < values.length; index++) {
        starts.push(writer.position)
        writeElement(writer, item, values, index)
      }
      close(writer, values, starts)
    },

    emitRead(code) {
      const values = code.local('[]')
      const emitLoop = (): void => {
        const [index, start] = ['0', '-1'].map((source) => code.local(source))
        code.line(`for(;;${index}++){`)
        stop.emitBreak(code, item, values)
        code.bailIf(`o===${start}`)
        code.spend(`${weight}`)
        code.line(`${start}=o`)
        code.line(`${values}.push(${code.assuming({ index }, () => code.read(item))})}`)
      }
      if (stop.takesRest) emitForked(code, item, 'e-o', emitLoop)
      else emitLoop()
      return values
    },

    emitWrite(code, values) {
      if (code.facts.bits) code.giveUp()
      const count = emitLength(code, values)
      const [starts, index] = [`new Array(${count})`, '0'].map((source) => code.local(source))
      code.line(`for(;${index}<${count};${index}++){${starts}[${index}]=o`)
      code.assuming({ index }, () => code.write(item, code.local(`${values}[${index}]`)))
      code.line('}')
      code.callWriter(`${code.use(close)}(r,${values},${starts})`)
    },
  }

  function close(writer: Writer, values: ArrayLike<unknown>, starts: readonly number[]): void {
    const end = writer.position
    // Only an element that itself ends the array may be empty.
    const last = stop.endsWithElement ? starts.length - 1 : -1
    const empty =
      item.minSize > 0 ? -1 : starts.findIndex((start, i) => i !== last && start === (starts[i + 1] ?? end))
    if (empty >= 0) throw within(new Fault(NO_WIDTH), empty)
    stop.close(writer, item, values, starts)
  }
  return self
}
