import { expect, test } from 'vitest'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import { randomMatrix } from '../../testing/matrices.js'
import { at, build, fromRows, type Matrix, norm1, product, transposed } from '../../testing/reference.js'
import { backwardError, orthogonalityLoss, THRESHOLD } from '../../testing/residuals.js'
import { DIVIDED_SIZE, LARGE_SIZES, SPECTRAL_SIZES, squareFamilies } from '../../testing/spectral.js'
import { schur } from './schur.js'

function expectSchur(a: Matrix) {
  const { q, t } = schur(a)
  const n = a.rows
  expect(backwardError(a, product(q, t, transposed(q))), `size ${n}`).toBeLessThan(THRESHOLD)
  expect(orthogonalityLoss(q), `size ${n}`).toBeLessThan(THRESHOLD)
  expect(norm1(build(n, n, (i, j) => (i > j + 1 ? at(t, i, j) : 0)))).toBe(0)
  for (let k = 0; k < n - 1; k++) {
    if (at(t, k + 1, k) === 0) continue
    expect(Math.abs(at(t, k, k) - at(t, k + 1, k + 1))).toBe(0)
    expect(Math.sign(at(t, k, k + 1))).toBe(-Math.sign(at(t, k + 1, k)))
    if (k > 0) expect(Math.abs(at(t, k, k - 1))).toBe(0)
  }
}

describeOnBothKernelSets('schur', (set) => {
  test.each(Object.keys(squareFamilies))('is backward stable, with standard blocks: %s', (name) => {
    for (const n of SPECTRAL_SIZES) expectSchur(squareFamilies[name](n))
  })

  test.each(set === 'plain' ? ['random'] : Object.keys(squareFamilies))(
    'is backward stable when large: %s',
    (name) => {
      expectSchur(squareFamilies[name](DIVIDED_SIZE))
    },
  )

  test.each(LARGE_SIZES[set])('is backward stable at size %i', (n) => {
    expectSchur(randomMatrix(n, n))
  })

  test('takes every 2x2 matrix of small integers', () => {
    for (let code = 0; code < 5 ** 4; code++) {
      expectSchur(build(2, 2, (i, j) => (Math.floor(code / 5 ** (i + 2 * j)) % 5) - 2))
    }
  })

  test('converges on two quarter turns, where the usual shifts fall midway between the values', () => {
    for (let h = 1e-15; h < 1; h *= 1.1) {
      expectSchur(
        fromRows([
          [0, -1, 0, h],
          [1, 0, -h, 0],
          [0, h, 0, -1],
          [-h, 0, 1, 0],
        ]),
      )
    }
  })

  test('converges far from normal, where the usual shifts wander', () => {
    for (let c = 1e3; c < 1e12; c *= 1.05) {
      expectSchur(
        fromRows([
          [0, 90, 0, 300],
          [-c, 0, -300, 0],
          [0, -300, 0, c],
          [0, 0, -90, 0],
        ]),
      )
    }
  })

  test.each([1e-2, 1e-6, 1e-9, 1e-14])(
    'converges on two swaps coupled by %d, where plain shifts stall',
    (h) => {
      expectSchur(
        fromRows([
          [0, 1, 0, 0],
          [1, 0, h, 0],
          [0, -h, 0, 1],
          [0, 0, 1, 0],
        ]),
      )
    },
  )
})
