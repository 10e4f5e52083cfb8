import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { ArgumentError, sortBy } from '../index.js'
import { bytes, forAll, kinds } from '../testing/support.js'

const absent = fc.constantFrom(null, undefined, Number.NaN)
const record = fc.record({
  number: fc.oneof(fc.constantFrom(-Infinity, -1.5, -0, 0, 2, 2n, 10, Infinity), absent),
  text: fc.oneof(fc.constantFrom('', 'a', 'B', 'ab', '10', '9'), absent),
  flag: fc.boolean(),
  date: fc.constantFrom(0, 1e12, Number.NaN).map((time) => new Date(time)),
})
const rule = fc.tuple(fc.constantFrom('number', 'text', 'flag', 'date'), fc.constantFrom('asc', 'desc'))

const isAbsent = (key) => key === null || key === undefined || Number.isNaN(key.valueOf())

function compare(a, b, direction) {
  if (isAbsent(a) || isAbsent(b)) return isAbsent(a) - isAbsent(b)
  return ((a > b) - (a < b)) * (direction === 'asc' ? 1 : -1)
}

test("several rules agree with the language's stable sort", () => {
  const lists = fc.array(record, { maxLength: 120, size: 'max' })
  forAll(
    [lists, fc.array(rule, { minLength: 1, maxLength: 4 })],
    (records, rules) => {
      const indices = [...records.keys()]
      const expected = indices.toSorted((i, j) =>
        rules.reduce((sign, [field, way]) => sign || compare(records[i][field], records[j][field], way), 0),
      )
      expect(sortBy(indices, ...rules.map(([field, way]) => [(i) => records[i][field], way]))).toEqual(
        expected,
      )
    },
    300,
  )
})

test('the result is a copy of the same kind', () => {
  forAll([bytes, kinds], (values, kind) => {
    const array = kind(values)
    expect(sortBy(array, (x) => x)).toEqual(kind(values.toSorted((a, b) => a - b)))
    expect(array).toEqual(kind(values))
  })
  expect(sortBy([], Number, Number)).toEqual([])
})

test('a rule is called once for an element, with its index, and only to settle a tie', () => {
  const [first, second] = [vi.fn((word) => word.length), vi.fn((word) => word)]
  expect(sortBy(['plum', 'fig', 'pear'], first, second)).toEqual(['fig', 'pear', 'plum'])
  expect(first).toHaveBeenCalledTimes(3)
  expect(second.mock.calls.flat()).toEqual(['plum', 0, 'pear', 2])
})

test('bad rules and keys are refused', () => {
  expect(() => sortBy([], Number, 'name')).toThrow('sortBy: expected a function, received "name"')
  expect(() => sortBy([], [Number, 'down'])).toThrow(ArgumentError)
  expect(() => sortBy(['a', null, 1], (x) => x)).toThrow('sortBy: expected a string key at index 2')
  expect(() => sortBy([1], (x) => [x])).toThrow(ArgumentError)
})
