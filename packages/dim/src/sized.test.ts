import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import {
  ArgumentError,
  DimensionError,
  hasAtLeast,
  hasLength,
  isSized,
  sized,
  sizedFrom,
  sizedZeros,
} from './index.js'

const kinds = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
]

describe('sized', () => {
  it('returns the same object', () => {
    for (const array of [[1, 2], new Float32Array(2)]) expect(sized(array, 2)).toBe(array)
  })

  it('reports both lengths', () => {
    expect(() => sized([1, 2], 3)).toThrow(
      expect.objectContaining({
        name: 'DimensionError',
        message: 'sized: expected length 3, received 2',
        operation: 'sized',
        expected: 3,
        received: 2,
      }),
    )
  })

  it.each([null, undefined, 2, {}, (_a, _b) => 0])('refuses %s', (value) => {
    expect(() => sized(value, 2)).toThrow(ArgumentError)
  })
})

describe('length guards', () => {
  it('compare the length', () => {
    expect([1, 2, 3].map((n) => hasLength([0, 0], n))).toEqual([false, true, false])
    expect([1279, 1280, 1281].map((n) => hasAtLeast(new Uint32Array(1280), n))).toEqual([true, true, false])
  })

  it.each([null, undefined, 0, {}, () => 0])('are false for %s', (value) => {
    expect(hasLength(value, 0)).toBe(false)
    expect(hasAtLeast(value, 0)).toBe(false)
  })
})

describe('typed arrays', () => {
  it.each(kinds)('makes and recognises a %o', (kind) => {
    const array = sizedZeros(kind, 4)
    expect(array).toEqual(new kind(4))
    expect(kinds.filter((other) => isSized(array, other, 4))).toEqual([kind])
    expect(isSized(array, kind, 5)).toBe(false)
    const values = kind.name.startsWith('Big') ? [1n, 127n] : [1, 127]
    expect(sizedFrom(kind, values)).toEqual(kind.from(values))
  })

  it('recognises Buffers and arrays of another realm, but no lookalike', () => {
    expect(isSized(Buffer.alloc(2), Uint8Array, 2)).toBe(true)
    expect(isSized(runInNewContext('new Float32Array(2)'), Float32Array, 2)).toBe(true)
    for (const value of [null, [0, 0], { length: 2, [Symbol.toStringTag]: 'Float32Array' }]) {
      expect(isSized(value, Float32Array, 2)).toBe(false)
    }
  })

  it.each([
    [Uint8Array, 256],
    [Uint8ClampedArray, -1],
    [Int32Array, 1.5],
    [Int16Array, Number.NaN],
    [Float32Array, 1e39],
    [Float64Array, '1'],
    [Float64Array, 1n],
    [BigUint64Array, -1n],
    [BigInt64Array, 1],
  ])('does not force into a %o the value %s', (kind, value) => {
    expect(() => sizedFrom(kind, [value])).toThrow(
      `sizedFrom: expected a value that fits ${kind.name} at index 0`,
    )
  })

  it('rounds to a float, and keeps NaN and the infinities', () => {
    const values = [0.1, Number.NaN, Number.NEGATIVE_INFINITY]
    expect([...sizedFrom(Float32Array, values)]).toEqual(values.map(Math.fround))
  })

  it('refuses a length that no memory holds', () => {
    expect(() => sizedZeros(Float64Array, 2 ** 52)).toThrow(DimensionError)
  })
})
