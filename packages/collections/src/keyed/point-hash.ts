// Two or three small integers, the commonest structural key, fit in one word. Their hash is that word with its
// bits shuffled reversibly, so equal hashes prove equal keys, and a lookup need not fetch the stored key.

/** The lowest bit of a hash. If it is set, no other key has this hash. */
export const UNIQUE = 1

/** Whether a value is a signed integer of `32 - spare` bits. */
function fits(value: unknown, spare: number): value is number {
  return typeof value === 'number' && (value << spare) >> spare === value
}

/** Each step can be undone, and leaves the lowest bit clear. */
function shuffle(word: number, seed: number): number {
  let h = word ^ (seed << 1)
  h = Math.imul(h ^ ((h >>> 16) << 1), 0x7feb352d)
  h = Math.imul(h ^ ((h >>> 16) << 1), 0x846ca68b)
  return h ^ ((h >>> 16) << 1)
}

/** A {@link UNIQUE} hash for two integers of 15 bits or three of 10, and 0 for any other array. */
export function hashPoint(seed: number, point: readonly unknown[]): number {
  if (point.length === 2) {
    const x = point[0]
    const y = point[1]
    if (fits(x, 17) && fits(y, 17)) return shuffle((x << 17) | ((y & 0x7fff) << 2), seed) | UNIQUE
  } else if (point.length === 3) {
    const x = point[0]
    const y = point[1]
    const z = point[2]
    if (fits(x, 22) && fits(y, 22) && fits(z, 22)) {
      // The 2 tells a triple from a pair.
      return shuffle((x << 22) | ((y & 0x3ff) << 12) | ((z & 0x3ff) << 2) | 2, seed) | UNIQUE
    }
  }
  return 0
}
