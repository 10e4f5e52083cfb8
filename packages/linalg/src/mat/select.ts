// Some of the rows or columns of a matrix, chosen by their indices or by a mask. The results are copies.
import {
  type AnyMat,
  ArgumentError,
  checkIndex,
  type Mat,
  type MatData,
  type Require,
  type VecLike,
} from '@shapewise/dim'
import { checkLength, checkMatrix, vectorLength } from '../core/checks.js'
import { matrixResult } from '../core/storage.js'
import type { MatIn, StoredIn } from '../core/types.js'
import { copyBlock } from './blocks.js'

/** Booleans, or zeros and ones, for each of N lines. `map` forgets a length, so an unknown one may come too. */
type Mask<Given extends number, N extends number> = ArrayLike<boolean | number> & {
  readonly length: Given
  /** Makes the compiler read an array literal as a tuple. */
  readonly 0?: boolean | number
} & (
    | { readonly length: NoInfer<N> }
    | Require<number extends Given | N ? true : false, `a mask of length ${Given} does not fit ${N}`>
  )

type Axis = 'rows' | 'cols'

function select(operation: string, a: AnyMat, axis: Axis, indices: ArrayLike<number>): AnyMat {
  checkMatrix(operation, a)
  const count = vectorLength(operation, indices)
  for (let k = 0; k < count; k++) checkIndex(operation, indices[k], a[axis])
  const [rows, cols] = axis === 'rows' ? [count, a.cols] : [a.rows, count]
  const result = matrixResult(operation, rows, cols, a)
  const from = a.data
  const to = result.data
  for (let j = 0; j < cols; j++) {
    if (axis === 'cols') copyBlock(rows, 1, a, indices[j] * rows, result, j * rows)
    else for (let i = 0, column = j * a.rows; i < rows; i++) to[i + j * rows] = from[column + indices[i]]
  }
  return result
}

function filter(operation: string, a: AnyMat, axis: Axis, mask: ArrayLike<boolean | number>): AnyMat {
  checkMatrix(operation, a)
  checkLength(operation, mask, a[axis])
  const indices: number[] = []
  for (let k = 0; k < mask.length; k++) {
    const keep = mask[k]
    if (keep === true || keep === 1) indices.push(k)
    else if (keep !== false && keep !== 0) {
      throw new ArgumentError(operation, `true, false, 1 or 0 at index ${k} of the mask`, keep)
    }
  }
  return select(operation, a, axis, indices)
}

/**
 * The rows at these indices, in this order. An index may come more than once.
 *
 * @throws {@link DimensionError} if an index is out of range.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const batch = mat.selectRows(mat.of([[1, 2], [3, 4], [5, 6]]), [2, 0]) // Mat<2, 2>
 * console.log(mat.toRows(batch)) // => [ [ 5, 6 ], [ 1, 2 ] ]
 * ```
 */
export function selectRows<R extends number, C extends number, Data extends MatData, K extends number>(
  a: Mat<R, C> & StoredIn<Data>,
  indices: VecLike<K>,
): MatIn<Data, K, C> {
  return select('mat.selectRows', a, 'rows', indices) as never
}

/**
 * The columns at these indices, in this order. An index may come more than once.
 *
 * @throws {@link DimensionError} if an index is out of range.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2, 3], [4, 5, 6]])
 * console.log(mat.toRows(mat.selectCols(a, [2, 0]))) // => [ [ 3, 1 ], [ 6, 4 ] ]
 * ```
 */
export function selectCols<R extends number, C extends number, Data extends MatData, K extends number>(
  a: Mat<R, C> & StoredIn<Data>,
  indices: VecLike<K>,
): MatIn<Data, R, K> {
  return select('mat.selectCols', a, 'cols', indices) as never
}

/**
 * The rows for which the mask holds `true` or 1. Their number depends on the mask, so its type is `number`.
 *
 * @throws {@link DimensionError} unless the mask has an element for each row.
 * @throws {@link ArgumentError} if one is not `true`, `false`, 1 or 0.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const table = mat.of([[1, 2], [-3, 4], [5, 6]])
 * const kept = mat.filterRows(table, mat.col(table, 0).map((x) => x > 0)) // Mat<number, 2>
 * console.log(mat.toRows(kept)) // => [ [ 1, 2 ], [ 5, 6 ] ]
 * ```
 */
export function filterRows<R extends number, C extends number, Data extends MatData, Given extends number>(
  a: Mat<R, C> & StoredIn<Data>,
  mask: Mask<Given, R>,
): MatIn<Data, number, C> {
  return filter('mat.filterRows', a, 'rows', mask) as never
}

/**
 * The columns for which the mask holds `true` or 1.
 *
 * @throws What {@link filterRows} throws.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2, 3], [4, 5, 6]])
 * console.log(mat.toRows(mat.filterCols(a, [true, false, true]))) // => [ [ 1, 3 ], [ 4, 6 ] ]
 * ```
 */
export function filterCols<R extends number, C extends number, Data extends MatData, Given extends number>(
  a: Mat<R, C> & StoredIn<Data>,
  mask: Mask<Given, C>,
): MatIn<Data, R, number> {
  return filter('mat.filterCols', a, 'cols', mask) as never
}
