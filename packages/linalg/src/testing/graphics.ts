// Arbitrary rotations and transforms. Importing this sets gl-matrix, the reference, to compute in 64 bits.
import fc from 'fast-check'
import { glMatrix, mat3, mat4 } from 'gl-matrix'
import { expectClose, numbers } from './small.js'

glMatrix.setMatrixArrayType(Array)

export const angle = fc.integer({ min: -700, max: 700 }).map((n) => n / 100)
export const vector = numbers(3)
export const direction = vector.filter((v) => v.some(Boolean))
export const factors = numbers(3).filter((v) => v.every(Boolean))
export const rotation = numbers(4)
  .filter((q) => q.some(Boolean))
  .map(unit)

export function unit(v: number[]): number[] {
  return v.map((x) => x / Math.hypot(...v))
}

export function square(data: ArrayLike<number>) {
  const size = Math.sqrt(data.length)
  return { rows: size, cols: size, data: Array.from(data) }
}

export const anyMat3 = numbers(9).map(square)
export const anyMat4 = numbers(16).map(square)
export const model = fc
  .tuple(rotation, vector, factors)
  .map(([q, offset, scale]) => square(mat4.fromRotationTranslationScale([], q, offset, scale)))

/** `q` and `-q` are one rotation, and have one matrix. */
export function expectSameRotation(received: number[], expected: number[], tolerance = 1e-13): void {
  expectClose(mat3.fromQuat([], received), mat3.fromQuat([], expected), tolerance)
  expectClose([Math.hypot(...received)], [1])
}
