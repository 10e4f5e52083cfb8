// Products Q = H₀·H₁·…·Hₖ₋₁ of reflectors, where v of Hⱼ lies in column j from the diagonal down and `tau`
// is the position of their k factors. A block of them is I - V·T·Vᵀ with T upper triangular (Schreiber and
// Van Loan), which turns the work into matrix products.

import {
  addProduct,
  allocate,
  allocateZeros,
  type Block,
  block,
  setProduct,
  transposed,
  type Workspace,
} from '@shapewise/kernels/internal'
import { reflectLeft } from './householder.js'

export const REFLECTOR_BLOCK = 32

/** The reflectors in a block that acts on an m by n matrix. Wider blocks multiply faster, but cost more to form. */
export function blockWidth(m: number, n: number): number {
  return Math.min(m, n) < 400 ? REFLECTOR_BLOCK : 2 * REFLECTOR_BLOCK
}

/** A copy of the reflectors with their ones and zeros written out. */
function explicitVectors(w: Workspace, m: number, k: number, v: number, ldv: number): Block {
  const vectors = allocate(w, m * k)
  for (let j = 0; j < k; j++) {
    const column = vectors + j * m
    w.heap.copyWithin(column, v + j * ldv, v + j * ldv + m).fill(0, column, column + j)
    w.heap[column + j] = 1
  }
  return block(vectors, m, k)
}

function triangularFactor(w: Workspace, vectors: Block, tau: number): Block {
  const k = vectors.cols
  const { heap, kernels } = w
  const t = allocateZeros(w, k * k)
  const gram = allocate(w, k * k)
  setProduct(w, 1, transposed(vectors), vectors, block(gram, k, k))
  for (let j = 0; j < k; j++) {
    kernels.gemv(j, j, -heap[tau + j], t, k, gram + j * k, 1, t + j * k)
    heap[t + j + j * k] = heap[tau + j]
  }
  return block(t, k, k)
}

function applyBlock(
  w: Workspace,
  transpose: boolean,
  m: number,
  n: number,
  k: number,
  v: number,
  ldv: number,
  tau: number,
  c: number,
  ldc: number,
): void {
  // Forming T costs as much as reflecting k columns.
  if (2 * n < k || k < 4 || m < 24) {
    for (let step = 0; step < k; step++) {
      const j = transpose ? step : k - 1 - step
      reflectLeft(w, m - j, n, v + j + j * ldv, w.heap[tau + j], c + j, ldc)
    }
    return
  }
  const vectors = explicitVectors(w, m, k, v, ldv)
  const t = triangularFactor(w, vectors, tau)
  const target = block(c, m, n, ldc)
  const projections = block(allocate(w, k * n), k, n)
  const weights = block(allocate(w, k * n), k, n)
  setProduct(w, 1, transposed(vectors), target, projections)
  setProduct(w, 1, transposed(t, transpose), projections, weights)
  addProduct(w, -1, vectors, weights, target)
  w.top = vectors.at
}

/** C = Q · C, or Qᵀ · C, where C is m by n. */
export function applyReflectors(
  w: Workspace,
  transpose: boolean,
  m: number,
  n: number,
  k: number,
  v: number,
  ldv: number,
  tau: number,
  c: number,
  ldc: number,
): void {
  const most = blockWidth(m, n)
  const blocks = Math.ceil(k / most)
  for (let step = 0; step < blocks; step++) {
    const j = most * (transpose ? step : blocks - 1 - step)
    const width = Math.min(most, k - j)
    applyBlock(w, transpose, m - j, n, width, v + j + j * ldv, ldv, tau + j, c + j, ldc)
  }
}

/** Turns the m by n identity at `q` into the first n columns of Q, for n ≥ k, skipping its zeros. */
export function formQ(
  w: Workspace,
  m: number,
  n: number,
  k: number,
  v: number,
  ldv: number,
  tau: number,
  q: number,
  ldq: number,
): void {
  const most = blockWidth(m, n)
  for (let step = Math.ceil(k / most) - 1; step >= 0; step--) {
    const j = most * step
    const width = Math.min(most, k - j)
    applyBlock(w, false, m - j, n - j, width, v + j + j * ldv, ldv, tau + j, q + j + j * ldq, ldq)
  }
}
