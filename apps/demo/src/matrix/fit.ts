import { init, sortBy } from '@shapewise/collections'
import { dim, type Mat } from '@shapewise/dim'
import { lstsq, mat, vec } from '@shapewise/linalg'
import { spread } from './spread.js'
import type { Cols, Rows } from './table.js'

const MAX_POINTS = 3000

export interface Fit {
  readonly intercept: number
  readonly terms: readonly { readonly column: number; readonly coefficient: number }[]
  /** How many rows had no missing cell, and so were used. */
  readonly samples: number
  /** Of the predictors and the intercept together. */
  readonly rank: number
  /** NaN for a constant column, which has no variance to explain. */
  readonly rSquared: number
  readonly rmsError: number
  /** A sample of the rows to plot, by rising observed value. */
  readonly points: readonly { readonly observed: number; readonly fitted: number }[]
}

/** Fits one column by least squares on an intercept and `count` of the others, evenly spread. */
export function fitColumn(a: Mat<Rows, Cols>, target: number, count: number): Fit {
  const predictors = spread(a.cols - 1, count).map((j) => (j < target ? j : j + 1))
  const used = [target, ...predictors]
  const rows = init(a.rows, (i) => i).filter((i) => used.every((j) => Number.isFinite(mat.get(a, i, j))))
  if (rows.length === 0) throw new Error('Every row misses a cell in these columns.')

  const samples = dim('samples', rows.length)
  const design = mat.init(samples, dim('terms', used.length), (i, j) =>
    j === 0 ? 1 : mat.get(a, rows[i], used[j]),
  )
  const observed = vec.init(samples, (i) => mat.get(a, rows[i], target))
  const { x, rank, residualNorm } = lstsq(design, observed)
  const fitted = mat.apply(design, x)
  const isConstant = vec.minElement(observed) === vec.maxElement(observed)
  const variation = vec.distance(observed, vec.filled(samples, vec.mean(observed)))
  const points = spread(samples, MAX_POINTS).map((i) => ({ observed: observed[i], fitted: fitted[i] }))

  return {
    intercept: x[0],
    terms: predictors.map((column, j) => ({ column, coefficient: x[j + 1] })),
    samples,
    rank,
    rSquared: isConstant ? Number.NaN : 1 - (residualNorm / variation) ** 2,
    rmsError: residualNorm / Math.sqrt(samples),
    points: sortBy(points, (point) => point.observed),
  }
}
