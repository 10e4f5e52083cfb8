import { lstsq } from '@shapewise/linalg'
import { describe, expect, it } from 'vitest'
import * as sparse from '../index.js'
import {
  describeOnBothKernelSets,
  distance,
  failureOf,
  floating,
  fromEntries,
  fromRows,
  grid,
  permutation,
  product,
  randomSparse,
  randomVector,
  shuffled,
} from '../testing/matrices.js'

function residualOf(a, x, b) {
  return Math.hypot(...product(a, x).map((value, i) => b[i] - value)) / Math.hypot(...b)
}

const convection = sparse.add(grid(25, 25), sparse.fromDiagonals(625, 625, { [-1]: -0.9, 0: 0.9 }))

describe.each([sparse.cg, sparse.gmres, sparse.lsqr])('%o', (solver) => {
  const a = shuffled(grid(12, 13))
  const b = randomVector(156)

  it.each([1e-4, 1e-12])('meets a tolerance of %d, and reports the true residual', (tolerance) => {
    const seen = []
    const { x, iterations, residual, converged } = solver(a, b, {
      tolerance,
      onProgress: (step) => seen.push(step),
    })
    expect(converged).toBe(true)
    expect(residual).toBeLessThanOrEqual(tolerance)
    expect(residual / residualOf(a, x, b)).toBeCloseTo(1, 2)
    expect(seen.map((step) => step.iterations)).toEqual(Array.from({ length: iterations }, (_, k) => k + 1))
    expect(seen.at(-1).residual).toBeLessThanOrEqual(tolerance)
  })

  it('refuses an unconverged answer, unless it is asked for one', () => {
    const error = failureOf(() => solver(a, b, { maxIterations: 3 }))
    const rough = solver(a, b, { maxIterations: 3, unconverged: 'allow' })
    expect(error).toBeInstanceOf(sparse.NotConvergedError)
    expect(error).toMatchObject({ iterations: 3, residual: rough.residual })
    expect(rough).toMatchObject({
      iterations: 3,
      converged: false,
      residual: expect.closeTo(residualOf(a, rough.x, b), 12),
    })
  })

  it('gives up early on a tolerance that rounding puts out of reach', () => {
    const error = failureOf(() => solver(a, b, { tolerance: 1e-30, maxIterations: 1e6 }))
    expect(error).toBeInstanceOf(sparse.NotConvergedError)
    expect(error.iterations).toBeLessThan(1e4)
  })

  it('has nothing to do from the solution, or for a right side of zeros', () => {
    expect(solver(a, b, { start: sparse.solve(a, b) }).iterations).toBe(0)
    expect(solver(grid(2), [0, 0], { start: [1, 1] })).toEqual({
      x: [0, 0],
      iterations: 0,
      residual: 0,
      converged: true,
    })
    expect(solver(sparse.zeros(0, 0), []).x).toEqual([])
  })

  it.each([1e-200, 1e200])('solves at a scale of %d', (scale) => {
    const expected = sparse.solve(a, b)
    const options = { tolerance: 1e-12 }
    expect(
      distance(
        solver(
          a,
          b.map((value) => value * scale),
          options,
        ).x.map((x) => x / scale),
        expected,
      ),
    ).toBeLessThan(1e-9)
    expect(
      distance(
        solver(sparse.scale(a, scale), b, options).x.map((x) => x * scale),
        expected,
      ),
    ).toBeLessThan(1e-9)
  })

  it('refuses bad input', () => {
    expect(failureOf(() => solver(a, b.with(5, Number.NaN)))).toMatchObject({
      name: 'NotFiniteError',
      row: 5,
    })
    expect(() => solver(a, b.slice(1))).toThrow(sparse.DimensionError)
    expect(() => solver(a, b, { start: [1] })).toThrow(sparse.DimensionError)
    expect(() => solver(a, b, { tolerance: Number.NaN })).toThrow(sparse.ArgumentError)
    expect(() => solver(a, b, { preconditioner: 'jacobi' })).toThrow(sparse.ArgumentError)
    expect(() => solver(a, b, { preconditioner: sparse.jacobi(grid(3)) })).toThrow(sparse.DimensionError)
  })
})

describe.each([sparse.cg, sparse.gmres])('%o with a function', (solver) => {
  const a = grid(9, 9)
  const b = randomVector(81)

  it('takes one that returns its product or writes it', () => {
    const { x } = solver(a, b)
    expect(distance(solver((v) => product(a, v), b).x, x)).toBeLessThan(1e-12)
    expect(distance(solver((v, out) => void sparse.apply(a, v, out), b).x, x)).toBeLessThan(1e-12)
  })

  it('takes a factorization as the preconditioner', () => {
    expect(solver(a, b, { preconditioner: sparse.cholesky(a).solve }).iterations).toBe(1)
  })

  it('checks what it gives', () => {
    expect(() => solver(() => [1, 2], b)).toThrow('expected length 81, received 2')
    expect(() => solver((v) => v.map(() => Number.NaN), b)).toThrow(sparse.NotFiniteError)
  })

  it('solves a singular system only where it has a solution', () => {
    const singular = floating(a)
    expect(solver(singular, product(singular, b)).converged).toBe(true)
    expect(() => solver(singular, b.map(Math.abs))).toThrow(/did not converge|positive definite/)
  })
})

