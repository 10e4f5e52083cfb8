import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ArgumentError, DimensionError, drop, dropLast, split, take, takeLast, tryTake } from '../index.js'
import { bytes, forAll, kinds } from '../testing/support.js'

test('each cut keeps the elements it names, in the kind of array it was given', () => {
  forAll([bytes, kinds, fc.nat(45)], (values, kind, count) => {
    const array = kind(values)
    const where = (keep) => kind(values.filter((_, i) => keep(i)))
    const [front, back] = [where((i) => i < count), where((i) => i >= count)]
    expect(take(array, count)).toEqual(front)
    expect(drop(array, count)).toEqual(back)
    expect(split(array, count)).toEqual([front, back])
    expect(takeLast(array, count)).toEqual(where((i) => i >= values.length - count))
    expect(dropLast(array, count)).toEqual(where((i) => i < values.length - count))
    expect(tryTake(array, count)).toEqual(count > values.length ? undefined : [...front])
    expect(array).toEqual(kind(values))
  })
})

test('a count past the length means all, and 0 means none', () => {
  expect(takeLast([1, 2, 3, 4], 5)).toEqual([1, 2, 3, 4])
  expect(takeLast([1, 2, 3, 4], 0)).toEqual([])
  expect(dropLast([1, 2, 3, 4], 0)).toEqual([1, 2, 3, 4])
  expect(split([], 3)).toEqual([[], []])
  expect(tryTake([], 0)).toEqual([])
})

test.each([take, takeLast, tryTake, drop, dropLast, split])('$name refuses bad input', (cut) => {
  for (const count of [-1, 0.5, Number.NaN, Infinity, '1', undefined]) {
    expect(() => cut([1, 2], count)).toThrow(DimensionError)
  }
  expect(() => cut([1, 2], -1)).toThrow(
    `${cut.name}: expected a size (a whole number, 0 or more), received -1`,
  )
  for (const array of ['text', null, { length: 1 }, new DataView(new ArrayBuffer(1))]) {
    expect(() => cut(array, 1)).toThrow(ArgumentError)
  }
})

test("a cut of Node's Buffer is a copy, unlike its own slice", () => {
  const buffer = Buffer.from([1, 2, 3])
  take(buffer, 2).fill(0)
  expect([...buffer]).toEqual([1, 2, 3])
})
