import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ArgumentError, maxBy, minBy } from '../index.js'
import { forAll } from '../testing/support.js'

test('the first element with the extreme key wins', () => {
  forAll([fc.array(fc.integer({ min: -3, max: 3 }))], (keys) => {
    const indices = [...keys.keys()]
    expect(minBy(indices, (i) => keys[i]) ?? -1).toBe(keys.indexOf(Math.min(...keys)))
    expect(maxBy(indices, (_, i) => keys[i]) ?? -1).toBe(keys.indexOf(Math.max(...keys)))
  })
})

test.each([minBy, maxBy])('$name passes over absent keys, and refuses those with no order', (best) => {
  expect(best([Number.NaN, null, 2, undefined], (x) => x)).toBe(2)
  expect(best(['a', 'b'], () => null)).toBe('a')
  expect(best([], Number)).toBeUndefined()
  expect(() => best([1, 'a'], (x) => x)).toThrow(`${best.name}: expected a numeric key at index 1`)
  expect(() => best([{}], (x) => x)).toThrow(ArgumentError)
})
