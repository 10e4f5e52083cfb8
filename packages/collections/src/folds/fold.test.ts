import { expect, test } from 'vitest'
import { DimensionError, fold, foldRest, scan, sumBy } from '../index.js'
import { bytes, forAll, kinds } from '../testing/support.js'

test('fold, scan and sumBy agree with reduce', () => {
  forAll([bytes, kinds], (values, kind) => {
    const step = (text, x, i) => `${text} ${i}:${x}`
    expect(fold(kind(values), '>', step)).toBe(values.reduce(step, '>'))
    expect(scan(kind(values), '>', step)).toEqual(
      values.map((_, i) => values.slice(0, i + 1).reduce(step, '>')),
    )
    expect(sumBy(kind(values), (x, i) => x * i)).toBe(values.reduce((sum, x, i) => sum + x * i, 0))
  })
})

test('foldRest shows what follows each element, and a rest stays valid afterwards', () => {
  forAll([bytes, kinds], (values, kind) => {
    const steps = foldRest(kind(values), [], (all, item, rest, i) => [...all, { item, rest, i }])
    expect(steps.map(({ item, rest, i }) => [item, [...rest], rest.length, i])).toEqual(
      values.map((x, i) => [x, values.slice(i + 1), values.length - i - 1, i]),
    )
  })
})

test('a rest is a checked window on the array, not a copy', () => {
  const values = [1, 2, 3]
  const rest = foldRest(values, undefined, (first, _, rest) => first ?? rest)
  values[2] = 9
  expect([rest.get(0), rest.get(1)]).toEqual([2, 9])
  for (const index of [-1, 2, 0.5]) expect(() => rest.get(index)).toThrow(DimensionError)
})

test('empty input gives the initial state', () => {
  const never = () => expect.unreachable()
  expect([fold([], 5, never), foldRest([], 5, never), scan([], 5, never), sumBy([], never)]).toEqual([
    5,
    5,
    [],
    0,
  ])
})

test('sumBy never joins strings', () => {
  expect(() => sumBy([1, '2'], (x) => x)).toThrow('sumBy: expected a number for index 1, received "2"')
})
