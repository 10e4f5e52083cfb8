import { expect, test } from 'vitest'
import { ArgumentError, DimensionError, fromHex, toHex } from './index.js'

test.each(['#f03', 'F03', '#f03f', '#ff0033', ' #FF0033ff '])('reads %s', (text) => {
  expect(fromHex(text)).toEqual([1, 0, 0.2, 1])
})

test.each(['', '#12', '#12345', '#ggg', 'red', '#1234567', 123])('refuses %s', (text) => {
  expect(() => fromHex(text)).toThrow(ArgumentError)
})

test('writes alpha only where it matters', () => {
  expect([toHex([1, 0, 0.2]), toHex([1, 0, 0.2, 1]), toHex([0, 0, 0, 0.5])]).toEqual([
    '#ff0033',
    '#ff0033',
    '#00000080',
  ])
})

test('allows rounding error, and nothing more', () => {
  expect(toHex([1 + 1e-9, -1e-9, 0])).toBe('#ff0000')
  expect(() => toHex([1.01, 0, 0])).toThrow(ArgumentError)
  expect(() => toHex([Number.NaN, 0, 0])).toThrow(ArgumentError)
  expect(() => toHex([0, 0])).toThrow(DimensionError)
})
