// Iterative refinement. Threshold pivoting gives up some accuracy to keep the factors sparse, and this wins it back.
import type { AnySparse } from '@shapewise/dim'
import { columnOf } from '../../core/vectors.js'

const MAX_STEPS = 8

/**
 * Sets r = b - A·x, and returns the backward error: the least relative change to the entries of A and b that
 * makes x exact (Oettli and Prager, 1964). `sizes` is scratch.
 */
function backwardError(
  { cols: n, colStarts, rowIndices, values }: AnySparse,
  b: Float64Array,
  x: Float64Array,
  r: Float64Array,
  sizes: Float64Array,
): number {
  r.set(b)
  for (let i = 0; i < n; i++) sizes[i] = Math.abs(b[i])
  for (let j = 0, p = 0; j < n; j++) {
    for (const end = colStarts[j + 1]; p < end; p++) {
      const term = values[p] * x[j]
      r[rowIndices[p]] -= term
      sizes[rowIndices[p]] += Math.abs(term)
    }
  }
  let error = 0
  for (let i = 0; i < n; i++) if (r[i] !== 0) error = Math.max(error, Math.abs(r[i]) / sizes[i])
  return error
}

/** As `invert`, with each column corrected until its backward error is rounding, or stops halving. */
export function refined(a: AnySparse, invert: (b: Float64Array) => void): (b: Float64Array) => void {
  const n = a.cols
  const sizes = new Float64Array(n)
  return (x) => {
    if (n === 0) return
    const b = x.slice()
    const residuals = new Float64Array(x.length)
    invert(x)
    let open = Array.from({ length: x.length / n }, (_, column) => ({ column, error: Infinity }))
    for (let step = 0; step < MAX_STEPS && open.length > 0; step++) {
      const stillOpen: typeof open = []
      for (const { column, error: before } of open) {
        const r = columnOf(residuals, n, stillOpen.length)
        const error = backwardError(a, columnOf(b, n, column), columnOf(x, n, column), r, sizes)
        if (error > 4 * Number.EPSILON && error < before / 2) stillOpen.push({ column, error })
      }
      open = stillOpen
      invert(residuals.subarray(0, n * open.length))
      for (const [k, { column }] of open.entries()) {
        for (let i = 0; i < n; i++) x[i + column * n] += residuals[i + k * n]
      }
    }
  }
}
