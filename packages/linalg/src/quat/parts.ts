// How quaternions come in and go out. Every input is read before anything is written, so `out` may be an input.
import type { MatData } from '@shapewise/dim'
import { checkFiniteNumber, vectorOf } from '../core/checks.js'
import { vectorResult } from '../core/storage.js'
import { readUnit } from '../core/unit.js'

const scratch = [0.5, 0, 0, 0]
const unitAxis = [0.5, 0, 0]

/** The unit quaternion of the rotation that `q` stands for. The next call overwrites it. */
export function rotationOf(operation: string, q: ArrayLike<number>): readonly number[] {
  return readUnit(operation, q, scratch)
}

/** A quaternion of the same rotation that is safe to square: `q` itself, where its length is near 1. */
export function squarable(operation: string, q: ArrayLike<number>): ArrayLike<number> {
  const { 0: x, 1: y, 2: z, 3: w } = vectorOf(operation, q, 4)
  const squares = x * x + y * y + z * z + w * w
  return squares > 0.25 && squares < 4 ? q : rotationOf(operation, q)
}

/** The unit quaternion of a turn about an axis of any length. It shares the array of {@link rotationOf}. */
export function turnAbout(operation: string, axis: ArrayLike<number>, angle: number): readonly number[] {
  checkFiniteNumber(operation, 'the angle', angle)
  readUnit(operation, axis, unitAxis)
  const sin = Math.sin(angle / 2)
  for (let i = 0; i < 3; i++) scratch[i] = unitAxis[i] * sin + 0
  scratch[3] = Math.cos(angle / 2)
  return scratch
}

export function quatResult(
  operation: string,
  x: number,
  y: number,
  z: number,
  w: number,
  out: MatData | undefined,
): MatData {
  const result = vectorResult(operation, 4, out)
  result[0] = x
  result[1] = y
  result[2] = z
  result[3] = w
  return result
}
