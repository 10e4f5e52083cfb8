// Aggressive early deflation, after Braman, Byers and Mathias. A window at the end of the block is taken to Schur
// form T = Vᵀ·W·V, which spreads the one element on its left into a column, the spike. Where the spike is negligible,
// an eigenvalue has converged, long before the subdiagonal would show it. The others make good shifts.
import { allocate, allocateZeros, type Block, block } from '@shapewise/kernels/internal'
import { makeReflector, reflectLeft, reflectRight } from '../../primitives/householder.js'
import { scaleIntoRange } from '../../primitives/range.js'
import { RotationQueue } from '../../primitives/rotations.js'
import { allocateIdentity } from '../../primitives/workspace.js'
import { iterateDoubleShift } from './francis.js'
import { HessenbergMatrix, type ShiftPair } from './hessenberg-matrix.js'
import { transformOutsideWindow } from './outside-window.js'
import { swapBlocks } from './swap-blocks.js'

/** Converged values gather at the end of T, so the search stops after this many blocks in a row that are not. */
const MAX_MISSES = 8

export interface Deflation {
  /** How many rows at the end of the block are now finished. */
  readonly converged: number
  /** The other eigenvalues of the window, with the most promising first. */
  readonly shifts: readonly ShiftPair[]
}

/** The size of the imaginary parts of the standardized pair at (k, k). */
function imaginaryPart(t: HessenbergMatrix, k: number): number {
  return Math.sqrt(Math.abs(t.get(k, k + 1))) * Math.sqrt(Math.abs(t.get(k + 1, k)))
}

/** Moves the block that starts in row k up to row `to`, and says whether it arrived. */
function moveUp(t: HessenbergMatrix, k: number, size: number, to: number): boolean {
  while (k > to) {
    const before = t.blockEndingAt(k - 1)
    k -= before
    if (!swapBlocks(t, k, before, size) || t.blockEndingAt(k + size - 1) !== size) return false
  }
  return true
}

/** Sorts the converged blocks to the end of T, and returns the number of rows before them. */
function gatherConverged(
  t: HessenbergMatrix,
  v: number,
  spike: number,
  floor: number,
): [open: number, tested: number] {
  const { heap } = t.w
  let open = t.n
  let tested = 0
  for (let misses = 0; tested < open && misses < MAX_MISSES; ) {
    const size = t.blockEndingAt(open - 1)
    const k = open - size
    const magnitude = Math.abs(t.get(k, k)) + (size === 2 ? imaginaryPart(t, k) : 0)
    t.z?.flush()
    const tip = Math.abs(spike) * Math.max(Math.abs(heap[v + k * t.n]), Math.abs(heap[v + (open - 1) * t.n]))
    if (tip <= Math.max(floor, Number.EPSILON * (magnitude || Math.abs(spike)))) {
      open = k
      misses = 0
    } else if (moveUp(t, k, size, tested)) {
      tested += size
      misses++
    } else break
  }
  t.z?.flush()
  return [open, tested]
}

/** The eigenvalues of the first `open` rows, in the order in which they stood from the end of T. */
function shiftsOf(t: HessenbergMatrix, open: number, tested: number, scale: number): ShiftPair[] {
  const shifts: ShiftPair[] = []
  let unpaired: number | undefined
  const add = (last: number): number => {
    const size = t.blockEndingAt(last)
    const re = t.get(last, last) / scale
    if (size === 2) shifts.push({ first: re, second: re, im: imaginaryPart(t, last - 1) / scale })
    else if (unpaired === undefined) unpaired = re
    else {
      shifts.push({ first: unpaired, second: re, im: 0 })
      unpaired = undefined
    }
    return size
  }
  for (let last = tested - 1; last >= 0; ) last -= add(last)
  shifts.reverse()
  for (let last = open - 1; last >= tested; ) last -= add(last)
  return shifts
}

/** Folds the spike into its first element, which it returns, and takes the first `open` rows back to Hessenberg form. */
function restoreHessenberg(t: HessenbergMatrix, v: number, open: number, spike: number): number {
  const { w, n } = t
  const column = allocate(w, open)
  w.kernels.copy(open, v, n, column, 1)
  for (let j = 0; j < open - 1; j++) {
    const [x, length] = [j === 0 ? column : t.at(j, j - 1), open - j]
    const tau = makeReflector(w, length, x)
    reflectLeft(w, length, n - j, x, tau, t.at(j, j), t.ldh)
    reflectRight(w, open, length, x, tau, t.at(0, j), t.ldh)
    reflectRight(w, n, length, x, tau, v + j * n, n)
    w.heap.fill(0, x + 1, x + length)
  }
  return open > 0 ? spike * w.heap[column] : 0
}

/**
 * Looks for converged eigenvalues in the last `size` rows of the block. If those are the whole block, it finishes it.
 *
 * @throws {@link NotConvergedError}
 */
export function deflateEarly(
  h: HessenbergMatrix,
  z: Block | undefined,
  size: number,
  floor: number,
): Deflation {
  const { w } = h
  const { heap, top } = w
  const k = h.high + 1 - size
  const spike = k > h.low ? h.get(k, k - 1) : 0
  const ldt = size | 1
  const v = allocateIdentity(w, size, size)
  const t = new HessenbergMatrix(
    w,
    size,
    allocateZeros(w, ldt * size),
    ldt,
    new RotationQueue(w, size, v, size),
  )
  for (let j = 0; j < size; j++) heap.copyWithin(t.at(0, j), h.at(k, k + j), h.at(k + size, k + j))
  const scale = scaleIntoRange(w, ldt * size, t.h)
  iterateDoubleShift(t)

  const [open, tested] = gatherConverged(t, v, spike * scale, floor * scale)
  const shifts = shiftsOf(t, open, tested, scale)
  if (open < size) {
    if (k > h.low) h.set(k, k - 1, restoreHessenberg(t, v, open, spike))
    w.kernels.scal(ldt * size, 1 / scale, t.h)
    for (let j = 0; j < size; j++) heap.copyWithin(h.at(k, k + j), t.at(0, j), t.at(size, j))
    transformOutsideWindow(h, z, k, block(v, size, size))
  }
  w.top = top
  return { converged: size - open, shifts }
}
