import { ArgumentError, checkIndex, checkSize, DimensionError } from '@shapewise/dim'
import { type ByteSource, toBytes } from '../core/bytes.js'
import type { Codec } from '../core/codec.js'
import { asDecodeError, within } from '../core/fault.js'
import { optionsOf } from '../core/options.js'
import { Reader } from '../core/reader.js'
import { createView } from './prototype.js'
import { type Place, placeAt } from './state.js'
import { type View, viewableNodeOf } from './view.js'

/** A table of records seen through one view that moves. Keep values from it, never the view itself. */
export interface Cursor<Value> extends Iterable<View<Value>> {
  /** The number of records. */
  readonly length: number
  /**
   * Moves the view to a record and returns it.
   *
   * @throws {@link DimensionError} if `index` is out of range.
   */
  at(index: number): View<Value>
}

class Table<Value> implements Cursor<Value> {
  // A field that began as `undefined` would have its type checked on every access.
  declare private readonly record: View<Value>
  declare private readonly place: Place
  declare private readonly start: number
  declare private readonly stride: number
  declare readonly length: number

  constructor(record: View<Value>, place: Place, stride: number, length: number) {
    this.record = record
    this.place = place
    this.start = place.base
    this.stride = stride
    this.length = length
  }

  at(index: number): View<Value> {
    const { place } = this
    const base = index >>> 0 === index && index < this.length ? this.start + index * this.stride : -1
    // The DataView refuses -1. With a branch that throws instead, V8 would box the numbers in the caller's loop.
    try {
      place.data.getInt8(base)
    } catch {
      checkIndex('cursor.at', index, this.length)
    }
    place.base = base
    return this.record
  }

  [Symbol.iterator](): Iterator<View<Value>> {
    const step = { done: false as const, value: this.record }
    let index = 0
    return {
      next: () => {
        if (index === this.length) return { done: true, value: undefined }
        this.at(index++)
        return step
      },
    }
  }
}

/**
 * Reads and writes a table of records in place, and allocates nothing for each. The table starts at `offset`
 * and has `count` records, or runs to the end of the bytes. With a `stride`, each record starts that many bytes
 * after the one before, and the bytes may end right after the last.
 *
 * @throws {@link DimensionError} if `stride` is less than the size of a record.
 * @throws {@link DecodeError} if the bytes end inside a record.
 * @example
 * ```ts
 * import { cursor, f32le, struct, u32le } from '@shapewise/codec'
 *
 * const samples = cursor(struct({ id: u32le, level: f32le }), new Uint8Array(8000))
 * let sum = 0
 * for (let i = 0; i < samples.length; i++) sum += samples.at(i).level
 * ```
 */
export function cursor<Value extends object>(
  codec: Codec<Value, never, number>,
  bytes: ByteSource,
  options?: {
    readonly offset?: number | undefined
    readonly count?: number | undefined
    readonly stride?: number | undefined
  },
): Cursor<Value> {
  const node = viewableNodeOf('cursor', codec)
  const size = node.minSize
  if (size === 0) throw new ArgumentError('cursor', 'records of at least one byte', node.type)
  const memory = toBytes('cursor', bytes)
  const given = optionsOf('cursor', options)
  const { offset = 0, stride = size } = given
  checkSize('cursor', offset)
  checkSize('cursor', stride)
  if (stride < size) throw new DimensionError('cursor', `a stride of ${size} or more`, stride)
  const room = Math.max(0, memory.length - offset)
  const { count = Math.ceil(room / stride) } = given
  checkSize('cursor', count)
  const whole = Math.floor((room + stride - size) / stride)
  if (count > whole || offset > memory.length) {
    throw asDecodeError(within(new Reader(memory, offset + whole * stride).shortOf(size), whole))
  }
  const place = placeAt(memory, offset)
  return new Table<Value>(createView(node, place, 0, []) as never, place, stride, count)
}
