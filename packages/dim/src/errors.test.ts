import { expect, it } from 'vitest'
import { ArgumentError } from './index.js'

it.each([
  ['a\nb', '"a\\nb"'],
  ['x'.repeat(41), `"${'x'.repeat(40)}…"`],
  [null, 'null'],
  [Symbol('s'), 'Symbol(s)'],
  [[1, 'two'], '[1, "two"]'],
  [[[1]], 'Array(1)'],
  [new Array(5).fill(0), 'Array(5)'],
  [new Float32Array(3), 'Float32Array(3)'],
  [Object.create(null), 'Object'],
  [() => 0, 'Function'],
])('ArgumentError shows %o as %s and keeps the value', (value, shown) => {
  const error = new ArgumentError('f', 'a number', value)
  expect(error.message).toBe(`f: expected a number, received ${shown}`)
  expect(error.received).toBe(value)
})
