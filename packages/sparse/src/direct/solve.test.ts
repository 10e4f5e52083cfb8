import * as dense from '@shapewise/linalg'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as sparse from '../index.js'
import {
  backwardError,
  columnsOf,
  describeOnBothKernelSets,
  distance,
  failureOf,
  floating,
  fromRows,
  grid,
  gridSpectrum,
  permutation,
  product,
  randomSparse,
  randomVector,
  shuffled,
} from '../testing/matrices.js'

const { mat } = dense

/** The most backward error, in units of rounding. */
const BOUND = 10

function expectSolves(a, solve) {
  const b = randomVector(a.rows, 5)
  expect(backwardError(a, solve(b), b)).toBeLessThan(BOUND)
}

function saddle(side) {
  const n = side * side
  const constraints = sparse.add(
    sparse.fromDiagonals(n >> 2, n, { 0: 1 }),
    sparse.fromDiagonals(n >> 2, n, { [side]: -1 }),
  )
  const top = sparse.hstack(grid(side, side), sparse.transpose(constraints))
  return sparse.vstack(top, sparse.hstack(constraints, sparse.zeros(n >> 2, n >> 2)))
}

/** Partial pivoting in the given order doubles the last column at every step. */
function wilkinson(n) {
  return sparse.fromDense(mat.init(n, n, (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0)))
}

const definite = {
  'a line': () => grid(500),
  'a shuffled grid': () => shuffled(grid(40, 37)),
  'a cube': () => shuffled(grid(11, 10, 9)),
  'separate pieces': () => shuffled(sparse.kron(sparse.identity(7), grid(5, 6))),
  'a diagonal': () => sparse.diag([1, 2, 3]),
  'rows of very different scale': () => {
    const scales = randomVector(400).map((x) => 10 ** (100 * x))
    return sparse.scaleRows(sparse.scaleCols(grid(20, 20), scales), scales)
  },
}

const general = {
  'an indefinite grid': () => shuffled(sparse.addScaled(grid(30, 31), sparse.identity(930), -3.9)),
  'a grid with random values': () => {
    const values = randomVector(5000)
    return sparse.map(grid(30, 30), () => values.pop())
  },
  'a grid with only its rows shuffled': () => sparse.selectRows(grid(30, 30), permutation(900)),
  'a saddle point': () => shuffled(saddle(24)),
  'no diagonal at all': () =>
    sparse.kron(
      fromRows([
        [0, 1],
        [1, 0],
      ]),
      grid(15, 15),
    ),
  'a cycle': () => sparse.fromDiagonals(101, 101, { 1: 2, [-100]: 3 }),
}

describeOnBothKernelSets('the direct solvers', () => {
  it.each(Object.entries(definite))('solve %s by each method', (_, make) => {
    const a = make()
    expectSolves(a, sparse.cholesky(a).solve)
    expectSolves(a, sparse.lu(a).solve)
    expectSolves(a, (b) => sparse.solve(a, b))
  })

  it.each(Object.entries(general))('solve %s by LU', (_, make) => {
    const a = make()
    expectSolves(a, sparse.lu(a).solve)
    expectSolves(a, (b) => sparse.solve(a, b))
  })

  it.each([0, 1, 3, 4, 37])('solve for a matrix of %i columns', (count) => {
    for (const [a, factor] of [
      [shuffled(grid(14, 15)), sparse.cholesky],
      [shuffled(saddle(12)), sparse.lu],
    ]) {
      const b = mat.from(a.rows, count, randomVector(a.rows * count))
      const x = factor(a).solve(b)
      expect([x.rows, x.cols]).toEqual([a.rows, count])
      for (const [j, column] of columnsOf(b).entries())
        expect(backwardError(a, columnsOf(x)[j], column)).toBeLessThan(BOUND)
    }
  })

  it('agree with the dense solver on what is singular, and on the determinant', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 45 }),
        fc.integer({ min: 1, max: 8 }),
        fc.nat(9999),
        fc.boolean(),
        (n, perColumn, seed, isMirrored) => {
          const random = randomSparse(n, n, n * perColumn, seed)
          const a = isMirrored ? sparse.addScaled(random, sparse.transpose(random), 0.5) : random
          const values = dense.svdvals(sparse.toDense(a))
          if (values[n - 1] <= 1e-17 * values[0])
            expect(() => sparse.lu(a)).toThrow(sparse.SingularMatrixError)
          if (values[n - 1] <= 1e-10 * values[0]) return
          const factors = sparse.lu(a)
          expectSolves(a, factors.solve)
          const { sign, logAbs } = dense.logDet(sparse.toDense(a))
          expect(factors.logDet()).toEqual({ sign, logAbs: expect.closeTo(logAbs, 5) })
        },
      ),
      { numRuns: 200, seed: 1 },
    )
  })
})

