// Householder reflectors H = I - tau·v·vᵀ, stored as LAPACK stores them: v[0] is 1 and is left out, so its
// place holds something else.

import { allocateZeros, type Workspace } from '@shapewise/kernels/internal'
import { hypot, norm2, unitScale } from './norm.js'

/**
 * Finds the reflector that maps x to (beta, 0, ..., 0), and returns its tau. It leaves beta in x[0] and v in
 * the rest. Where the rest is already zero, tau is 0 and H is the identity.
 */
export function makeReflector(w: Workspace, n: number, x: number): number {
  const { heap, kernels } = w
  const rest = n > 1 ? norm2(w, n - 1, x + 1) : 0
  if (rest === 0) return 0
  const alpha = heap[x]
  const length = hypot(alpha, rest)
  if (length < 1e-280 || (length > 1e300 && length < Number.POSITIVE_INFINITY)) {
    // Subnormal numbers have too few digits for H to come out orthogonal, and `alpha - beta` can overflow.
    const scale = unitScale(length)
    kernels.scal(n, scale, x)
    const tau = makeReflector(w, n, x)
    heap[x] /= scale
    return tau
  }
  const beta = alpha < 0 ? length : -length
  kernels.scal(n - 1, 1 / (alpha - beta), x + 1)
  heap[x] = beta
  return (beta - alpha) / beta
}

/** C = H · C, where C is m by n. */
export function reflectLeft(
  w: Workspace,
  m: number,
  n: number,
  v: number,
  tau: number,
  c: number,
  ldc: number,
): void {
  if (tau === 0) return
  const { heap, kernels } = w
  const projections = allocateZeros(w, n)
  const held = heap[v]
  heap[v] = 1
  kernels.gemvT(m, n, 1, c, ldc, v, projections, 1)
  kernels.ger(m, n, -tau, v, projections, 1, c, ldc)
  heap[v] = held
  w.top = projections
}

/** C = C · H, where C is m by n. */
export function reflectRight(
  w: Workspace,
  m: number,
  n: number,
  v: number,
  tau: number,
  c: number,
  ldc: number,
): void {
  if (tau === 0) return
  const { heap, kernels } = w
  const projections = allocateZeros(w, m)
  const held = heap[v]
  heap[v] = 1
  kernels.gemv(m, n, 1, c, ldc, v, 1, projections)
  kernels.ger(m, n, -tau, projections, v, 1, c, ldc)
  heap[v] = held
  w.top = projections
}
