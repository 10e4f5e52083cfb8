// The node behind arrays and vectors.
import type { Emitter } from '../core/emitter.js'
import { bytesText, Fault, mismatch, within } from '../core/fault.js'
import type { Node } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import { type Extent, sizeOver } from '../lengths/length.js'
import { hex, matchesAt } from '../lengths/until.js'

/** Elements of no width cost no input, so a count alone could ask for any amount of memory. */
const MAX_EMPTY_ELEMENTS = 65536

/** A small fixed array is generated as a literal, which engines allocate in one step. */
const MAX_UNROLLED = 16

/** From this many bytes on, a loop earns back the cost of making a DataView. */
const WORTH_A_DATAVIEW = 256

const forking = /* @__PURE__ */ new WeakSet<Emitter>()

export function elementsOf(value: unknown): ArrayLike<unknown> {
  if (typeof value !== 'object' || !Number.isSafeInteger((value as unknown[] | null)?.length)) {
    throw mismatch('an array', value)
  }
  return value as unknown[]
}

/** Refuses a count that the bytes left cannot hold, before anything is allocated for it. */
export function checkCount(reader: Reader, element: Node, count: number): void {
  const { position, end } = reader
  const least = count * element.minSize
  if (least <= Math.max(0, end - position)) return
  if (element.size === undefined)
    throw reader.shortOf(least, `${count} elements need at least ${bytesText(least)}`)
  // The first element that does not fit can tell exactly which of its fields is cut.
  const index = Math.floor(Math.max(0, end - position) / element.size)
  reader.position += index * element.size
  try {
    reader.child(index, element)
  } catch (error) {
    if (error instanceof Fault) error.needed = position + least
    throw error
  }
}

function atTerminator(reader: Reader, terminator: Uint8Array): boolean {
  const { bytes, position, end } = reader
  const left = end - position
  if (left >= terminator.length) return matchesAt(bytes, position, terminator)
  if (!matchesAt(bytes, position, terminator.subarray(0, left))) return false
  throw reader.shortOf(terminator.length, `needs the terminator 0x${hex(terminator)}`)
}

export function sequence(shape: 'array' | 'vector', element: Node, extent: Extent): Node {
  const { fixed, open, terminator, prefix } = extent
  const counted = !open && !terminator

  function emitRead(code: Emitter): string {
    if (fixed !== undefined && fixed <= MAX_UNROLLED && element.atomic) {
      return `[${Array.from({ length: fixed }, () => code.read(element))}]`
    }
    const count = code.local(extent.emitRead(code))
    if (counted) code.bailIf(`${count}*${element.minSize}>e-o`)
    code.checked = counted && element.size !== undefined
    const values = code.local(counted ? `new Array(${count})` : '[]')
    const loop = (): void => {
      const index = code.local('0')
      code.line(`for(;${counted ? `${index}<${count}` : 'o<e'};${index}++){`)
      code.line(`${values}[${index}]=${code.read(element)}}`)
    }
    // Only an outermost loop is emitted twice, or nested arrays would double the code at each level.
    const forks = !code.dataView && !forking.has(code) && element.size !== undefined
    if (forks) {
      forking.add(code)
      code.line(`if(${counted ? `${count}*${element.size}` : count}>=${WORTH_A_DATAVIEW}){`)
      code.line('const d=new DataView(b.buffer,b.byteOffset,b.length)')
      code.dataView = true
      loop()
      code.dataView = false
      code.line('}else{')
    }
    loop()
    if (forks) {
      code.line('}')
      forking.delete(code)
    }
    return values
  }

  function emitWrite(code: Emitter, values: string): void {
    code.bailIf(`typeof ${values}!=="object"`)
    const count = code.local(`${values}.length`)
    code.bailIf(fixed === undefined ? `!Number.isSafeInteger(${count})` : `${count}!==${fixed}`)
    if (prefix) code.write(prefix, count)
    const index = code.local('0')
    code.line(`for(;${index}<${count};${index}++){`)
    code.write(element, code.local(`${values}[${index}]`))
    code.line('}')
  }

  const self: Node = {
    ...sizeOver(extent, element),
    type: shape === 'array' ? `${element.type}[${extent.label}]` : `vec${fixed}<${element.type}>`,
    links: [...extent.links, ...element.links],
    items: { shape, node: element, count: fixed, rebuild: (item) => sequence(shape, item, extent) },

    read(reader) {
      const { position: start, progress } = reader
      const resumed = progress?.resume(self, start) as [unknown[], number, number] | undefined
      const values = resumed?.[0] ?? []
      const count = resumed?.[1] ?? (terminator ? 0 : extent.read(reader))
      if (resumed) reader.position = resumed[2]
      else if (counted) checkCount(reader, element, count)
      let next = reader.position
      try {
        while (
          terminator ? !atTerminator(reader, terminator) : open ? next < reader.end : values.length < count
        ) {
          const value = reader.child(values.length, element)
          if (reader.position === next && (!counted || ++reader.empties > MAX_EMPTY_ELEMENTS)) {
            const problem = counted
              ? `more than ${MAX_EMPTY_ELEMENTS} elements of no width`
              : 'an element of no width'
            throw within(new Fault(problem, next, 'limit'), values.length)
          }
          values.push(value)
          next = reader.position
        }
      } catch (error) {
        progress?.save(self, start, [values, count, next])
        throw error
      }
      reader.position += terminator?.length ?? 0
      return values
    },

    write(writer, value) {
      const values = elementsOf(value)
      extent.write(writer, values.length, writer.position)
      const starts: number[] = []
      for (let i = 0; i < values.length; i++) {
        const start = writer.position
        if (terminator) starts.push(start)
        writer.child(i, element, values[i])
        if (!counted && writer.position === start) throw within(new Fault('an element of no width'), i)
      }
      if (!terminator) return
      writer.append(terminator)
      const clash = starts.findIndex((start) => matchesAt(writer.bytes, start, terminator))
      if (clash >= 0) throw within(new Fault(`reads as the terminator 0x${hex(terminator)}`), clash)
    },

    emitRead: !terminator && element.minSize > 0 ? emitRead : undefined,
    emitWrite: (fixed !== undefined || open || extent.plain) && element.minSize > 0 ? emitWrite : undefined,
  }
  return self
}
