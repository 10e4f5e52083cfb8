// The careful way for sizes 2 to 4, where cofactors cannot be trusted: elimination with row exchanges, on a
// matrix whose rows and columns are scaled by powers of two. It follows the general solver's scaling and its
// rule for singularity, but needs no working memory, and so keeps the decompositions out of a renderer's
// bundle.
import type { AnyMat, MatData } from '@shapewise/dim'
import { isModerate } from '../core/small.js'
import { isFloat32 } from '../core/storage.js'
import { checkAllFinite } from '../core/unit.js'
import { NotFiniteError, SingularMatrixError } from '../errors.js'
import { isSingular } from '../primitives/condition.js'
import { unitScale } from '../primitives/norm.js'

/** Lines whose sizes are within this factor of one another are left alone. */
const EVEN = 16

/** A reciprocal condition number that rounding cannot give to a singular matrix. */
const CLEARLY_INVERTIBLE = 1e-8

/** The scaled matrix R·A·C in the first n columns, and the identity in the next n. */
const work = /* @__PURE__ */ new Float64Array(32)
/** The diagonal of R, then that of C. */
const scales = /* @__PURE__ */ new Float64Array(8)

/** The largest magnitude in line `k` of the matrix. Lines 0 to n - 1 are its rows, and the next n its columns. */
function sizeOfLine(n: number, k: number): number {
  let largest = 0
  for (let p = 0; p < n; p++) largest = Math.max(largest, Math.abs(work[k < n ? k + p * n : p + (k - n) * n]))
  return largest
}

/** The ratio of the largest to the smallest of the n lines from `first` on. */
function spreadOfLines(n: number, first: number): number {
  let largest = 0
  let smallest = Number.POSITIVE_INFINITY
  for (let k = first; k < first + n; k++) {
    const size = sizeOfLine(n, k)
    largest = Math.max(largest, size)
    smallest = Math.min(smallest, size)
  }
  return largest / smallest
}

function scaleLines(n: number, first: number): void {
  for (let k = first; k < first + n; k++) {
    scales[k] = unitScale(sizeOfLine(n, k))
    for (let p = 0; p < n; p++) work[k < n ? k + p * n : p + (k - n) * n] *= scales[k]
  }
}

/**
 * Fills in `work` and `scales`. As a rule the more uneven side goes first, or its small elements could
 * underflow.
 */
function load({ rows: n, data }: AnyMat, otherSideFirst = false): void {
  for (let k = 0; k < n * n; k++) {
    work[k] = data[k]
    work[n * n + k] = k % (n + 1) === 0 ? 1 : 0
  }
  scales.fill(1)
  const rowSpread = spreadOfLines(n, 0)
  const columnSpread = spreadOfLines(n, n)
  if (Math.max(rowSpread, columnSpread) <= EVEN && isModerate(sizeOfLine(n, 0))) return
  const rowsAreWorse = rowSpread > EVEN * columnSpread
  const first = rowsAreWorse === otherSideFirst ? n : 0
  scaleLines(n, first)
  scaleLines(n, n - first)
}

/** Makes the left half of `work` upper triangular, and gives -1 if that took an odd number of exchanges. */
function eliminate(n: number): number {
  let sign = 1
  for (let k = 0; k < n; k++) {
    let best = k
    for (let i = k + 1; i < n; i++) if (Math.abs(work[i + k * n]) > Math.abs(work[best + k * n])) best = i
    if (work[best + k * n] === 0) continue
    if (best !== k) sign = -sign
    for (let column = k * n; column < 2 * n * n; column += n) {
      const top = work[best + column]
      work[best + column] = work[k + column]
      work[k + column] = top
    }
    for (let i = k + 1; i < n; i++) {
      const factor = work[i + k * n] / work[k + k * n]
      for (let column = (k + 1) * n; column < 2 * n * n; column += n)
        work[i + column] -= factor * work[k + column]
    }
  }
  return sign
}

function norm1(n: number, start: number): number {
  let largest = 0
  for (let column = start; column < start + n * n; column += n) {
    let sum = 0
    for (let i = 0; i < n; i++) sum += Math.abs(work[i + column])
    largest = Math.max(largest, sum)
  }
  return largest
}

