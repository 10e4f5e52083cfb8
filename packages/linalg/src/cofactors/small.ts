// Sizes 2 to 4, by cofactors. Unlike elimination these can lose every digit to cancellation, so each kernel
// also computes `bound`, which is at least the sum of the magnitudes of the determinant's terms, and declines
// unless the determinant is a fair share of it. The last row is kept apart in that bound, so that no
// translation is too long. `size` rules out overflow and underflow, in 32 bits too, and NaN fails both tests.
// Whatever is declined goes to the general path, which alone decides what is singular.
import type { MatData } from '@shapewise/dim'
import { copyInto, newVector } from '../core/storage.js'
import * as unrolled from './cofactors.generated.js'

/** Other storage is copied, so that the kernels for plain arrays meet no other kind. */
function asPlain(data: MatData): number[] {
  if (Array.isArray(data)) return data
  const copy = newVector('solve', data.length)
  for (let i = 0; i < data.length; i++) copy[i] = data[i]
  return copy
}

function invertPlain(n: number, a: number[], out: number[]): boolean {
  if (n === 4) return unrolled.invert4Plain(a, out)
  return n === 3 ? unrolled.invert3Plain(a, out) : n === 2 && unrolled.invert2Plain(a, out)
}

function invertFloat32(n: number, a: Float32Array, out: Float32Array): boolean {
  if (n === 4) return unrolled.invert4Float32(a, out)
  return n === 3 ? unrolled.invert3Float32(a, out) : n === 2 && unrolled.invert2Float32(a, out)
}

export function isSmall(n: number): boolean {
  return n >= 2 && n <= 4
}

/** Writes the inverse to `out`, or leaves it alone and returns false. */
export function invertSmall(n: number, a: MatData, out: MatData): boolean {
  if (a instanceof Float32Array && out instanceof Float32Array) return invertFloat32(n, a, out)
  if (Array.isArray(out)) return invertPlain(n, asPlain(a), out)
  const inverse = newVector('inverse', n * n)
  if (!invertPlain(n, asPlain(a), inverse)) return false
  copyInto(inverse, out)
  return true
}

/** The determinant, or NaN. Integers whose products fit in 53 bits are never declined, since they are exact. */
export function detSmall(n: number, a: MatData): number {
  return (n === 4 ? unrolled.det4 : n === 3 ? unrolled.det3 : unrolled.det2)(asPlain(a))
}

/** The solution for the columns of B, or `undefined`. */
export function solveSmall(n: number, a: MatData, b: MatData): number[] | undefined {
  const x = newVector('solve', b.length)
  const solve = n === 4 ? unrolled.solve4 : n === 3 ? unrolled.solve3 : unrolled.solve2
  return solve(asPlain(a), asPlain(b), x) ? x : undefined
}
