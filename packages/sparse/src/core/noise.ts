/**
 * Fills `x` with numbers between -1 and 1 that depend on the seed alone, so that every run gives the same result.
 * They only have to be unrelated to any matrix, so a hash of the index will do.
 */
export function fillWithNoise(x: Float64Array, seed: number): Float64Array {
  const offset = Math.imul(seed + 1, 0x9e3779b9)
  for (let i = 0; i < x.length; i++) {
    let bits = (i + offset) | 0
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    x[i] = (bits ^ (bits >>> 16)) / 2 ** 31
  }
  return x
}
