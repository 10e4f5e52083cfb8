// Products. Square ones of sizes 2 to 4 are unrolled, other small ones loop, and the rest go to the kernels.
import {
  type AnyMat,
  DimensionError,
  type Mat,
  type MatData,
  type Mul,
  type Vec,
  type VecLike,
} from '@shapewise/dim'
import { multiply, multiplyVector } from '@shapewise/kernels/internal'
import { checkMatrix, shapeOf, vectorLength } from '../core/checks.js'
import { callApart } from '../core/small.js'
import { matrixResult, mayOverlap, vectorResult } from '../core/storage.js'
import type { MatIn, OutArgument, Returned, StoredIn, VecOut } from '../core/types.js'
import { kronInto, multiplyFew } from './loops.generated.js'
import { applyUnrolled, mulUnrolled } from './product.generated.js'

/** The matrix `M`. Where the argument has an `Element` type it is a vector, and the message says what to call. */
type NoVector<M, Element> = [Element] extends [never]
  ? M
  : unknown extends Element
    ? M
    : M & { [index: number]: Element } & { error: 'to multiply by a vector, use mat.apply' }

/** Up to this many multiplications, a plain loop takes less time than copying the operands to the kernels. */
const FEW = 128
/** The same for two plain arrays, which are the slowest kind to copy. */
const FEW_IN_PLAIN = 256
/** The same for a matrix of 64-bit numbers and a vector, where each element that is copied is used only once. */
const FEW_FOR_VECTOR = 256

function mulAny(a: AnyMat, b: AnyMat, out: AnyMat | undefined): AnyMat {
  checkMatrix('mat.mul', a)
  checkMatrix('mat.mul', b)
  const { rows: m, cols: k } = a
  const n = b.cols
  if (b.rows !== k) {
    const problem = `cannot multiply ${shapeOf(a)} by ${shapeOf(b)}: inner sizes ${k} and ${b.rows} differ`
    throw new DimensionError('mat.mul', k, b.rows, problem)
  }
  if (out === undefined && m * n > FEW) return { rows: m, cols: n, data: multiply('mat.mul', a, b) }
  const result = matrixResult('mat.mul', m, n, a, out)
  const { data } = result
  const few = Array.isArray(a.data) && Array.isArray(b.data) ? FEW_IN_PLAIN : FEW
  if (m * k * n > few || (out !== undefined && (mayOverlap(data, a.data) || mayOverlap(data, b.data)))) {
    multiply('mat.mul', a, b, data)
  } else multiplyFew(m, k, n, a.data, b.data, data)
  return result
}

function applyAny(a: AnyMat, v: ArrayLike<number>, out: MatData | undefined): MatData {
  checkMatrix('mat.apply', a)
  const { rows: m, cols: k, data } = a
  if (vectorLength('mat.apply', v) !== k) {
    const problem = `expected a vector of length ${k} for a ${shapeOf(a)} matrix, received ${v.length}`
    throw new DimensionError('mat.apply', k, v.length, problem)
  }
  const result = vectorResult('mat.apply', m, out)
  const few = data instanceof Float32Array ? FEW : FEW_FOR_VECTOR
  if (m * k > few || (out !== undefined && (mayOverlap(result, data) || mayOverlap(result, v)))) {
    multiplyVector('mat.apply', a, v, result)
  } else multiplyFew(m, k, 1, data, v, result)
  return result
}

/**
 * Multiplies two matrices (the matrix product). As transforms, `b` acts first and then `a`.
 *
 * @throws {@link DimensionError} unless `a` has as many columns as `b` has rows.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.zeros(2, 3)
 * const gram = mat.mul(mat.transpose(a), a) // Mat<3, 3>
 * mat.mul(gram, gram, gram) // squared in place
 * ```
 */
export function mul<
  R extends number,
  K extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
  Element = never,
>(
  a: Mat<R, K> & StoredIn<Data>,
  b: NoVector<Mat<NoInfer<K>, C>, Element>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function mul(a: AnyMat, b: AnyMat, out?: AnyMat): AnyMat {
  const n: number = a?.rows
  if ((n === 4 || n === 3 || n === 2) && a.cols === n && b?.rows === n && b.cols === n) {
    if (out === undefined) {
      const data = mulUnrolled(n, a.data, b.data, undefined)
      if (data !== undefined) return { rows: n, cols: n, data }
    } else if (out?.rows === n && out.cols === n && out.data !== undefined) {
      if (mulUnrolled(n, a.data, b.data, out.data) !== undefined) return out
    }
  }
  return callApart(mulAny, a, b, out)
}

/**
 * Multiplies a matrix by a column vector.
 *
 * @throws {@link DimensionError} unless `v` has an element for each column of `a`.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.apply(a, [1, 10])) // => [ 21, 43 ]
 * ```
 */
export function apply<
  R extends number,
  C extends number,
  N extends C = C,
  Out extends VecOut<R> = Vec<R>,
  Given = Out,
>(
  a: Mat<R, C> & { readonly rows: Out['length']; readonly cols: NoInfer<N> },
  v: VecLike<N>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<R>>
export function apply(a: AnyMat, v: VecLike<number>, out?: MatData): MatData {
  const n: number = a?.rows
  const unrolled =
    (n === 4 || n === 3 || n === 2) && a.cols === n ? applyUnrolled(n, a.data, v, out) : undefined
  return unrolled ?? callApart(applyAny, a, v, out)
}

/**
 * The Kronecker product: a copy of `b` for each element of `a`, scaled by that element.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.kron(mat.of([[1, 10]]), mat.of([[1, 2]])))) // => [ [ 1, 2, 10, 20 ] ]
 * ```
 */
export function kron<
  R extends number,
  C extends number,
  Data extends MatData,
  Rows extends number,
  Cols extends number,
>(a: Mat<R, C> & StoredIn<Data>, b: Mat<Rows, Cols>): MatIn<Data, Mul<R, Rows>, Mul<C, Cols>> {
  checkMatrix('mat.kron', a)
  checkMatrix('mat.kron', b)
  const result = matrixResult('mat.kron', a.rows * b.rows, a.cols * b.cols, a)
  kronInto(a.data, a.rows, b.data, b.rows, result.data)
  return result as never
}
