import { expect, it } from 'vitest'
import { ArgumentError, clamped, isRanged, ranged, wrapped } from './index.js'

const MAX = Number.MAX_SAFE_INTEGER

it('checks a range, both ends included', () => {
  expect([ranged(1, 1, 24), ranged(24, 1, 24)]).toEqual([1, 24])
  expect([0, 1, 1.5, 24, 25, '3', null].filter((value) => isRanged(value, 1, 24))).toEqual([1, 24])
  for (const value of [0, 25, 1.5, Number.NaN]) {
    expect(() => ranged(value, 1, 24)).toThrow(`ranged: expected an integer from 1 to 24, received ${value}`)
  }
})

it('clamps', () => {
  const values = [Number.NEGATIVE_INFINITY, 0, 7, 30, Number.POSITIVE_INFINITY]
  expect(values.map((value) => clamped(value, 1, 24))).toEqual([1, 1, 7, 24, 24])
})

it('wraps', () => {
  expect([-24, -23, 0, 1, 24, 25, 49].map((value) => wrapped(value, 1, 24))).toEqual([24, 1, 24, 1, 24, 1, 1])
  expect(wrapped(200, -128, 127)).toBe(Int8Array.of(200)[0])
  expect(wrapped(MAX, -MAX, MAX - 1)).toBe(-MAX)
})

it.each([ranged, clamped, wrapped])('%o rounds nothing and refuses bad bounds', (make) => {
  expect(() => make(1.5, 1, 24)).toThrow(ArgumentError)
  expect(() => make(Number.NaN, 1, 24)).toThrow(ArgumentError)
  expect(() => make(3, 24, 1)).toThrow('the lower first, received [24, 1]')
  expect(() => make(3, 0.5, 24)).toThrow(ArgumentError)
})