/** Puts the inverse in the right half of `work`, and gives the reciprocal condition number of R·A·C. */
function invert(a: AnyMat, single: boolean, otherSideFirst: boolean): number {
  const n = a.rows
  load(a, otherSideFirst)
  const norm = norm1(n, 0)
  eliminate(n)
  for (let column = n * n; column < 2 * n * n; column += n) {
    for (let k = n - 1; k >= 0; k--) {
      work[k + column] /= work[k + k * n]
      for (let i = 0; i < k; i++) work[i + column] -= work[i + k * n] * work[k + column]
    }
  }
  const rcond = 1 / (norm * norm1(n, n * n)) || 0
  for (let j = 0, at = n * n; j < n; j++) {
    for (let i = 0; i < n; i++, at++) {
      const element = work[at] * scales[j] * scales[n + i] + 0
      work[at] = single ? Math.fround(element) : element
    }
  }
  return rcond
}

/**
 * Whether `work` now holds the inverse. Where elements differ hugely in size, the side scaled first can
 * decide that.
 */
function hasInverted(a: AnyMat, single: boolean): boolean {
  return !isSingular(invert(a, single, false)) || invert(a, single, true) > CLEARLY_INVERTIBLE
}

/** The index of the first element of the inverse that is not finite, or -1. */
function overflowAt(n: number): number {
  for (let k = 0; k < n * n; k++) if (!Number.isFinite(work[n * n + k])) return k
  return -1
}

/** The inverse of a checked matrix, or `undefined`, with nothing written, where it has none. */
export function tryInverseByPivoting(a: AnyMat, out: AnyMat): AnyMat | undefined {
  const n = a.rows
  if (!hasInverted(a, isFloat32(out.data)) || overflowAt(n) >= 0) return undefined
  for (let k = 0; k < n * n; k++) out.data[k] = work[n * n + k]
  return out
}

/** Throws the error that says why a checked matrix has no inverse that `out` could hold. */
export function refuseInverse(operation: string, a: AnyMat, out: AnyMat | undefined): never {
  const n = a.rows
  checkAllFinite(operation, a.data, n)
  if (!hasInverted(a, isFloat32((out ?? a).data))) {
    const rcond = invert(a, false, false)
    const pivots = Array.from({ length: n }, (_, k) => Math.abs(work[k + k * n]))
    const smallest = pivots.indexOf(Math.min(...pivots))
    throw new SingularMatrixError(operation, smallest, rcond, undefined, operation === 'inverse')
  }
  const at = overflowAt(n)
  throw new NotFiniteError(operation, at % n, Math.floor(at / n), work[n * n + at], 'result')
}

/** The determinant of a checked matrix, with its power of two kept apart so that nothing overflows on the way. */
export function detByPivoting(operation: string, a: AnyMat): number {
  const n = a.rows
  checkAllFinite(operation, a.data, n)
  load(a)
  let fraction = eliminate(n)
  let exponent = 0
  for (let k = 0; k < n; k++) {
    const pivot = work[k + k * n]
    if (pivot === 0) return 0
    const scale = unitScale(Math.abs(pivot))
    fraction *= pivot * scale
    exponent -= Math.round(Math.log2(scale) + Math.log2(scales[k]) + Math.log2(scales[n + k]))
  }
  // In two steps, since the power alone can be out of range where the product is not.
  return fraction * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1))
}

/**
 * Whether the elements are whole numbers, so small that the magnitudes of the determinant's terms sum to
 * under 2⁵³.
 */
export function hasExactCofactors({ rows: n, data }: AnyMat): boolean {
  for (let k = 0; k < n * n; k++) if (!Number.isInteger(data[k])) return false
  return sumOfTerms(n, data, 0, 0) < 2 ** 53
}

/** That sum, for the columns from `column` on and the rows that have no bit in `taken`. */
function sumOfTerms(n: number, data: MatData, column: number, taken: number): number {
  if (column === n) return 1
  let sum = 0
  for (let i = 0; i < n; i++) {
    if (taken & (1 << i)) continue
    sum += Math.abs(data[i + column * n]) * sumOfTerms(n, data, column + 1, taken | (1 << i))
  }
  return sum
}
