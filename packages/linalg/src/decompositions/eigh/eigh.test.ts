import { expect, test } from 'vitest'
import { NotSymmetricError } from '../../errors.js'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import { randomMatrix, symmetrized, withEigenvalues } from '../../testing/matrices.js'
import { fromRows, type Matrix, scaled, transposed } from '../../testing/reference.js'
import { backwardError, orthogonalityLoss, THRESHOLD } from '../../testing/residuals.js'
import {
  DIVIDED_SIZE,
  LARGE_SIZES,
  largestGap,
  recomposed,
  SPECTRAL_SIZES,
  squareFamilies,
} from '../../testing/spectral.js'
import { eigh, eigvalsh } from './eigh.js'

function expectEigh(a: Matrix) {
  const { values, vectors } = eigh(a)
  const rebuilt = recomposed(vectors, values, transposed(vectors))
  expect(backwardError(a, rebuilt), `size ${a.rows}`).toBeLessThan(THRESHOLD)
  expect(orthogonalityLoss(vectors), `size ${a.rows}`).toBeLessThan(THRESHOLD)
  expect(values).toEqual(values.toSorted((x, y) => x - y))
  expect(eigvalsh(a)).toEqual(values)
}

describeOnBothKernelSets('eigh', (set) => {
  test.each(Object.keys(squareFamilies))('is backward stable: %s', (name) => {
    for (const n of SPECTRAL_SIZES) expectEigh(symmetrized(squareFamilies[name](n)))
  })

  test.each(set === 'plain' ? ['random'] : Object.keys(squareFamilies))(
    'is backward stable when large: %s',
    (name) => {
      expectEigh(symmetrized(squareFamilies[name](DIVIDED_SIZE)))
    },
  )

  test.each(LARGE_SIZES[set])('is backward stable at size %i', (n) => {
    expectEigh(symmetrized(randomMatrix(n, n)))
  })

  test('finds the modes of a chain', () => {
    const modes = Array.from({ length: 50 }, (_, k) => -2 * Math.cos((Math.PI * (k + 1)) / 51))
    expect(largestGap(eigvalsh(squareFamilies['zero diagonal'](50)), modes)).toBeLessThan(1e-14)
  })

  test('finds repeated values', () => {
    const value = (i: number) => Math.floor(i / 10) - 1
    const expected = Array.from({ length: 40 }, (_, i) => value(i))
    expect(largestGap(eigvalsh(withEigenvalues(40, value)), expected)).toBeLessThan(1e-14)
  })

  test.each([1, 1e200, 1e-200])('refuses a matrix that is not symmetric, at a scale of %d', (scale) => {
    const a = scaled(
      fromRows([
        [1, 2],
        [2.001, 1],
      ]),
      scale,
    )
    expect(() => eigh(a)).toThrow(NotSymmetricError)
    expect(() => eigvalsh(a)).toThrow(expect.objectContaining({ operation: 'eigvalsh', row: 1, col: 0 }))
  })
})
