// The product of the pivots, kept as `fraction · 2 ** exponent` so that it cannot overflow on the way.

import type { Workspace } from '@shapewise/kernels/internal'
import { unitScale } from '../../primitives/norm.js'
import type { System } from './system.js'

/** A determinant as `sign · Math.exp(logAbs)`. */
export interface LogDet {
  readonly sign: -1 | 0 | 1
  /** The natural logarithm of the magnitude, which is -Infinity where the sign is 0. */
  readonly logAbs: number
}

export interface Determinant {
  readonly fraction: number
  readonly exponent: number
}

export function determinantOf({ arena, heap }: Workspace, system: System): Determinant {
  const { n, lu, pivots, complete, scales } = system
  let fraction = 1
  let exponent = 0
  for (let j = 0; j < n; j++) {
    const pivot = heap[lu + j + j * n]
    if (pivot === 0) return { fraction: 0, exponent: 0 }
    fraction *= arena.i32[pivots + j] === j ? pivot : -pivot
    if (complete && arena.i32[pivots + n + j] !== j) fraction = -fraction
    const scale = unitScale(Math.abs(fraction))
    fraction *= scale
    exponent -= Math.round(Math.log2(scale) + Math.log2(heap[scales + j]) + Math.log2(heap[scales + n + j]))
  }
  return { fraction, exponent }
}

export function toNumber({ fraction, exponent }: Determinant): number {
  if (exponent === 0) return fraction
  // In two steps, since the power alone can be out of range where the product is not.
  const half = exponent >> 1
  return fraction * 2 ** half * 2 ** (exponent - half)
}

export function toLogDet({ fraction, exponent }: Determinant): LogDet {
  return {
    sign: Math.sign(fraction) as LogDet['sign'],
    logAbs: Math.log(Math.abs(fraction)) + exponent * Math.LN2,
  }
}
