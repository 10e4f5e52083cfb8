// The public face of a factored matrix, and the options and checks that lead to one.
import { type AnySparse, DimensionError, type Sparse } from '@shapewise/dim'
import { findEntry, holdsData, optionsOf, shapeOf } from '@shapewise/dim/internal'
import { MAX_BYTES } from '@shapewise/kernels/internal'
import { type LogDet, TooLargeError } from '@shapewise/linalg'
import {
  type AnyRightSide,
  allowsIllConditioned,
  asColumns,
  type ConditionOptions,
  type Forms,
  isMatrix,
  type RightSide,
  type Solution,
} from '@shapewise/linalg/internal'
import { amount, checkFinite, copyOfNumbers } from '../core/checks.js'
import { toVector } from '../core/storage.js'
import type { AssemblyTree } from './assembly-tree.js'

/** The options of {@link solve}, {@link cholesky} and {@link lu}. */
export interface FactorOptions extends ConditionOptions {
  /** The most memory that the factors and their fronts may take. The default is 2 GiB. */
  readonly maxBytes?: number | undefined
}

/** A matrix that {@link cholesky} or {@link lu} has factored. */
export interface Factorization<in out N extends number> {
  /** How many numbers are stored for L. For {@link lu}, U has about as many again. */
  readonly entries: number
  /**
   * Solves A·x = b for a vector or a dense matrix `b`, and returns the same form.
   *
   * @throws {@link NotFiniteError} if `b` is not finite or the solution overflows.
   */
  solve<K extends number, Form extends Forms = number>(b: RightSide<N, K, Form>): Solution<N, K, Form>
  /**
   * Factors a matrix with other values in the same places, with the same options, and skips the analysis. This
   * factorization stays as it is.
   *
   * @throws {@link DimensionError} if `a` has an entry where the first matrix had none.
   */
  refactor(a: Sparse<N, N>): Factorization<N>
  /** The determinant, as `sign * Math.exp(logAbs)`. */
  logDet(): LogDet
}

export interface Limits {
  readonly maxBytes: number
  readonly allowsIllConditioned: boolean
}

export function limitsOf(operation: string, options: FactorOptions | undefined): Limits {
  const { maxBytes } = optionsOf(operation, options, holdsData)
  return {
    maxBytes: amount(operation, 'maxBytes', maxBytes, MAX_BYTES),
    allowsIllConditioned: allowsIllConditioned(operation, options),
  }
}

/** The bytes that factoring takes, for one triangle or two. */
export function bytesToFactor({ entries, peak }: AssemblyTree, triangles: 1 | 2): number {
  return 8 * (triangles * entries + peak)
}

/** @throws {@link TooLargeError} if the factors or their fronts would not fit. */
export function checkRoom(operation: string, tree: AssemblyTree, triangles: 1 | 2, maxBytes: number): void {
  const bytes = bytesToFactor(tree, triangles)
  if (bytes > maxBytes) throw new TooLargeError(operation, bytes, maxBytes)
  if (8 * tree.peak > MAX_BYTES) throw new TooLargeError(operation, 8 * tree.peak, MAX_BYTES)
}

/** Checks that `a` stores nothing outside the pattern that was analysed. */
export function checkPattern(operation: string, a: AnySparse, analysed: AnySparse): void {
  if (a.rows !== analysed.rows) throw new DimensionError(operation, shapeOf(analysed), shapeOf(a))
  for (let j = 0, p = 0; j < a.cols; j++) {
    for (const end = a.colStarts[j + 1]; p < end; p++) {
      if (findEntry(analysed, a.rowIndices[p], j) >= 0) continue
      const received = `a new entry at (${a.rowIndices[p]}, ${j})`
      throw new DimensionError(operation, 'entries only where the first matrix had them', received)
    }
  }
}

/** A finite copy of the columns of `b`, checked against the size of the system. */
export function rightSideOf(operation: string, n: number, b: AnyRightSide): Float64Array {
  const columns = copyOfNumbers(operation, asColumns(operation, { rows: n, cols: n }, b).data)
  checkFinite(operation, columns, 'input', n)
  return columns
}

/** The solution in the form of `b`. Only the caller's signature knows that form's type. */
export function solutionLike<X>(operation: string, b: AnyRightSide, x: Float64Array): X {
  checkFinite(operation, x, 'result', isMatrix(b) ? b.rows : x.length)
  return (isMatrix(b) ? { rows: b.rows, cols: b.cols, data: x } : toVector(operation, x)) as X
}
