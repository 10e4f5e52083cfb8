// A lower triangular factor in supernodes, and substitution with it. U is kept as its transpose, so this one form
// serves Cholesky and LU. A factor lives outside the working memory, and so there is nothing to free.
import { allocate, type Workspace } from '@shapewise/kernels/internal'
import type { SubstituteKernels } from '../kernels/substitute.js'
import { type Supernodes, trapezoid } from './assembly-tree.js'

export interface Triangle extends Supernodes {
  /** Column by column, each from its diagonal down: the rest of the supernode's own rows, then those below. */
  readonly values: Float64Array
}

/** Calls `visit` with each element of the diagonal. */
export function forEachPivot(
  { firstCols, belowStarts, values }: Triangle,
  visit: (pivot: number) => void,
): void {
  for (let s = 0, p = 0; s + 1 < firstCols.length; s++) {
    const depth = belowStarts[s + 1] - belowStarts[s]
    for (let width = firstCols[s + 1] - firstCols[s]; width > 0; p += depth + width--) visit(values[p])
  }
}

/** The values that pass through the workspace at a time, unless one supernode has more. */
const CHUNK = 16384

/** Replaces `count` vectors at `x` with their product by L⁻¹, or by L⁻ᵀ if `transpose` is set. */
export function substitute(
  w: Workspace<SubstituteKernels>,
  l: Triangle,
  transpose: boolean,
  count: number,
  x: number,
): void {
  const { f64, i32 } = w.arena
  const supernodes = l.firstCols.length - 1
  const n = l.firstCols[supernodes]
  const scratch = allocate(w, n + 1)
  const firstCols = allocate(w, supernodes + 1, 'i32')
  const belowStarts = allocate(w, supernodes + 1, 'i32')
  i32.set(l.firstCols, firstCols)
  i32.set(l.belowStarts, belowStarts)
  const kernel = transpose ? w.kernels.backward : w.kernels.forward
  for (let step = 0, done = 0; step < supernodes; ) {
    const start = step
    let size = 0
    for (; step < supernodes && size < CHUNK; step++) {
      const s = transpose ? supernodes - 1 - step : step
      size += trapezoid(l.firstCols[s + 1] - l.firstCols[s], l.belowStarts[s + 1] - l.belowStarts[s])
    }
    const from = transpose ? supernodes - step : start
    const to = from + step - start
    const offset = transpose ? l.values.length - done - size : done
    const rows = l.below.subarray(l.belowStarts[from], l.belowStarts[to])
    const values = allocate(w, size)
    const below = allocate(w, rows.length, 'i32')
    f64.set(l.values.subarray(offset, offset + size), values)
    i32.set(rows, below)
    for (let k = 0; k < count; k++) {
      kernel(from, to, firstCols, belowStarts, below, transpose ? values + size : values, x + k * n, scratch)
    }
    done += size
    w.top = values
  }
  w.top = scratch
}
