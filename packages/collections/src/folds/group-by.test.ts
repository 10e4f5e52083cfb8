import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { groupBy } from '../index.js'
import { forAll } from '../testing/support.js'

const primitive = fc.constantFrom(
  0,
  1,
  '1',
  1n,
  -1,
  1.5,
  65_536,
  2 ** 40,
  Number.NaN,
  '',
  'null',
  null,
  undefined,
  true,
)
const key = fc.oneof(primitive, fc.array(primitive, { maxLength: 2 }))

test('groups agree with a linear search, in order of first appearance', () => {
  forAll([fc.array(key, { maxLength: 300, size: 'max' })], (keys) => {
    const expected = []
    for (const [i, key] of keys.entries()) {
      const group = expected.find(([other]) => isDeepStrictEqual(key, other))
      if (group) group[1].push(i)
      else expected.push([key, [i]])
    }
    const groups = groupBy([...keys.keys()], (_, i) => keys[i])
    expect([...groups]).toEqual(expected)
    expect(expected.map(([key]) => [key, groups.get(structuredClone(key))])).toEqual(expected)
  })
})

test('the names on Object.prototype are ordinary keys', () => {
  const names = ['__proto__', 'toString', 'constructor', 'length']
  const groups = groupBy(Array(50).fill(names).flat(), (name) => name)
  expect([...groups]).toEqual(names.map((name) => [name, Array(50).fill(name)]))
})

test('0 and -0 are one key, as in a Map', () => {
  expect([...groupBy([-0, 0], (x) => x)]).toEqual([[0, [-0, 0]]])
})

test('with tuple keys the result is a real Map whose methods go by contents', () => {
  const flows = groupBy([80, 443, 80], (port) => ['10.0.0.1', port])
  expect(flows).toBeInstanceOf(Map)
  expect(flows.get(['10.0.0.1', 80])).toEqual([80, 80])
  expect(flows.getOrInsert(['10.0.0.1', 443], [])).toEqual([443])
  expect(flows.set(['10.0.0.1', 80], [1]).size).toBe(2)
  expect(flows.delete(['10.0.0.1', 443])).toBe(true)
  expect(flows.has(['10.0.0.1', 443])).toBe(false)
  expect([...new Map(flows)]).toEqual([[['10.0.0.1', 80], [1]]])
  flows.clear()
  expect(flows.has(['10.0.0.1', 80])).toBe(false)
})

test('empty input has no groups', () => {
  expect(groupBy([], String)).toEqual(new Map())
})

test('groups stay whole when their number passes several thousand', () => {
  const keys = Array.from({ length: 5000 }, (_, i) => [i, `${i}`]).flat()
  const groups = groupBy([...keys, ...keys], (key) => key)
  expect(JSON.stringify([...groups])).toBe(JSON.stringify(keys.map((key) => [key, [key, key]])))
})
