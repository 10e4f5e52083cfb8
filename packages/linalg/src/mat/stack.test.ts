import { ArgumentError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import * as mat from './index.js'

const square = mat.of([
  [1, 2],
  [3, 4],
])

test('stacks a list of any length', () => {
  const wide = mat.hstack([mat.of([[5], [6]]), mat.zeros(2, 0), square, mat.filled(2, 1, 9)])
  expect(mat.toRows(wide)).toEqual([
    [5, 1, 2, 9],
    [6, 3, 4, 9],
  ])
  expect(mat.toRows(mat.vstack([square, mat.of([[5, 6]]), square]))).toEqual([
    [1, 2],
    [3, 4],
    [5, 6],
    [1, 2],
    [3, 4],
  ])
  expect(mat.hstack([square])).toEqual(square)
  expect(mat.hstack([square]).data).not.toBe(square.data)
})

test('follows the storage of the first part', () => {
  expect(mat.vstack([mat.toFloat32(square), square]).data).toEqual(Float32Array.of(1, 3, 1, 3, 2, 4, 2, 4))
})

test('still serves `reduce`, which passes more than two arguments', () => {
  const parts = [1, 2, 3].map((value) => mat.filled(1, 1 as number, value))
  expect(parts.reduce(mat.hstack)).toEqual(mat.hstack(parts))
})

test('refuses an empty list, a misfit and what is not a matrix', () => {
  expect(() => mat.hstack([] as (typeof square)[])).toThrow('mat.hstack: expected at least one matrix')
  expect(() => mat.vstack([square, square, mat.zeros(2, 3) as never])).toThrow(
    'cannot put 2x2 above 2x3: 2 and 3 columns differ',
  )
  expect(() => mat.hstack([square, [1, 2] as never])).toThrow(ArgumentError)
  expect(() => Reflect.apply(mat.hstack, undefined, [square, square, square])).toThrow('or one list')
  expect(() => mat.hstack(square as never)).toThrow(ArgumentError)
})
