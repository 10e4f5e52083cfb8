import { map, maxBy, sortBy } from '@shapewise/collections'
import { type Add, type AtLeast, type Mul, type ReadonlyVec, size, sized } from '@shapewise/dim'
import {
  cholesky,
  eigh,
  lstsq,
  type Mat,
  mat,
  solve,
  svd,
  type Vec,
  type VecLike,
  vec,
} from '@shapewise/linalg'

/** The coefficients of the closest polynomial, from the constant term up. */
export function fitPolynomial<N extends number, D extends number>(
  x: VecLike<N>,
  y: VecLike<NoInfer<N>>,
  degree: D,
): Vec<Add<D, 1>> {
  const powers = mat.init(x.length, size.add(degree, 1), (i, j) => x[i] ** j)
  return lstsq(powers, y).x
}

/** Ridge regression with an intercept, which is the last coefficient and is not penalized. */
export function ridge<N extends number, P extends number>(
  x: Mat<N, P>,
  y: VecLike<NoInfer<N>>,
  penalty: number,
): { weights: Vec<P>; intercept: number } {
  const design = mat.hstack(x, mat.filled(x.rows, 1, 1))
  const penalties = mat.diag(vec.concat(vec.filled(x.cols, penalty), [0]))
  const transposed = mat.transpose(design)
  const all = solve(mat.add(mat.mul(transposed, design), penalties), mat.apply(transposed, y))
  return { weights: vec.segment(all, 0, x.cols), intercept: all[x.cols] }
}

/** The rows of a table in the coordinates of its first K principal components. */
export function principalScores<N extends number, P extends number, K extends number>(
  table: Mat<N, P>,
  k: K,
): Mat<N, K> {
  const centered = mat.subFromRows(table, mat.colMeans(table))
  const axes = mat.block(svd(centered).vt, 0, 0, k, table.cols)
  return mat.mul(centered, mat.transpose(axes))
}

/** The distance of a point from a normal distribution, in standard deviations. */
export function mahalanobis<N extends number>(
  covariance: Mat<N, N>,
  mean: VecLike<NoInfer<N>>,
  point: VecLike<NoInfer<N>>,
): number {
  const offset = vec.sub(point, mean)
  return Math.sqrt(vec.dot(offset, cholesky(covariance).solve(offset)))
}

/** The matrix that turns data of this covariance into data of unit covariance. */
export function whitening<N extends number>(covariance: Mat<N, N>): Mat<N, N> {
  const { values, vectors } = eigh(covariance)
  const factors = vec.map(values, (value) => 1 / Math.sqrt(value))
  return mat.mul(mat.scaleCols(vectors, factors), mat.transpose(vectors))
}

/** All of a table's numbers, column by column, as one feature vector. */
export function flattenTable<R extends number, C extends number>(table: Mat<R, C>): Vec<Mul<R, C>> {
  return sized([...table.data], size.mul(table.rows, table.cols))
}

/** The point with the most neighbors within a radius, and the smallest of its distances to the others. */
export function densest<N extends number>(
  points: AtLeast<ReadonlyVec<N>, 2>,
  radius: number,
): { point: ReadonlyVec<N>; nearest: number } {
  const point = maxBy(points, (p) => points.filter((q) => vec.distance(p, q) <= radius).length)
  const [, nearest] = sortBy(
    map(points, (q) => vec.distance(point, q)),
    Number,
  )
  return { point, nearest }
}
