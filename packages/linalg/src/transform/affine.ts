// What transforms of the plane and of space have in common. `size` is that of the matrix: 3 or 4.
// In the plane, a vector's z is taken as 1, its homogeneous coordinate.
import { type AnyMat, ArgumentError, type MatData } from '@shapewise/dim'
import { checkFiniteNumber, dataOf, vectorOf } from '../core/checks.js'
import { checkStorage, copyInto, identityResult, matrixResult } from '../core/storage.js'
import { checkAllFinite } from '../core/unit.js'
import { copyUnrolled } from '../mat/arrange.generated.js'

/** `out`, or a new matrix that is stored as `m` is, holding the elements of `m`. */
export function startFrom(operation: string, size: number, m: AnyMat, out: AnyMat | undefined): AnyMat {
  const from = dataOf(operation, m, size)
  if (out === m) {
    checkStorage(operation, from)
    return m
  }
  const result = matrixResult(operation, size, size, m, out)
  if (!copyUnrolled(size, from, result.data)) copyInto(from, result.data)
  return result
}

export function translation(
  operation: string,
  size: number,
  offset: ArrayLike<number>,
  out?: AnyMat,
): AnyMat {
  const { 0: x, 1: y } = vectorOf(operation, offset, size - 1)
  const z = size === 4 ? offset[2] : 1
  const result = identityResult(operation, size, out)
  const last = (size - 1) * size
  result.data[last] = x
  result.data[last + 1] = y
  result.data[last + 2] = z
  return result
}

export function scaling(operation: string, size: number, factors: ArrayLike<number>, out?: AnyMat): AnyMat {
  const { 0: x, 1: y } = vectorOf(operation, factors, size - 1)
  const z = size === 4 ? factors[2] : 1
  const result = identityResult(operation, size, out)
  result.data[0] = x
  result.data[size + 1] = y
  result.data[2 * size + 2] = z
  return result
}

/** Multiplies on the right by a turn about one of the three axes. The plane turns about z. */
function turn(data: MatData, size: number, axis: number, angle: number): void {
  const from = ((axis + 1) % 3) * size
  const to = ((axis + 2) % 3) * size
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  for (let i = 0; i < size; i++) {
    const a = data[from + i]
    const b = data[to + i]
    // Adding 0 turns -0 into 0.
    data[from + i] = a * cos + b * sin + 0
    data[to + i] = b * cos - a * sin + 0
  }
}

export function rotation(operation: string, size: number, axis: number, angle: number, out?: AnyMat): AnyMat {
  checkFiniteNumber(operation, 'the angle', angle)
  const result = identityResult(operation, size, out)
  turn(result.data, size, axis, angle)
  return result
}

export function translate(
  operation: string,
  size: number,
  m: AnyMat,
  offset: ArrayLike<number>,
  out?: AnyMat,
): AnyMat {
  const { 0: x, 1: y } = vectorOf(operation, offset, size - 1)
  const z = size === 4 ? offset[2] : 1
  const result = startFrom(operation, size, m, out)
  const { data } = result
  for (let i = 0; i < size; i++) {
    const moved = data[i] * x + data[i + size] * y + data[i + 2 * size] * z
    if (size === 4) data[i + 12] += moved
    else data[i + 6] = moved
  }
  return result
}

export function scale(
  operation: string,
  size: number,
  m: AnyMat,
  factors: ArrayLike<number>,
  out?: AnyMat,
): AnyMat {
  const { 0: x, 1: y } = vectorOf(operation, factors, size - 1)
  const z = size === 4 ? factors[2] : 1
  const result = startFrom(operation, size, m, out)
  const { data } = result
  for (let i = 0; i < size; i++) {
    data[i] *= x
    data[i + size] *= y
    data[i + 2 * size] *= z
  }
  return result
}

export function rotate(
  operation: string,
  size: number,
  m: AnyMat,
  axis: number,
  angle: number,
  out?: AnyMat,
): AnyMat {
  checkFiniteNumber(operation, 'the angle', angle)
  const result = startFrom(operation, size, m, out)
  turn(result.data, size, axis, angle)
  return result
}

/** The data of `m`, once it is checked to be finite and to have no perspective beyond 32-bit rounding. */
export function affineDataOf(operation: string, size: number, m: AnyMat): MatData {
  const data = dataOf(operation, m, size)
  checkAllFinite(operation, data, size)
  for (let j = 0; j < size; j++) {
    if (Math.abs(data[size - 1 + j * size] - Number(j === size - 1)) > 1e-5) {
      const lastRow = Array.from({ length: size }, (_, col) => data[size - 1 + col * size])
      throw new ArgumentError(operation, `a last row of [${'0, '.repeat(size - 1)}1]`, lastRow)
    }
  }
  return data
}
