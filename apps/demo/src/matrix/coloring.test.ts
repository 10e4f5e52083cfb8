import { mat } from '@shapewise/linalg'
import { expect, test } from 'vitest'
import { findDomains, stretchColumns } from './coloring.js'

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
