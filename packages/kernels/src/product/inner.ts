// Aᵀ·B for matrices that lie outside the workspace. They pass through it a band of rows at a time, and each band
// is used while it is still in the cache, so tall data is read once and never copied whole.
import type { AnyMat, MatData } from '@shapewise/dim'
import type { Arena } from '../memory/arena.js'
import { startModule } from '../memory/binding.js'
import { type Block, block, transposed } from '../memory/block.js'
import { copyOut } from '../memory/copy.js'
import { allocateZeros, type Workspace, withProducts } from '../memory/workspace.js'
import { INNER_MODULE } from '../modules/inner.generated.js'
import { settings } from '../settings.js'
import { addProduct } from './gemm.js'
import { addLowerProduct } from './lower.js'

interface InnerKernels {
  /** The elements from one column of a band to the next, which is the most rows that it can have. */
  stride(): number
  /** x -= offset for n elements. Where n is odd, the next one may change too. */
  subtract(n: number, offset: number, x: number): void
  /**
   * C += Aᵀ·B, where C is m by n and the bands have k rows. m and n are multiples of 4, and k is even and above 0.
   * Where `a` is `b`, tiles above the diagonal are left out. Without SIMD, the general product stands in.
   */
  addInnerProducts?(m: number, n: number, k: number, a: number, b: number, c: number): void
}

function innerKernels(arena: Arena): InnerKernels {
  const subtract = (n: number, offset: number, x: number): void => {
    for (let at = x; at < x + n; at++) arena.f64[at] -= offset
  }
  return startModule(arena, INNER_MODULE) ?? { stride: () => 504, subtract }
}

/** A matrix whose columns are each taken less their own offset, if there are any. */
export interface Columns extends AnyMat {
  readonly offsets?: readonly number[]
}

/**
 * From this many columns on, the general product is as quick, and threads can share it. The choice must not depend on
 * them, since the two add up in different orders. A native library is quicker much sooner.
 */
const WIDE = 768
const WIDE_FOR_NATIVE = 128

/** Copies the rows from `top` on, followed by a row of zeros if their number is odd. */
function loadBand(
  { heap, kernels }: Workspace<InnerKernels>,
  a: Columns,
  top: number,
  height: number,
  band: Block,
): void {
  const { rows, cols, data, offsets } = a
  for (let j = 0; j < cols; j++) {
    const from = top + j * rows
    const to = band.at + j * band.stride
    const offset = offsets?.[j] ?? 0
    // Making a subarray takes as long as copying about 64 elements one by one.
    if (height > 64 && !Array.isArray(data)) heap.set(data.subarray(from, from + height), to)
    else for (let i = 0; i < height; i++) heap[to + i] = data[from + i]
    if (offset !== 0) kernels.subtract(height, offset, to)
    if (height % 2 === 1) heap[to + height] = 0
  }
}

/**
 * out = Aᵀ·B, summed in 64 bits, for sizes that the caller has checked. `out` may be an operand. Where `a` is `b`
 * the result is exactly symmetric, for half of the work.
 *
 * @throws {@link TooLargeError}
 */
export function innerProducts(operation: string, a: Columns, b: Columns, out: MatData): void {
  const m = 4 * Math.ceil(a.cols / 4)
  const n = 4 * Math.ceil(b.cols / 4)
  const wide = Math.min(m, n) >= (settings.native ? WIDE_FOR_NATIVE : WIDE)
  const effort = { elements: m * n, multiplications: wide ? (a.rows * m * n) / 2 : 0 }
  withProducts(operation, innerKernels, effort, (w) => {
    const { heap, kernels } = w
    const addGeneral = a === b ? addLowerProduct : addProduct
    const stride = kernels.stride()
    const sums = allocateZeros(w, m * n)
    const bandOf = (cols: number): Block => block(allocateZeros(w, stride * cols), stride, cols)
    const left = bandOf(m)
    const right = a === b ? left : bandOf(n)
    for (let top = 0; top < a.rows; top += stride) {
      const rows = Math.min(stride, a.rows - top)
      loadBand(w, a, top, rows, left)
      if (a !== b) loadBand(w, b, top, rows, right)
      if (kernels.addInnerProducts && !wide) {
        kernels.addInnerProducts(m, n, rows + (rows % 2), left.at, right.at, sums)
      } else addGeneral(w, 1, transposed({ ...left, rows }), { ...right, rows }, block(sums, m, n))
    }
    for (let j = 0; j < b.cols; j++) {
      for (let i = j + 1; a === b && i < a.cols; i++) heap[sums + j + i * m] = heap[sums + i + j * m]
      // Closes the gaps that the padding left.
      heap.copyWithin(sums + j * a.cols, sums + j * m, sums + j * m + a.cols)
    }
    copyOut(heap, sums, a.cols * b.cols, out)
  })
}
