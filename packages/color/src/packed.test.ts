import { expect, test } from 'vitest'
import { ArgumentError, fromHex, fromPacked, toPacked } from './index.js'

test.each([
  ['rgba', 0xf1a2b3c4],
  ['argb', 0xc4f1a2b3],
  ['abgr', 0xc4b3a2f1],
  ['bgra', 0xb3a2f1c4],
])('%s goes both ways, from either sign', (order, packed) => {
  const color = fromHex('#f1a2b3c4')
  expect(toPacked(color, order)).toBe(packed)
  expect([fromPacked(packed, order), fromPacked(packed | 0, order)]).toEqual([color, color])
})

test('rgb has no alpha', () => {
  expect(toPacked([1, 0, 0.2, 0.5], 'rgb')).toBe(0xff0033)
  expect(fromPacked(0xff0033, 'rgb')).toEqual([1, 0, 0.2, 1])
})

test.each([
  [2 ** 24, 'rgb'],
  [-1, 'rgb'],
  [2 ** 32, 'rgba'],
  [0.5, 'rgba'],
  [0, 'toString'],
  [0, undefined],
])('refuses %d as %s', (packed, order) => {
  expect(() => fromPacked(packed, order)).toThrow(ArgumentError)
})
