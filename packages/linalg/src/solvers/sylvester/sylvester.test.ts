import { expect, test } from 'vitest'
import { DimensionError, mat, NotFiniteError, SingularMatrixError } from '../../index.js'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import { randomMatrix, symmetrized } from '../../testing/matrices.js'
import {
  build,
  diagonal,
  difference,
  fromRows,
  identity,
  norm1,
  product,
  scaled,
  transposed,
} from '../../testing/reference.js'
import { THRESHOLD } from '../../testing/residuals.js'
import { disguised, largestGap, squareFamilies } from '../../testing/spectral.js'
import { solveDiscreteLyapunov, solveLyapunov, solveSylvester } from './sylvester.js'

const a = fromRows([
  [4.0, 1.0, -2.0],
  [-3.0, 2.0, 1.0],
  [1.0, 0.5, 3.0],
])
const q = fromRows([
  [2, 1, 0],
  [1, 3, -1],
  [0, -1, 4],
])

/** Its eigenvalues lie well inside the right half of the plane. */
const shifted = (n: number, seed = 1) =>
  difference(randomMatrix(n, n, seed), scaled(identity(n), -1 - Math.sqrt(n)))

describeOnBothKernelSets('Sylvester and Lyapunov equations', () => {
  test("give SciPy's solutions", () => {
    const sylvester = fromRows([
      [0.7435699029589303, 0.3391084517418101],
      [1.7131379085556204, 0.36149520624539644],
      [1.537276808191517, 0.6873115225007019],
    ])
    const continuous = fromRows([
      [0.3337416299199739, 0.034133594643148565, 0.18455005716152212],
      [0.034133594643148565, 0.9633349665196818, -0.3242691491099143],
      [0.18455005716152212, -0.32426914910991433, 0.6591948391311452],
    ])
    const discrete = fromRows([
      [3.355581857024195, 0.3743052105185283, -0.24943217807481483],
      [0.37430521051852833, 3.6682114739196297, -0.9432138205481252],
      [-0.2494321780748148, -0.9432138205481253, 4.660376461925988],
    ])
    expect(
      largestGap(
        solveSylvester(
          a,
          fromRows([
            [1.0, 2.0],
            [-4.0, 0.5],
          ]),
          fromRows([
            [1, 2],
            [3, 4],
            [5, 6],
          ]),
        ).data,
        sylvester.data,
      ),
    ).toBeLessThan(1e-14)
    expect(largestGap(solveLyapunov(a, q).data, continuous.data)).toBeLessThan(1e-14)
    expect(largestGap(solveDiscreteLyapunov(scaled(a, 1 / 8), q).data, discrete.data)).toBeLessThan(1e-13)
  })

  test.each([
    [1, 1],
    [1, 6],
    [7, 1],
    [2, 2],
    [5, 3],
    [9, 33],
    [70, 41],
  ])('leave a small residual at %d by %d', (m, n) => {
    for (const scale of [1, 1e200, 1e-200]) {
      const [a, b, c] = [scaled(shifted(m), scale), scaled(shifted(n, 2), scale), randomMatrix(m, n)]
      const x = solveSylvester(a, b, c)
      const residual = norm1(difference(difference(c, product(a, x)), product(x, b)))
      expect(residual / ((norm1(a) + norm1(b)) * norm1(x) * Number.EPSILON)).toBeLessThan(THRESHOLD)
    }
  })

  test.each([1, 2, 3, 8, 21, 64])('solve both Lyapunov equations of size %d, for any right side', (n) => {
    for (const a of [
      shifted(n),
      scaled(shifted(n), 0.25 / Math.sqrt(n)),
      scaled(squareFamilies['disguised Jordan'](n), 2),
    ]) {
      const q = randomMatrix(n, n, 5)
      const x = solveLyapunov(a, q)
      const residual = norm1(difference(difference(q, product(a, x)), product(x, transposed(a))))
      expect(residual / (2 * norm1(a) * norm1(x) * Number.EPSILON)).toBeLessThan(THRESHOLD)
      const y = solveDiscreteLyapunov(a, q)
      const left = norm1(difference(difference(y, product(a, y, transposed(a))), q))
      expect(left / ((norm1(a) ** 2 + 1) * norm1(y) * Number.EPSILON)).toBeLessThan(THRESHOLD)
    }
  })

  test('take a resonator of a megahertz, whose states have very different units', () => {
    const [stiffness, damping] = [4e13, 1e3]
    const x = solveLyapunov(
      fromRows([
        [0, 1],
        [-stiffness, -damping],
      ]),
      diagonal([0, -1]),
    )
    expect(2 * damping * stiffness * x.data[0]).toBeCloseTo(1, 10)
    expect(2 * damping * x.data[3]).toBeCloseTo(1, 10)
  })

  test('keep a symmetric right side symmetric', () => {
    for (const solve of [solveLyapunov, solveDiscreteLyapunov]) {
      const x = solve(shifted(12), symmetrized(randomMatrix(12, 12)))
      expect(mat.equals(x, transposed(x))).toBe(true)
    }
  })

  test('refuse an equation with no unique solution', () => {
    const oscillator = fromRows([
      [0, 1],
      [-1, 0],
    ])
    expect(() => solveLyapunov(oscillator, identity(2))).toThrow('two eigenvalues add up to 0')
    expect(() => solveDiscreteLyapunov(oscillator, identity(2))).toThrow('two eigenvalues multiply to 1')
    for (const n of [2, 3, 10, 40]) {
      for (const a of [randomMatrix(n, n), squareFamilies['disguised Jordan'](n)]) {
        expect(() => solveSylvester(a, scaled(disguised(a), -1), randomMatrix(n, n, 2))).toThrow(
          SingularMatrixError,
        )
      }
    }
  })

  test('solve an ill-conditioned equation on request', () => {
    const stiff = diagonal([-1e-10, -1e10])
    expect(() => solveLyapunov(stiff, identity(2))).toThrow("illConditioned: 'allow'")
    expect(solveLyapunov(stiff, identity(2), { illConditioned: 'allow' }).data[0]).toBeCloseTo(-5e9, 4)
    expect(() => solveLyapunov(diagonal([0, 1]), identity(2), { illConditioned: 'allow' })).toThrow(
      SingularMatrixError,
    )
  })

  test('take empty matrices and zeros, and refuse bad input', () => {
    expect(
      solveSylvester(
        identity(0),
        identity(2),
        build(0, 2, () => 0),
      ),
    ).toEqual({ rows: 0, cols: 2, data: [] })
    expect(mat.norm(solveLyapunov(a, scaled(q, 0)))).toBe(0)
    expect(() => solveSylvester(a, identity(2), q)).toThrow('solveSylvester: expected 3x2, received 3x3')
    expect(() => solveLyapunov(randomMatrix(2, 3), q)).toThrow(DimensionError)
    expect(() => solveDiscreteLyapunov(a, scaled(q, Number.NaN))).toThrow(NotFiniteError)
  })
})
