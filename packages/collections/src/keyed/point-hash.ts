// Two or three small integers, the commonest structural key, fit in one word. Their hash is that word with its
// bits shuffled reversibly, so equal hashes prove equal keys, and a lookup need not fetch the stored key.

/** The lowest bit of a hash. If it is set, no other key has this hash. */
export const UNIQUE = 1

/** Whether a value is a signed integer of `32 - spare` bits. */
function fits(value: unknown, spare: number): value is number {
  return typeof value === 'number' && (value << spare) >> spare === value
}

/** Each step can be undone, and leaves the lowest three bits clear. */
function shuffle(word: number, seed: number): number {
  let h = word ^ (seed << 3)
  h = Math.imul(h ^ ((h >>> 16) & ~7), 0x7feb352d)
  h = Math.imul(h ^ ((h >>> 16) & ~7), 0x846ca68b)
  return h ^ ((h >>> 16) & ~7)
}

/**
 * The four points of a 2 by 2 square get slots side by side, since a program that visits one tends to visit
 * the others, and a large table spends its time waiting for memory. `square` is the rest of the key.
 */
function hashCorner(seed: number, square: number, x: number, y: number): number {
  const h = shuffle(square, seed)
  const corner = ((x & 1) << 2) | ((y & 1) << 1)
  // The corners take turns to come first, or points with even coordinates would crowd a quarter of the slots.
  return h | (corner ^ ((h >>> 29) & 6)) | UNIQUE
}

/** A {@link UNIQUE} hash for two integers of 15 bits or three of 10, and 0 for any other array. */
export function hashPoint(seed: number, point: readonly unknown[]): number {
  if (point.length === 2) {
    const x = point[0]
    const y = point[1]
    if (fits(x, 17) && fits(y, 17)) return hashCorner(seed, ((x >> 1) << 18) | ((y & 0x7ffe) << 3), x, y)
  } else if (point.length === 3) {
    const x = point[0]
    const y = point[1]
    const z = point[2]
    if (fits(x, 22) && fits(y, 22) && fits(z, 22)) {
      // The 8 tells a triple from a pair.
      return hashCorner(seed, ((x >> 1) << 23) | ((y & 0x3fe) << 13) | ((z & 0x3ff) << 4) | 8, x, y)
    }
  }
  return 0
}
