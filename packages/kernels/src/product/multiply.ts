// The product of two matrices that lie outside the workspace.
import type { AnyMat, MatData } from '@shapewise/dim'
import { tagOf } from '@shapewise/dim/internal'
import type { FloatType } from '../memory/arena.js'
import { type Block, block, transposed } from '../memory/block.js'
import { copyOut } from '../memory/copy.js'
import { PendingResult } from '../memory/result.js'
import { allocate, type Workspace, withProducts } from '../memory/workspace.js'
import { settings } from '../settings.js'
import { productKernels, setProduct } from './gemm.js'

/** A matrix as it is stored, column by column, and whether the product takes its transpose. */
export interface Operand extends AnyMat {
  readonly transposed?: boolean
}

function allocateBlock(w: Workspace<unknown>, rows: number, cols: number, type: FloatType): Block {
  return block(allocate(w, rows * cols, type), rows, cols, rows, type)
}

/**
 * A · B, whose inner sizes the caller has checked. It is worked out in the narrowest element type that holds both
 * operands. `out` may be one of them. Without it the result is a new typed array, of the element type of A.
 *
 * @throws {@link TooLargeError}
 */
export function multiply(operation: string, a: Operand, b: Operand, out?: MatData): MatData {
  const direct = settings.native?.multiply?.(a, b, out)
  if (direct) return direct
  const single = tagOf(a.data) === 'Float32Array'
  const type = single && tagOf(b.data) === 'Float32Array' ? 'f32' : 'f64'
  const m = a.transposed ? a.cols : a.rows
  const n = b.transposed ? b.rows : b.cols
  const effort = { elements: a.data.length + b.data.length + m * n, multiplications: a.data.length * n }
  return withProducts(operation, productKernels, effort, (w) => {
    const view = type === 'f32' ? w.arena.f32 : w.heap
    const left = allocateBlock(w, a.rows, a.cols, type)
    // A square, or a product with its own transpose, needs one copy.
    const right =
      b.data === a.data
        ? block(left.at, b.rows, b.cols, b.rows, type)
        : allocateBlock(w, b.rows, b.cols, type)
    const result = allocateBlock(w, m, n, type)
    view.set(a.data, left.at)
    if (b.data !== a.data) view.set(b.data, right.at)
    const Data = single ? Float32Array : Float64Array
    if (w.backend && !out) w.result = new PendingResult(() => new Data(m * n))
    setProduct(
      w,
      1,
      transposed(left, a.transposed === true),
      transposed(right, b.transposed === true),
      result,
    )
    const target = out ?? w.result?.take()
    if (target) return copyOut(view, result.at, m * n, target)
    // Unlike `slice`, a constructor does not clear what it is about to fill.
    return new Data(view.subarray(result.at, result.at + m * n))
  })
}
