// The node behind arrays and vectors.
import { outsideArray } from '../core/dependency.js'
import type { Emitter } from '../core/emitter.js'
import { Fault, mismatch, within, withUnfinished } from '../core/fault.js'
import { SLOT, weightOf } from '../core/memory.js'
import type { Node } from '../core/node.js'
import type { Reader } from '../core/reader.js'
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
  code.bailIf(`typeof ${values}!=="object"||${length}!==${length}>>>0`)
  return length
}

/** Notes the elements so far, as the unfinished value of an array. */
export function withElements(error: unknown, values: readonly unknown[]): unknown {
  return withUnfinished(error, (part) => (part === undefined ? values : [...values, part]))
}

/** Emits a loop twice, for many bytes with a DataView and for few without. An inner loop does not fork again. */
function emitForked(code: Emitter, bytes: string, loop: () => void): void {
  const { dataView, forked, bits } = code.facts
  if (dataView || forked || bits) {
    loop()
    return
  }
  code.line(`if(${bytes}>=${WORTH_A_DATAVIEW}){const d=new DataView(b.buffer,b.byteOffset,b.length)`)
  code.assuming({ dataView: true }, loop)
  code.line('}else{')
  code.assuming({ forked: true }, loop)
  code.line('}')
}

export function sequence(kind: 'array' | 'vector', item: Node, extent: Extent): Node {
  const { fixed, endsHere, close, trailer = 0 } = extent
  const open = extent.kind === 'open'
  const counted = !open && !endsHere
  const indexed = item.dependencies.some(({ needsArray }) => needsArray)
  // The elements of a fixed array are part of its own weight.
  const weight = fixed === undefined ? SLOT + weightOf(item) : 0
  /** In a bit stream, up to this many bits at the end are padding rather than one more element. */
  const maxPadding = Math.min(7, Math.max(0, item.minSize - 1))

  function readElement(reader: Reader, index: number): unknown {
    const start = reader.position
    if (indexed) reader.index = index
    if (weight > 0) reader.spend(weight)
    const value = reader.child(index, item)
    if (reader.position > start || (counted && ++reader.emptyElements <= MAX_EMPTY_ELEMENTS)) return value
    const problem = counted
      ? `more than ${MAX_EMPTY_ELEMENTS} elements of no width`
      : 'an element of no width'
    throw within(new Fault(problem, start, 'limit'), index)
  }

  /** The number of elements, or for an open array the position at which they end. */
  function readLimit(reader: Reader): number {
    if (endsHere) return 0
    const length = extent.read(reader)
    if (open) return reader.position + length
    const least = length * item.minSize
    // A stream waits for all of them at once, and so learns early of a frame that is too large. Other input is
    // read up to the element that does not fit, which can tell exactly which of its fields is cut.
    if (least > reader.end - reader.position && (reader.endless || item.size === undefined)) {
      throw reader.shortOf(least, `${length} elements need at least ${reader.amountText(least)}`)
    }
    return length
  }

  function emitRead(code: Emitter): string {
    if (fixed !== undefined && fixed <= MAX_UNROLLED && item.kind === 'number') {
      return `[${Array.from({ length: fixed }, () => code.read(item))}]`
    }
    const length = endsHere ? '0' : code.local(extent.emitRead(code))
    const end = code.local(`o+${length}`)
    if (counted) code.bailIf(`${length}*${item.minSize}>e-o`)
    if (counted && weight > 0) code.spend(`${length}*${weight}`)
    const values = code.local(counted ? `${length}>${MAX_PREALLOCATED}?[]:new Array(${length})` : '[]')
    const loop = (): void => {
      const index = code.local('0')
      code.line(
        `for(;${counted ? `${index}<${length}` : open ? `o<${end}-${code.facts.bits ? maxPadding : 0}` : ''};${index}++){`,
      )
      if (extent.emitEndsHere) code.line(`if(${extent.emitEndsHere(code)})break`)
      if (!counted) code.spend(`${weight}`)
      const start = code.local('o')
      const facts = { checked: counted && item.size !== undefined, ...(indexed && { index }) }
      code.line(`${values}[${index}]=${code.assuming(facts, () => code.read(item))}`)
      if (item.minSize === 0) {
        code.usesReader ||= counted
        code.bailIf(`o===${start}${counted ? `&&++r.emptyElements>${MAX_EMPTY_ELEMENTS}` : ''}`)
      }
      code.line('}')
    }
    if (item.size === undefined || endsHere) loop()
    else emitForked(code, counted ? `${length}*${item.size}` : length, loop)
    if (open) code.bailIf(`o>${end}`)
    code.line(`o+=${trailer}`)
    return values
  }

  function emitWrite(code: Emitter, values: string): void {
    if (open && code.facts.bits) code.giveUp()
    const length = emitLength(code, values)
    extent.emitWrite(code, length, 'o')
    const [start, starts, index] = ['o', endsHere ? '[]' : 'undefined', '0'].map((source) =>
      code.local(source),
    )
    code.line(`for(;${index}<${length};${index}++){`)
    const elementStart = code.local('o')
    if (endsHere) code.line(`${starts}.push(o)`)
    code.write(item, code.local(`${values}[${index}]`))
    if (!counted && item.minSize === 0) code.bailIf(`o===${elementStart}`)
    code.line('}')
    if (close) code.callWriter(`${code.use(close)}(r,${start},${starts})`)
  }

  const self: Node = {
    ...sizeOver(extent, item),
    kind,
    type: kind === 'array' ? `${item.type}[${extent.label}]` : `vec${fixed}<${item.type}>`,
    dependencies: [...extent.dependencies, ...outsideArray(item.dependencies)],
    item,
    count: fixed,
    withItem: (padded) => sequence(kind, padded, extent),

    read(reader) {
      const { position: start, index } = reader
      const resumed = reader.progress?.resume(self, start) as [unknown[], number, number] | undefined
      const values = resumed?.[0] ?? []
      const limit = resumed?.[1] ?? readLimit(reader)
      const stop = reader.bits ? limit - maxPadding : limit
      let next = resumed?.[2] ?? reader.position
      reader.position = next
      try {
        while (endsHere ? !endsHere(reader) : open ? next < stop : values.length < limit) {
          values.push(readElement(reader, values.length))
          next = reader.position
        }
        if (open && next > limit) throw new Fault('its last element runs into the footer', limit)
      } catch (error) {
        reader.suspend(error, self, start, [values, limit, next])
        throw withElements(error, values)
      }
      if (indexed) reader.index = index
      reader.position += trailer
      return values
    },

    write(writer, value) {
      const values = elementsOf(value)
      extent.write(writer, values.length, writer.position)
      const { position: start, index, count, bits } = writer
      const starts: number[] = []
      for (let i = 0; i < values.length; i++) {
        const elementStart = writer.position
        if (endsHere) starts.push(elementStart)
        if (indexed) Object.assign(writer, { index: i, count: values.length })
        writer.child(i, item, values[i])
        if (!counted && writer.position === elementStart) throw within(new Fault('an element of no width'), i)
      }
      if (indexed) Object.assign(writer, { index, count })
      if (open && bits) bits.maxPadding = maxPadding
      close?.(writer, start, starts)
    },
    emitRead,
    emitWrite,
  }
  return self
}
