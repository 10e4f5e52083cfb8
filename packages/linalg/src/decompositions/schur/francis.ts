// Francis's double-shift QR iteration, which takes a Hessenberg matrix H to real Schur form. It works on the
// rows and columns from `low` to `high`, the last block that has no zero on its subdiagonal.

import type { Workspace } from '@shapewise/kernels/internal'
import { NotConvergedError } from '../../errors.js'
import { type Complex, complex } from '../../primitives/complex.js'
import { NEGLIGIBLE } from '../../primitives/range.js'
import { Givens, type RotationQueue } from '../../primitives/rotations.js'
import { refineShift } from './refine-shift.js'

/** Sweeps without a deflation. Two to four are usual. */
const MAX_SWEEPS = 300
/** After this many the usual shifts may be in a cycle, or wander for good. */
const STALLED = 10
/** The rows of the last block whose eigenvalue is then taken for a shift. */
const WINDOW = 12

export class FrancisIteration {
  private readonly turn = new Givens()
  private low = 0
  private high = 0

  /** Without `z`, only the diagonal blocks come out right, which is enough for the eigenvalues. */
  constructor(
    private readonly w: Workspace,
    private readonly n: number,
    private readonly h: number,
    private readonly ldh: number,
    private readonly z?: RotationQueue,
  ) {}

  /** @throws {@link NotConvergedError} */
  run(): void {
    const { w, n, h, ldh } = this
    const largest = w.kernels.maxAbs(ldh * n, h)
    this.high = n - 1
    for (let sweeps = 0; this.high > 0; ) {
      // Beside zeros on the diagonal, rounding noise may never look small. Beside the whole matrix it does.
      this.findBlock(largest * (sweeps < 2 * STALLED ? NEGLIGIBLE : Number.EPSILON))
      const size = this.high - this.low + 1
      if (size > 2) {
        if (sweeps === MAX_SWEEPS) throw new NotConvergedError(w.operation, sweeps)
        this.sweep(this.chooseShift(++sweeps))
        continue
      }
      if (size === 2) this.standardizePair()
      this.high -= size
      sweeps = 0
    }
    this.z?.flush()
  }

  private get(i: number, j: number): number {
    return this.w.heap[this.h + i + j * this.ldh]
  }

  private set(i: number, j: number, value: number): void {
    this.w.heap[this.h + i + j * this.ldh] = value
  }

  /** The elements of the 2 by 2 block at (k, k), row by row. */
  private pair(k: number): [a: number, b: number, c: number, d: number] {
    return [this.get(k, k), this.get(k, k + 1), this.get(k + 1, k), this.get(k + 1, k + 1)]
  }

  /**
   * Whether element (k, k - 1) may be set to zero. The last test, from Ahues and Tisseur, holds back where that
   * would move a small eigenvalue by more than its own rounding.
   */
  private isNegligible(k: number, floor: number): boolean {
    const below = Math.abs(this.get(k, k - 1))
    if (below <= floor) return true
    const a = this.get(k - 1, k - 1)
    const d = this.get(k, k)
    return (
      below <= Number.EPSILON * (Math.abs(a) + Math.abs(d)) &&
      below * Math.abs(this.get(k - 1, k)) <= Number.EPSILON * Math.abs(d * (a - d))
    )
  }

  private findBlock(floor: number): void {
    let k = this.high
    while (k > 0 && !this.isNegligible(k, floor)) k--
    if (k > 0) this.set(k, k - 1, 0)
    this.low = k
  }

  /** Applies `turn` to rows p and p + 1 from column k on, and to those columns as far down as a bulge at k. */
  private rotate(p: number, k: number): void {
    const { w, n, h, ldh, z, turn, low, high } = this
    const top = z ? 0 : low
    const right = z ? n - 1 : high
    const row = h + p + k * ldh
    const column = h + top + p * ldh
    w.kernels.rot(right - k + 1, row, row + 1, ldh, turn.c, turn.s)
    w.kernels.rot(Math.min(k + 3, high) - top + 1, column, column + ldh, 1, turn.c, turn.s)
    z?.push(p, p + 1, turn)
  }

  /** An eigenvalue of the last pair: if they are real, the one nearer to the last element. */
  private usualShift(): Complex {
    const [a, b, c, d] = this.pair(this.high - 1)
    const half = (a - d) / 2
    const discriminant = half * half + b * c
    const root = Math.sqrt(Math.abs(discriminant))
    return discriminant < 0 ? complex(d + half, root) : complex(d + half - (half < 0 ? -root : root))
  }

  /** A sweep takes the shift and its conjugate. The odd factors only serve to break a symmetry. */
  private chooseShift(sweeps: number): Complex {
    const { low, high } = this
    const usual = this.usualShift()
    if (sweeps < STALLED) return usual
    const link = Math.abs(this.get(high - 1, high - 2))
    if (sweeps % STALLED === 0) {
      const size = link + Math.abs(this.get(high, high - 1))
      return complex(this.get(high, high) + 0.75 * size, 0.66 * size)
    }
    const guess = complex(usual.re + 0.75 * link, usual.im + 0.66 * link)
    return refineShift((i, j) => this.get(i, j), Math.max(low, high + 1 - WINDOW), high, guess)
  }

  /** Makes a bulge (x, y, z) from the first column of (H - re)² + im², and chases it off the block. */
  private sweep({ re, im }: Complex): void {
    const { turn, low, high } = this
    const [a, b, c, d] = this.pair(low)
    let x = (a - re) * (a - re) + im * im + b * c
    let y = c * (a - re + (d - re))
    let z = c * this.get(low + 2, low + 1)
    const size = Math.abs(x) + Math.abs(y) + Math.abs(z)
    x /= size
    y /= size
    z /= size
    for (let k = low; k < high; k++) {
      if (k > low) {
        x = this.get(k, k - 1)
        y = this.get(k + 1, k - 1)
        this.set(k + 1, k - 1, 0)
      }
      if (k + 1 < high) {
        if (k > low) {
          z = this.get(k + 2, k - 1)
          this.set(k + 2, k - 1, 0)
        }
        y = turn.aim(y, z)
        this.rotate(k + 1, k)
      }
      x = turn.aim(x, y)
      if (k > low) this.set(k, k - 1, x)
      this.rotate(k, k)
    }
  }

  /** Splits a 2 by 2 block whose eigenvalues are real, and gives any other the form [[a, b], [c, a]], b·c < 0. */
  private standardizePair(): void {
    const { turn, low, high } = this
    const [a, b, c, d] = this.pair(low)
    const half = (a - d) / 2
    const discriminant = half * half + b * c
    if (discriminant >= 0) {
      // (offset, c) is the eigenvector of d + offset, and this sign avoids cancellation.
      const offset = half + (half < 0 ? -1 : 1) * Math.sqrt(discriminant)
      turn.aim(offset, c)
      this.rotate(low, low)
      this.set(low, low, d + offset)
      this.set(high, low, 0)
      this.set(high, high, offset === 0 ? d : d - (b / offset) * c)
    } else if (a !== d) {
      // The angle is half that of (b + c, d - a).
      const sum = b + c
      turn.aim(sum + (sum < 0 ? -1 : 1) * Math.hypot(sum, a - d), d - a)
      this.rotate(low, low)
      this.set(low, low, d + half)
      this.set(high, high, d + half)
      // Rounding may have made the eigenvalues real.
      this.standardizePair()
    }
  }
}
