// Products, lengths and directions.
import type { AnyMat, Mat, MatData, Vec, VecLike } from '@shapewise/dim'
import { checkLength, vectorLength } from '../core/checks.js'
import { divideByInto } from '../core/elementwise.generated.js'
import { euclideanNorm, isSafeSquare } from '../core/numbers.js'
import { outerInto } from '../core/ranges.generated.js'
import { callApart } from '../core/small.js'
import { matrixResult, vectorResult } from '../core/storage.js'
import type { OutArgument, Returned, SameLength, VecOut } from '../core/types.js'
import { tryUnit, unit } from '../core/unit.js'
import { angleOf, projectInto } from './directions.generated.js'
import { sub } from './elementwise.generated.js'
import * as kernels from './geometry.generated.js'

/**
 * The dot product.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.dot([1, 2, 3], [4, 5, 6])) // => 32
 * ```
 */
export function dot<N extends number, M extends N = N>(a: VecLike<N> & SameLength<M>, b: VecLike<M>): number {
  return kernels.dot('vec.dot', a, b)
}

/**
 * The cross product, by the right-hand rule.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.cross([1, 2, 3], [4, 5, 6])) // => [ -3, 6, -3 ]
 * ```
 */
export function cross<Out extends VecOut<3> = Vec<3>, Given = Out>(
  a: VecLike<3>,
  b: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<3>>
export function cross(a: VecLike<3>, b: VecLike<3>, out?: MatData): MatData {
  return kernels.cross(a, b, out)
}

/**
 * The signed area that two plane vectors span: positive where `b` lies counterclockwise from `a`.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.cross2d([2, 0], [0, 3])) // => 6
 * ```
 */
export function cross2d(a: VecLike<2>, b: VecLike<2>): number {
  if (!(Array.isArray(a) && Array.isArray(b) && a.length === 2 && b.length === 2)) {
    checkLength('vec.cross2d', a, 2)
    checkLength('vec.cross2d', b, 2)
  }
  return a[0] * b[1] - a[1] * b[0]
}

/**
 * The outer product, whose element (i, j) is `a[i] * b[j]`.
 *
 * @example
 * ```ts
 * import { mat, vec } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(vec.outer([1, 10], [2, 3]))) // => [ [ 2, 3 ], [ 20, 30 ] ]
 * ```
 */
export function outer<R extends number, C extends number, Out extends Mat<R, C> = Mat<R, C>, Given = Out>(
  a: VecLike<R>,
  b: VecLike<C>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<R, C>>
export function outer(a: VecLike<number>, b: VecLike<number>, out?: AnyMat): AnyMat {
  const rows = vectorLength('vec.outer', a)
  const cols = vectorLength('vec.outer', b)
  const result = matrixResult('vec.outer', rows, cols, undefined, out)
  outerInto(a, b, result.data)
  return result
}

/**
 * The Euclidean length (magnitude), with no overflow or underflow on the way.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.norm([3, 4])) // => 5
 * ```
 */
export function norm(a: VecLike<number>): number {
  const squares = kernels.normSquared('vec.norm', a)
  return isSafeSquare(squares) ? Math.sqrt(squares) : +euclideanNorm(a, squares)
}

/**
 * The square of {@link norm}, which is quicker where lengths are only compared.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.normSquared([3, 4])) // => 25
 * ```
 */
export function normSquared(a: VecLike<number>): number {
  return kernels.normSquared('vec.normSquared', a)
}

/**
 * The Euclidean distance between two points, with no overflow or underflow on the way.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.distance([1, 1], [4, 5])) // => 5
 * ```
 */
export function distance<N extends number, M extends N = N>(
  a: VecLike<N> & SameLength<M>,
  b: VecLike<M>,
): number {
  const squares = kernels.distanceSquared('vec.distance', a, b)
  return isSafeSquare(squares) ? Math.sqrt(squares) : +euclideanNorm(sub(a, b), squares)
}

/**
 * The square of {@link distance}, which is quicker where distances are only compared.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.distanceSquared([1, 1], [4, 5])) // => 25
 * ```
 */
export function distanceSquared<N extends number, M extends N = N>(
  a: VecLike<N> & SameLength<M>,
  b: VecLike<M>,
): number {
  return kernels.distanceSquared('vec.distanceSquared', a, b)
}

/** `a` at length 1, or `undefined` with nothing written where its magnitude calls for more care. */
function divideByNorm(operation: string, a: VecLike<number>, out: MatData | undefined): MatData | undefined {
  const squares = kernels.normSquared(operation, a)
  if (!isSafeSquare(squares)) return undefined
  const result = vectorResult(operation, a.length, out)
  divideByInto(a, Math.sqrt(squares), result)
  return result
}

/** `a` at length 1, by the quickest way that is accurate for it. */
/**
 * Normalizes a vector: gives the unit vector that points the same way. See {@link tryNormalize} for a form
 * that does not throw.
 *
 * @throws {@link ArgumentError} if `a` is zero.
 * @throws {@link NotFiniteError} if it holds NaN or an infinity.
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.normalize([3, 4])) // => [ 0.6, 0.8 ]
 * ```
 */
export function normalize<N extends number, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<Out['length']>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function normalize(a: VecLike<number>, out?: MatData): MatData {
  return kernels.normalize(a, out) ?? callApart(normalizeAny, a, out)
}

function normalizeAny(a: VecLike<number>, out: MatData | undefined): MatData {
  return divideByNorm('vec.normalize', a, out) ?? unit('vec.normalize', a, out)
}

/**
 * As {@link normalize}, but `undefined`, with `out` untouched, where `a` is zero or not finite.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * const velocity = vec.zeros(3)
 * const heading = vec.tryNormalize(velocity) ?? vec.of(0, 0, -1)
 * ```
 */
export function tryNormalize<N extends number, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<Out['length']>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>> | undefined
export function tryNormalize(a: VecLike<number>, out?: MatData): MatData | undefined {
  return kernels.normalize(a, out) ?? callApart(tryNormalizeAny, a, out)
}

function tryNormalizeAny(a: VecLike<number>, out: MatData | undefined): MatData | undefined {
  return divideByNorm('vec.tryNormalize', a, out) ?? tryUnit('vec.tryNormalize', a, out)
}

/**
 * The angle between two vectors, from 0 to π. It is accurate near both ends, where an arc cosine is not.
 *
 * @throws What {@link normalize} throws, for either vector.
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.angle([1, 0], [0, 5]) / Math.PI) // => 0.5
 * ```
 */
export function angle<N extends number, M extends N = N>(
  a: VecLike<N> & SameLength<M>,
  b: VecLike<M>,
): number {
  const radians = angleOf('vec.angle', a, b)
  return Number.isNaN(radians) ? +angleBetweenUnits(a, b) : radians
}

function angleBetweenUnits(a: VecLike<number>, b: VecLike<number>): number {
  return angleOf('vec.angle', unit('vec.angle', a), unit('vec.angle', b))
}

/** Where the direction is of an extreme length, it is first brought to length 1. */
function projectOrReflect(
  operation: string,
  a: VecLike<number>,
  direction: VecLike<number>,
  isReflection: boolean,
  out: MatData | undefined,
): MatData {
  const n = vectorLength(operation, a)
  checkLength(operation, direction, n)
  const result = vectorResult(operation, n, out)
  if (!projectInto(a, direction, false, isReflection, result)) {
    projectInto(a, unit(operation, direction), true, isReflection, result)
  }
  return result
}

/**
 * Projects `a` on `onto`, which may have any length: gives the part of `a` that lies along it.
 *
 * @throws What {@link normalize} throws, for `onto`.
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.project([3, 4], [2, 0])) // => [ 3, 0 ]
 * ```
 */
export function project<N extends number, M extends N = N, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<M, Out['length']>,
  onto: VecLike<M>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function project(a: VecLike<number>, onto: VecLike<number>, out?: MatData): MatData {
  return projectOrReflect('vec.project', a, onto, false, out)
}

/**
 * Reflects `a` off a surface with this normal, which may have any length.
 *
 * @throws What {@link normalize} throws, for `normal`.
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.reflect([3, -4], [0, 1])) // => [ 3, 4 ]
 * ```
 */
export function reflect<N extends number, M extends N = N, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<M, Out['length']>,
  normal: VecLike<M>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function reflect(a: VecLike<number>, normal: VecLike<number>, out?: MatData): MatData {
  return projectOrReflect('vec.reflect', a, normal, true, out)
}
