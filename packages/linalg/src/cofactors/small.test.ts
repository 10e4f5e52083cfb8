import { describe, expect, test, vi } from 'vitest'
import * as mat from '../mat/index.js'
import { randomMatrix, randomSource, withSingularValues } from '../testing/matrices.js'
import { build, column, identity, product } from '../testing/reference.js'
import { solveError, THRESHOLD } from '../testing/residuals.js'
import * as transform from '../transform/index.js'
import { tryInverseByPivoting } from './pivoting.js'
import { determinantSmall, solveSmall, tryInverseSmall } from './small.js'

vi.mock('./pivoting.js', { spy: true })

describe.each([2, 3, 4])('cofactors at n = %i', (n) => {
  const next = randomSource(n)
  const hardCases = {
    'one large singular value': (seed: number, size: number) =>
      withSingularValues(n, n, (i) => (i ? size : 1), seed),
    'one small singular value': (seed: number, size: number) =>
      withSingularValues(n, n, (i) => (i ? 1 : size), seed),
    'two small singular values': (seed: number, size: number) =>
      withSingularValues(n, n, (i) => [size, size ** 0.4][i] ?? 1, seed),
    'nearly equal elements': (_: number, size: number) => build(n, n, () => 1 + size * next()),
    'a transform that nearly flattens': (_: number, size: number) => {
      const scale = 10 ** (3 + 3 * next())
      return build(n, n, (i, j) => (i === n - 1 ? Number(i === j) : scale * (1 + size * next())))
    },
    'a transform with rows of every size': (_: number, size: number) => {
      const scales = Array.from({ length: n }, () => 10 ** (4 * next()))
      return build(n, n, (i, j) => (i === n - 1 ? Number(i === j) : scales[i] * (1 + size ** 0.25 * next())))
    },
    'elements of every size': () => build(n, n, () => next() * 10 ** (4 * next())),
  }

  test.each(Object.entries(hardCases))('are stable wherever they accept %s', (_, make) => {
    const errors = []
    for (let seed = 0; seed < 2000; seed++) {
      const a = make(seed, 10 ** (-seed / 250))
      const b = product(a, build(n, 1, next))
      const [inverse, x] = [tryInverseSmall('test', a, undefined), solveSmall(n, a.data, b.data)]
      errors.push(inverse ? solveError(a, inverse, identity(n)) : 0, x ? solveError(a, column(x), b) : 0)
    }
    expect(errors.filter(Boolean).length).toBeGreaterThan(100)
    expect(Math.max(...errors)).toBeLessThan(THRESHOLD)
  })

  test('give a solution in whole numbers exactly', () => {
    const a = build(n, n, (i, j) => (i === j ? 2 + i : 1))
    const x = build(n, 3, (i, j) => i - 2 * j + 1)
    expect(solveSmall(n, a.data, product(a, x).data)).toEqual([...x.data])
  })

  test('decline a right side whose products with the cofactors underflow', () => {
    const a = build(n, n, (i, j) => (i === j ? 1e-30 : 0))
    expect(solveSmall(n, a.data, Array(n).fill(1e-300))).toBeUndefined()
  })

  test('give the determinant where it cancels, and at any magnitude', () => {
    for (const [small, size] of [
      [1e-5, 1],
      [1e-3, 1e-60],
      [1, 1e70],
    ]) {
      const a = withSingularValues(n, n, (i) => size * (i ? small : 1))
      expect(determinantSmall('test', a) / (size ** n * small ** (n - 1))).toBeCloseTo(1, 9)
    }
  })

  test('accept nearly all random matrices', () => {
    const accepted = Array.from({ length: 200 }, (_, seed) =>
      solveSmall(n, randomMatrix(n, n, seed).data, randomMatrix(n, 1, seed).data),
    )
    expect(accepted.filter(Boolean).length).toBeGreaterThan(190)
  })
})

test('cameras and scales of zero are settled without pivoting', () => {
  vi.mocked(tryInverseByPivoting).mockClear()
  const projections = [
    transform.perspective(1, 1.5, 0.1, 1000),
    transform.perspective(0.05, 1.5, 0.001, Number.POSITIVE_INFINITY, { depth: 'webgpu', reversed: true }),
    transform.orthographic(-1, 1, -1, 1, 0.1, 1e5),
  ]
  for (const projection of projections) {
    for (const distance of [1, 100, 1e6]) {
      const camera = mat.mul(
        projection,
        transform.lookAt([distance, distance / 2, 3 * distance], [0, 7, 0], [0, 1, 0]),
      )
      expect(solveError(camera, tryInverseSmall('test', camera, undefined), identity(4))).toBeLessThan(
        THRESHOLD,
      )
    }
  }
  expect(
    tryInverseSmall('test', transform.compose([1, 2, 3], [1, 2, 3, 4], [2, 0, 1]), undefined),
  ).toBeUndefined()
  expect(tryInverseByPivoting).not.toHaveBeenCalled()
  tryInverseSmall('test', mat.filled(4, 4, 1), undefined)
  expect(tryInverseByPivoting).toHaveBeenCalledOnce()
})
