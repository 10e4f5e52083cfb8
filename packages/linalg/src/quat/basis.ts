// Between a rotation and the three axes of a matrix, which are the upper three elements of its first columns.
import type { MatData, Vec } from '@shapewise/dim'
import { euclideanNorm } from '../core/numbers.js'
import type { Quat } from '../core/types.js'
import { crossInto, readUnit } from '../core/unit.js'

/** What three axes come to. `transform.Parts` says what each field holds. */
export interface Basis {
  rotation: Quat
  scale: Vec<3>
  shear: number
}

const UNSCALED = [1, 1, 1]

/** Writes the scaled axes of a quaternion that is safe to square into the data of a matrix of `rows` rows. */
export function writeAxes(
  q: ArrayLike<number>,
  data: MatData,
  rows: number,
  scale: ArrayLike<number> = UNSCALED,
): void {
  const { 0: x, 1: y, 2: z, 3: w } = q
  const { 0: sx, 1: sy, 2: sz } = scale
  const twice = 2 / (x * x + y * y + z * z + w * w)
  data[0] = sx * (1 - twice * (y * y + z * z))
  data[1] = sx * (twice * (x * y + w * z))
  data[2] = sx * (twice * (x * z - w * y))
  data[rows] = sy * (twice * (x * y - w * z))
  data[rows + 1] = sy * (1 - twice * (x * x + z * z))
  data[rows + 2] = sy * (twice * (y * z + w * x))
  data[2 * rows] = sz * (twice * (x * z + w * y))
  data[2 * rows + 1] = sz * (twice * (y * z - w * x))
  data[2 * rows + 2] = sz * (1 - twice * (x * x + y * y))
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

function worldAxis(index: number): number[] {
  const axis = [0.5, 0, 0]
  axis[0] = 0
  axis[index] = 1
  return axis
}

function divide(v: number[], by: number): void {
  for (let i = 0; i < v.length; i++) v[i] = v[i] / by + 0
}

/**
 * Right-handed axes at right angles, from ones that are each of length 1 or 0. The first that is not zero is
 * kept, and the next that leaves its line sets the plane. The world's axes stand in where none does.
 */
function squareUp(axes: readonly number[][]): number[][] {
  const found = axes.findIndex((axis) => dot(axis, axis) > 0)
  const i = Math.max(found, 0)
  const j = (i + 1) % 3
  const k = (i + 2) % 3
  const first = found < 0 ? worldAxis(0) : axes[i]
  const second = [0.5, 0, 0]
  const third = [0.5, 0, 0]
  const spans = (a: number[], b: number[], normal: number[]): boolean => {
    const length = crossInto(a, b, normal)
    if (length > 1e-6) divide(normal, length)
    return length > 1e-6
  }
  if (spans(first, axes[j], third)) crossInto(third, first, second)
  else if (spans(axes[k], first, second) || spans(worldAxis(k), first, second))
    crossInto(first, second, third)
  else if (spans(first, worldAxis(j), third)) crossInto(third, first, second)
  return i === 0 ? [first, second, third] : i === 1 ? [third, first, second] : [second, third, first]
}

/** Shepperd's method: each row of 4 q qᵀ is a multiple of q, and the one with the largest diagonal is the safest. */
function quatOf(operation: string, { 0: x, 1: y, 2: z }: readonly number[][]): number[] {
  const trace = x[0] + y[1] + z[2]
  const largest = Math.max(trace, x[0], y[1], z[2])
  let q: number[]
  if (largest === trace) q = [y[2] - z[1], z[0] - x[2], x[1] - y[0], 1 + trace]
  else if (largest === x[0]) q = [1 + 2 * x[0] - trace, x[1] + y[0], z[0] + x[2], y[2] - z[1]]
  else if (largest === y[1]) q = [x[1] + y[0], 1 + 2 * y[1] - trace, y[2] + z[1], z[0] - x[2]]
  else q = [z[0] + x[2], y[2] + z[1], 1 + 2 * z[2] - trace, x[1] - y[0]]
  divide(q, q[3] < 0 ? -1 : 1)
  return readUnit(operation, q, q)
}

/** Takes apart the axes in the data of a finite matrix of `rows` rows. */
export function readAxes(operation: string, data: MatData, rows: number): Basis {
  const axes = [0, rows, 2 * rows].map((at) => [data[at], data[at + 1], data[at + 2]])
  const { 0: x, 1: y, 2: z } = axes
  const scale: Vec<3> = [euclideanNorm(x), euclideanNorm(y), euclideanNorm(z)]
  for (let i = 0; i < 3; i++) divide(axes[i], scale[i] || 1)
  const normal = [0.5, 0, 0]
  crossInto(x, y, normal)
  if (dot(normal, z) < 0) {
    scale[0] = -scale[0]
    divide(x, -1)
  }
  const shear = Math.max(Math.abs(dot(x, y)), Math.abs(dot(y, z)), Math.abs(dot(z, x)))
  return { rotation: quatOf(operation, squareUp(axes)) as Quat, scale, shear }
}
