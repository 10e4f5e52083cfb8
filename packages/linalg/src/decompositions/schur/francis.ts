// Francis's double-shift QR iteration, which takes a Hessenberg matrix H to real Schur form. It works on the
// rows and columns from `low` to `high`, the last block that has no zero on its subdiagonal.
import { NotConvergedError } from '../../errors.js'
import { type Complex, complex } from '../../primitives/complex.js'
import { NEGLIGIBLE } from '../../primitives/range.js'
import type { HessenbergMatrix } from './hessenberg-matrix.js'
import { refineShift } from './refine-shift.js'

/** Sweeps without a deflation. Two to four are usual. */
const MAX_SWEEPS = 300
/** After this many the usual shifts may be in a cycle, or wander for good. */
const STALLED = 10
/** The rows of the last block whose eigenvalue is then taken for a shift. */
const WINDOW = 12

/** An eigenvalue of the last pair: if they are real, the one nearer to the last element. */
function usualShift(h: HessenbergMatrix): Complex {
  const [a, b, c, d] = h.pair(h.high - 1)
  const half = (a - d) / 2
  const discriminant = half * half + b * c
  const root = Math.sqrt(Math.abs(discriminant))
  return discriminant < 0 ? complex(d + half, root) : complex(d + half - (half < 0 ? -root : root))
}

/** A shift beside element (k, k). Its odd factors only serve to break a symmetry. */
export function exceptionalShift(h: HessenbergMatrix, k: number): Complex {
  const size = Math.abs(h.get(k - 1, k - 2)) + Math.abs(h.get(k, k - 1))
  return complex(h.get(k, k) + 0.75 * size, 0.66 * size)
}

/** A sweep takes the shift and its conjugate. */
function chooseShift(h: HessenbergMatrix, sweeps: number): Complex {
  const { low, high } = h
  const usual = usualShift(h)
  if (sweeps < STALLED) return usual
  if (sweeps % STALLED === 0) return exceptionalShift(h, high)
  const link = Math.abs(h.get(high - 1, high - 2))
  const guess = complex(usual.re + 0.75 * link, usual.im + 0.66 * link)
  return refineShift((i, j) => h.get(i, j), Math.max(low, high + 1 - WINDOW), high, guess)
}

/** Makes a bulge (x, y, z) from the shift, and chases it off the block. */
function sweep(h: HessenbergMatrix, { re, im }: Complex): void {
  const { turn, low, high } = h
  let [x, y, z] = h.firstBulge({ first: re, second: re, im })
  for (let k = low; k < high; k++) {
    const last = Math.min(k + 3, high)
    if (k > low) {
      x = h.get(k, k - 1)
      y = h.get(k + 1, k - 1)
      h.set(k + 1, k - 1, 0)
    }
    if (k + 1 < high) {
      if (k > low) {
        z = h.get(k + 2, k - 1)
        h.set(k + 2, k - 1, 0)
      }
      y = turn.aim(y, z)
      h.rotate(k + 1, k, last)
    }
    x = turn.aim(x, y)
    if (k > low) h.set(k, k - 1, x)
    h.rotate(k, k, last)
  }
}

/**
 * Finishes the rows up to `h.high`.
 *
 * @throws {@link NotConvergedError}
 */
export function iterateDoubleShift(h: HessenbergMatrix): void {
  const largest = h.w.kernels.maxAbs(h.ldh * h.n, h.h)
  for (let sweeps = 0; h.high > 0; ) {
    // Beside zeros on the diagonal, rounding noise may never look small. Beside the whole matrix it does.
    h.findBlock(largest * (sweeps < 2 * STALLED ? NEGLIGIBLE : Number.EPSILON))
    const size = h.high - h.low + 1
    if (size > 2) {
      if (sweeps === MAX_SWEEPS) throw new NotConvergedError(h.w.operation, sweeps)
      sweep(h, chooseShift(h, ++sweeps))
      continue
    }
    if (size === 2) h.standardizePair(h.low)
    h.high -= size
    sweeps = 0
  }
  h.z?.flush()
}
