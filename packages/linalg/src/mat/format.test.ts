import { ArgumentError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import * as mat from './index.js'

test('columns are aligned', () => {
  expect(
    mat.format(
      mat.of([
        [1, -2.5],
        [30, 1 / 3],
      ]),
      { digits: 3 },
    ),
  ).toBe('2x2\n[  1   -2.5 ]\n[ 30  0.333 ]')
})

test('the middle of a large matrix is left out', () => {
  const large = mat.init(100, 100, (i, j) => 100 * i + j)
  expect(mat.format(large, { maxRows: 2, maxCols: 3 }).split('\n')).toEqual([
    '100x100',
    '[    0     1  …    99 ]',
    '[    …     …  …     … ]',
    '[ 9900  9901  …  9999 ]',
  ])
})

test('an empty matrix is its shape', () => {
  expect([mat.format(mat.zeros(0, 3)), mat.format(mat.zeros(3, 0))]).toEqual(['0x3', '3x0'])
})

test('options are checked', () => {
  for (const options of [3, { digits: 18 }, { maxRows: 0 }, { maxCols: 1.5 }]) {
    expect(() => mat.format(mat.identity(2), options)).toThrow(ArgumentError)
  }
})
