import { ArgumentError, DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import * as mat from './index.js'

const a = mat.of([
  [1, 2],
  [3, 4],
])

test('passes both elements and their place, and may write over an operand', () => {
  const b = mat.scale(a, 10)
  expect(mat.map2(a, b, (x, y, i, j) => y - x + 100 * i + 1000 * j, b)).toBe(b)
  expect(mat.toRows(b)).toEqual([
    [9, 1018],
    [127, 1136],
  ])
})

test('refuses another shape, and leaves `out` whole if a result is no number', () => {
  expect(() => mat.map2(a, mat.zeros(1, 4) as never, Math.max)).toThrow(DimensionError)
  const out = mat.zeros(2, 2)
  expect(() => mat.map2(a, a, (x) => (x < 4 ? x : (undefined as never)), out)).toThrow(ArgumentError)
  expect(out).toEqual(mat.zeros(2, 2))
})
