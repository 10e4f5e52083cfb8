// New matrices.
import {
  type AnyMat,
  ArgumentError,
  checkSize,
  DimensionError,
  type Length,
  type Mat,
  type MatData,
  type Mul,
  type Require,
  type Size,
  type VecLike,
} from '@shapewise/dim'
import { initMatrix } from '../core/callbacks.generated.js'
import { checkFunction, checkMatrix, checkNumber, isStorage, vectorLength } from '../core/checks.js'
import { copyChecked } from '../core/ranges.generated.js'
import { unlessIndex } from '../core/small.js'
import { matrixResult } from '../core/storage.js'
import type { MatOver, MayEqual } from '../core/types.js'

/** For each vector type in `Line`, whether its length is more exact than N, as 3 is beside `number`. */
type IsNarrower<Line, N> = Line extends Length<infer M> ? ([N] extends [M] ? false : true) : never

/**
 * A list of `Count` rows or columns, each of length N. In a tuple the first vector sets N, so the compiler points at
 * the vector that differs. An array's type has no first element, so there N is `Any`, the length that all its vectors have.
 */
type Lines<List, Count extends number, Any extends number, N extends number> = List & {
  readonly length: Count
  readonly 0?: VecLike<N>
} & { readonly [index: number]: VecLike<Any> & Length<NoInfer<N>> } & Require<
    true extends IsNarrower<List[number & keyof List], N> ? false : true,
    'the vectors must have one kind of length'
  >

/** An array under a type that hides its kind, as gl-matrix declares its results. The kind is checked at run time. */
interface Indexed extends Iterable<number> {
  [index: number]: number
  readonly length: number
  readonly slice?: never
}

function checkedZeros(operation: string, rows: number, cols: number): AnyMat {
  checkSize(operation, rows)
  checkSize(operation, cols)
  return matrixResult(operation, rows, cols)
}

/** Writes each line into `result`. Lines start `lineStep` apart, and a line's elements are `step` apart. */
function fillFromLines(
  operation: string,
  result: AnyMat,
  lines: ArrayLike<VecLike<number>>,
  length: number,
  lineStep: number,
  step: number,
): AnyMat {
  const { data } = result
  for (let k = 0; k < lines.length; k++) {
    const line = lines[k]
    // The shortest lines are copied in less time than it takes to call the loop.
    if (length < 4 && Array.isArray(line) && Array.isArray(data)) {
      for (let i = 0; i < length; i++) {
        checkNumber(operation, line[i])
        data[k * lineStep + i * step] = line[i]
      }
    } else copyChecked(operation, line, 0, length, data, k * lineStep, step)
  }
  return result
}

/** The length that all the rows or columns share. An empty list is refused, as it would not show that length. */
function commonLength(operation: string, noun: string, lines: ArrayLike<VecLike<number>>): number {
  if (vectorLength(operation, lines) === 0) {
    throw new DimensionError(operation, `at least one ${noun} (mat.zeros makes an empty matrix)`, 0)
  }
  const expected = vectorLength(operation, lines[0])
  for (let i = 1; i < lines.length; i++) {
    const received = vectorLength(operation, lines[i])
    if (received !== expected) {
      const problem = `expected length ${expected} for ${noun} ${i}, received ${received}`
      throw new DimensionError(operation, expected, received, problem)
    }
  }
  return expected
}

/**
 * A matrix written row by row.
 *
 * @throws {@link DimensionError} if the rows differ in length, or there are none.
 * @throws {@link ArgumentError} if an element is not a number.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([
 *   [1, 2, 3],
 *   [4, 5, 6],
 * ]) // Mat<2, 3>
 * ```
 */
export function of<List, R extends number, Any extends number, C extends Any = Any>(
  rows: Lines<List, R, Any, C>,
): Mat<R, C> {
  const cols = commonLength('mat.of', 'row', rows)
  return fillFromLines(
    'mat.of',
    checkedZeros('mat.of', rows.length, cols),
    rows,
    cols,
    1,
    rows.length,
  ) as never
}

/**
 * A matrix whose columns are these vectors.
 *
 * @throws What {@link of} throws.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.fromCols([[1, 2], [3, 4]]))) // => [ [ 1, 3 ], [ 2, 4 ] ]
 * ```
 */
export function fromCols<List, C extends number, Any extends number, R extends Any = Any>(
  cols: Lines<List, C, Any, R>,
): Mat<R, C> {
  const rows = commonLength('mat.fromCols', 'column', cols)
  return fillFromLines(
    'mat.fromCols',
    checkedZeros('mat.fromCols', rows, cols.length),
    cols,
    rows,
    rows,
    1,
  ) as never
}

