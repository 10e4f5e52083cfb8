// Packed buffers with an item for each node of a scene.

export const NODES = 10_000

export function packed(count: number, make: (index: number) => ArrayLike<number>): Float32Array {
  const width = make(0).length
  const buffer = new Float32Array(count * width)
  for (let i = 0; i < count; i++) buffer.set(make(i), i * width)
  return buffer
}

/** A view of each item, which is how gl-matrix works in a packed buffer. */
export function viewsOf(buffer: Float32Array, width: number): Float32Array[] {
  return Array.from({ length: buffer.length / width }, (_, i) => buffer.subarray(i * width, (i + 1) * width))
}
