// The singular value decomposition inside the workspace: bidiagonalize, solve that, and carry its vectors back
// through the reflectors. The work is done on a tall m by n matrix, which for a wide input is its transpose.
import type { AnyMat } from '@shapewise/dim'
import { allocate, allocateZeros, block, type Workspace } from '@shapewise/kernels/internal'
import { checkMatrix } from '../../core/checks.js'
import { applyReflectors } from '../../primitives/block-reflector.js'
import { scaleIntoRange } from '../../primitives/range.js'
import { applySubdiagonalReflectors } from '../../primitives/reflectors.js'
import { load } from '../../primitives/transfer.js'
import { allocateIdentity, withWorkspaceFor } from '../../primitives/workspace.js'
import { factorQr } from '../qr/factor.js'
import { findValues, findVectors } from './bidiagonal.js'
import { bidiagonalize } from './bidiagonalize.js'

/** From this ratio of rows to columns on, it pays to factor A = Q·R and go on with R alone (Chan). */
const TALL = 2

/** Which factors are wanted. For `basis`, V is square and U is thin. */
export type SvdJob = 'values' | 'thin' | 'full' | 'basis'

/** scale · A = U · diag(s) · Vᵀ, as positions. `u` and `v` mean nothing where only values were asked for. */
export interface SvdFactors {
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
  const compress = m >= TALL * n
  const tau = allocate(w, n)
  if (compress) factorQr(w, m, n, a, m, tau)
  const [height, core] = compress ? [n, upperTriangle(w, m, n, a)] : [m, a]
  const band = bidiagonalize(w, height, n, core)

  if (width > 0) findVectors(w, band, block(u, n, n, m), block(v, n, n))
  else findValues(w, band)

  if (width > 0) {
    applyReflectors(w, false, height, Math.min(height, width), n, core, height, band.tauQ, u, m)
    if (compress) applyReflectors(w, false, m, width, n, a, m, tau, u, m)
    applySubdiagonalReflectors(w, n, band.p, band.tauP, v)
  }
  return band.d
}

/**
 * Decomposes the `rows` by `cols` matrix at `a`, which it overwrites.
 *
 * @throws {@link NotConvergedError}
 */
export function factorSvd(w: Workspace, rows: number, cols: number, a: number, job: SvdJob): SvdFactors {
  const wide = rows < cols
  const [m, n] = wide ? [cols, rows] : [rows, cols]
  /** The columns of the tall matrix's U. */
  const width = { values: 0, thin: n, full: m, basis: wide ? m : n }[job]
  const order = Math.min(width, n)
  const spare = wide && job === 'full' ? allocate(w, m * m) : a
  const scale = scaleIntoRange(w, m * n, a)
  const tall = wide ? transposeInto(w, n, m, a, allocate(w, m * n)) : a
  const long = allocateIdentity(w, m, width)
  const short = allocateIdentity(w, order, order)
  const s = factorTall(w, m, n, tall, width, long, short)
  return { k: n, s, scale, u: wide ? short : long, v: wide ? long : short, spare }
}

/**
 * Decomposes a matrix in a new workspace, and returns what `read` makes of the factors.
 *
 * @throws {@link NotFiniteError}, {@link NotConvergedError} or {@link TooLargeError}.
 */
export function withSvd<Result>(
  operation: string,
  a: AnyMat,
  job: SvdJob,
  read: (w: Workspace, factors: SvdFactors) => Result,
): Result {
  checkMatrix(operation, a)
  return withWorkspaceFor(operation, a, (w) => read(w, factorSvd(w, a.rows, a.cols, load(w, a), job)))
}
