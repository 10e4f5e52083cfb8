import { expect, test } from 'vitest'
import { det, inverse, logDet, lu, matrixPower, SingularMatrixError, solve, tryInverse } from '../../index.js'
import { load } from '../../primitives/transfer.js'
import { withWorkspaceFor } from '../../primitives/workspace.js'
import { doubling } from '../../testing/hard.js'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import { randomMatrix } from '../../testing/matrices.js'
import { at, build, identity, type Matrix, product } from '../../testing/reference.js'
import { solveError, THRESHOLD } from '../../testing/residuals.js'
import { largestGap } from '../../testing/spectral.js'
import { factorWithoutGrowth } from './growth.js'

/** Multiple shooting for a boundary value problem (Wright, 1993). */
function shooting(n: number): Matrix {
  const step = [
    [0.994357, 0.289669],
    [0.289669, 0.994357],
  ]
  return build(n, n, (i, j) =>
    i === j || j - i === n - 2 ? 1 : (i >> 1) - (j >> 1) === 1 ? -step[i & 1][j & 1] : 0,
  )
}

/** Quadrature for a Volterra equation (Foster, 1994). */
function quadrature(n: number): Matrix {
  const h = 2 / 3
  return build(n, n, (i, j) => {
    const weight = i === 0 || j > i ? 0 : j === 0 || j === i ? h / 2 : h
    return Number(i === j) - weight - (j === n - 1 ? 1 / 6 : 0)
  })
}

const growing = {
  doubling: doubling(60),
  'slightly doubling': doubling(20),
  'doubling in two columns': build(70, 70, (i, j) =>
    j === 68 && i < 68 ? 0.3 + (i % 3) / 4 : at(doubling(70), i, j),
  ),
  shooting: shooting(200),
  quadrature: quadrature(80),
}

describeOnBothKernelSets('pivot growth', () => {
  test.each(Object.entries(growing))('spoils no solution with a %s matrix', (_, a) => {
    const n = a.rows
    const x = randomMatrix(n, 3)
    const b = product(a, x)
    for (const found of [solve(a, b), lu(a).solve(b)]) {
      expect(solveError(a, found, b)).toBeLessThan(1)
      expect(largestGap(found.data, x.data)).toBeLessThan(1e-12)
    }
    for (const found of [inverse(a), tryInverse(a) as Matrix, matrixPower(a, -1)]) {
      expect(solveError(a, found, identity(n))).toBeLessThan(THRESHOLD)
    }
  })

  test('is met in rows and columns of any scale', () => {
    const plain = doubling(60)
    const a = build(60, 60, (i, j) => at(plain, i, j) * 2 ** (3 * i - 5 * j))
    const x = build(60, 1, (i) => 2 ** (5 * i) / 3)
    const found = solve(a, product(a, x))
    expect(
      largestGap(
        found.data.map((value, i) => value / x.data[i]),
        Array(60).fill(1),
      ),
    ).toBeLessThan(1e-12)
  })

  test('leaves the determinant right, with its sign', () => {
    for (const n of [59, 60]) {
      const swapped = build(n, n, (i, j) => at(doubling(n), i < 2 ? 1 - i : i, j))
      expect(det(doubling(n)) / 2 ** (n - 1)).toBeCloseTo(1, 12)
      expect(lu(swapped).det() / 2 ** (n - 1)).toBeCloseTo(-1, 12)
    }
  })

  test('leaves `lu` with the factors of row exchanges', () => {
    const { u, permutation } = lu(doubling(60))
    expect(at(u, 59, 59)).toBe(2 ** 59)
    expect(permutation).toEqual(Array.from({ length: 60 }, (_, i) => i))
  })

  test('does not hide that a matrix is singular', () => {
    const plain = doubling(60)
    const a = build(60, 60, (i, j) => at(plain, i, j === 58 ? 59 : j))
    expect(() => solve(a, randomMatrix(60, 1))).toThrow(SingularMatrixError)
  })

  test('costs an ordinary matrix no second attempt', () => {
    for (const n of [1, 2, 5, 6, 7, 30, 200]) {
      const a = randomMatrix(n, n)
      const largest = Math.max(...a.data.map(Math.abs))
      const factors = withWorkspaceFor('test', a, (w) =>
        factorWithoutGrowth(w, n, load(w, a), largest, () => {}),
      )
      expect(factors.complete).toBe(false)
    }
  })
})

test('growth past the largest number is recovered from too', () => {
  const { sign, logAbs } = logDet(doubling(1030))
  expect([sign, logAbs / Math.LN2]).toEqual([1, expect.closeTo(1029, 9)])
})
