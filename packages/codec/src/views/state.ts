// What a view knows, and the reads and writes behind its properties.
import type { Mat32 } from '@shapewise/dim'
import { copyInto } from '../core/bytes.js'
import { writeMessage } from '../core/define.js'
import { asDecodeError, asEncodeError, Fault, type Key } from '../core/fault.js'
import type { Node } from '../core/node.js'
import { Reader } from '../core/reader.js'
import type { Values } from '../core/scope.js'
import { borrowScratch, returnScratch } from '../core/writer.js'
import { type Origin, unwrapped, writingBack } from './write-back.js'

/** Shared by a view and all the views inside it, so that a cursor moves them with one assignment. */
export interface Place {
  readonly bytes: Uint8Array
  readonly data: DataView
  base: number
}

export function placeAt(bytes: Uint8Array, base: number): Place {
  return { bytes, data: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), base }
}

export interface State {
  readonly place: Place
  /** From `place.base`. */
  readonly offset: number
  readonly keys: readonly Key[]
  /** The nested views made so far, by the index of their member. */
  readonly nested: ViewObject[]
}

export const STATE: unique symbol = /* @__PURE__ */ Symbol('view')

export interface ViewObject {
  [STATE]: State
}

function under(error: unknown, state: State, key: Key | undefined): unknown {
  if (error instanceof Fault) error.keys.unshift(...state.keys, ...(key === undefined ? [] : [key]))
  return error
}

/** Decodes the field `key`, or the view as a whole. */
export function get(state: State, node: Node, offset: number, key?: Key): unknown {
  const { bytes, base } = state.place
  const reader = new Reader(bytes, base + state.offset + offset)
  reader.inPlace = key !== undefined
  try {
    return node.read(reader)
  } catch (error) {
    throw asDecodeError(under(error, state, key))
  }
}

/** Encodes over a copy, so that a failure changes nothing and a bit field keeps its neighbors. */
export function set(state: State, node: Node, offset: number, value: unknown, key?: Key): void {
  const { bytes, base } = state.place
  const start = base + state.offset + offset
  const scratch = borrowScratch()
  try {
    if (start + node.minSize > bytes.length)
      throw new Fault('the memory behind this view has shrunk or been detached')
    if (node.kind === 'bitField') for (let i = 0; i < node.minSize; i++) scratch[i] = bytes[start + i]
    const writer = writeMessage(node, unwrapped(value), scratch)
    copyInto(bytes, start, writer.bytes, node.minSize)
  } catch (error) {
    throw asEncodeError(under(error, state, key))
  } finally {
    returnScratch(scratch)
  }
}

function originOf(state: State, node: Node, offset: number, key: Key | undefined): Origin {
  // A cursor may move on, and the copy still belongs to the record that it came from.
  const pinned = { ...state, place: { ...state.place } }
  return {
    buffer: state.place.bytes.buffer,
    read: () => get(pinned, node, offset, key),
    write: (value) => set(pinned, node, offset, value, key),
    stale: () => asEncodeError(under(new Fault('the bytes no longer hold this part'), pinned, key)),
  }
}

/** Decodes the field `key` into a value whose changes reach the bytes. */
export function getField(state: State, node: Node, offset: number, key: Key): unknown {
  const value = get(state, node, offset, key)
  if (typeof value !== 'object') return value
  if (node.kind !== 'matrix') {
    return writingBack(value, originOf(state, node, offset, key), (whole) => whole)
  }
  // Only the data of a matrix can change, and linalg is quickest on a plain object.
  const { rows, cols, data } = value as Mat32<number, number>
  if (data.buffer === state.place.bytes.buffer) return value
  const origin = originOf(state, node, offset, key)
  return { rows, cols, data: writingBack(data, origin, (whole) => (whole as Mat32<number, number>).data) }
}

/** The same for a property that can be decoded only with the whole of its `owner`. */
export function getProperty(state: State, owner: Node, key: Key): unknown {
  const value = (get(state, owner, 0) as Values)[key]
  if (typeof value !== 'object') return value
  return writingBack(value, originOf(state, owner, 0, undefined), (whole) => (whole as Values)[key])
}
