import { map, pairs, sumBy, zip } from '@shapewise/collections'
import { type Add, type AtLeast, type ReadonlyVec, size, sized, type Tuple } from '@shapewise/dim'
import { det, type Mat, mat, solve, svd, type Vec, type VecLike, vec } from '@shapewise/linalg'

/** The homogeneous matrix of a linear map and then a shift, in any dimension. */
export function homogeneous<N extends number>(
  linear: Mat<N, N>,
  shift: VecLike<NoInfer<N>>,
): Mat<Add<N, 1>, Add<N, 1>> {
  const lastRow = vec.concat(vec.zeros(linear.rows), [1])
  return mat.vstack(mat.hstack(linear, mat.fromCols([shift])), mat.of([lastRow]))
}

/** A point through a homogeneous matrix. One is added to the size, and then taken away. */
export function projectPoint<N extends number>(
  point: VecLike<N>,
  m: NoInfer<Mat<Add<N, 1>, Add<N, 1>>>,
): Vec<N> {
  const image = mat.apply(m, vec.concat(point, [1]))
  const front = vec.segment(image, 0, size.sub(image.length, 1))
  return vec.scale(sized(front, point.length), 1 / image[point.length])
}

/** The rotation that best turns the rows of `from` into those of `to`, by Kabsch's method. */
export function bestRotation<K extends number, N extends number>(from: Mat<K, N>, to: Mat<K, N>): Mat<N, N> {
  const { u, vt } = svd(mat.mul(mat.transpose(to), from))
  const last = from.cols - 1
  const signs = vec.init(from.cols, (i) => (i === last ? Math.sign(det(u) * det(vt)) : 1))
  return mat.mul(mat.scaleCols(u, signs), vt)
}

/** The weights of a simplex's N + 1 corners that give a point. */
export function barycentric<N extends number>(
  point: VecLike<N>,
  corners: NoInfer<Tuple<Vec<N>, Add<N, 1>>>,
): Vec<Add<N, 1>> {
  const columns = map(corners, (corner) => vec.concat(corner, [1]))
  return solve(mat.fromCols(columns), vec.concat(point, [1]))
}

/** The point at `t` on a Bézier curve, by de Casteljau's method. */
export function bezier<N extends number>(controls: AtLeast<Vec<N>, 1>, t: number): Vec<N> {
  let points: Vec<N>[] = controls
  while (points.length > 1) points = map(pairs(points), ([a, b]) => vec.lerp(a, b, t))
  return points[0]
}

/** Whether a point is inside the box between two corners. */
export function isInside<N extends number>(
  point: ReadonlyVec<N>,
  low: ReadonlyVec<NoInfer<N>>,
  high: ReadonlyVec<NoInfer<N>>,
): boolean {
  return zip(point, low, high).every(([x, least, most]) => least <= x && x <= most)
}

/** The length of the path through the rows of a matrix. */
export function pathLength<K extends number, N extends number>(points: Mat<K, N>): number {
  return sumBy(pairs(mat.toRows(points)), ([a, b]) => vec.distance(a, b))
}
