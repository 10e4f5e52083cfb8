import { expect, test } from 'vitest'
import {
  cholesky,
  cond,
  eigh,
  eigvalsh,
  inverse,
  mat,
  NotFiniteError,
  NotSymmetricError,
  solve,
} from '../index.js'
import { hilbert } from '../testing/hard.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { withEigenvalues } from '../testing/matrices.js'
import { at, build, fromRows, identity, type Matrix, transposed } from '../testing/reference.js'

/** Each covariance of a textbook Kalman filter for a point in the plane, which starts out knowing little. */
function* covariances(start: number, stored: (a: Matrix) => Matrix): Generator<Matrix> {
  const { add, sub, mul, scale, transpose } = mat
  const motion = stored(build(4, 4, (i, j) => (i === j ? 1 : j === i + 2 ? 0.1 : 0)))
  const sensor = stored(
    fromRows([
      [1, 0.3, 0, 0],
      [0.2, 1, 0, 0],
    ]),
  )
  const one = stored(identity(4))
  let p = scale(one, start)
  for (let step = 0; step < 50; step++) {
    p = add(mul(mul(motion, p), transpose(motion)), scale(one, 1e-4))
    const innovation = add(mul(mul(sensor, p), transpose(sensor)), scale(identity(2), 0.01))
    const gain = mul(mul(p, transpose(sensor)), inverse(innovation))
    p = mul(sub(one, mul(gain, sensor)), p)
    yield p
  }
}

describeOnBothKernelSets('symmetry', () => {
  test.each([5, 8, 10])('the computed inverse of the Hilbert matrix of size %d passes', (n) => {
    for (const a of [inverse(hilbert(n)), solve(hilbert(n), identity(n))]) {
      const lost = cond(a) * Number.EPSILON
      expect(Math.abs(cholesky(a).l.data[0] / n - 1)).toBeLessThan(lost)
      expect(Math.abs(eigvalsh(a)[0] * eigvalsh(hilbert(n))[n - 1] - 1)).toBeLessThan(lost)
    }
  })

  test.each([
    [1e8, mat.toFloat64],
    [100, mat.toFloat32],
  ])('a Kalman filter that starts from %d runs', (start, stored) => {
    const all = [...covariances(start, stored)]
    expect(all.some((p) => !mat.equals(p, transposed(p)))).toBe(true)
    for (const p of all) expect(cholesky(p).l.data[0] ** 2 / p.data[0]).toBeCloseTo(1, 12)
  })

  test('what passes is replaced with the mean of its triangles', () => {
    expect(
      eigvalsh(
        fromRows([
          [0, 1 + 2 ** -20],
          [1 - 2 ** -20, 0],
        ]),
      ),
    ).toEqual(
      eigvalsh(
        fromRows([
          [0, 1],
          [1, 0],
        ]),
      ),
    )
  })

  test.each([
    fromRows([
      [2, 1],
      [0, 2],
    ]),
    mat.toFloat32(
      fromRows([
        [2, 1],
        [1.02, 2],
      ]),
    ),
    fromRows([
      [1e12, 0, 0],
      [0, 2, 1],
      [0, 0, 2],
    ]),
  ])('real asymmetry is refused, and the error names the option', (a) => {
    for (const factor of [cholesky, eigh, eigvalsh]) {
      expect(() => factor(a)).toThrow(NotSymmetricError)
      expect(() => factor(a)).toThrow("triangle: 'lower'")
    }
  })

  test.each(['lower', 'upper'] as const)('the %s triangle is read alone', (triangle) => {
    const a = withEigenvalues(19, (i) => 1 + i)
    const half = build(19, 19, (i, j) =>
      (triangle === 'lower' ? i >= j : i <= j) ? at(a, i, j) : Number.NaN,
    )
    expect(cholesky(half, { triangle }).l).toEqual(cholesky(a).l)
    expect(eigh(half, { triangle })).toEqual(eigh(a))
    expect(eigvalsh(half, { triangle })).toEqual(eigvalsh(a))
    expect(() => eigh(transposed(half), { triangle })).toThrow(NotFiniteError)
  })
})
