// A Hessenberg matrix H on its way to real Schur form, with the steps that every form of the QR iteration shares.
import type { Workspace } from '@shapewise/kernels/internal'
import { Givens, type RotationQueue } from '../../primitives/rotations.js'

export class HessenbergMatrix {
  /** The rotation that {@link rotate} applies. */
  readonly turn = new Givens()
  /** The rows and columns that are being worked on. */
  low = 0
  high: number

  /** Without `z`, rotations stay between `low` and `high`, so only the diagonal blocks come out right. */
  constructor(
    readonly w: Workspace,
    readonly n: number,
    readonly h: number,
    readonly ldh: number,
    readonly z?: RotationQueue,
  ) {
    this.high = n - 1
  }

  /** The position of element (i, j). */
  at(i: number, j: number): number {
    return this.h + i + j * this.ldh
  }

  get(i: number, j: number): number {
    return this.w.heap[this.h + i + j * this.ldh]
  }

  set(i: number, j: number, value: number): void {
    this.w.heap[this.h + i + j * this.ldh] = value
  }

  /** The elements of the 2 by 2 block at (k, k), row by row. */
  pair(k: number): [a: number, b: number, c: number, d: number] {
    return [this.get(k, k), this.get(k, k + 1), this.get(k + 1, k), this.get(k + 1, k + 1)]
  }

  /** The size, 1 or 2, of the finished diagonal block that ends in row k. */
  blockEndingAt(k: number): number {
    return k > 0 && this.get(k, k - 1) !== 0 ? 2 : 1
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

  /** Sets `low` to the start of the block that ends at `high` and has nothing negligible on its subdiagonal. */
  findBlock(floor: number): void {
    let k = this.high
    while (k > 0 && !this.isNegligible(k, floor)) k--
    if (k > 0) this.set(k, k - 1, 0)
    this.low = k
  }

  /** Applies `turn` to rows p and p + 1 from column `first` on, and to those columns down to row `last`. */
  rotate(p: number, first: number, last: number): void {
    const { w, n, ldh, z, turn } = this
    const top = z ? 0 : this.low
    const right = z ? n - 1 : this.high
    const row = this.at(p, first)
    const column = this.at(top, p)
    w.kernels.rot(right - first + 1, row, row + 1, ldh, turn.c, turn.s)
    w.kernels.rot(last - top + 1, column, column + ldh, 1, turn.c, turn.s)
    z?.push(p, p + 1, turn)
  }

  /** The direction of the first column of (H - s)·(H - t) at `low`, for two shifts that are real or conjugate. */
  firstBulge({ first, second, im }: ShiftPair): [x: number, y: number, z: number] {
    const [a, b, c, d] = this.pair(this.low)
    const x = (a - first) * (a - second) + im * im + b * c
    const y = c * (a - first + (d - second))
    const z = c * this.get(this.low + 2, this.low + 1)
    const size = Math.abs(x) + Math.abs(y) + Math.abs(z) || 1
    return [x / size, y / size, z / size]
  }

  /** Splits the 2 by 2 block at (k, k) if its eigenvalues are real, and else gives it the form [[a, b], [c, a]], b·c < 0. */
  standardizePair(k: number): void {
    const { turn } = this
    const next = k + 1
    const [a, b, c, d] = this.pair(k)
    const half = (a - d) / 2
    const discriminant = half * half + b * c
    if (discriminant >= 0) {
      // (offset, c) is the eigenvector of d + offset, and this sign avoids cancellation.
      const offset = half + (half < 0 ? -1 : 1) * Math.sqrt(discriminant)
      turn.aim(offset, c)
      this.rotate(k, k, next)
      this.set(k, k, d + offset)
      this.set(next, k, 0)
      this.set(next, next, offset === 0 ? d : d - (b / offset) * c)
    } else if (a !== d) {
      // The angle is half that of (b + c, d - a).
      const sum = b + c
      turn.aim(sum + (sum < 0 ? -1 : 1) * Math.hypot(sum, a - d), d - a)
      this.rotate(k, k, next)
      this.set(k, k, d + half)
      this.set(next, next, d + half)
      // Rounding may have made the eigenvalues real.
      this.standardizePair(k)
    }
  }
}

/** The shifts `first + im·i` and `second - im·i`. Where `im` is not 0, their real parts are equal. */
export interface ShiftPair {
  readonly first: number
  readonly second: number
  readonly im: number
}