it('takes the determinant of a grid from its eigenvalues', () => {
  const logAbs = gridSpectrum(30, 20).reduce((sum, value) => sum + Math.log(value), 0)
  expect(sparse.cholesky(shuffled(grid(30, 20))).logDet()).toEqual({
    sign: 1,
    logAbs: expect.closeTo(logAbs, 9),
  })
})

it('solves an empty system', () => {
  const empty = sparse.zeros(0, 0)
  expect([sparse.solve(empty, []), sparse.lu(empty).solve([]), sparse.cholesky(empty).solve([])]).toEqual([
    [],
    [],
    [],
  ])
})

it.each([60, 200])('survives the growth in Wilkinson’s matrix of %i rows, in either order', (n) => {
  const backwards = Array.from({ length: n }, (_, k) => n - 1 - k)
  for (const a of [wilkinson(n), sparse.selectCols(sparse.selectRows(wilkinson(n), backwards), backwards)]) {
    const x = randomVector(n)
    expect(distance(sparse.solve(a, product(a, x)), x)).toBeLessThan(1e-12)
  }
})

it('adds no fill to a triangular matrix in any order', () => {
  const n = 5000
  const lower = sparse.add(
    sparse.filter(randomSparse(n, n, 6 * n), (_, i, j) => i > j),
    sparse.scale(sparse.identity(n), 3),
  )
  const a = sparse.selectRows(shuffled(lower), permutation(n, 2))
  const factors = sparse.lu(a)
  expect(factors.entries).toBeLessThanOrEqual(a.values.length)
  expectSolves(a, factors.solve)
})

describe('a dense row and column around a small diagonal', () => {
  const n = 20_000
  const border = sparse.fromDense(mat.filled(n, 1, 1))
  const bordered = (a) =>
    sparse.vstack(sparse.hstack(a, border), sparse.hstack(sparse.transpose(border), sparse.zeros(1, 1)))

  it('do not make the factors dense', () => {
    const a = bordered(sparse.scale(sparse.add(grid(n), sparse.identity(n)), 1e-6))
    const factors = sparse.lu(a)
    expect(factors.entries).toBeLessThan(10 * n)
    expectSolves(a, factors.solve)
  })

  it('are singular, and not too large, where the diagonal is 0', () => {
    expect(() => sparse.lu(bordered(sparse.zeros(n, n)))).toThrow(sparse.SingularMatrixError)
  })
})

describe.each([sparse.cholesky, sparse.lu])('refactor of %o', (factor) => {
  const a = shuffled(grid(12, 12))

  it('takes new values, or fewer entries, and leaves the first factors alone', () => {
    const changing = structuredClone(a)
    const first = factor(changing)
    changing.values.set(sparse.add(a, sparse.identity(144)).values)
    expectSolves(changing, first.refactor(changing).solve)
    expectSolves(sparse.identity(144), first.refactor(sparse.identity(144)).solve)
    expectSolves(a, first.solve)
  })

  it('refuses a new entry or another size', () => {
    const first = factor(grid(5))
    expect(() => first.refactor(sparse.fromDiagonals(5, 5, { [-4]: 1, 0: 3, 4: 1 }))).toThrow(
      'a new entry at (4, 0)',
    )
    expect(() => first.refactor(grid(6))).toThrow('expected 5x5, received 6x6')
  })
})

it('pivots afresh when it refactors', () => {
  const first = sparse.lu(grid(20, 20))
  const next = sparse.map(grid(20, 20), (value, i, j) =>
    i === j ? 1e-14 : value * (1.5 + Math.sin(i + 3 * j)),
  )
  expectSolves(next, first.refactor(next).solve)
})

it('reads one triangle on request', () => {
  const a = grid(6, 6)
  const junkBelow = sparse.map(a, (value, i, j) => (i > j ? Number.NaN : value))
  expectSolves(a, sparse.cholesky(junkBelow, { triangle: 'upper' }).solve)
  expectSolves(
    a,
    sparse.cholesky(
      sparse.filter(a, (_, i, j) => i >= j),
      { triangle: 'lower' },
    ).solve,
  )
})

