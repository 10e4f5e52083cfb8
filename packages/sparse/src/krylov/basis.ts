import { allocate, block, setProduct } from '@shapewise/kernels/internal'
import type { Space } from './space.js'

/** Rows that {@link Basis.rotate} takes at a time, so that it needs no second copy of the vectors. */
const STRIP = 2048

/** The orthonormal vectors of a Krylov method, side by side in a space. */
export class Basis {
  private readonly at: number
  private readonly weights: number
  private readonly strip: number

  constructor(
    private readonly space: Space,
    readonly n: number,
    capacity: number,
  ) {
    this.at = allocate(space.w, (n + capacity + Math.min(n, STRIP)) * capacity)
    this.weights = this.at + n * capacity
    this.strip = this.weights + capacity * capacity
  }

  vector(j: number): Float64Array {
    return this.space.w.heap.subarray(this.at + j * this.n, this.at + (j + 1) * this.n)
  }

  /**
   * Removes from vector j its part along each earlier one, adds those parts to `parts`, and scales the rest to
   * length 1. Returns the length of the rest, which is 0 where it was only rounding.
   */
  orthonormalize(j: number, parts?: Float64Array): number {
    const { n, at, weights } = this
    const { heap, kernels } = this.space.w
    const v = at + j * n
    let size = this.space.normalize(this.vector(j))
    // Gram-Schmidt, repeated while a pass removes most of the vector (Daniel, Gragg, Kaufman and Stewart, 1976).
    for (let pass = 0; pass < 3 && size > 0; pass++) {
      heap.fill(0, weights, weights + j)
      kernels.gemvT(n, j, 1, at, n, v, weights, 1)
      kernels.gemv(n, j, -1, at, n, weights, 1, v)
      if (parts) for (let i = 0; i < j; i++) parts[i] += size * heap[weights + i]
      const left = Math.sqrt(kernels.dot(n, v, v))
      if (left < 1e-100) return 0
      kernels.scal(n, 1 / left, v)
      size *= left
      if (left > 0.5) return size
    }
    return 0
  }

  /** Replaces the vectors from `first` on with `count` combinations of `rows` of them: the columns of `weights`. */
  rotate(first: number, rows: number, count: number, weights: ArrayLike<number>): void {
    const { n, strip } = this
    const { w } = this.space
    w.heap.set(weights, this.weights)
    for (let top = 0; top < n; top += STRIP) {
      const height = Math.min(STRIP, n - top)
      const corner = this.at + first * n + top
      setProduct(
        w,
        1,
        block(corner, height, rows, n),
        block(this.weights, rows, count),
        block(strip, height, count),
      )
      for (let j = 0; j < count; j++) w.kernels.copy(height, strip + j * height, 1, corner + j * n, 1)
    }
  }
}
