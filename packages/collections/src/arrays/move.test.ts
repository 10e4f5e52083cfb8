import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ArgumentError, DimensionError, reverse, rotate, shift } from '../index.js'
import { bytes, forAll, kinds } from '../testing/support.js'

const offsets = fc.integer({ min: -50, max: 50 })
const shifted = (values, by, fill) => values.map((_, i) => values[i - by] ?? fill)

test('reverse leaves its input alone', () => {
  forAll([bytes, kinds], (values, kind) => {
    const array = kind(values)
    expect(reverse(array)).toEqual(kind(values.toReversed()))
    expect(array).toEqual(kind(values))
  })
})

test('rotate equals moving one element at a time', () => {
  forAll([bytes, kinds, offsets], (values, kind, by) => {
    const expected = [...values]
    for (let i = 0; i < by; i++) expected.unshift(...expected.splice(-1))
    for (let i = 0; i > by; i--) expected.push(...expected.splice(0, 1))
    expect(rotate(kind(values), by)).toEqual(kind(expected))
  })
  expect(rotate([], 3)).toEqual([])
  expect(rotate([1, 2, 3], 3e15 + 1)).toEqual([3, 1, 2])
})

test('shift gives the same in a copy, in another array and in place', () => {
  forAll([bytes, kinds, offsets], (values, kind, by) => {
    const [array, out, expected] = [kind(values), kind(values).fill(1), kind(shifted(values, by, 7))]
    expect(shift(array, by, 7)).toEqual(expected)
    expect(shift(array, by, 7, out)).toBe(out)
    expect(shift(array, by, 7, array)).toBe(array)
    expect([out, array]).toEqual([expected, expected])
  })
  expect(shift([], 1, 0)).toEqual([])
})

test('shift is safe when out overlaps the array in memory', () => {
  forAll([fc.nat(8), fc.nat(8), fc.integer({ min: -9, max: 9 })], (from, to, by) => {
    const memory = Uint16Array.from({ length: 16 }, (_, i) => i + 1)
    const array = memory.subarray(from, from + 8)
    const expected = [...memory].toSpliced(to, 8, ...shifted([...array], by, 0))
    shift(array, by, 0, memory.subarray(to, to + 8))
    expect([...memory]).toEqual(expected)
  })
})

test('a refused shift writes nothing', () => {
  const array = Uint8Array.of(1, 2, 3)
  expect(() => shift(array, 1, 256, array)).toThrow(ArgumentError)
  expect(() => shift(array, 0.5, 0, array)).toThrow('shift: expected an integer, received 0.5')
  expect(() => shift([300, 0, 0], 1, 0, array)).toThrow(ArgumentError)
  expect(() => shift(new Uint8Array(2), 1, 0, array)).toThrow(DimensionError)
  expect([...array]).toEqual([1, 2, 3])
  expect(() => rotate(array, Number.NaN)).toThrow(ArgumentError)
})

test.each([3, 100])('the holes of a sparse array of %i become undefined', (length) => {
  const absent = Array.from({ length }, () => undefined)
  expect(rotate(new Array(length), 1)).toStrictEqual(absent)
  expect(shift(new Array(length), 1, 0)).toStrictEqual([0, ...absent.slice(1)])
})
