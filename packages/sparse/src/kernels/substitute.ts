// Substitution with a run of the supernodes of a triangle. direct/triangle.ts describes the arrays.
import { type Arena, startModule } from '@shapewise/kernels/internal'
import { SUBSTITUTE_MODULE } from '../modules/substitute.generated.js'

/**
 * Takes the supernodes `from` up to `to`. `firstCols` and `belowStarts` are the positions of those whole arrays,
 * and `below` is that of the first row of supernode `from`. `scratch` has one element more than x.
 */
type Kernel = (
  from: number,
  to: number,
  firstCols: number,
  belowStarts: number,
  below: number,
  values: number,
  x: number,
  scratch: number,
) => void

export interface SubstituteKernels {
  /** Their part of x = L⁻¹ · x. `values` is where theirs start. */
  readonly forward: Kernel
  /** Their part of x = L⁻ᵀ · x. `values` is where theirs end. */
  readonly backward: Kernel
}

function plainSubstituteKernels({ f64, i32 }: Arena): SubstituteKernels {
  return {
    forward(from, to, firstCols, belowStarts, below, values, x) {
      for (let s = from, p = values; s < to; s++) {
        const end = x + i32[firstCols + s + 1]
        const firstRow = below + i32[belowStarts + s] - i32[belowStarts + from]
        const endOfRows = firstRow + i32[belowStarts + s + 1] - i32[belowStarts + s]
        for (let j = x + i32[firstCols + s]; j < end; j++) {
          const known = f64[j] / f64[p++]
          f64[j] = known
          for (let i = j + 1; i < end; i++) f64[i] -= known * f64[p++]
          for (let k = firstRow; k < endOfRows; k++) f64[x + i32[k]] -= known * f64[p++]
        }
      }
    },
    backward(from, to, firstCols, belowStarts, below, values, x) {
      for (let s = to - 1, p = values; s >= from; s--) {
        const end = x + i32[firstCols + s + 1]
        const firstRow = below + i32[belowStarts + s] - i32[belowStarts + from]
        const endOfRows = firstRow + i32[belowStarts + s + 1] - i32[belowStarts + s]
        for (let j = end - 1, first = x + i32[firstCols + s]; j >= first; j--) {
          let sum = f64[j]
          for (let k = endOfRows - 1; k >= firstRow; k--) sum -= f64[--p] * f64[x + i32[k]]
          for (let i = end - 1; i > j; i--) sum -= f64[--p] * f64[i]
          f64[j] = sum / f64[--p]
        }
      }
    },
  }
}

export function substituteKernels(arena: Arena): SubstituteKernels {
  return startModule(arena, SUBSTITUTE_MODULE) ?? plainSubstituteKernels(arena)
}
