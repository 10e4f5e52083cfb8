// The routines that the dense algorithms are built from, beside the matrix product. Each exists twice: in
// assembly/ and in plain JavaScript.
//
// They follow BLAS. `a`, `b`, `x` and `y` are positions in the arena's `f64`. A matrix is stored column by column,
// with `lda` elements from one column to the next. A vector is contiguous unless it has an `inc`. Products always
// add to their result: there is no `beta`. Sizes may be 0, and never negative.
import type { ApplyKernels } from '../product/apply.js'

export interface VectorKernels {
  /** y += alpha · Aᵀ · x, where A is m by n. */
  gemvT(m: number, n: number, alpha: number, a: number, lda: number, x: number, y: number, incy: number): void
  /** A += alpha · x · yᵀ, where A is m by n. */
  ger(m: number, n: number, alpha: number, x: number, y: number, incy: number, a: number, lda: number): void
  /** y += alpha · x. */
  axpy(n: number, alpha: number, x: number, y: number): void
  /** x *= alpha. */
  scal(n: number, alpha: number, x: number): void
  /** x /= divisor, which rounds once where a product by the reciprocal rounds twice. */
  divide(n: number, divisor: number, x: number): void
  dot(n: number, x: number, y: number): number
  sumAbs(n: number, x: number): number
  /** The largest magnitude, or NaN if there is one. */
  maxAbs(n: number, x: number): number
  /** The first index of the largest magnitude, or 0 if there is a NaN. */
  indexOfLargest(n: number, x: number): number
  /** y = x. */
  copy(n: number, x: number, incx: number, y: number, incy: number): void
  swap(n: number, x: number, incx: number, y: number, incy: number): void
}

export interface EliminationKernels {
  /** For i from `from` to `to - 1`, swaps row i with row `i32[pivots + i]` in `count` columns of B. */
  swapRows(from: number, to: number, pivots: number, count: number, b: number, ldb: number): void
  /**
   * B = T⁻¹ · B for a lower triangle of n ≤ 256 rows, whose diagonal is all ones if `unit` is set, and `count`
   * columns of B. `step` is the stride down B, and `down` and `across` are those of T. They may be negative.
   */
  trsm(
    n: number,
    count: number,
    unit: boolean,
    t: number,
    step: number,
    down: number,
    across: number,
    b: number,
    ldb: number,
  ): void
}

export interface RotationKernels {
  /** (x, y) = (c·x + s·y, c·y - s·x), where both vectors have the stride `inc`. */
  rot(n: number, x: number, y: number, inc: number, c: number, s: number): void
  /**
   * Applies `count` rotations to the n by n matrix A, in order. Each is four elements of `list`, which is used
   * up: two column numbers, c and s. `strip` is scratch for 8·(n + 1) elements.
   */
  rotateColumns(n: number, a: number, lda: number, count: number, list: number, strip: number): void
}

export interface SpectralKernels {
  /** y += alpha · A · x for a symmetric n by n matrix, of which only the lower triangle is read. */
  symv(n: number, alpha: number, a: number, lda: number, x: number, y: number): void
  /** A = (I - tau·v·vᵀ) · A, where v = (1, v1, v2) and A is 3 by `count`. */
  reflectRows(count: number, a: number, lda: number, tau: number, v1: number, v2: number): void
  /** A = A · (I - tau·v·vᵀ), where A is `count` by 3. */
  reflectColumns(count: number, a: number, lda: number, tau: number, v1: number, v2: number): void
}

export interface SurveyKernels {
  /**
   * The 1-norm of the n by n matrix A, which is not finite if an element is not. `sizes` gets the largest magnitude
   * in each row, and then that in each column.
   */
  measure(n: number, a: number, sizes: number): number
  /**
   * Replaces the n by n matrix A with the mean of itself and its transpose. Returns the largest difference between
   * two mirror elements, which is not finite if an element is not.
   */
  symmetrize(n: number, a: number): number
}

export interface DenseKernels
  extends ApplyKernels,
    SurveyKernels,
    VectorKernels,
    EliminationKernels,
    RotationKernels,
    SpectralKernels {}
