import type { MatData } from '@shapewise/dim'
import type { Workspace } from '@shapewise/kernels/internal'
import { isFloat32 } from '../core/storage.js'

/** The gap between 1 and the next number in this storage: how far its elements have been rounded already. */
export function epsilonOf(data: MatData): number {
  return isFloat32(data) ? 2 ** -23 : Number.EPSILON
}

/** The power of two that brings a magnitude to about 1. Multiplying by it is exact, and it is 1 for 0. */
export function unitScale(magnitude: number): number {
  return magnitude === 0 ? 1 : 2 ** Math.min(1022, Math.max(-1022, -Math.round(Math.log2(magnitude))))
}

/** Whether a sum of squares has lost nothing to overflow or underflow. */
const hasAllDigits = (squares: number): boolean => squares > 1e-280 && squares < Number.POSITIVE_INFINITY

/** The Euclidean length of a vector in the heap, with no overflow or underflow on the way. */
export function norm2({ kernels, heap }: Workspace, n: number, x: number): number {
  const squares = kernels.dot(n, x, x)
  if (hasAllDigits(squares)) return Math.sqrt(squares)
  const scale = unitScale(kernels.maxAbs(n, x))
  let scaled = 0
  for (let i = 0; i < n; i++) scaled += (heap[x + i] * scale) ** 2
  return Math.sqrt(scaled) / scale
}

/** As `Math.hypot`, which is several times slower where the squares are in range. */
export function hypot(x: number, y: number): number {
  const squares = x * x + y * y
  return hasAllDigits(squares) ? Math.sqrt(squares) : Math.hypot(x, y)
}
