import { mat } from '@shapewise/linalg'
import { expect, test } from 'vitest'
import { factor } from './low-rank.js'

const near = (values) => values.map((value) => expect.closeTo(value, 10))

test('gives the singular values, and the best approximation and its error at each rank', () => {
  const a = mat.of([
    [0, 3, 0],
    [0, 0, -12],
    [4, 0, 0],
    [0, 0, 0],
  ])
  const { summary, approximate } = factor(a)
  expect([...summary.singularValues]).toEqual(near([12, 4, 3]))
  expect(summary.errors).toEqual(near([1, 5 / 13, 3 / 13, 0]))
  expect([...approximate(2).data]).toEqual(near([0, 0, 4, 0, 0, 0, 0, 0, 0, -12, 0, 0]))
  expect([...approximate(3).data]).toEqual(near([...a.data]))
})

test("a missing cell stays missing in the picture, and is its column's mean to the SVD", () => {
  const { summary, approximate } = factor(mat.from(3, 2, [1, Number.NaN, 5, 2, 4, Infinity]))
  expect(summary.missingCount).toBe(2)
  expect(summary.picture.data[1]).toBeNaN()
  expect([...approximate(2).data]).toEqual(near([1, 3, 5, 2, 4, 3]))
})

test('samples the same rows of a tall matrix in both pictures', () => {
  const { summary, approximate } = factor(mat.init(3000, 2, (i, j) => (i / 3000) * (j + 1)))
  expect(summary.picture).toMatchObject({ rows: 1000, cols: 2 })
  expect(mat.get(summary.picture, 999, 0)).toBe(2998 / 3000)
  expect([...approximate(1).data]).toEqual(near([...summary.picture.data]))
})

test('takes zeros, but not nothing', () => {
  expect(factor(mat.zeros(2, 2)).summary.errors).toEqual([0, 0, 0])
  expect(() => factor(mat.zeros(0, 3))).toThrow('no numbers')
})
