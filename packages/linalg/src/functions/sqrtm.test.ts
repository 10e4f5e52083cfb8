import { expect, test } from 'vitest'
import { DimensionError, eigvals, mat, NoRealResultError, NotFiniteError } from '../index.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { randomMatrix, withEigenvalues } from '../testing/matrices.js'
import {
  at,
  build,
  diagonal,
  difference,
  fromRows,
  identity,
  type Matrix,
  product,
  scaled,
  transposed,
} from '../testing/reference.js'
import { backwardError, THRESHOLD } from '../testing/residuals.js'
import { disguised, largestGap, squareFamilies } from '../testing/spectral.js'
import { sqrtm } from './sqrtm.js'

function expectRoot(a: Matrix): Matrix {
  const root = sqrtm(a)
  expect(backwardError(a, product(root, root))).toBeLessThan(THRESHOLD)
  return root
}

/** A covariance of `n` variables from fewer observations. */
function singularCovariance(n: number, rank: number, seed: number): Matrix {
  const x = randomMatrix(n, rank, seed)
  return product(x, transposed(x))
}

describeOnBothKernelSets('sqrtm', () => {
  test("gives SciPy's root", () => {
    const expected = fromRows([
      [2.0985675068723837, 0.2971488551661198, -0.5300372155212286],
      [-0.8486062356243518, 1.4935597140716457, 0.16862786554409842],
      [0.28643877269761764, 0.12715426264605556, 1.769288404300759],
    ])
    expect(
      largestGap(
        sqrtm(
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

  test.each([0, 1, 2, 3, 8, 33, 70])('finds the principal root at size %d', (n) => {
    const general = difference(randomMatrix(n, n), scaled(identity(n), -Math.sqrt(n)))
    const others = ['Jordan', 'disguised Jordan', 'zero', 'ones'].map((name) => squareFamilies[name](n))
    for (const a of [general, scaled(general, 1e200), scaled(general, 1e-200), ...others]) expectRoot(a)
    expect(Math.min(...eigvals(sqrtm(general)).re)).toBeGreaterThan(0)
  })

  test.each([0.5, 2, 3.1, Math.PI])('halves a turn by %d', (angle) => {
    const turn = (by: number) =>
      fromRows([
        [Math.cos(by), -Math.sin(by)],
        [Math.sin(by), Math.cos(by)],
      ])
    expect(largestGap(sqrtm(turn(angle)).data, turn(angle / 2).data)).toBeLessThan(1e-15)
  })

  test('gives a covariance a symmetric root, even a singular one', () => {
    for (const a of [withEigenvalues(20, (i) => 1 + i), singularCovariance(40, 7, 1)]) {
      const root = expectRoot(a)
      expect(mat.equals(root, transposed(root))).toBe(true)
      expect(
        mat.approxEquals(product(sqrtm(mat.toFloat32(a)), sqrtm(mat.toFloat32(a))), a, { absolute: 1e-5 }),
      ).toBe(true)
    }
  })

  test.each([
    [3, 1],
    [10, 4],
    [60, 20],
    [60, 55],
  ])('takes a product of covariances of size %d and rank %d', (n, rank) => {
    for (let seed = 0; seed < 4; seed++) {
      const a = product(singularCovariance(n, rank, seed), singularCovariance(n, rank, seed + 9))
      const root = sqrtm(a)
      expect(mat.distance(product(root, root), a) / mat.norm(a)).toBeLessThan(1e-11)
    }
  })

  test('keeps a tiny eigenvalue that is exact', () => {
    expect(
      mat.diagonal(
        sqrtm(
          fromRows([
            [1e-40, 1],
            [0, 1],
          ]),
        ),
      ),
    ).toEqual([1e-20, 1])
  })

  test('does not take an element for noise because balancing made it small', () => {
    expectRoot(
      fromRows([
        [1e-30, 1, 0],
        [0, 0, 0],
        [0, 0, 1],
      ]),
    )
  })

  test('names a negative eigenvalue', () => {
    for (const a of [
      diagonal([4, -1]),
      fromRows([
        [4, 7],
        [0, -1],
      ]),
      diagonal([-1, -1]),
    ]) {
      expect(() => sqrtm(a)).toThrow(
        'sqrtm: expected a matrix with a real principal square root, received one with the eigenvalue -1',
      )
    }
  })

  test.each([2, 3, 4, 5])('refuses a Jordan block of size %d at 0 or -1, however it is disguised', (n) => {
    for (const value of [0, -1]) {
      const a = build(n, n, (i, j) => (i === j ? value : Number(j === i + 1)))
      expect(() => sqrtm(a, { illConditioned: 'allow' })).toThrow(NoRealResultError)
      for (let seed = 0; seed < 12; seed++) expect(() => sqrtm(disguised(a, seed))).toThrow(NoRealResultError)
    }
  })

  test('gives a root that has lost digits only on request', () => {
    const a = disguised(
      fromRows([
        [1e-5, 1],
        [0, 1e-5],
      ]),
    )
    expect(mat.distance(product(sqrtm(a), sqrtm(a)), a)).toBeLessThan(1e-10)
    const worse = disguised(
      fromRows([
        [1e-4, 1, 0],
        [0, 1e-4, 1],
        [0, 0, 1e-4],
      ]),
    )
    expect(() => sqrtm(worse)).toThrow("illConditioned: 'allow'")
    const root = sqrtm(worse, { illConditioned: 'allow' })
    expect(mat.distance(product(root, root), worse)).toBeLessThan(1e-4)
  })

  test('does not depend on the units of the states', () => {
    const unit = (i: number) => 10 ** (3 * i)
    const plain = difference(randomMatrix(6, 6), scaled(identity(6), -3))
    const mixed = sqrtm(build(6, 6, (i, j) => (at(plain, i, j) * unit(i)) / unit(j)))
    expect(
      largestGap(build(6, 6, (i, j) => (at(mixed, i, j) * unit(j)) / unit(i)).data, sqrtm(plain).data),
    ).toBeLessThan(1e-13)
  })

  test('refuses bad input', () => {
    expect(() => sqrtm(randomMatrix(2, 3))).toThrow(DimensionError)
    expect(() => sqrtm(diagonal([1, Number.NaN]))).toThrow(NotFiniteError)
  })
})
