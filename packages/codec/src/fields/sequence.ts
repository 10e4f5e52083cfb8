// The node behind vectors, and behind arrays whose count is known before their elements are read.
import { outsideArray } from '../core/dependency.js'
import { type Emitter, MAKE_DATAVIEW } from '../core/emitter.js'
import { Fault, mismatch, within, withUnfinished } from '../core/fault.js'
import { SLOT } from '../core/memory.js'
import type { Node, NodeOf } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import type { Writer } from '../core/writer.js'
import { type Extent, sizeOver } from '../lengths/length.js'

/** Elements of no width cost no input, so a count alone could ask for any amount of work. */
const MAX_EMPTY_ELEMENTS = 65536

/** A small fixed array is generated as a literal, which engines allocate in one step. */
const MAX_UNROLLED = 16

/** V8 makes a slow hash table of an array that is created much longer than this. */
const MAX_PREALLOCATED = 2 ** 24

/** From this many bytes on, a loop earns back the cost of making a DataView. */
const WORTH_A_DATAVIEW = 256

export function elementsOf(value: unknown): ArrayLike<unknown> {
  const length = typeof value === 'object' ? (value as unknown[] | null)?.length : undefined
  if (!Number.isSafeInteger(length) || (length as number) < 0) throw mismatch('an array', value)
  return value as unknown[]
}

/** Emits {@link elementsOf}, and returns the variable that holds the length. */
export function emitLength(code: Emitter, values: string): string {
  const length = code.local(`${values}.length`)
  code.checkObject(values, 'Array')
  code.bailIf(`${length}!==${length}>>>0`)
  return length
}

/** Notes the elements so far, as the unfinished value of an array. */
export function withElements(error: unknown, values: readonly unknown[]): unknown {
  return withUnfinished(error, (part) => (part === undefined ? values : [...values, part]))
}

/** Reads element `index`, which is `[i]` for the fields inside it. */
export function readElement(reader: Reader, item: Node, index: number): unknown {
  const outer = reader.index
  reader.index = index
  const value = reader.child(index, item)
  reader.index = outer
  return value
}

export function writeElement(writer: Writer, item: Node, values: ArrayLike<unknown>, index: number): void {
  const { index: outer, count } = writer
  writer.index = index
  writer.count = values.length
  writer.child(index, item, values[index])
  writer.index = outer
  writer.count = count
}

/** Emits a loop twice, for many bytes with a DataView and for few without. An inner loop does not fork again. */
export function emitForked(code: Emitter, item: Node, bytes: string, loop: () => void): void {
  const { dataView, bits } = code.facts
  if (dataView !== undefined || bits || item.size === undefined) {
    loop()
    return
  }
  code.line(`if(${bytes}>=${WORTH_A_DATAVIEW}){let ${MAKE_DATAVIEW}`)
  code.assuming({ dataView: true }, loop)
  code.line('}else{')
  code.assuming({ dataView: false }, loop)
  code.line('}')
}

export function sequence(item: Node, extent: Extent): NodeOf<'array'> {
  const { fixed } = extent
  // The elements of a fixed array are part of its own weight.
  const weight = fixed === undefined ? SLOT + item.weight : 0

  function readCount(reader: Reader): number {
    const count = extent.read(reader)
    const least = count * item.minSize
    // A stream waits for all of them at once, and so learns early of a frame that is too large. Other input is
    // read up to the element that does not fit, which can tell exactly which of its fields is cut.
    if (least > reader.end - reader.position && (reader.endless || item.size === undefined)) {
      throw reader.shortOf(least, `${count} elements need at least ${reader.amountText(least)}`)
    }
    return count
  }

  /** With `checked`, the bytes of all the elements are known to be there. */
  function emitLoop(code: Emitter, count: string, checked: boolean, each: (index: string) => void): void {
    emitForked(code, item, `${count}*${item.size}`, () => {
      const index = code.local('0')
      code.line(`for(;${index}<${count};${index}++){`)
      code.assuming({ checked, index }, () => each(index))
      code.line('}')
    })
  }

  const self: NodeOf<'array'> = {
    ...sizeOver(extent, item),
    kind: 'array',
    type: `${item.type}[${extent.label}]`,
    weight: 48 + (fixed ?? 0) * (SLOT + item.weight),
    dependencies: [...extent.dependencies, ...outsideArray(item.dependencies)],
    item,
    count: fixed,
    withItem: (padded) => sequence(padded, extent),

    read(reader) {
      const start = reader.position
      const resumed = reader.progress?.resume(self, start) as [unknown[], number, number] | undefined
      const values = resumed?.[0] ?? []
      const count = resumed?.[1] ?? readCount(reader)
      let next = resumed?.[2] ?? reader.position
      reader.position = next
      try {
        for (let index = values.length; index < count; index++) {
          reader.spend(weight)
          values.push(readElement(reader, item, index))
          if (reader.position === next && ++reader.emptyElements > MAX_EMPTY_ELEMENTS) {
            throw within(
              new Fault(`more than ${MAX_EMPTY_ELEMENTS} elements of no width`, next, 'limit'),
              index,
            )
          }
          next = reader.position
        }
      } catch (error) {
        reader.suspend(error, self, start, [values, count, next])
        throw withElements(error, values)
      }
      // A copy has none of the spare room that a short array has grown.
      return count < MAX_UNROLLED ? values.slice() : values
    },

    write(writer, value) {
      const values = elementsOf(value)
      extent.write(writer, values.length, writer.position)
      for (let index = 0; index < values.length; index++) writeElement(writer, item, values, index)
    },

    emitRead(code) {
      if (fixed !== undefined && fixed <= MAX_UNROLLED && item.kind === 'number') {
        return `[${Array.from({ length: fixed }, () => code.read(item))}]`
      }
      const count = code.local(extent.emitRead(code))
      code.bailIf(`${count}*${item.minSize}>e-o`)
      code.spend(`${count}*${weight}`)
      const values = code.local(`${count}>${MAX_PREALLOCATED}?[]:new Array(${count})`)
      emitLoop(code, count, item.size !== undefined, (index) => {
        const start = code.local('o')
        code.line(`${values}[${index}]=${code.read(item)}`)
        if (item.minSize === 0) {
          code.usesReader = true
          code.bailIf(`o===${start}&&++r.emptyElements>${MAX_EMPTY_ELEMENTS}`)
        }
      })
      return values
    },

    emitWrite(code, values) {
      const count = emitLength(code, values)
      extent.emitWrite(code, count, 'o')
      const checked = item.size !== undefined && !code.facts.bits
      if (checked) code.reserve(`${count}*${item.size}`)
      emitLoop(code, count, checked, (index) => code.write(item, code.local(`${values}[${index}]`)))
    },
  }
  return self
}

/** A short array of numbers, which a GPU layout aligns as a whole. */
export function vectorNode(item: Node, extent: Extent): Node {
  return {
    ...sequence(item, extent),
    kind: 'vector',
    type: `vec${extent.fixed}<${item.type}>`,
    withItem: (padded) => vectorNode(padded, extent),
  }
}
