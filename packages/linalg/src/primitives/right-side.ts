// The B of A·X = B, which is a vector or a matrix, and the X that takes the same form.

import {
  type AnyMat,
  DimensionError,
  type Length,
  type Mat,
  type MatData,
  type Require,
  type Vec,
  type VecLike,
} from '@shapewise/dim'
import type { Workspace } from '@shapewise/kernels/internal'
import { checkMatrix, vectorLength } from '../core/checks.js'
import type { StoredIn } from '../core/types.js'
import { checkFinite, store, storeVector } from './transfer.js'

/** A vector of N numbers or a matrix of N rows. K is the vector's length or the matrix's width. */
// Overloads would bury the sizes in the compiler's message, and a condition on the argument's own type would
// wait forever in generic code. `Form` is never generic: it is a matrix's kind of storage, or else `number`.
// A generic `Vec` is a condition too, and is matched branch by branch, so the vector has to be in the second.
export type RightSide<N extends number, K extends number, Form> =
  IsMatrix<NoInfer<Form>> extends true
    ? Mat<NoInfer<N>, K> & StoredIn<Form>
    : VecLike<NoInfer<N>> & SameKind<N, K> & Holding<Form>

type IsMatrix<Form> = [Form] extends [number] ? false : true

/** Learns from a vector's elements that `Form` is `number`, and is then `unknown`. */
type Holding<Form> = number extends NoInfer<Form> ? unknown : { readonly [index: number]: Form }

/** Learns the vector's length K, and refuses a known one where N is unknown. For a known N it is `unknown`. */
type SameKind<N extends number, K extends number> = number extends N
  ? Length<K | NoInfer<N>> &
      Require<
        [N] extends [K] ? true : number extends N ? false : true,
        'a known length does not mix with an unknown one: use sized'
      >
  : unknown

/** What tells the two kinds of right side apart: `number` for a vector, and its storage for a matrix. */
export type Forms = number | MatData

/** A `Vec<N>` where the right side was a vector, and a `Mat<N, K>` where it was a matrix. */
export type Solution<N extends number, K extends number, Form> = [Form] extends [number] ? Vec<N> : Mat<N, K>

export type AnyRightSide = AnyMat | ArrayLike<unknown>

export function isMatrix(b: AnyRightSide): b is AnyMat {
  return (b as Partial<AnyMat> | null)?.data !== undefined
}

/**
 * B as a matrix, without a copy.
 *
 * @throws {@link DimensionError} unless it has as many rows as A.
 */
export function asColumns(operation: string, a: { rows: number; cols: number }, b: AnyRightSide): AnyMat {
  if (isMatrix(b)) checkMatrix(operation, b)
  else vectorLength(operation, b)
  const columns = isMatrix(b) ? b : { rows: b.length, cols: 1, data: b as MatData }
  if (columns.rows !== a.rows) {
    const problem = `expected a right side of ${a.rows} rows for a ${a.rows}x${a.cols} matrix, received ${columns.rows}`
    throw new DimensionError(operation, a.rows, columns.rows, problem)
  }
  return columns
}

/**
 * A copy of the solution at `x`, in the form of `b`. Only the caller's signature knows that form's type.
 *
 * @throws {@link NotFiniteError} if it overflowed.
 */
export function storeSolution<X>(w: Workspace, b: AnyRightSide, rows: number, x: number): X {
  checkFinite(w, rows, isMatrix(b) ? b.cols : 1, x, 'result')
  return (isMatrix(b) ? store(w, rows, b.cols, x) : storeVector(w, rows, x)) as X
}
