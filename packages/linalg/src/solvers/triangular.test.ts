import { ArgumentError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { thrownBy } from '../testing/failures.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { EDGE_SIZES, randomMatrix } from '../testing/matrices.js'
import { at, build, diagonal, identity, transposed } from '../testing/reference.js'
import { solveError, THRESHOLD } from '../testing/residuals.js'
import { solveTriangular } from './triangular.js'

const forms = (['lower', 'upper'] as const).flatMap((triangle) =>
  [false, true].flatMap((transpose) =>
    [false, true].map((unitDiagonal) => ({ triangle, transpose, unitDiagonal })),
  ),
)

describeOnBothKernelSets('solveTriangular', () => {
  test.each(forms)('reads only its part of the matrix with %o', (options) => {
    for (const n of EDGE_SIZES) {
      const a = randomMatrix(n, n)
      const t = build(n, n, (i, j) => {
        if (i === j) return options.unitDiagonal ? 1 : at(a, i, j)
        return i < j === (options.triangle === 'upper') ? at(a, i, j) : 0
      })
      for (const b of [0, 1, 6].map((count) => randomMatrix(n, count))) {
        const x = solveTriangular(a, b, options)
        expect(solveError(options.transpose ? transposed(t) : t, x, b)).toBeLessThan(THRESHOLD)
      }
    }
  })

  test('refuses a zero on the diagonal, unless it is not read', () => {
    const t = diagonal([1, 0, 2])
    expect(thrownBy(() => solveTriangular(t, t, { triangle: 'upper' }))).toMatchObject({
      name: 'SingularMatrixError',
      pivot: 1,
    })
    expect(solveTriangular(t, t, { triangle: 'upper', unitDiagonal: true }).data).toEqual(Array.from(t.data))
  })

  test('needs to be told the triangle', () => {
    expect(() => solveTriangular(identity(2), identity(2), undefined as never)).toThrow(ArgumentError)
  })
})
