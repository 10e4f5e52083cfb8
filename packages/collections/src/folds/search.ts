import { ArgumentError, checkSize } from '@shapewise/dim'
import { checkArray } from '@shapewise/dim/internal'
import type { Items } from '../arrays/types.js'

/**
 * Where the last occurrence of a pattern starts, or -1. It takes time linear in the two lengths, whatever the
 * bytes. An empty pattern occurs everywhere, the end included.
 *
 * @param from The latest start to consider, as in `String.prototype.lastIndexOf`.
 * @throws {@link DimensionError} if `from` is not a size.
 * @throws {@link ArgumentError} if the pattern holds something that is not a byte.
 * @example
 * ```ts
 * import { lastIndexOfBytes } from '@shapewise/collections'
 *
 * declare const archive: Uint8Array
 * const directoryEnd = lastIndexOfBytes(archive, [0x50, 0x4b, 0x05, 0x06])
 * ```
 */
// Knuth-Morris-Pratt, run from the end with the pattern reversed.
export function lastIndexOfBytes(
  bytes: Items<number, number>,
  pattern: Items<number, number>,
  from?: number,
): number {
  checkArray('lastIndexOfBytes', bytes)
  checkArray('lastIndexOfBytes', pattern)
  if (from !== undefined) checkSize('lastIndexOfBytes', from)
  const reversed = Array.from(pattern, checkedByte).reverse()
  const end = Math.min((from ?? Infinity) + reversed.length, bytes.length)
  if (reversed.length === 0) return end

  // After `n` bytes have matched and the next has not, `fallback[n]` of them still match.
  const fallback = new Int32Array(reversed.length + 1)
  const extend = (matched: number, byte: number): number => {
    let n = matched
    while (n > 0 && reversed[n] !== byte) n = fallback[n]
    return reversed[n] === byte ? n + 1 : 0
  }
  for (let n = 1; n < reversed.length; n++) fallback[n + 1] = extend(fallback[n], reversed[n])

  const present = reversed.reduce((bits, byte) => bits | bitOf(byte), 0)
  for (let i = end - 1, matched = 0; i >= 0; i--) {
    if (matched === 0) i = lastPossibleEnd(bytes, i, reversed.length, present)
    if (i < 0) break
    matched = extend(matched, bytes[i])
    if (matched === reversed.length) return i
  }
  return -1
}

/** One of 32 bits, so that a single word can tell of most bytes that they are not in the pattern. */
function bitOf(byte: number): number {
  return 1 << (byte & 31)
}

/**
 * Skips back from `end` over places where no match can end. A match that ends within `length` of `end` covers the
 * byte at the far end of that stretch, so the whole stretch is ruled out if that byte is not in the pattern.
 */
function lastPossibleEnd(bytes: ArrayLike<number>, end: number, length: number, present: number): number {
  let start = end - length + 1
  while (start >= 0 && (present & bitOf(bytes[start])) === 0) start -= length
  return start < 0 ? -1 : start + length - 1
}

function checkedByte(value: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= 255) return value
  throw new ArgumentError('lastIndexOfBytes', 'a pattern of bytes, from 0 to 255', value)
}
