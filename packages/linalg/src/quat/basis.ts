// Takes the three axes of a matrix apart into a rotation, a scale and a shear. The kernels of `quat.fromMat` and
// `transform.decompose` fill in `axes`, call `takeApart` and read what it found, so that nothing is allocated.
import { ArgumentError } from '@shapewise/dim'
import { isModerate, lengthOf3, newVec3, reciprocalRoot } from '../core/small.js'
import { crossInto } from '../core/unit.js'

/** The x, y and z axes, one after another. They must be finite, and `takeApart` overwrites them. */
export const axes: Float64Array = /* @__PURE__ */ new Float64Array(9)

// `transform.Parts` says what each of these holds.
export const foundRotation: Float64Array = /* @__PURE__ */ new Float64Array(4)
export const foundScale: Float64Array = /* @__PURE__ */ new Float64Array(3)
export const foundShear: Float64Array = /* @__PURE__ */ new Float64Array(1)

/**
 * The cosine allowed between two axes of a rotation: enough for a matrix that was written down to three
 * digits.
 */
const MAX_SHEAR = 0.01

/** Two unit axes whose cross product is shorter than this lie along one line. */
const LEAST_SINE = 1e-6

/** Records the length of axis `i`, and gives the factor that brings the axis to length 1 or leaves it at 0. */
const measure = (i: number): number => {
  const x = axes[3 * i]
  const y = axes[3 * i + 1]
  const z = axes[3 * i + 2]
  const squares = x * x + y * y + z * z
  if (!isModerate(squares)) return measureExtreme(i)
  foundScale[i] = Math.sqrt(squares)
  return reciprocalRoot(squares)
}

/** The reciprocal of such a length could overflow, so the axis is divided in place. */
function measureExtreme(i: number): number {
  foundScale[i] = lengthOf3(axes[3 * i], axes[3 * i + 1], axes[3 * i + 2])
  for (let k = 3 * i; k < 3 * i + 3; k++) axes[k] /= foundScale[i] || 1
  return 1
}

/**
 * Right-handed axes at right angles, from ones that are each of length 1 or 0. The first that is not zero is
 * kept, and the next that leaves its line sets the plane. The world's axes stand in where none does.
 */
function squareUp(...given: number[][]): number[][] {
  const worldAxis = (index: number): number[] => [0, 1, 2].map((k) => Number(k === index))
  const found = given.findIndex((axis) => axis.some(Boolean))
  const i = Math.max(found, 0)
  const j = (i + 1) % 3
  const k = (i + 2) % 3
  const first = found < 0 ? worldAxis(0) : given[i]
  const second = [0, 0, 0]
  const third = [0, 0, 0]
  const spans = (a: number[], b: number[], normal: number[]): boolean => {
    const length = crossInto(a, b, normal)
    for (let p = 0; p < 3; p++) normal[p] /= length
    return length > LEAST_SINE
  }
  if (spans(first, given[j], third)) crossInto(third, first, second)
  else if (spans(given[k], first, second) || spans(worldAxis(k), first, second))
    crossInto(first, second, third)
  else if (spans(first, worldAxis(j), third)) crossInto(third, first, second)
  return i === 0 ? [first, second, third] : i === 1 ? [third, first, second] : [second, third, first]
}

/** Fills in `foundRotation`, `foundScale` and `foundShear` from `axes`. */
export function takeApart(): void {
  const xFactor = measure(0)
  const yFactor = measure(1)
  const zFactor = measure(2)
  let xx = axes[0] * xFactor
  let xy = axes[1] * xFactor
  let xz = axes[2] * xFactor
  let yx = axes[3] * yFactor
  let yy = axes[4] * yFactor
  let yz = axes[5] * yFactor
  let zx = axes[6] * zFactor
  let zy = axes[7] * zFactor
  let zz = axes[8] * zFactor
  foundShear[0] = Math.max(
    Math.abs(xx * yx + xy * yy + xz * yz),
    Math.abs(yx * zx + yy * zy + yz * zz),
    Math.abs(zx * xx + zy * xy + zz * xz),
  )

  // The normal of the x and y axes points along z, unless the axes mirror. Then x is turned around.
  const nx = xy * yz - xz * yy
  const ny = xz * yx - xx * yz
  const nz = xx * yy - xy * yx
  let sign = 1
  if (nx * zx + ny * zy + nz * zz < 0) {
    sign = -1
    xx = -xx
    xy = -xy
    xz = -xz
    foundScale[0] = -foundScale[0]
  }
  const sineSquared = nx * nx + ny * ny + nz * nz
  if (sineSquared > LEAST_SINE ** 2) {
    const factor = sign * reciprocalRoot(sineSquared)
    zx = nx * factor
    zy = ny * factor
    zz = nz * factor
    yx = zy * xz - zz * xy
    yy = zz * xx - zx * xz
    yz = zx * xy - zy * xx
  } else {
    const square = squareUp(newVec3(xx, xy, xz), newVec3(yx, yy, yz), newVec3(zx, zy, zz)).flat()
    xx = square[0]
    xy = square[1]
    xz = square[2]
    yx = square[3]
    yy = square[4]
    yz = square[5]
    zx = square[6]
    zy = square[7]
    zz = square[8]
  }

  // Shepperd's method: each row of 4 q qᵀ is a multiple of q, and the one with the largest diagonal is the
  // safest.
  const trace = xx + yy + zz
  let x = yz - zy
  let y = zx - xz
  let z = xy - yx
  let w = 1 + trace
  if (xx > trace && xx >= yy && xx >= zz) {
    x = 1 + 2 * xx - trace
    y = xy + yx
    z = zx + xz
    w = yz - zy
  } else if (yy > trace && yy >= zz) {
    x = xy + yx
    y = 1 + 2 * yy - trace
    z = yz + zy
    w = zx - xz
  } else if (zz > trace) {
    x = zx + xz
    y = yz + zy
    z = 1 + 2 * zz - trace
    w = xy - yx
  }
  const length = Math.sqrt(x * x + y * y + z * z + w * w) * (w < 0 ? -1 : 1)
  foundRotation[0] = x / length + 0
  foundRotation[1] = y / length + 0
  foundRotation[2] = z / length + 0
  foundRotation[3] = w / length + 0
}

/** Checks that the axes that were last taken apart neither shear, mirror nor flatten. */
export function checkRotation(operation: string): void {
  if (foundShear[0] > MAX_SHEAR) {
    throw new ArgumentError(operation, `a rotation, with a shear of at most ${MAX_SHEAR}`, foundShear[0])
  }
  if (!(foundScale[0] > 0 && foundScale[1] > 0 && foundScale[2] > 0)) {
    throw new ArgumentError(
      operation,
      'a rotation, with a positive scale on each axis',
      Array.from(foundScale),
    )
  }
}
