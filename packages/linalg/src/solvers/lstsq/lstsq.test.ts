import { ArgumentError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { NotFiniteError } from '../../errors.js'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import {
  families,
  fullRankFamilies,
  randomMatrix,
  randomOrthogonal,
  withSingularValues,
} from '../../testing/matrices.js'
import {
  diagonal,
  difference,
  fromRows,
  norm1,
  product,
  scaled,
  transposed,
} from '../../testing/reference.js'
import { solveError, THRESHOLD } from '../../testing/residuals.js'
import { lstsq } from './lstsq.js'

const shapes = [
  [0, 0],
  [1, 1],
  [3, 0],
  [5, 2],
  [9, 9],
  [40, 31],
  [40, 32],
  [70, 33],
  [100, 65],
].flatMap(([m, n]) => [
  [m, n],
  [n, m],
])

describeOnBothKernelSets('lstsq', () => {
  test.each(Object.entries(fullRankFamilies))('solves consistent %s systems', (_, family) => {
    for (const [m, n] of shapes) {
      const a = family(m, n, 1)
      for (const b of [1, 20].map((count) => product(a, randomMatrix(n, count)))) {
        const { x, rank } = lstsq(a, b)
        expect(rank, `${m}x${n}`).toBe(Math.min(m, n))
        expect(solveError(a, x, b), `${m}x${n}`).toBeLessThan(THRESHOLD)
      }
    }
  })

  test.each([1, 1e200, 1e-200])('matches a known pseudoinverse of any rank at a scale of %d', (scale) => {
    for (const [m, n] of shapes) {
      for (const rank of [0, Math.min(m, n) >> 1, Math.min(m, n)]) {
        const values = Array.from({ length: Math.min(m, n) }, (_, i) => (i < rank ? 1 + i / rank : 0))
        const [u, vt, b] = [randomOrthogonal(m, 1), randomOrthogonal(n, 2), randomMatrix(m, 2)]
        const a = product(u, diagonal(values, m, n), vt)
        const expected = product(
          transposed(vt),
          diagonal(
            values.map((s) => s && 1 / s),
            n,
            m,
          ),
          transposed(u),
          b,
        )
        const fit = lstsq(scaled(a, scale), scaled(b, scale))
        expect(fit.rank, `${m}x${n}`).toBe(rank)
        expect(norm1(difference(fit.x, expected)), `${m}x${n}`).toBeLessThan(1e-12)
        const residual = difference(product(a, expected), b).data.slice(m)
        expect(fit.residualNorm[1] / scale).toBeCloseTo(Math.hypot(...residual), 12)
      }
    }
  })

  test('gives the shortest solution in the units of the caller', () => {
    const fit = lstsq(fromRows([[3, 4000]]), Float64Array.of(3 ** 2 + 4000 ** 2))
    expect(fit).toEqual({ x: [expect.closeTo(3, 11), expect.closeTo(4000, 11)], rank: 1, residualNorm: 0 })
  })

  test('draws the line at the tolerance, which allows for the rounding of 32 bits', () => {
    const [a, b] = [withSingularValues(8, 3, (i) => 1e-4 ** i), randomMatrix(8, 1)]
    expect([lstsq(a, b).rank, lstsq(a, b, { tolerance: 1e-6 }).rank]).toEqual([3, 2])
    const rounded = Float32Array.from(families['rank-deficient'](8, 6, 1).data)
    expect(lstsq({ rows: 8, cols: 6, data: rounded }, b as never).rank).toBe(3)
  })

  test('refuses bad input', () => {
    const a = randomMatrix(3, 2)
    expect(() => lstsq(a, a, 1e-3 as never)).toThrow(ArgumentError)
    expect(() => lstsq(a, a, { tolerance: -1 })).toThrow(ArgumentError)
    expect(() => lstsq(a, scaled(a, Number.NaN))).toThrow(NotFiniteError)
    expect(() => lstsq(a, transposed(a))).toThrow(
      'lstsq: expected a right side of 3 rows for a 3x2 matrix, received 2',
    )
  })
})
