// The product of two blocks of a workspace, on whichever back end has the call.
import { type Arena, elementBytes } from '../memory/arena.js'
import { kernelsOf, startModule } from '../memory/binding.js'
import type { Block } from '../memory/block.js'
import { SCRATCH_BYTES } from '../memory/scratch.js'
import type { Workspace } from '../memory/workspace.js'
import { PRODUCT_MODULE } from '../modules/product.generated.js'
import { addColumns } from './plain.js'

export interface ProductKernels {
  /**
   * C = alpha · op(A) · op(B), added to what C held if `keep` is set. C is m by n, and the inner size k is above
   * 0. `size` is the bytes of an element, in which positions and strides are counted. The flags are 0 or 1, which reach WebAssembly
   * sooner than booleans.
   */
  gemm(
    size: number,
    keep: number,
    transposeA: number,
    transposeB: number,
    m: number,
    n: number,
    k: number,
    alpha: number,
    a: number,
    lda: number,
    b: number,
    ldb: number,
    c: number,
    ldc: number,
  ): void
}

/** Each column is summed in the arena's scratch, in 64 bits, and rounded once on its way to C. */
function plainProductKernels({ f64, f32 }: Arena): ProductKernels {
  return {
    gemm(size, keep, transposeA, transposeB, m, n, k, alpha, a, lda, b, ldb, c, ldc) {
      const view = size === 8 ? f64 : f32
      const down = transposeA ? lda : 1
      const across = transposeA ? 1 : lda
      for (let top = 0; top < m; top += SCRATCH_BYTES / 8) {
        const height = Math.min(SCRATCH_BYTES / 8, m - top)
        for (let j = 0, x = b; j < n; j++, x += transposeB ? 1 : ldb) {
          const column = c + top + j * ldc
          for (let i = 0; i < height; i++) f64[i] = keep ? view[column + i] : 0
          addColumns(view, height, k, alpha, a + top * down, down, across, x, transposeB ? ldb : 1, f64, 0)
          for (let i = 0; i < height; i++) view[column + i] = f64[i]
        }
      }
    },
  }
}

export function productKernels(arena: Arena): ProductKernels {
  return startModule(arena, PRODUCT_MODULE) ?? plainProductKernels(arena)
}

function gemm(w: Workspace<unknown>, alpha: number, a: Block, b: Block, c: Block, keep: boolean): void {
  if (w.backend?.gemm?.(w, alpha, a, b, c, keep)) return
  kernelsOf(w.arena, productKernels).gemm(
    elementBytes(c.type),
    keep ? 1 : 0,
    a.transposed ? 1 : 0,
    b.transposed ? 1 : 0,
    c.rows,
    c.cols,
    a.cols,
    alpha,
    a.at,
    a.stride,
    b.at,
    b.stride,
    c.at,
    c.stride,
  )
}

/** C += alpha · A · B. All three have one element type. C is not transposed, and lies apart from the others. */
export function addProduct(w: Workspace<unknown>, alpha: number, a: Block, b: Block, c: Block): void {
  if (a.cols > 0) gemm(w, alpha, a, b, c, true)
}

/** As {@link addProduct}, but C = alpha · A · B, whatever C held. */
export function setProduct(w: Workspace<unknown>, alpha: number, a: Block, b: Block, c: Block): void {
  if (a.cols > 0) gemm(w, alpha, a, b, c, false)
  else
    for (let j = 0; j < c.cols; j++)
      w.arena[c.type].fill(0, c.at + j * c.stride, c.at + j * c.stride + c.rows)
}
