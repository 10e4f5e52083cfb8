// The QR iteration for a large Hessenberg matrix: early deflation finds converged eigenvalues and shifts, and a chain
// of bulges applies the shifts. Nearly all of its arithmetic is in matrix products.
import type { Block } from '@shapewise/kernels/internal'
import { NEGLIGIBLE } from '../../primitives/range.js'
import { chaseBulges } from './bulge-chain.js'
import { deflateEarly } from './early-deflation.js'
import { exceptionalShift } from './francis.js'
import type { HessenbergMatrix, ShiftPair } from './hessenberg-matrix.js'

/** A block of up to this many rows is finished in one window. */
const SMALL_BLOCK = 60
/** After a deflation of this share of its window, another is likely to succeed with no sweep in between. */
const WORTH_REPEATING = 0.14
/** Every so many rounds without a deflation, the shifts are exceptional ones. */
const STALLED = 4
const MAX_IDLE_ROUNDS = 10

/** The bulges of a sweep over a block of this size. */
function bulgeCount(size: number): number {
  return Math.min(64, Math.round(0.8 * Math.sqrt(size)))
}

function exceptionalShifts(h: HessenbergMatrix, count: number): ShiftPair[] {
  return Array.from({ length: count }, (_, i) => {
    const { re, im } = exceptionalShift(h, h.high - 2 * i)
    return { first: re, second: re, im }
  })
}

/**
 * Takes H toward real Schur form, and multiplies `z` by the transformation. If it stalls, it leaves the rows up to
 * `h.high` for the double-shift iteration, which has more ways out.
 *
 * @throws {@link NotConvergedError}
 */
export function iterateMultishift(h: HessenbergMatrix, z: Block | undefined): void {
  const floor = NEGLIGIBLE * h.w.kernels.maxAbs(h.ldh * h.n, h.h)
  for (let idle = 0; h.high > 0 && idle < MAX_IDLE_ROUNDS; ) {
    h.findBlock(floor)
    const size = h.high - h.low + 1
    const count = bulgeCount(size)
    const window = size <= SMALL_BLOCK ? size : 3 * count
    const { converged, shifts } =
      size === 1 ? { converged: 1, shifts: [] } : deflateEarly(h, z, window, floor)
    h.high -= converged
    idle = converged > 0 ? 0 : idle + 1
    if (converged > WORTH_REPEATING * window || size - converged <= SMALL_BLOCK) continue
    chaseBulges(h, z, idle > 0 && idle % STALLED === 0 ? exceptionalShifts(h, count) : shifts.slice(0, count))
  }
}
