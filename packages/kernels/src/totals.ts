// Sums and extremes of long arrays of floats. An array passes through working memory a chunk at a time, and SIMD meets
// each chunk in the cache. That takes about half the time of a loop in JavaScript, copies included. Element-wise work
// is not here, because it must copy its result out too, and then loses to the loop.
//
// These kernels have no twin in JavaScript, which would gain nothing by the copies. Each function declines instead,
// where the array is short or of another kind, or there is no SIMD.
import type { Arena } from './memory/arena.js'
import { startModule } from './memory/binding.js'
import { allocate, withWorkspace } from './memory/workspace.js'
import { TOTALS_MODULE } from './modules/totals.generated.js'
import { settings } from './settings.js'

/** `size` is the bytes of an element, 4 or 8, and the position `x` counts such elements. */
interface TotalKernels {
  /** The sum of the elements or of their squares, in 64 bits. */
  sum(size: number, x: number, count: number, squared: boolean): number
  /** What `Math.min` gives for the elements times `sign`, which is 1 or -1. */
  least(size: number, x: number, count: number, sign: number): number
}

function totalKernels(arena: Arena): TotalKernels | null {
  return startModule(arena, TOTALS_MODULE) ?? null
}

type Floats = Float64Array | Float32Array

/** The elements of a chunk. An array of less than a quarter of this is not worth a workspace. */
const CHUNK = 8192

function isWorthCopying(a: ArrayLike<number>): a is Floats {
  return (a instanceof Float64Array || a instanceof Float32Array) && a.length >= CHUNK / 4 && settings.simd
}

/** Copies `a[start..end)` to position `at` and calls `visit`, for each chunk. It tells whether there was SIMD to do so. */
function forEachChunk(
  operation: string,
  a: Floats,
  visit: (kernels: TotalKernels, at: number, start: number, end: number) => void,
): boolean {
  return withWorkspace(operation, totalKernels, 0, (w) => {
    if (w.kernels === null) return false
    const type = a instanceof Float64Array ? 'f64' : 'f32'
    const at = allocate(w, CHUNK, type)
    for (let start = 0; start < a.length; start += CHUNK) {
      const end = Math.min(start + CHUNK, a.length)
      w.arena[type].set(a.subarray(start, end), at)
      visit(w.kernels, at, start, end)
    }
    return true
  })
}

/**
 * Fills `sums` with the sums of as many runs of equal length, which make up `a`, or with the sums of their squares.
 * It tells whether it did the work.
 */
export function trySumRuns(
  operation: string,
  a: ArrayLike<number>,
  sums: number[],
  squared = false,
): boolean {
  if (!isWorthCopying(a)) return false
  const length = a.length / sums.length
  let run = 0
  let sum = 0
  // What rounding has taken from `sum` (Neumaier's method), so that the error does not grow with the run's length.
  let lost = 0
  return forEachChunk(operation, a, (kernels, at, start, end) => {
    for (let from = start; from < end; ) {
      const to = Math.min((run + 1) * length, end)
      const part = kernels.sum(a.BYTES_PER_ELEMENT, at + from - start, to - from, squared)
      const next = sum + part
      lost += Math.abs(sum) > Math.abs(part) ? sum - next + part : part - next + sum
      sum = next
      from = to
      if (to < (run + 1) * length) break
      sums[run++] = Number.isFinite(sum) ? sum + lost : sum
      sum = 0
      lost = 0
    }
  })
}

/** What `Math.min` gives for all the elements where `sign` is 1, and what `Math.max` gives where it is -1. */
export function tryExtreme(operation: string, a: ArrayLike<number>, sign: 1 | -1): number | undefined {
  return isWorthCopying(a) ? extremeOf(operation, a, sign) : undefined
}

function extremeOf(operation: string, a: Floats, sign: number): number | undefined {
  let least = Number.POSITIVE_INFINITY
  const isDone = forEachChunk(operation, a, (kernels, at, start, end) => {
    least = Math.min(least, kernels.least(a.BYTES_PER_ELEMENT, at, end - start, sign))
  })
  return isDone ? sign * least : undefined
}
