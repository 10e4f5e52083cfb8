// The products of a sparse matrix with a vector. WebAssembly runs these loops about three times as fast as
// JavaScript, which pays for copying the matrix through the working memory, a part at a time.
import type { AnySparse, MatData } from '@shapewise/dim'
import {
  type Arena,
  allocate,
  allocateZeros,
  copyOut,
  startModule,
  type Workspace,
  withWorkspace,
} from '@shapewise/kernels/internal'
import { APPLY_MODULE } from '../modules/apply.generated.js'

/**
 * Adds to y what the entries `from` up to `to` contribute. `starts` is the position of all the `colStarts`, and
 * `rows` and `values` are those of entry `from`, which lies in column `first` or later. It returns the last column.
 * `scratch` has room for those entries and 8 more.
 */
type Kernel = (
  first: number,
  from: number,
  to: number,
  starts: number,
  rows: number,
  values: number,
  x: number,
  y: number,
  scratch: number,
) => number

interface ApplyKernels {
  /** For A · x. */
  readonly scatter: Kernel
  /** For Aᵀ · x. */
  readonly gather: Kernel
}

function applyKernels(arena: Arena): ApplyKernels {
  const { f64, i32 } = arena
  return (
    startModule(arena, APPLY_MODULE) ?? {
      scatter(first, from, to, starts, rows, values, x, y) {
        for (let j = first, k = 0; ; j++) {
          const end = i32[starts + j + 1]
          const factor = f64[x + j]
          for (const stop = Math.min(end, to) - from; k < stop; k++)
            f64[y + i32[rows + k]] += f64[values + k] * factor
          if (end >= to) return j
        }
      },
      gather(first, from, to, starts, rows, values, x, y) {
        for (let j = first, k = 0; ; j++) {
          const end = i32[starts + j + 1]
          let sum = f64[y + j]
          for (const stop = Math.min(end, to) - from; k < stop; k++)
            sum += f64[values + k] * f64[x + i32[rows + k]]
          f64[y + j] = sum
          if (end >= to) return j
        }
      },
    }
  )
}

/** The entries that pass through the workspace at a time: few enough to be used while still in the cache. */
const CHUNK = 4096

/** Runs a kernel over all the entries, with the vectors at the positions `x` and `y`. */
function stream(w: Workspace<unknown>, kernel: Kernel, a: AnySparse, x: number, y: number): void {
  const { f64, i32 } = w.arena
  const entries = a.values.length
  const values = allocate(w, CHUNK)
  const scratch = allocate(w, CHUNK + 8)
  const rows = allocate(w, CHUNK, 'i32')
  const starts = allocate(w, a.cols + 1, 'i32')
  i32.set(a.colStarts, starts)
  for (let from = 0, j = 0; from < entries; from += CHUNK) {
    const to = Math.min(from + CHUNK, entries)
    f64.set(entries > CHUNK ? a.values.subarray(from, to) : a.values, values)
    i32.set(entries > CHUNK ? a.rowIndices.subarray(from, to) : a.rowIndices, rows)
    j = kernel(j, from, to, starts, rows, values, x, y, scratch)
  }
}

/** y = A · x, or Aᵀ · x if `transpose` is set, for arguments that the caller has checked. `y` may be `x`. */
export function multiply(
  operation: string,
  a: AnySparse,
  transpose: boolean,
  x: ArrayLike<number>,
  y: MatData,
): void {
  withWorkspace(operation, applyKernels, 0, (w) => {
    const source = allocate(w, x.length)
    const target = allocateZeros(w, y.length)
    w.heap.set(x, source)
    stream(w, transpose ? w.kernels.gather : w.kernels.scatter, a, source, target)
    copyOut(w.heap, target, y.length, y)
  })
}

/**
 * Takes the elements of a vector in order, and adds to element j the earlier ones times the entries of column j,
 * which all lie above the diagonal. The vector starts as `x` and then zeros, and its end is copied to `y`.
 */
export function recur(operation: string, steps: AnySparse, x: ArrayLike<number>, y: Float64Array): void {
  withWorkspace(operation, applyKernels, 0, (w) => {
    const vector = allocateZeros(w, steps.cols)
    w.heap.set(x, vector)
    stream(w, w.kernels.gather, steps, vector, vector)
    copyOut(w.heap, vector + steps.cols - y.length, y.length, y)
  })
}
