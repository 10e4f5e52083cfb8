// What the unrolled code for sizes 2 to 4 calls. scripts/unrolled/kernel.ts explains how that code is laid out.
import type { AnyMat, MatData, Vec } from '@shapewise/dim'
import { isFloat32 } from './storage.js'

/**
 * Whether a size, such as a direction's squared length, is so far from overflow and underflow that products
 * are too.
 */
export const isModerate = (size: number): boolean => size > 1e-30 && size < 1e30

/** 1 / √x. Most directions and rotations have a length of nearly 1, where three terms of a series are as good. */
export const reciprocalRoot = (x: number): number => {
  const gap = 1 - x
  return Math.abs(gap) < 1e-6 ? 1 + gap * (0.5 + 0.375 * gap) : 1 / Math.sqrt(x)
}

/** `Math.hypot`, which is slow, and so is left for where the squares overflow or underflow. */
export const lengthOf3 = (x: number, y: number, z: number): number => {
  const squares = x * x + y * y + z * z
  return isModerate(squares) ? Math.sqrt(squares) : Math.hypot(x, y, z)
}

/** Whether `a` says that it is a square matrix of size 2 to 4. Its data is still to be checked. */
export const isSmallSquare = (a: AnyMat): boolean => {
  if (a === undefined || a === null) return false
  const n = a.rows
  return (n === 4 || n === 3 || n === 2) && a.cols === n
}

/**
 * Calls the general way from a function that has a quick one. The engine does not inline at a line that has called
 * several functions, so the quick way stays small enough to be inlined itself. `general` must be a declared function.
 */
export const callApart = <Args extends unknown[], Result>(
  general: (...args: Args) => Result,
  ...args: Args
): Result => general(...args)

/** The `out` of a function that may be passed to `map`, which puts an index in its place. */
export const unlessIndex = <Out>(out: Out | undefined): Out | undefined =>
  typeof out === 'number' ? undefined : out

// A call that has never run costs a kernel nothing, where an array literal would make it save its registers.
export const newVec2 = (x: number, y: number): Vec<2> => [x, y]
export const newVec3 = (x: number, y: number, z: number): Vec<3> => [x, y, z]
export const newVec4 = (x: number, y: number, z: number, w: number): Vec<4> => [x, y, z, w]

// The caller overwrites every element of these new values. They start as fractions, because the engine would
// store whole numbers in another form, and convert the array at the first fraction written to it.

export const blankVec = (length: number): number[] =>
  length === 3 ? [0.5, 0.5, 0.5] : length === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]

export function newMat2(): AnyMat {
  return { rows: 2, cols: 2, data: [0.5, 0.5, 0.5, 0.5] }
}

export function newMat3(): AnyMat {
  return { rows: 3, cols: 3, data: [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5] }
}

export function newMat4(): AnyMat {
  const data = [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]
  return { rows: 4, cols: 4, data }
}

/** A new matrix, in a `Float32Array` if `like` is one. */
export const newMatLike = (like: MatData, size: number): AnyMat => {
  if (isFloat32(like)) return { rows: size, cols: size, data: new Float32Array(size * size) }
  return size === 4 ? newMat4() : size === 3 ? newMat3() : newMat2()
}