/**
 * Wraps column-major data, with no copy. A `Float32Array` gives a `Mat32`.
 *
 * @throws {@link DimensionError} unless `data` has `rows * cols` elements.
 * @throws {@link ArgumentError} unless it is an array, a `Float64Array` or a `Float32Array`.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const uniforms = new Float32Array(32)
 * const view = mat.from(4, 4, uniforms.subarray(16)) // Mat32<4, 4>
 * ```
 */
export function from<R extends number, C extends number, Data extends MatData | [] | Indexed>(
  rows: Size<R>,
  cols: Size<C>,
  data: Data &
    Require<MayEqual<Data['length'], Mul<R, C>>, `${Data['length']} elements do not make a ${R}x${C} matrix`>,
): MatOver<Data, R, C> {
  if (!isStorage(data)) throw new ArgumentError('mat.from', 'an array, Float64Array or Float32Array', data)
  const result = { rows, cols, data }
  checkMatrix('mat.from', result)
  return result as never
}

/**
 * The matrix whose element (i, j) is `f(i, j)`.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.init(2, 3, (i, j) => 10 * i + j))) // => [ [ 0, 1, 2 ], [ 10, 11, 12 ] ]
 * ```
 */
export function init<R extends number, C extends number>(
  rows: Size<R>,
  cols: Size<C>,
  f: (row: number, col: number) => number,
): Mat<R, C> {
  checkFunction('mat.init', f)
  const result = checkedZeros('mat.init', rows, cols)
  initMatrix(rows, f, result.data)
  return result as never
}

/**
 * A matrix of zeros.
 *
 * @throws {@link DimensionError} if `rows` or `cols` is not a size, as every function that takes one does.
 * @throws {@link TooLargeError} past 2 GiB, as every function that makes a matrix does.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.zeros(2, 3))) // => [ [ 0, 0, 0 ], [ 0, 0, 0 ] ]
 * ```
 */
export function zeros<R extends number, C extends number>(rows: Size<R>, cols: Size<C>): Mat<R, C> {
  return checkedZeros('mat.zeros', rows, cols) as never
}

/**
 * A matrix whose elements are all `value`.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.filled(2, 2, 7))) // => [ [ 7, 7 ], [ 7, 7 ] ]
 * ```
 */
export function filled<R extends number, C extends number>(
  rows: Size<R>,
  cols: Size<C>,
  value: number,
): Mat<R, C> {
  const result = checkedZeros('mat.filled', rows, cols)
  if (result.data.length > 0) checkNumber('mat.filled', value)
  result.data.fill(value)
  return result as never
}

/**
 * The identity matrix, as a new one or in `out`.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.identity(2))) // => [ [ 1, 0 ], [ 0, 1 ] ]
 * ```
 */
export function identity<N extends number, Out extends Mat<N, N>>(size: Size<N>, out: Out): Out
export function identity<N extends number, Out extends Mat<N, N>>(
  size: Size<N>,
  out: Out | undefined,
): Out | Mat<N, N>
export function identity<N extends number>(size: Size<N>): Mat<N, N>
export function identity(size: number, out?: AnyMat): AnyMat {
  if (size !== 4 || out !== undefined) return anyIdentity(size, out)
  // The literal holds a fraction, so that the engine need not convert the array when the caller writes one.
  const data = [0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]
  data[0] = 1
  return { rows: 4, cols: 4, data }
}

function anyIdentity(size: number, out: AnyMat | undefined): AnyMat {
  checkSize('mat.identity', size)
  const result = matrixResult('mat.identity', size, size, undefined, unlessIndex(out))
  if (result === out) result.data.fill(0)
  for (let i = 0; i < size; i++) result.data[i + i * size] = 1
  return result
}

/**
 * The square matrix with `v` on its diagonal and zeros elsewhere. `diagonal` goes the other way.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.diag([2, 3]))) // => [ [ 2, 0 ], [ 0, 3 ] ]
 * ```
 */
export function diag<N extends number>(v: VecLike<N>): Mat<N, N> {
  const n = vectorLength('mat.diag', v)
  const result = checkedZeros('mat.diag', n, n)
  for (let i = 0; i < n; i++) {
    checkNumber('mat.diag', v[i])
    result.data[i + i * n] = v[i]
  }
  return result as never
}