describe('refusals name the caller’s own rows and columns', () => {
  const a = shuffled(grid(20, 20))
  const b = randomVector(400)
  const withDiagonal = (at, to) => sparse.map(a, (value, i, j) => (i === at && j === at ? to : value))

  it('for an indefinite matrix', () => {
    expect(failureOf(() => sparse.cholesky(withDiagonal(123, -1)))).toMatchObject({
      name: 'NotPositiveDefiniteError',
      pivot: 123,
      value: -1,
    })
    const pair = sparse.fromTriplets(400, 400, [77, 301], [301, 77], [2, 2])
    const error = failureOf(() => sparse.cholesky(sparse.add(sparse.identity(400), pair)))
    expect(error).toMatchObject({ name: 'NotPositiveDefiniteError', value: -3 })
    expect([77, 301]).toContain(error.pivot)
  })

  it('for a matrix that is not symmetric', () => {
    const error = failureOf(() => sparse.cholesky(sparse.filter(grid(5), (_, i, j) => i !== 2 || j !== 3)))
    expect(error).toMatchObject({ name: 'NotSymmetricError', row: 3, col: 2, difference: -1 })
  })

  it('for an empty column or row, and for two equal columns', () => {
    for (const keep of [(_, __, j) => j !== 55, (_, i) => i !== 55]) {
      expect(failureOf(() => sparse.solve(sparse.filter(a, keep), b))).toMatchObject({
        name: 'SingularMatrixError',
        pivot: 55,
      })
    }
    const error = failureOf(() =>
      sparse.lu(
        sparse.selectCols(
          a,
          b.map((_, j) => (j === 310 ? 42 : j)),
        ),
      ),
    )
    expect(error).toBeInstanceOf(sparse.SingularMatrixError)
    expect([42, 310]).toContain(error.pivot)
  })

  it('for a value that is not finite', () => {
    for (const factor of [sparse.cholesky, sparse.lu]) {
      expect(failureOf(() => factor(withDiagonal(9, Infinity)))).toMatchObject({
        name: 'NotFiniteError',
        row: 9,
        col: 9,
      })
    }
    expect(failureOf(() => sparse.solve(a, b.with(31, Number.NaN)))).toMatchObject({
      name: 'NotFiniteError',
      row: 31,
    })
    expect(failureOf(() => sparse.solve(sparse.diag([1, 1e-300]), [1, 1e300]))).toMatchObject({
      row: 1,
      source: 'result',
    })
  })
})

it.each([[7], [9, 9], [60, 50], [12, 12, 12]])(
  'refuses a graph Laplacian, whose last pivot is only rounding (%i)',
  (...sides) => {
    const weight = (i, j) => 1.1 + Math.sin(i * j)
    const a = floating(sparse.map(shuffled(grid(...sides)), (value, i, j) => value * weight(i, j)))
    expect(() => sparse.solve(a, randomVector(a.rows))).toThrow(sparse.SingularMatrixError)
    expect(() => sparse.lu(a)).toThrow(sparse.SingularMatrixError)
    expect(() => sparse.cholesky(a)).toThrow(/singular|positive definite/)
  },
)

it('solves an ill-conditioned system on request', () => {
  const hilbert = sparse.fromDense(mat.init(14, 14, (i, j) => 1 / (i + j + 1)))
  expect(() => sparse.lu(hilbert)).toThrow(sparse.SingularMatrixError)
  expectSolves(hilbert, (b) => sparse.solve(hilbert, b, { illConditioned: 'allow' }))
})

it('is not misled by the units of the equations and the unknowns', () => {
  const [rows, cols] = [1, 2].map((seed) => randomVector(400, seed).map((x) => 10 ** (40 * x)))
  const b = randomVector(400, 3)
  const a = sparse.scaleRows(sparse.scaleCols(grid(20, 20), cols), rows)
  const x = sparse.solve(
    a,
    b.map((value, i) => value * rows[i]),
  )
  expect(
    distance(
      x.map((value, j) => value * cols[j]),
      sparse.solve(grid(20, 20), b),
    ),
  ).toBeLessThan(1e-12)
})

it('refuses factors that will not fit, and says what they need', () => {
  const a = grid(30, 30)
  for (const factor of [sparse.cholesky, sparse.lu]) {
    const { name, bytes } = failureOf(() => factor(a, { maxBytes: 1000 }))
    expect(name).toBe('TooLargeError')
    expect(8 * factor(a, { maxBytes: bytes }).entries).toBeLessThan(bytes)
  }
})

it('refuses wrong shapes and options', () => {
  expect(() => sparse.lu(sparse.zeros(2, 3))).toThrow('expected a square matrix, received 2x3')
  expect(() => sparse.solve(grid(3), [1, 2])).toThrow(sparse.DimensionError)
  expect(() => sparse.cholesky(grid(3), { triangle: 'left' })).toThrow("triangle to be 'lower' or 'upper'")
  expect(() => sparse.lu(grid(3), [1, 2, 3])).toThrow(sparse.ArgumentError)
})
