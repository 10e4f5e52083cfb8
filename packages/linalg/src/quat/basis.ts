// Takes the three axes of a matrix apart into a rotation, a scale and a shear. The kernels of `quat.fromMat` and
// `transform.decompose` fill in `axes`, call `takeApart` and read what it found, so that nothing is allocated.
import { ArgumentError } from '@shapewise/dim'
import { isModerate, lengthOf3 } from '../core/small.js'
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

/** Records the length of axis `i`, and gives a divisor that brings the axis to length 1 or leaves it at 0. */
const measure = (i: number): number => {
  const x = axes[3 * i]
  const y = axes[3 * i + 1]
  const z = axes[3 * i + 2]
  const squares = x * x + y * y + z * z
  if (!isModerate(squares)) return +measureExtreme(i)
  const length = Math.sqrt(squares)
  foundScale[i] = length
  return length
}

/** Products of such lengths could overflow, so the axis is divided in place. */
function measureExtreme(i: number): number {
  foundScale[i] = lengthOf3(axes[3 * i], axes[3 * i + 1], axes[3 * i + 2])
  for (let k = 3 * i; k < 3 * i + 3; k++) axes[k] /= foundScale[i] || 1
  return 1
}

function unitAxis(i: number, length: number): number[] {
  return [axes[3 * i] / length, axes[3 * i + 1] / length, axes[3 * i + 2] / length]
}

/**
 * Puts right-handed axes at right angles in `axes`, from ones that are each of length 1 or 0. The first that is not
 * zero is kept, and the next that leaves its line sets the plane. The world's axes stand in where none does.
 */
function squareUp(...given: number[][]): void {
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
  axes.set(first, 3 * i)
  axes.set(second, 3 * j)
  axes.set(third, 3 * k)
}

/** Fills in `foundRotation`, `foundScale` and `foundShear` from `axes`. */
export function takeApart(): void {
  const xLength = measure(0)
  const yLength = measure(1)
  const zLength = measure(2)
  let xx = axes[0]
  let xy = axes[1]
  let xz = axes[2]
  let yx = axes[3]
  let yy = axes[4]
  let yz = axes[5]
  let zx = axes[6]
  let zy = axes[7]
  let zz = axes[8]
  const xyShear = Math.abs(xx * yx + xy * yy + xz * yz) * zLength
  const yzShear = Math.abs(yx * zx + yy * zy + yz * zz) * xLength
  const zxShear = Math.abs(zx * xx + zy * xy + zz * xz) * yLength
  foundShear[0] = Math.max(xyShear, yzShear, zxShear) / (xLength * yLength * zLength)

  // The normal of the x and y axes points along z, unless the axes mirror. Then x is turned around.
  const nx = xy * yz - xz * yy
  const ny = xz * yx - xx * yz
  const nz = xx * yy - xy * yx
  const area = Math.sqrt(nx * nx + ny * ny + nz * nz)
  let signedLength = xLength
  let signedArea = area
  if (nx * zx + ny * zy + nz * zz < 0) {
    signedLength = -xLength
    signedArea = -area
    foundScale[0] = -foundScale[0]
  }

  // The axes are set at right angles and given a common length, `size`, which takes no division.
  let size = xLength * area
  if (area > LEAST_SINE * xLength * yLength) {
    yx = ny * xz - nz * xy
    yy = nz * xx - nx * xz
    yz = nx * xy - ny * xx
    xx *= signedArea
    xy *= signedArea
    xz *= signedArea
    zx = nx * signedLength
    zy = ny * signedLength
    zz = nz * signedLength
  } else {
    squareUp(unitAxis(0, signedLength), unitAxis(1, yLength), unitAxis(2, zLength))
    size = 1
    xx = axes[0]
    xy = axes[1]
    xz = axes[2]
    yx = axes[3]
    yy = axes[4]
    yz = axes[5]
    zx = axes[6]
    zy = axes[7]
    zz = axes[8]
  }

  // Shepperd's method: each row of 4 q qᵀ is a multiple of q, and the one with the largest diagonal is the
  // safest.
  const trace = xx + yy + zz
  let x = yz - zy
  let y = zx - xz
  let z = xy - yx
  let w = size + trace
  if (xx > trace && xx >= yy && xx >= zz) {
    x = size + 2 * xx - trace
    y = xy + yx
    z = zx + xz
    w = yz - zy
  } else if (yy > trace && yy >= zz) {
    x = xy + yx
    y = size + 2 * yy - trace
    z = yz + zy
    w = zx - xz
  } else if (zz > trace) {
    x = zx + xz
    y = yz + zy
    z = size + 2 * zz - trace
    w = xy - yx
  }
  const norm = Math.sqrt(x * x + y * y + z * z + w * w)
  const length = w < 0 ? -norm : norm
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
