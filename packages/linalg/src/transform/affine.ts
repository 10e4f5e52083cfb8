// What transforms of the plane and of space have in common. `size` is that of the matrix: 3 or 4.
import { type AnyMat, ArgumentError, type MatData } from '@shapewise/dim'
import { checkFiniteNumber, checkLength, dataOf } from '../core/checks.js'
import { identityResult, matrixResult } from '../core/storage.js'
import { checkAllFinite } from '../core/unit.js'

/** A copy of a vector argument, which could be a view of `out`. */
const operand = [0.5, 0, 0]

function readOperand(operation: string, v: ArrayLike<number>, size: number): void {
  checkLength(operation, v, size - 1)
  for (let i = 0; i < size - 1; i++) operand[i] = v[i]
}

/** `out`, or a new matrix that is stored as `m` is, holding the elements of `m`. */
export function startFrom(operation: string, size: number, m: AnyMat, out: AnyMat | undefined): AnyMat {
  const from = dataOf(operation, m, size)
  const result = matrixResult(operation, size, size, m, out)
  const to = result.data
  if (to !== from) for (let i = 0; i < size * size; i++) to[i] = from[i]
  return result
}

export function translation(
  operation: string,
  size: number,
  offset: ArrayLike<number>,
  out?: AnyMat,
): AnyMat {
  readOperand(operation, offset, size)
  const result = identityResult(operation, size, out)
  for (let i = 0; i < size - 1; i++) result.data[i + (size - 1) * size] = operand[i]
  return result
}

export function scaling(operation: string, size: number, factors: ArrayLike<number>, out?: AnyMat): AnyMat {
  readOperand(operation, factors, size)
  const result = identityResult(operation, size, out)
  for (let i = 0; i < size - 1; i++) result.data[i + i * size] = operand[i]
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
  readOperand(operation, offset, size)
  const result = startFrom(operation, size, m, out)
  const { data } = result
  const last = (size - 1) * size
  for (let i = 0; i < size; i++) {
    let sum = data[last + i]
    for (let j = 0; j < size - 1; j++) sum += data[i + j * size] * operand[j]
    data[last + i] = sum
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
  readOperand(operation, factors, size)
  const result = startFrom(operation, size, m, out)
  const { data } = result
  for (let j = 0; j < size - 1; j++) for (let i = 0; i < size; i++) data[i + j * size] *= operand[j]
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
