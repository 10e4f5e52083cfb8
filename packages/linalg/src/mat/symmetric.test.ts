import { DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { randomMatrix, symmetrized } from '../testing/matrices.js'
import * as mat from './index.js'

test.each([0, 1, 8, 9, 19])('takes the symmetric part at size %d, in place too', (n) => {
  const a = randomMatrix(n, n)
  const expected = symmetrized(a)
  expect(mat.equals(mat.symmetricPart(a), expected)).toBe(true)
  expect(mat.symmetricPart(a, a)).toEqual(expected)
})

test('does not overflow, and needs a square', () => {
  expect(mat.symmetricPart(mat.filled(2, 2, 1.5e308))).toEqual(mat.filled(2, 2, 1.5e308))
  expect(() => mat.symmetricPart(randomMatrix(2, 3))).toThrow(DimensionError)
})
