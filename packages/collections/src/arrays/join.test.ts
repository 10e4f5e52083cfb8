import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ArgumentError, append, concat, flatten, prepend } from '../index.js'
import { bytes, forAll, kinds } from '../testing/support.js'

test('concat keeps a kind that both arrays share, and is otherwise plain', () => {
  forAll([bytes, bytes, kinds, kinds], (a, b, kindA, kindB) => {
    expect(concat(kindA(a), kindB(b))).toEqual(kindA === kindB ? kindA([...a, ...b]) : [...a, ...b])
  })
  expect(concat(Uint8Array.of(1), Float64Array.of(300.5))).toEqual([1, 300.5])
})

test('append and prepend add one element to a copy', () => {
  forAll([bytes, kinds, fc.nat(255)], (values, kind, value) => {
    expect(append(kind(values), value)).toEqual(kind([...values, value]))
    expect(prepend(kind(values), value)).toEqual(kind([value, ...values]))
  })
  expect(append([], [1])).toEqual([[1]])
})

test.each([append, prepend])('$name never wraps or truncates a value', (add) => {
  expect(() => add(new Uint8Array(1), 300)).toThrow(
    `${add.name}: expected a value that fits Uint8Array, received 300`,
  )
  for (const [kind, value] of [
    [Uint8ClampedArray, 256],
    [Int32Array, 1.5],
    [Int32Array, Number.NaN],
    [Float32Array, 1e39],
    [Float64Array, '1'],
    [BigInt64Array, 1],
    [BigUint64Array, -1n],
  ]) {
    expect(() => add(new kind(0), value)).toThrow(ArgumentError)
  }
  for (const value of [0.1, Number.NaN, -Infinity]) {
    expect(add(new Float32Array(0), value)).toEqual(Float32Array.of(value))
  }
})

test('flatten joins one level', () => {
  forAll([fc.array(bytes), kinds], (lists, kind) => expect(flatten(lists.map(kind))).toEqual(lists.flat()))
  expect(flatten([[[1]], [[2]]])).toEqual([[1], [2]])
  expect(flatten([])).toEqual([])
  expect(() => flatten([[1], 2])).toThrow('flatten: expected an array or a typed array, received 2')
})

test('flatten takes one inner array of 300,000', () => {
  const inner = Array.from({ length: 300_000 }, (_, i) => i)
  expect(flatten([inner]).join()).toBe(inner.join())
})

test('flatten takes more inner arrays than one call has room for', () => {
  const flat = flatten(Array.from({ length: 200_000 }, (_, i) => [i]))
  expect([flat.length, flat[199_999]]).toEqual([200_000, 199_999])
})

test.each([3, 100])('the holes of a sparse array of %i become undefined', (length) => {
  const sparse = new Array(length)
  const absent = (count) => Array.from({ length: count }, () => undefined)
  expect(concat(sparse, [1])).toStrictEqual([...absent(length), 1])
  expect(append(sparse, 1)).toStrictEqual([...absent(length), 1])
  expect(prepend(sparse, 1)).toStrictEqual([1, ...absent(length)])
  expect(flatten([sparse, sparse])).toStrictEqual(absent(2 * length))
})
