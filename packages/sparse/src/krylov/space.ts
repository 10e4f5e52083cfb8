import { allocateZeros, denseKernels, type Workspace, withWorkspace } from '@shapewise/kernels/internal'
import { norm2 } from '@shapewise/linalg/internal'

/** The position of a view in the working memory. */
export function positionOf(x: Float64Array): number {
  return x.byteOffset / 8
}

/**
 * Vectors that live in the working memory, where the kernels can work on them. They are views, so they must not
 * outlive the call or reach a caller's function.
 */
export class Space {
  constructor(readonly w: Workspace) {}

  /** A vector of zeros. All must be made before the first product, because making one may start the call again. */
  vector(length: number): Float64Array {
    const at = allocateZeros(this.w, length)
    return this.w.heap.subarray(at, at + length)
  }

  dot(x: Float64Array, y: Float64Array): number {
    return this.w.kernels.dot(x.length, positionOf(x), positionOf(y))
  }

  /** x *= factor. */
  scale(x: Float64Array, factor: number): void {
    if (factor !== 1) this.w.kernels.scal(x.length, factor, positionOf(x))
  }

  /** y = alpha · x + beta · y. */
  combine(alpha: number, x: Float64Array, beta: number, y: Float64Array): void {
    this.scale(y, beta)
    this.w.kernels.axpy(x.length, alpha, positionOf(x), positionOf(y))
  }

  /** The Euclidean length, even where the squares overflow or underflow. */
  length(x: Float64Array): number {
    return norm2(this.w, x.length, positionOf(x))
  }

  /** Scales x to length 1 unless it is 0, and returns the length that it had. */
  normalize(x: Float64Array): number {
    const size = this.length(x)
    if (size > 1e-300) this.scale(x, 1 / size)
    else if (size > 0) this.w.kernels.divide(x.length, size, positionOf(x))
    return size
  }
}

/**
 * Runs `body` with a space. The workspace states no size, which keeps it from any back end. So once the vectors are
 * made the body is never run again, and it may call the caller's functions.
 */
export function withSpace<Result>(operation: string, body: (space: Space) => Result): Result {
  return withWorkspace(operation, denseKernels, 0, (w) => body(new Space(w)))
}
