import { expect, test, vi } from 'vitest'
import { allPresent, lift } from '../index.js'

test('a lifted function runs only if every argument is present', () => {
  const f = vi.fn((...args) => args)
  expect(lift(f)(1, undefined)).toBeUndefined()
  expect(lift(f)(null, 1)).toBeUndefined()
  expect(f).not.toHaveBeenCalled()
  expect(lift(f)(0, '', false, Number.NaN)).toEqual([0, '', false, Number.NaN])
})

test('allPresent gives all or nothing', () => {
  expect(allPresent([0, '', false])).toEqual([0, '', false])
  expect(allPresent(Uint8Array.of(0))).toEqual([0])
  expect(allPresent([])).toEqual([])
  for (const values of [[1, null], [undefined, 1], new Array(2)]) expect(allPresent(values)).toBeUndefined()
})

test('a hole is absent, and so is an argument in any place', () => {
  expect(allPresent(new Array(2))).toBeUndefined()
  const count = lift((...args) => args.length)
  expect(count(1, 1, 1, 1, 1)).toBe(5)
  for (let i = 0; i < 5; i++) expect(count(...[1, 1, 1, 1, 1].with(i, null))).toBeUndefined()
})
