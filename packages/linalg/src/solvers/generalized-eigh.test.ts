import { expect, test } from 'vitest'
import { DimensionError, NotPositiveDefiniteError, NotSymmetricError } from '../index.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { randomMatrix, symmetrized, withEigenvalues } from '../testing/matrices.js'
import { build, diagonal, fromRows, identity, product, transposed } from '../testing/reference.js'
import { backwardError, THRESHOLD } from '../testing/residuals.js'
import { largestGap } from '../testing/spectral.js'
import { generalizedEigh, generalizedEigvalsh } from './generalized-eigh.js'

const a = fromRows([
  [1, 4, 2],
  [4, -2, 0],
  [2, 0, 3],
])
const b = fromRows([
  [2, 1, 0],
  [1, 3, -1],
  [0, -1, 4],
])

describeOnBothKernelSets('generalizedEigh', () => {
  test("gives SciPy's values, and its vectors up to their signs", () => {
    const { values, vectors } = generalizedEigh(a, b)
    const magnitudes = fromRows([
      [0.6027835193326078, 0.21767103418708234, 0.44764099545063196],
      [0.5995693933718903, 0.1962667386569936, 0.2155002419327072],
      [0.19332519203790924, 0.3733856007652633, 0.31778348138700785],
    ])
    expect(largestGap(values, [-3.6009124048238355, 0.4052615866578677, 1.7512063737215247])).toBeLessThan(
      1e-14,
    )
    expect(largestGap(vectors.data.map(Math.abs), magnitudes.data)).toBeLessThan(1e-14)
  })

  test.each([0, 1, 2, 9, 33, 70])(
    'solves a problem of size %d, with vectors that are orthonormal under b',
    (n) => {
      const [a, b] = [symmetrized(randomMatrix(n, n)), withEigenvalues(n, (i) => 1 + i / 8)]
      const { values, vectors } = generalizedEigh(a, b)
      expect(backwardError(product(a, vectors), product(b, vectors, diagonal(values)))).toBeLessThan(
        THRESHOLD,
      )
      expect(backwardError(identity(n), product(transposed(vectors), b, vectors))).toBeLessThan(THRESHOLD)
      expect(largestGap(generalizedEigvalsh(a, b), values)).toBeLessThan(1e-13)
    },
  )

  test('finds the modes of a bar of linear finite elements', () => {
    const n = 30
    const band = (on: number, beside: number) => build(n, n, (i, j) => [on, beside][Math.abs(i - j)] ?? 0)
    const cosines = Array.from({ length: n }, (_, k) => Math.cos(((k + 1) * Math.PI) / (n + 1)))
    const expected = cosines.map((c) => (1 - c) / (2 + c))
    expect(largestGap(generalizedEigvalsh(band(2, -1), band(4, 1)), expected)).toBeLessThan(1e-14)
  })

  test('reads one triangle of both matrices on request', () => {
    const [upperA, upperB] = [a, b].map(({ data }) => build(3, 3, (i, j) => (i > j ? 0 : data[i + 3 * j])))
    expect(generalizedEigh(upperA, upperB, { triangle: 'upper' })).toEqual(generalizedEigh(a, b))
    expect(() => generalizedEigh(upperA, b)).toThrow(NotSymmetricError)
    expect(() => generalizedEigh(a, upperB)).toThrow(NotSymmetricError)
  })

  test('refuses a b that is not positive definite, or of another size', () => {
    expect(() => generalizedEigh(b, a)).toThrow(NotPositiveDefiniteError)
    expect(() => generalizedEigvalsh(a, identity(2))).toThrow(DimensionError)
    const barely = fromRows([
      [1, 1],
      [1, 1 + 2 ** -51],
    ])
    expect(() => generalizedEigvalsh(identity(2), barely)).toThrow("illConditioned: 'allow'")
    expect(generalizedEigvalsh(identity(2), barely, { illConditioned: 'allow' })[1] / 2 ** 52).toBeCloseTo(
      1,
      12,
    )
  })
})
