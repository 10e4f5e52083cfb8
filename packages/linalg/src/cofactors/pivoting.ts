// The careful way for sizes 2 to 4, where the unrolled cofactors cannot be trusted. It scales the rows and columns by
// powers of two, tries cofactors under a finer test, and then elimination with row exchanges. It follows the general
// solver's scaling and its rule for singularity, but needs no working memory, and so keeps the decompositions out of a
// renderer's bundle.
import type { AnyMat, MatData } from '@shapewise/dim'
import { isModerate } from '../core/small.js'
import { isFloat32 } from '../core/storage.js'
import { checkAllFinite } from '../core/unit.js'
import { NotFiniteError, SingularMatrixError } from '../errors.js'
import { isSingular } from '../primitives/condition.js'
import { unitScale } from '../primitives/norm.js'

/** Lines whose sizes are within this factor of one another are left alone. */
const EVEN = 16

/** Where the determinant's terms cancel by less than this factor, cofactors are as stable as elimination. */
const STABLE_CANCELLATION = 256

/** Up to this factor they still keep half the digits, and rounding cannot have hidden a singular matrix. */
const MAX_CANCELLATION = 1e8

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

/** Fills in `work` and `scales`. The more uneven side goes first, or its small elements could underflow. */
function load(n: number, data: MatData): void {
  for (let k = 0; k < n * n; k++) {
    work[k] = data[k]
    work[n * n + k] = k % (n + 1) === 0 ? 1 : 0
  }
  scales.fill(1)
  const rowSpread = spreadOfLines(n, 0)
  const columnSpread = spreadOfLines(n, n)
  if (Math.max(rowSpread, columnSpread) <= EVEN && isModerate(sizeOfLine(n, 0))) return
  const first = rowSpread > EVEN * columnSpread ? 0 : n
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

/** Turns the inverse of R·A·C, in the right half of `work`, into that of A. */
function unscale(n: number, single: boolean): void {
  for (let j = 0, at = n * n; j < n; j++) {
    for (let i = 0; i < n; i++, at++) {
      const element = work[at] * scales[j] * scales[n + i] + 0
      work[at] = single ? Math.fround(element) : element
    }
  }
}

/** Puts the inverse in the right half of `work`, and gives the reciprocal condition number of R·A·C. */
function invert(n: number, a: MatData, single: boolean): number {
  load(n, a)
  const norm = norm1(n, 0)
  eliminate(n)
  for (let column = n * n; column < 2 * n * n; column += n) {
    for (let k = n - 1; k >= 0; k--) {
      work[k + column] /= work[k + k * n]
      for (let i = 0; i < k; i++) work[i + column] -= work[i + k * n] * work[k + column]
    }
  }
  const rcond = 1 / (norm * norm1(n, n * n)) || 0
  unscale(n, single)
  return rcond
}

/**
 * Puts the inverse in the right half of `work` if the magnitudes of the determinant's terms sum to under `limit`
 * times its own, and says whether it did. No scaling changes that test.
 */
function invertByCofactors(n: number, a: MatData, single: boolean, limit: number): boolean {
  load(n, a)
  const det = sumOfTerms(n, work, true)
  if (!(Math.abs(det) > 1e-280 && sumOfTerms(n, work, false) < limit * Math.abs(det))) return false
  for (let j = 0, at = n * n; j < n; j++) {
    for (let i = 0; i < n; i++, at++) {
      work[at] = sumOfTerms(n, work, true, 1 << j, i) / ((i + j) % 2 ? -det : det)
    }
  }
  unscale(n, single)
  return true
}

/**
 * Whether `work` now holds the inverse. Where elements differ hugely in size, elimination can lose the small ones
 * that matter.
 */
function hasInverted(n: number, a: MatData, single: boolean): boolean {
  return (
    invertByCofactors(n, a, single, STABLE_CANCELLATION) ||
    !isSingular(invert(n, a, single)) ||
    invertByCofactors(n, a, single, MAX_CANCELLATION)
  )
}

/** The index of the first element of the inverse that is not finite, or -1. */
function overflowAt(n: number): number {
  for (let k = 0; k < n * n; k++) if (!Number.isFinite(work[n * n + k])) return k
  return -1
}

/** The inverse of a checked matrix, or `undefined`, with nothing written, where it has none. */
export function tryInverseByPivoting(n: number, a: MatData, out: MatData): MatData | undefined {
  if (!hasInverted(n, a, isFloat32(out)) || overflowAt(n) >= 0) return undefined
  for (let k = 0; k < n * n; k++) out[k] = work[n * n + k]
  return out
}

/** Throws the error that says why a checked matrix has no inverse that `out` could hold. */
export function refuseInverse(operation: string, a: AnyMat, out: AnyMat | undefined): never {
  const n = a.rows
  checkAllFinite(operation, a.data, n)
  if (!hasInverted(n, a.data, isFloat32((out ?? a).data))) {
    const rcond = invert(n, a.data, false)
    const pivots = Array.from({ length: n }, (_, k) => Math.abs(work[k + k * n]))
    const smallest = pivots.indexOf(Math.min(...pivots))
    throw new SingularMatrixError(operation, smallest, rcond, undefined, operation === 'inverse')
  }
  const at = overflowAt(n)
  throw new NotFiniteError(operation, at % n, Math.floor(at / n), work[n * n + at], 'result')
}

/** The determinant of a checked matrix, with its power of two kept apart so that nothing overflows on the way. */
export function detByPivoting(operation: string, n: number, a: MatData): number {
  checkAllFinite(operation, a, n)
  load(n, a)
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
export function hasExactCofactors(n: number, data: MatData): boolean {
  for (let k = 0; k < n * n; k++) if (!Number.isInteger(data[k])) return false
  return sumOfTerms(n, data, false) < 2 ** 53
}

/**
 * The sum of the terms of a determinant, with their signs or as magnitudes. It takes the rows that have no bit in
 * `taken`, and the columns from `column` on but for `skipped`.
 */
function sumOfTerms(
  n: number,
  data: MatData,
  isSigned: boolean,
  taken = 0,
  skipped = -1,
  column = 0,
): number {
  if (column === skipped) column++
  if (column === n) return 1
  let sum = 0
  for (let i = 0, sign = 1; i < n; i++) {
    if (taken & (1 << i)) continue
    const term = data[i + column * n] * sumOfTerms(n, data, isSigned, taken | (1 << i), skipped, column + 1)
    sum += isSigned ? sign * term : Math.abs(term)
    sign = -sign
  }
  return sum
}
