import { expect, test } from 'vitest'
import {
  DimensionError,
  expm,
  mat,
  NoRealResultError,
  NotFiniteError,
  SingularMatrixError,
} from '../index.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { randomMatrix, symmetrized } from '../testing/matrices.js'
import {
  at,
  build,
  diagonal,
  difference,
  fromRows,
  identity,
  scaled,
  transposed,
} from '../testing/reference.js'
import { backwardError, THRESHOLD } from '../testing/residuals.js'
import { disguised, largestGap, squareFamilies } from '../testing/spectral.js'
import { logm } from './logm.js'

describeOnBothKernelSets('logm', () => {
  test("gives SciPy's logarithm", () => {
    const expected = fromRows([
      [1.5933016658553782, 0.3413268289076281, -0.5441093607448519],
      [-0.9316176220092816, 0.8875572918617236, 0.06423823476681989],
      [0.3182361127292272, 0.12448198209701195, 1.1827026884125478],
    ])
    expect(
      largestGap(
        logm(
          fromRows([
            [4.0, 1.0, -2.0],
            [-3.0, 2.0, 1.0],
            [1.0, 0.5, 3.0],
          ]),
        ).data,
        expected.data,
      ),
    ).toBeLessThan(1e-14)
  })

  test.each([0, 1, 2, 3, 8, 33, 70])('undoes expm at size %d', (n) => {
    const general = scaled(randomMatrix(n, n), 2 / Math.sqrt(n))
    for (const x of [
      general,
      scaled(general, 0.05),
      symmetrized(general),
      squareFamilies['disguised Jordan'](n),
    ]) {
      expect(largestGap(logm(expm(x)).data, x.data)).toBeLessThan(1e-13)
    }
    for (const scale of [1e200, 1e-200]) {
      const expected = build(n, n, (i, j) => at(general, i, j) + (i === j ? Math.log(scale) : 0))
      expect(backwardError(expected, logm(scaled(expm(general), scale)))).toBeLessThan(THRESHOLD)
    }
  })

  test.each([1e-9, 0.5, 3.1, Math.PI])('finds the angle %d of a turn', (angle) => {
    const log = logm(
      fromRows([
        [Math.cos(angle), -Math.sin(angle)],
        [Math.sin(angle), Math.cos(angle)],
      ]),
    )
    expect(largestGap(log.data, [0, angle, -angle, 0])).toBeLessThan(1e-15)
  })

  test('keeps each element of a far from normal triangle', () => {
    const log = logm(
      fromRows([
        [2, 1e15],
        [0, 3],
      ]),
    )
    const expected = [Math.log(2), 0, 1e15 * Math.log(1.5), Math.log(3)]
    expect(mat.approxEquals(log, mat.from(2, 2, expected) as never, { relative: 1e-14, absolute: 0 })).toBe(
      true,
    )
    expect(mat.norm(logm(identity(5)))).toBe(0)
  })

  test('follows a long chain of strong couplings to its end', () => {
    const chain = build(30, 30, (i, j) => (i === j ? 1 : j === i + 1 ? 50 : 0))
    const expected = build(30, 30, (i, j) => (j > i ? -((-50) ** (j - i)) / (j - i) : 0))
    expect(backwardError(expected, logm(chain, { illConditioned: 'allow' }))).toBeLessThan(THRESHOLD)
  })

  test('gives a covariance a symmetric logarithm', () => {
    const log = logm(symmetrized(expm(symmetrized(randomMatrix(9, 9)))))
    expect(mat.equals(log, transposed(log))).toBe(true)
  })

  test('refuses a negative eigenvalue, even a defective one in disguise', () => {
    for (const a of [
      diagonal([4, -1]),
      fromRows([
        [4, 7],
        [0, -1],
      ]),
    ]) {
      expect(() => logm(a)).toThrow(
        'logm: expected a matrix with a real principal logarithm, received one with the eigenvalue -1',
      )
    }
    for (const n of [2, 3, 4]) {
      const a = build(n, n, (i, j) => (i === j ? -1 : Number(j === i + 1)))
      for (let seed = 0; seed < 12; seed++) expect(() => logm(disguised(a, seed))).toThrow(NoRealResultError)
    }
  })

  test('refuses a singular matrix, and a nearly singular one unless it is allowed', () => {
    expect(() =>
      logm(
        fromRows([
          [1, 2],
          [2, 4],
        ]),
      ),
    ).toThrow(SingularMatrixError)
    const steep = build(60, 60, (i, j) => (i === j ? 1 : j === i + 1 ? -2 : 0))
    expect(() => logm(steep)).toThrow("illConditioned: 'allow'")
    expect(at(logm(steep, { illConditioned: 'allow' }), 0, 59) / (-(2 ** 59) / 59)).toBeCloseTo(1, 10)
  })

  test('does not depend on the units of the states', () => {
    const unit = (i: number) => 10 ** (3 * i)
    const plain = difference(randomMatrix(6, 6), scaled(identity(6), -3))
    const mixed = logm(build(6, 6, (i, j) => (at(plain, i, j) * unit(i)) / unit(j)))
    expect(
      largestGap(build(6, 6, (i, j) => (at(mixed, i, j) * unit(j)) / unit(i)).data, logm(plain).data),
    ).toBeLessThan(1e-13)
  })

  test('refuses bad input', () => {
    expect(() => logm(randomMatrix(2, 3))).toThrow(DimensionError)
    expect(() => logm(diagonal([1, Number.NaN]))).toThrow(NotFiniteError)
  })
})
