// Matrices joined side by side, or one below another.
import { type Add, type AnyMat, ArgumentError, DimensionError, type Mat, type MatData } from '@shapewise/dim'
import { checkMatrix, shapeOf } from '../core/checks.js'
import { matrixResult } from '../core/storage.js'
import type { MatIn, StoredIn } from '../core/types.js'
import { copyBlock } from './blocks.js'

type Axis = 'rows' | 'cols'

/** The sum of the parts' sizes along an axis, which is unknown unless the list is a tuple. */
type Total<Parts, Along extends Axis> = Parts extends readonly [
  ...infer Before,
  Record<Along, infer Last extends number>,
]
  ? Before extends []
    ? Last
    : Add<Total<Before, Along>, Last>
  : number

/** A part whose size across the stack is N. */
type Fitting<N, Across extends Axis> = Record<Across, NoInfer<N>>

function stack(operation: string, along: Axis, parts: readonly AnyMat[]): AnyMat {
  const across = along === 'rows' ? 'cols' : 'rows'
  // With no part, the type's promise of the shared size could not be kept.
  if (parts.length === 0) throw new DimensionError(operation, 'at least one matrix', 0)
  const first = parts[0]
  let total = 0
  for (const part of parts) {
    checkMatrix(operation, part)
    if (part[across] !== first[across]) {
      const [place, noun] = along === 'rows' ? ['above', 'columns'] : ['beside', 'rows']
      const sizes = `${first[across]} and ${part[across]} ${noun} differ`
      const problem = `cannot put ${shapeOf(first)} ${place} ${shapeOf(part)}: ${sizes}`
      throw new DimensionError(operation, first[across], part[across], problem)
    }
    total += part[along]
  }
  const result = matrixResult(
    operation,
    along === 'rows' ? total : first.rows,
    along === 'rows' ? first.cols : total,
    first,
  )
  let offset = 0
  for (const part of parts) {
    copyBlock(part.rows, part.cols, part, 0, result, offset)
    offset += along === 'rows' ? part.rows : part.data.length
  }
  return result
}

/** `reduce` passes an index third, which is ignored. A third matrix must not be lost in the same way. */
function partsOf(
  operation: string,
  a: AnyMat | readonly AnyMat[],
  b?: AnyMat,
  third?: unknown,
): readonly AnyMat[] {
  if (typeof third === 'object')
    throw new ArgumentError(operation, 'two matrices, or one list of any number', third)
  return Array.isArray(a) && b === undefined ? a : ([a, b] as AnyMat[])
}

/**
 * Joins a list of matrices side by side, from left to right.
 *
 * @throws {@link DimensionError} if their numbers of rows differ, or there are none.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const wide = mat.hstack([mat.filled(2, 1, 1), mat.identity(2), mat.zeros(2, 3)]) // Mat<2, 6>
 * ```
 */
export function hstack<const Parts extends readonly AnyMat[]>(
  parts: Parts & readonly Fitting<Parts[0]['rows'], 'rows'>[],
): MatIn<Parts[0]['data'], Parts[0]['rows'], Total<Parts, 'cols'>>
/**
 * `a` with `b` to its right.
 *
 * @throws {@link DimensionError} if their numbers of rows differ.
 */
export function hstack<R extends number, C extends number, Data extends MatData, More extends number>(
  a: Mat<R, C> & StoredIn<Data>,
  b: Mat<NoInfer<R>, More>,
): MatIn<Data, R, Add<C, More>>
export function hstack(a: AnyMat | readonly AnyMat[], b?: AnyMat, third?: unknown): AnyMat {
  return stack('mat.hstack', 'cols', partsOf('mat.hstack', a, b, third))
}

/**
 * Joins a list of matrices, from top to bottom.
 *
 * @throws {@link DimensionError} if their numbers of columns differ, or there are none.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const tall = mat.vstack([mat.identity(2), mat.of([[7, 8]])]) // Mat<3, 2>
 * console.log(mat.toRows(tall)) // => [ [ 1, 0 ], [ 0, 1 ], [ 7, 8 ] ]
 * ```
 */
export function vstack<const Parts extends readonly AnyMat[]>(
  parts: Parts & readonly Fitting<Parts[0]['cols'], 'cols'>[],
): MatIn<Parts[0]['data'], Total<Parts, 'rows'>, Parts[0]['cols']>
/**
 * `a` with `b` below it.
 *
 * @throws {@link DimensionError} if their numbers of columns differ.
 */
export function vstack<R extends number, C extends number, Data extends MatData, More extends number>(
  a: Mat<R, C> & StoredIn<Data>,
  b: Mat<More, NoInfer<C>>,
): MatIn<Data, Add<R, More>, C>
export function vstack(a: AnyMat | readonly AnyMat[], b?: AnyMat, third?: unknown): AnyMat {
  return stack('mat.vstack', 'rows', partsOf('mat.vstack', a, b, third))
}
