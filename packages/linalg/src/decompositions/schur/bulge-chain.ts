// One sweep of the QR iteration with many shifts. Each pair of shifts makes a small bulge, and the bulges run down
// the diagonal as a chain, two rows apart (Karlsson, Kressner and Lang). They fit so tightly because each leaves the
// last row of its update undone until its next step, when the bulge ahead has moved out of the way.
import { type Block, block } from '@shapewise/kernels/internal'
import { allocateIdentity } from '../../primitives/workspace.js'
import type { HessenbergMatrix, ShiftPair } from './hessenberg-matrix.js'
import { transformOutsideWindow } from './outside-window.js'

/** The latest reflector of a bulge: I - tau·v·vᵀ with v = (1, v1, v2). */
class Bulge {
  tau = 0
  v1 = 0
  v2 = 0

  constructor(readonly shifts: ShiftPair) {}

  /** Becomes the reflector that maps (x, y, z) to (beta, 0, 0), and returns beta. */
  aim(x: number, y: number, z: number): number {
    const size = Math.abs(x) + Math.abs(y) + Math.abs(z)
    // A bulge of subnormal numbers has too few digits for an orthogonal reflector, and is negligible anyway.
    if ((y === 0 && z === 0) || size < 1e-290) {
      this.tau = 0
      return x
    }
    const length = size * Math.sqrt((x / size) ** 2 + (y / size) ** 2 + (z / size) ** 2)
    const beta = x < 0 ? length : -length
    this.tau = (beta - x) / beta
    this.v1 = y / (x - beta)
    this.v2 = z / (x - beta)
    return beta
  }
}

/** Moves a bulge on to rows k to k + 2, within the window that starts at `start` and that U is gathered for. */
function step(h: HessenbergMatrix, bulge: Bulge, k: number, start: number, u: Block, filled: number): void {
  const { w, ldh, low, high } = h
  const { kernels } = w
  const right = start + u.cols - k
  const columnsOfU = u.at + (k - start) * u.stride
  if (k === high - 1) {
    // Only two rows are left, so a rotation takes the bulge off the block.
    const { turn } = h
    h.set(k, k - 1, turn.aim(h.get(k, k - 1), h.get(high, k - 1)))
    h.set(high, k - 1, 0)
    kernels.rot(right, h.at(k, k), h.at(high, k), ldh, turn.c, turn.s)
    kernels.rot(high + 1 - start, h.at(start, k), h.at(start, high), 1, turn.c, turn.s)
    kernels.rot(filled, columnsOfU, columnsOfU + u.stride, 1, turn.c, turn.s)
    return
  }
  if (k === low) bulge.aim(...h.firstBulge(bulge.shifts))
  else {
    kernels.reflectColumns(1, h.at(k + 2, k - 1), ldh, bulge.tau, bulge.v1, bulge.v2)
    h.set(k, k - 1, bulge.aim(h.get(k, k - 1), h.get(k + 1, k - 1), h.get(k + 2, k - 1)))
    h.set(k + 1, k - 1, 0)
    h.set(k + 2, k - 1, 0)
  }
  const { tau, v1, v2 } = bulge
  kernels.reflectRows(right, h.at(k, k), ldh, tau, v1, v2)
  kernels.reflectColumns(k + 3 - start, h.at(start, k), ldh, tau, v1, v2)
  kernels.reflectColumns(filled, columnsOfU, u.stride, tau, v1, v2)
}

/** Sweeps the block from `h.low` to `h.high`, which has three rows or more. */
export function chaseBulges(h: HessenbergMatrix, z: Block | undefined, shifts: readonly ShiftPair[]): void {
  const { w, low, high } = h
  const bulges = shifts.map((pair) => new Bulge(pair))
  const length = 2 * (bulges.length - 1)
  // Moving the chain by its own length at a time makes the fewest multiplications outside the window.
  const stride = length + 2
  for (let first = low; first - length < high; first += stride) {
    const start = Math.max(low, first - length)
    const size = Math.min(high + 1, first + stride + 2) - start
    const u = block(allocateIdentity(w, size, size), size, size)
    for (let head = first; head < first + stride; head++) {
      const filled = Math.min(size, head + 3 - start)
      for (let i = 0, k = head; i < bulges.length && k >= low; i++, k -= 2) {
        if (k < high) step(h, bulges[i], k, start, u, filled)
      }
    }
    transformOutsideWindow(h, z, start, u)
    w.top = u.at
  }
}