describe('cg', () => {
  it('takes one step for each distinct eigenvalue', () => {
    expect(sparse.cg(sparse.diag([1, 1, 2, 2, 5, 5]), [1, 2, 3, 4, 5, 6]).iterations).toBe(3)
  })

  it('refuses a matrix or a preconditioner that does not suit it', () => {
    expect(() => sparse.cg(convection, randomVector(625))).toThrow(sparse.NotSymmetricError)
    expect(failureOf(() => sparse.cg(sparse.diag([1, -1, 1]), [1, 0, 0]))).toMatchObject({ pivot: 1 })
    expect(() =>
      sparse.cg(
        fromRows([
          [1, 2],
          [2, 1],
        ]),
        [1, -1],
      ),
    ).toThrow(sparse.NotPositiveDefiniteError)
    expect(() => sparse.cg(grid(2), [1, 2], { preconditioner: (v) => v.map((x) => -x) })).toThrow(
      sparse.ArgumentError,
    )
  })
})

describe('gmres', () => {
  it('converges through restarts', () => {
    const b = randomVector(625)
    expect(residualOf(convection, sparse.gmres(convection, b, { restart: 7 }).x, b)).toBeLessThan(1e-8)
  })

  it('notices the stall on a cyclic shift, which a long enough run solves', () => {
    const shift = sparse.fromDiagonals(20, 20, { [-1]: 1, 19: 1 })
    const b = sparse.col(sparse.identity(20), 0)
    expect(failureOf(() => sparse.gmres(shift, b, { restart: 5 }))).toMatchObject({
      iterations: 5,
      residual: 1,
    })
    expect(sparse.gmres(shift, b).iterations).toBe(20)
  })
})

describe('lsqr', () => {
  const twice = (a) => sparse.hstack(a, a)
  it.each([
    ['tall', randomSparse(90, 30, 400)],
    ['wide', randomSparse(30, 90, 400)],
    ['rank-deficient', twice(randomSparse(60, 15, 200))],
    ['zero', sparse.zeros(4, 3)],
  ])('finds the shortest solution for a %s matrix', (_, a) => {
    const b = randomVector(a.rows)
    const { x, residual } = sparse.lsqr(a, b, { tolerance: 1e-12 })
    expect(distance(x, lstsq(sparse.toDense(a), b).x)).toBeLessThan(1e-9)
    expect(residual).toBeCloseTo(residualOf(a, x, b), 12)
    const implicit = {
      rows: a.rows,
      cols: a.cols,
      apply: (v) => product(a, v),
      transposeApply: (v) => sparse.transposeApply(a, v),
    }
    expect(distance(sparse.lsqr(implicit, b, { tolerance: 1e-12 }).x, x)).toBeLessThan(1e-9)
  })

  it('is preconditioned by the inverse of the Gram matrix', () => {
    const a = sparse.scaleCols(
      randomSparse(300, 60, 1500),
      randomVector(60).map((x) => 1000 ** x),
    )
    const b = randomVector(300)
    const { x, iterations } = sparse.lsqr(a, b, {
      tolerance: 1e-12,
      preconditioner: sparse.jacobi(sparse.mul(sparse.transpose(a), a)),
    })
    expect(distance(x, lstsq(sparse.toDense(a), b).x)).toBeLessThan(1e-8)
    expect(iterations).toBeLessThan(60)
  })
})

describeOnBothKernelSets('preconditioners', () => {
  const steps = (solver, a, preconditioner) => solver(a, randomVector(a.rows), { preconditioner }).iterations

  it('cut the iterations', () => {
    const a = grid(25, 25)
    const scales = randomVector(625).map((x) => 10 ** x)
    const uneven = sparse.scaleRows(sparse.scaleCols(a, scales), scales)
    expect(steps(sparse.cg, uneven, sparse.jacobi(uneven))).toBeLessThan(steps(sparse.cg, uneven) / 5)
    expect(steps(sparse.cg, a, sparse.incompleteCholesky(a))).toBeLessThan(steps(sparse.cg, a) / 2)
    expect(steps(sparse.gmres, convection, sparse.incompleteLu(convection))).toBeLessThan(
      steps(sparse.gmres, convection) / 2,
    )
  })

  it('are exact where elimination causes no fill, whatever the order of the rows', () => {
    const a = sparse.fromDiagonals(50, 50, { [-1]: -1, 0: 4, 1: -2 })
    for (const matrix of [a, sparse.selectRows(a, permutation(50))])
      expect(steps(sparse.gmres, matrix, sparse.incompleteLu(matrix))).toBe(1)
    expect(steps(sparse.cg, grid(50), sparse.incompleteCholesky(grid(50)))).toBe(1)
  })

  it('take a dense first row and column', () => {
    const n = 50_000
    const spokes = fromEntries(
      n,
      n,
      Array.from({ length: n }, (_, i) => [i, 0, i === 0 ? n : 1]),
    )
    const a = sparse.add(sparse.add(spokes, sparse.transpose(spokes)), sparse.identity(n))
    expect(steps(sparse.cg, a, sparse.incompleteCholesky(a))).toBeLessThanOrEqual(3)
  })

  it('get past the negative pivot of Kershaw’s matrix', () => {
    const a = fromRows([
      [3, -2, 0, 2],
      [-2, 3, -2, 0],
      [0, -2, 3, -2],
      [2, 0, -2, 3],
    ])
    expect(steps(sparse.cg, a, sparse.incompleteCholesky(a))).toBeLessThanOrEqual(4)
  })

  it.each([sparse.jacobi, sparse.incompleteCholesky, sparse.incompleteLu])(
    '%o names a column of zeros',
    (make) => {
      expect(failureOf(() => make(sparse.diag([1, 2, 0, 4])))).toMatchObject({ pivot: 2 })
    },
  )
})
