// Givens rotations, and the matrices that gather them.

import { allocate, type Workspace } from '@shapewise/kernels/internal'
import { unitScale } from './norm.js'

/** The rotation that turns (x, y) into (r, 0). Each `aim` overwrites it, so that inner loops allocate nothing. */
export class Givens {
  c = 1
  s = 0

  /** Sets c and s, and returns r. */
  aim(x: number, y: number): number {
    const r = Math.sqrt(x * x + y * y)
    if (r < 1e-140) return this.aimTiny(x, y)
    this.c = x / r
    this.s = y / r
    return r
  }

  /** Squares that underflow have too few digits for the rotation to come out orthogonal. */
  private aimTiny(x: number, y: number): number {
    const scale = unitScale(Math.abs(x) + Math.abs(y))
    if (x !== 0 || y !== 0) return this.aim(x * scale, y * scale) / scale
    this.c = 1
    this.s = 0
    return 0
  }
}

/** How many sweeps across the whole matrix share one pass over it. */
const QUEUED_SWEEPS = 64

/**
 * Rotations on their way to the columns of an n by n matrix. A QR iteration never reads the vectors that it
 * builds, so they can wait, and then take many sweeps at the speed of a matrix product.
 */
export class RotationQueue {
  private count = 0
  private readonly list: number
  private readonly strip: number

  constructor(
    private readonly w: Workspace,
    private readonly n: number,
    private readonly a: number,
    private readonly lda: number,
  ) {
    this.list = allocate(w, 4 * QUEUED_SWEEPS * n)
    this.strip = allocate(w, 8 * (n + 1))
  }

  /** Rotates columns p and q, by the next {@link flush} at the latest. */
  push(p: number, q: number, { c, s }: Givens): void {
    const { heap } = this.w
    const at = this.list + 4 * this.count
    heap[at] = p
    heap[at + 1] = q
    heap[at + 2] = c
    heap[at + 3] = s
    if (++this.count === QUEUED_SWEEPS * this.n) this.flush()
  }

  flush(): void {
    if (this.count === 0) return
    const { w, n, a, lda, count, list, strip } = this
    w.kernels.rotateColumns(n, a, lda, count, list, strip)
    this.count = 0
  }
}
