// The vectors of two halves of a problem, which divide and conquer is about to join. They form a block diagonal
// matrix, so most columns are zero in one half, and skipping those zeros saves half of the multiplications.
import { allocate, type Block, block, setProduct, type Workspace } from '@shapewise/kernels/internal'
import type { Givens } from './rotations.js'

const TOP = 1
const BOTTOM = 2

export class SplitBasis {
  /** For each column, the halves in which it may not be zero. */
  private readonly halves: number[] = []

  /** The first block of the square `q` has `split` rows and columns. */
  constructor(
    private readonly w: Workspace,
    private readonly q: Block,
    private readonly split: number,
  ) {
    for (let j = 0; j < q.cols; j++) this.halves.push(j < split ? TOP : BOTTOM)
  }

  /** The element of column j that lies beside the split: the last of the top half, or the first of the bottom. */
  edge(j: number): number {
    const { w, q, split } = this
    return w.heap[q.at + (j < split ? split - 1 : split) + j * q.stride]
  }

  rotate(i: number, j: number, { c, s }: Givens): void {
    const { w, q, halves } = this
    w.kernels.rot(q.rows, q.at + i * q.stride, q.at + j * q.stride, 1, c, s)
    halves[i] = halves[j] |= halves[i]
  }

  /** Replaces some k columns by their product with the k by k matrix at `x`, whose own columns it first normalizes. */
  combine(columns: readonly number[], x: number): void {
    const { kernels } = this.w
    const k = columns.length
    for (let at = x; at < x + k * k; at += k) kernels.scal(k, 1 / Math.sqrt(kernels.dot(k, at, at)), at)
    this.combineHalf(columns, x, TOP, 0, this.split)
    this.combineHalf(columns, x, BOTTOM, this.split, this.q.rows - this.split)
  }

  private combineHalf(
    columns: readonly number[],
    x: number,
    half: number,
    from: number,
    height: number,
  ): void {
    const { w, q } = this
    const { heap } = w
    const k = columns.length
    const used = [...columns.keys()].filter((i) => this.halves[columns[i]] & half)
    const count = used.length
    const [left, right, product] = [
      allocate(w, height * count),
      allocate(w, count * k),
      allocate(w, height * k),
    ]
    const columnAt = (i: number): number => q.at + from + columns[i] * q.stride
    for (let p = 0; p < count; p++) w.kernels.copy(height, columnAt(used[p]), 1, left + p * height, 1)
    for (let j = 0; j < k; j++) {
      for (let p = 0; p < count; p++) heap[right + p + j * count] = heap[x + used[p] + j * k]
    }
    setProduct(w, 1, block(left, height, count), block(right, count, k), block(product, height, k))
    for (let j = 0; j < k; j++) w.kernels.copy(height, product + j * height, 1, columnAt(j), 1)
    w.top = left
  }
}
