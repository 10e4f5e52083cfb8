// The singular value decomposition inside the workspace: bidiagonalize, iterate, and carry the rotations back
// through the reflectors. The work is done on a tall m by n matrix, which for a wide input is its transpose.
import type { AnyMat } from '@shapewise/dim'
import { checkMatrix } from '../../core/checks.js'
import { sortDiagonal } from '../../primitives/band.js'
import { applyReflectors, reflectorScratch } from '../../primitives/block-reflector.js'
import { deferredScratch } from '../../primitives/deferred.js'
import { scaleIntoRange } from '../../primitives/range.js'
import { applySubdiagonalReflectors } from '../../primitives/reflectors.js'
import { RotationQueue, rotationScratch } from '../../primitives/rotations.js'
import { load } from '../../primitives/transfer.js'
import {
  allocate,
  allocateIdentity,
  allocateZeros,
  openWorkspace,
  type Workspace,
} from '../../primitives/workspace.js'
import { factorQr } from '../qr/factor.js'
import { diagonalizeBidiagonal } from './bidiagonal-qr.js'
import { bidiagonalize } from './bidiagonalize.js'

/** From this ratio of rows to columns on, it pays to factor A = Q·R and go on with R alone (Chan). */
const TALL = 2

/** Which factors are wanted. For `basis`, V is square and U is thin. */
export type SvdJob = 'values' | 'thin' | 'full' | 'basis'

/** scale · A = U · diag(s) · Vᵀ, as positions. `u` and `v` mean nothing where only values were asked for. */
export interface SvdFactors {
  readonly w: Workspace
  /** How many singular values there are. */
  readonly k: number
  readonly s: number
  readonly scale: number
  readonly u: number
  readonly v: number
  /** Room for as many elements as A or Vᵀ has, free for the caller to use. */
  readonly spare: number
}

/** Writes the transpose of a matrix in the heap, and returns `to`. */
export function transposeInto(w: Workspace, rows: number, cols: number, from: number, to: number): number {
  for (let j = 0; rows > 0 && j < cols; j++) w.kernels.copy(rows, from + j * rows, 1, to + j, cols)
  return to
}

function upperTriangle(w: Workspace, m: number, n: number, a: number): number {
  const r = allocateZeros(w, n * n)
  for (let j = 0; j < n; j++) w.heap.copyWithin(r + j * n, a + j * m, a + j * m + j + 1)
  return r
}

/** Puts the singular values of `a` in order at the position returned, and turns two identities into U and V. */
function factorTall(
  w: Workspace,
  m: number,
  n: number,
  a: number,
  width: number,
  u: number,
  v: number,
): number {
  const { heap, kernels } = w
  const compress = m >= TALL * n
  const tau = allocate(w, n)
  if (compress) factorQr(w, m, n, a, m, tau)
  const [height, core] = compress ? [n, upperTriangle(w, m, n, a)] : [m, a]
  const band = bidiagonalize(w, height, n, core)

  const { top } = w
  const queues = width > 0 ? [new RotationQueue(w, n, u, m), new RotationQueue(w, n, v, n)] : []
  diagonalizeBidiagonal(w, band, queues[0], queues[1])
  w.top = top
  for (let j = 0; j < n; j++) {
    if (width > 0 && heap[band.d + j] < 0) kernels.scal(n, -1, v + j * n)
    heap[band.d + j] = Math.abs(heap[band.d + j])
  }
  sortDiagonal(w, band, -1, (i, j) => {
    if (width === 0) return
    kernels.swap(n, u + i * m, 1, u + j * m, 1)
    kernels.swap(n, v + i * n, 1, v + j * n, 1)
  })

  if (width > 0) {
    applyReflectors(w, false, height, Math.min(height, width), n, core, height, band.tauQ, u, m)
    if (compress) applyReflectors(w, false, m, width, n, a, m, tau, u, m)
    applySubdiagonalReflectors(w, n, band.p, band.tauP, v)
  }
  return band.d
}

/**
 * Opens a workspace and decomposes a matrix.
 *
 * @throws {@link NotFiniteError}, {@link NotConvergedError} or {@link TooLargeError}.
 */
export function factorSvd(operation: string, a: AnyMat, job: SvdJob): SvdFactors {
  checkMatrix(operation, a)
  const wide = a.rows < a.cols
  const [m, n] = wide ? [a.cols, a.rows] : [a.rows, a.cols]
  /** The columns of the tall matrix's U. */
  const width = { values: 0, thin: n, full: m, basis: wide ? m : n }[job]
  const order = Math.min(width, n)
  const scratch = Math.max(
    deferredScratch(m, n),
    reflectorScratch(m, Math.max(n, width), n),
    2 * rotationScratch(order),
  )
  const room = wide && job === 'full' ? m * m : m * n
  const factors = m * width + (2 * n + order + 5) * n
  const w = openWorkspace(operation, room + (wide ? m * n : 0) + factors + scratch)
  const spare = load(w, a)
  allocate(w, room - m * n)
  const scale = scaleIntoRange(w, m * n, spare)
  const tall = wide ? transposeInto(w, n, m, spare, allocate(w, m * n)) : spare
  const long = allocateIdentity(w, m, width)
  const short = allocateIdentity(w, order, order)
  const s = factorTall(w, m, n, tall, width, long, short)
  return { w, k: n, s, scale, u: wide ? short : long, v: wide ? long : short, spare }
}
