import type { MatData } from '@shapewise/dim'

/** Copies `length` elements of an arena's view to `out`, from its index `to` on, and returns `out`. */
export function copyOut(
  from: Float64Array | Float32Array,
  at: number,
  length: number,
  out: MatData,
  to = 0,
): MatData {
  // Plain and typed arrays are written on separate lines, as a line that has met many kinds is slow.
  if (Array.isArray(out)) for (let i = 0; i < length; i++) out[to + i] = from[at + i]
  // Making a subarray takes as long as copying about 64 elements one by one.
  else if (length > 64) out.set(from.subarray(at, at + length), to)
  else for (let i = 0; i < length; i++) out[to + i] = from[at + i]
  return out
}

/** Sets `length` elements of the heap to a value. The built-in method takes as long to start as 32 of them. */
export function fill(heap: Float64Array, at: number, length: number, value: number): void {
  if (length > 32) heap.fill(value, at, at + length)
  else for (let i = at; i < at + length; i++) heap[i] = value
}
