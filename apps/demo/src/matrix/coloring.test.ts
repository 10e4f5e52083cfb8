import { mat } from '@shapewise/linalg'
import { expect, test } from 'vitest'
import { findDomains, pictureError, stretchColumns } from './coloring.js'

test('the core leaves out the outermost percent', () => {
  const picture = mat.init(100, 2, (i, j) => 2 * i + j)
  expect(findDomains(picture, [0, 199])).toMatchObject({ core: [2, 197], suggested: '1–99%' })
})

test('columns in different units are colored each by itself', () => {
  const picture = mat.from(3, 4, [1, 2, 5, 0, 1, Number.NaN, 7, 7, 7, 0, 500, 1000])
  const { columns, suggested } = findDomains(picture, [0, 1000])
  expect(suggested).toBe('by column')
  expect([...stretchColumns(picture, columns).data]).toEqual([
    0,
    0.25,
    1,
    0,
    1,
    Number.NaN,
    0.5,
    0.5,
    0.5,
    0,
    0.5,
    1,
  ])
})

test('the error is that of the colors, which stop at the ends of the scale and skip missing cells', () => {
  const original = mat.from(2, 2, [16, 500, Number.NaN, 10])
  const approximation = mat.from(2, 2, [13, 20, 15, -40])
  expect(pictureError(original, approximation, [10, 20])).toBeCloseTo(0.3 / Math.hypot(0.6, 1), 12)
  expect(pictureError(mat.zeros(2, 2), mat.zeros(2, 2), [0, 0])).toBe(0)
})
