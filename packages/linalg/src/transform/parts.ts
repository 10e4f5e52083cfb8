// What `decompose` gives and writes to, and its checks.
import { ArgumentError, type MatData, type Vec } from '@shapewise/dim'
import { checkLength } from '../core/checks.js'
import { checkStorage } from '../core/storage.js'
import type { Quat, VecOut } from '../core/types.js'
import { checkAllFinite } from '../core/unit.js'

/** What `decompose` finds in a transform of space. */
export interface Parts {
  /** Where the origin goes. */
  translation: Vec<3>
  /** A unit quaternion, with `w` not negative. */
  rotation: Quat
  /** The length of each axis. A mirror makes the first one negative. */
  scale: Vec<3>
  /**
   * The largest cosine between two axes. Above rounding error, no translation, rotation and scale make the
   * transform, and the other parts only come near it.
   */
  shear: number
}

/** What `decompose2d` finds in a transform of the plane. */
export interface Parts2d {
  /** Where the origin goes. */
  translation: Vec<2>
  /** In radians, from -π to π. */
  rotation: number
  /** The length of each axis. A mirror makes the first one negative. */
  scale: Vec<2>
  /** The size of the cosine between the axes: see {@link Parts.shear}. */
  shear: number
}

/** Where `decompose` can write, such as a node of a scene. `shear` is written only if it is there. */
export interface PartsOut {
  readonly translation: VecOut<3>
  readonly rotation: VecOut<4>
  readonly scale: VecOut<3>
  shear?: number | undefined
}

/** Where `decompose2d` can write. `shear` is written only if it is there. */
export interface Parts2dOut {
  readonly translation: VecOut<2>
  rotation: number
  readonly scale: VecOut<2>
  shear?: number | undefined
}

/** Checks an optional `out` whose fields are vectors of these lengths. */
export function checkPartsOut(
  operation: string,
  out: object | undefined,
  lengths: Record<string, number>,
): void {
  if (out === undefined) return
  for (const [name, length] of Object.entries(lengths)) {
    const part = (out as Record<string, MatData> | null)?.[name]
    if (part === undefined) throw new ArgumentError(operation, `an object with a ${name} to write to`, out)
    checkStorage(operation, part)
    checkLength(operation, part, length)
  }
}

/** Checks that the data of a matrix is finite, and has no perspective beyond 32-bit rounding. */
export function checkAffine(operation: string, size: number, data: MatData): void {
  checkAllFinite(operation, data, size)
  for (let j = 0; j < size; j++) {
    if (Math.abs(data[size - 1 + j * size] - Number(j === size - 1)) > 1e-5) {
      const lastRow = Array.from({ length: size }, (_, col) => data[size - 1 + col * size])
      throw new ArgumentError(operation, `a last row of [${'0, '.repeat(size - 1)}1]`, lastRow)
    }
  }
}
