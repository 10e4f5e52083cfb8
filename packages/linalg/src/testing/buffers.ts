// Buffers of many items, packed and interleaved.
import { setKernels } from '@shapewise/kernels'
import { expect } from 'vitest'
import { randomSource } from './matrices.js'

/** None, too few for SIMD, and an odd number that is enough. */
export const COUNTS = [0, 3, 301]

/** `count` items of `width` numbers from -1 to 1, which 32 bits hold exactly. */
export function randomItems(count: number, width: number, seed: number): number[][] {
  const next = randomSource(seed)
  return Array.from({ length: count }, () => Array.from({ length: width }, () => Math.fround(next())))
}

/** Such items, of the whole numbers from -1 to 1, whose sums and products are exact. */
export function wholeItems(count: number, width: number, seed: number): number[][] {
  return randomItems(count, width, seed).map((item) => item.map(Math.round))
}

/** Checks that a call gives the same bits on SIMD as in plain JavaScript. */
export function expectSameOnBothKernelSets(call: () => Float32Array | Uint8Array): void {
  setKernels('plain')
  const plain = Buffer.from(call().buffer)
  setKernels('simd')
  expect(Buffer.from(call().buffer).equals(plain)).toBe(true)
}

/** Enough items to pass through working memory in several pieces. */
export const MANY = 9001

export function pack(items: readonly ArrayLike<number>[]): Float32Array {
  return Float32Array.from(items.flatMap((item) => Array.from(item)))
}

/** One buffer with a 9 before each record, and the attribute of each list in it. */
export function interleave(...lists: number[][][]) {
  const widths = lists.map((list) => list[0]?.length ?? 4)
  const data = pack(lists[0].map((_, i) => [9, ...lists.flatMap((list) => list[i])]))
  const offsets = widths.map((_, k) => widths.slice(0, k).reduce((sum, width) => sum + width, 1))
  return offsets.map((offset) => ({ data, offset, stride: offsets.at(-1) + widths.at(-1) }))
}

/** The buffer, and an `out` of its length that begins one number further on in the same memory. */
export function overlapping(buffer: Float32Array): [Float32Array, Float32Array] {
  const both = new Float32Array(buffer.length + 1)
  both.set(buffer)
  return [both.subarray(0, -1), both.subarray(1)]
}
