import { expect, test } from 'vitest'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import { randomMatrix, withEigenvalues } from '../../testing/matrices.js'
import { at, build, fromRows, type Matrix, transposed } from '../../testing/reference.js'
import { THRESHOLD } from '../../testing/residuals.js'
import {
  eigenError,
  LARGE_SIZES,
  largestGap,
  SPECTRAL_SIZES,
  squareFamilies,
} from '../../testing/spectral.js'
import { type Eig, type Eigenvalues, eig, eigvals } from './eig.js'

/** Which of the promises about its form vector j breaks, if any. */
function flawOf({ values, vectors }: Eig<number>, j: number) {
  const column = (part: Matrix, k: number) => values.re.map((_, i) => at(part, i, k))
  const [re, im] = [column(vectors.re, j), column(vectors.im, j)]
  const moduli = re.map((x, i) => Math.sqrt(x * x + im[i] * im[i]))
  const largest = Math.max(...moduli)
  if (!(Math.abs(Math.hypot(...moduli) - 1) < 5e-15)) return 'not of length 1'
  if (!re.some((x, i) => im[i] === 0 && x > largest - 1e-15)) return 'largest element not real and positive'
  if (values.im[j] === 0) return im.every((x) => Object.is(x, 0)) ? undefined : 'not real'
  const twin = j + Math.sign(values.im[j])
  const conjugate =
    values.re[twin] === values.re[j] &&
    values.im[twin] === -values.im[j] &&
    re.every((x, i) => at(vectors.re, i, twin) === x && at(vectors.im, i, twin) === -im[i])
  return conjugate ? undefined : 'not beside its conjugate'
}

function expectEig(a: Matrix) {
  const result = eig(a)
  expect(eigenError(a, result), `size ${a.rows}`).toBeLessThan(THRESHOLD)
  expect(
    result.values.re.flatMap((_, j) => flawOf(result, j) ?? []),
    `size ${a.rows}`,
  ).toEqual([])
}

/** The values as re, im, re, im, ..., by ascending real part. */
function sorted({ re, im }: Eigenvalues<number>) {
  return re
    .map((x, i) => [x, im[i]])
    .sort((x, y) => x[0] - y[0])
    .flat()
}

describeOnBothKernelSets('eig', (set) => {
  test.each(Object.keys(squareFamilies))('gives unit vectors with small residuals: %s', (name) => {
    for (const n of SPECTRAL_SIZES) expectEig(squareFamilies[name](n))
  })

  test.each(LARGE_SIZES[set])('has small residuals at size %i', (n) => {
    expectEig(randomMatrix(n, n))
  })

  test('eigvals finds the roots of unity of a large cyclic shift', () => {
    const n = 290
    const { re, im } = eigvals(squareFamilies.cyclic(n))
    const turns = re.map((x, j) => (n * Math.atan2(im[j], x)) / (2 * Math.PI))
    expect(largestGap(turns, turns.map(Math.round))).toBeLessThan(1e-11)
    expect(new Set(turns.map((turn) => (Math.round(turn) + n) % n)).size).toBe(n)
    expect(
      largestGap(
        re.map((x, j) => Math.hypot(x, im[j])),
        re.map(() => 1),
      ),
    ).toBeLessThan(1e-13)
  })

  test('eigvals gives the values of eig', () => {
    for (const n of SPECTRAL_SIZES) {
      for (const name of ['random', 'huge', 'tiny', 'unbalanced', 'cyclic']) {
        const a = squareFamilies[name](n)
        expect(eigvals(a)).toEqual(eig(a).values)
      }
    }
  })

  test('finds the double value of a defective matrix', () => {
    const a = fromRows([
      [1, 1],
      [0, 1],
    ])
    expect(eig(a).values).toEqual({ re: [1, 1], im: [0, 0] })
    expectEig(a)
  })

  test('finds the complex pair of a quarter turn', () => {
    const { values, vectors } = eig(
      fromRows([
        [0, -1],
        [1, 0],
      ]),
    )
    const r = Math.SQRT1_2
    expect(values).toEqual({ re: [0, 0], im: [1, -1] })
    expect(largestGap([...vectors.re.data, ...vectors.im.data], [r, 0, r, 0, 0, -r, 0, r])).toBeLessThan(
      1e-15,
    )
  })

  test('agrees with numpy on a badly scaled population model', () => {
    const a = fromRows([
      [0.2, 0, 0, 100],
      [0.08, 0.47, 0, 0],
      [0, 0.06, 0.58, 0],
      [0, 0, 0.1, 0.73],
    ])
    const [re, im] = [0.4995417518214709, 0.4294606155619235]
    const expected = [-0.018899352431897352, 0, re, im, re, -im, 0.999815848788956, 0]
    expect(largestGap(sorted(eig(a).values), expected)).toBeLessThan(1e-14)
    expectEig(a)
  })

  test('finds the roots of unity of a cyclic shift', () => {
    const { re, im } = eigvals(squareFamilies.cyclic(12))
    const hours = re.map((x, i) => ((6 * Math.atan2(im[i], x)) / Math.PI + 12) % 12).sort((x, y) => x - y)
    expect(largestGap(hours, [...hours.keys()])).toBeLessThan(1e-13)
  })

  test.each([5, 20])('balancing recovers values under a similarity of 1e%i a row', (exponent) => {
    const plain = withEigenvalues(8, (i) => i + 1)
    const a = build(8, 8, (i, j) => at(plain, i, j) * 10 ** (exponent * (i - j)))
    const expected = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((value) => [value, 0])
    expect(largestGap(sorted(eig(a).values), expected)).toBeLessThan(1e-13)
  })

  test('keeps a small value that hangs on a small subdiagonal element', () => {
    const { re } = eigvals(
      fromRows([
        [1, 1],
        [1e-17, 2e-17],
      ]),
    )
    // The values multiply to the determinant, 1e-17, and the larger rounds to 1.
    expect(Math.min(...re) / 1e-17).toBeCloseTo(1, 14)
  })

  test('balances across the whole range of numbers', () => {
    const values = eigvals(
      fromRows([
        [1, 1e200],
        [1e-200, 1],
      ]),
    )
    expect(largestGap(sorted(values), [0, 0, 2, 0])).toBeLessThan(1e-14)
  })

  test('has small residuals where balancing alone would spoil the vectors', () => {
    expectEig(
      fromRows([
        [1, 1, 0, 0],
        [0, 2, 1, 0],
        [0, 0, 3, 1],
        [1e-32, 0, 0, 4],
      ]),
    )
    for (let seed = 0; seed < 200; seed++) expectEig(squareFamilies['sparse, from 1e-200 to 1e200'](5, seed))
  })

  test('reads the values of a lower triangular matrix exactly', () => {
    const { re, im } = eigvals(transposed(squareFamilies.Jordan(20)))
    expect([new Set(re), new Set(im)]).toEqual([new Set([2]), new Set([0])])
  })
})
