import { ArgumentError, DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import * as vec from './index.js'

const summaries = [vec.sum, vec.mean, vec.minElement, vec.maxElement, vec.norm1, vec.normInf]

test('summaries, of nothing and of NaN too', () => {
  expect(summaries.map((f) => f([1, -7, 3]))).toEqual([-3, -1, -7, 3, 11, 7])
  expect(summaries.map((f) => f([]))).toEqual([0, Number.NaN, 1 / 0, -1 / 0, 0, 0])
  for (const f of summaries) {
    expect(f([1, Number.NaN, 2])).toBeNaN()
    expect(() => f(5)).toThrow(ArgumentError)
  }
})

test('a long sum keeps its digits', () => {
  expect(Math.abs(vec.sum(new Float64Array(1e6).fill(0.1)) - 1e5)).toBeLessThan(1e-9)
})

test('equality', () => {
  expect(vec.equals([0, 1], Float32Array.of(-0, 1))).toBe(true)
  expect(vec.equals([0, 1], [0, 1 + 2 ** -52])).toBe(false)
  expect(() => vec.equals([1], [1, 2])).toThrow(DimensionError)
})

test.each([
  [1e9, 1e9 + 100, undefined, true],
  [1, 1.00001, undefined, false],
  [0, 1e-7, undefined, true],
  [1e-20, 2e-20, { absolute: 0 }, false],
  [100, 101, { relative: 0.01 }, true],
  [1 / 0, 1 / 0, undefined, true],
  [1 / 0, 1e308, undefined, false],
  [Number.NaN, Number.NaN, undefined, false],
])('%d near %d within %j: %s', (a, b, tolerance, expected) => {
  expect(vec.approxEquals([a], [b], tolerance)).toBe(expected)
  expect(vec.approxEquals([b], [a], tolerance)).toBe(expected)
})

test('a tolerance is an object of numbers that are not negative', () => {
  for (const tolerance of [1e-9, { absolute: -1 }, { relative: Number.NaN }]) {
    expect(() => vec.approxEquals([1], [1], tolerance)).toThrow(ArgumentError)
  }
})

test('format', () => {
  expect(vec.format([1, 1 / 3, -0, 123456789, 1e-9, 1.5e300, Number.NaN])).toBe(
    '[1, 0.333333, 0, 123456789, 1e-9, 1.5e+300, NaN]',
  )
  expect(vec.format([Math.PI, 2, 3, 4, 5], { digits: 2, maxLength: 3 })).toBe('[3.1, 2, …, 5]')
  expect(() => vec.format([1], { digits: 0 })).toThrow(ArgumentError)
})
