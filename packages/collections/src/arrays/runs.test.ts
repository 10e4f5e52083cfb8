import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ArgumentError, chunk, DimensionError, pairs, windows } from '../index.js'
import { bytes, forAll, kinds } from '../testing/support.js'

const sizes = fc.integer({ min: 1, max: 7 })

test('chunk keeps, drops or refuses a remainder', () => {
  forAll(
    [bytes, kinds, sizes],
    (values, kind, size) => {
      const all = []
      for (const [i, value] of values.entries()) {
        if (i % size === 0) all.push([])
        all.at(-1).push(value)
      }
      const whole = all.filter((run) => run.length === size)
      expect(chunk(kind(values), size, { remainder: 'keep' })).toEqual(all)
      expect(chunk(kind(values), size, { remainder: 'drop' })).toEqual(whole)
      if (whole.length === all.length) expect(chunk(kind(values), size)).toEqual(all)
      else expect(() => chunk(kind(values), size)).toThrow(DimensionError)
    },
    300,
  )
})

test('chunk leaves elements of any type as they are', () => {
  forAll([fc.array(fc.oneof(fc.double(), fc.string(), fc.constant(undefined))), sizes], (values, size) => {
    expect(chunk(values, size, { remainder: 'keep' }).flat()).toEqual(values)
  })
  expect(chunk(BigInt64Array.of(1n, 2n), 2)).toEqual([[1n, 2n]])
})

test('windows and pairs are every run of neighbors', () => {
  forAll([bytes, kinds, sizes], (values, kind, size) => {
    const runs = (n) => values.map((_, i) => values.slice(i, i + n)).filter((run) => run.length === n)
    expect(windows(kind(values), size)).toEqual(runs(size))
    expect(pairs(kind(values))).toEqual(runs(2))
  })
})

test('empty input has no runs', () => {
  expect([chunk([], 4), chunk([], 4, { remainder: 'keep' }), windows([], 1), pairs([])]).toEqual([
    [],
    [],
    [],
    [],
  ])
})

test('bad sizes and options are refused', () => {
  expect(() => chunk([1, 2, 3], 2)).toThrow(
    "chunk: expected a length that is a multiple of 2, received 3 (set remainder to 'keep' or 'drop')",
  )
  for (const size of [0, -1, 1.5]) {
    expect(() => chunk([], size)).toThrow(DimensionError)
    expect(() => windows([], size)).toThrow(DimensionError)
  }
  for (const options of ['keep', { remainder: 'pad' }]) {
    expect(() => chunk([1], 1, options)).toThrow(ArgumentError)
  }
})
