import { describe, expect, test } from 'vitest'
import { randomMatrix, randomSource, withSingularValues } from '../testing/matrices.js'
import { build, column, identity, product } from '../testing/reference.js'
import { solveError, THRESHOLD } from '../testing/residuals.js'
import { invertSmall, solveSmall } from './small.js'

describe.each([2, 3, 4])('cofactors at n = %i', (n) => {
  const next = randomSource(n)
  const hardCases = {
    'one large singular value': (seed: number, size: number) =>
      withSingularValues(n, n, (i) => (i ? size : 1), seed),
    'one small singular value': (seed: number, size: number) =>
      withSingularValues(n, n, (i) => (i ? 1 : size), seed),
    'nearly equal elements': (_: number, size: number) => build(n, n, () => 1 + size * next()),
    'a transform that nearly flattens': (_: number, size: number) => {
      const scale = 10 ** (3 + 3 * next())
      return build(n, n, (i, j) => (i === n - 1 ? Number(i === j) : scale * (1 + size * next())))
    },
    'elements of every size': () => build(n, n, () => next() * 10 ** (4 * next())),
  }

  test.each(Object.entries(hardCases))('are stable wherever they accept %s', (_, make) => {
    const errors = []
    for (let seed = 0; seed < 2000; seed++) {
      const a = make(seed, 10 ** (-seed / 250))
      const [x, b] = [identity(n), product(a, build(n, 1, next))]
      if (!invertSmall(n, a.data, x.data)) continue
      errors.push(
        solveError(a, x, identity(n)),
        solveError(a, column(solveSmall(n, a.data, b.data) ?? []), b),
      )
    }
    expect(errors.length).toBeGreaterThan(100)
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

  test('accept nearly all random matrices', () => {
    const accepted = Array.from({ length: 200 }, (_, seed) =>
      invertSmall(n, randomMatrix(n, n, seed).data, identity(n).data),
    )
    expect(accepted.filter(Boolean).length).toBeGreaterThan(190)
  })
})
