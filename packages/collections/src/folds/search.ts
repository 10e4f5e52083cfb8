import { ArgumentError, checkSize } from '@shapewise/dim'
import { checkArray, tagOf } from '@shapewise/dim/internal'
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
// Knuth-Morris-Pratt, run from the end with the pattern reversed. It skips the stretches that cannot hold a match.
export function lastIndexOfBytes(
  bytes: Items<number, number>,
  pattern: Items<number, number>,
  from?: number,
): number {
  checkArray('lastIndexOfBytes', bytes)
  checkArray('lastIndexOfBytes', pattern)
  if (from !== undefined) checkSize('lastIndexOfBytes', from)
  const reversed: number[] = []
  for (let i = 0, { length } = pattern; i < length; i++) reversed.push(checkedByte(pattern[i]))
  reversed.reverse()
  const limit = Math.min((from ?? Infinity) + reversed.length, bytes.length)
  if (reversed.length === 0) return limit
  const tail = reversed.slice(0, LONGEST_NATIVE_PATTERN).reverse()
  const tailStart = searchNatively(bytes, tail, limit)
  if (tailStart !== undefined && (tailStart < 0 || tail.length === reversed.length)) return tailStart
  const end = tailStart === undefined ? limit : tailStart + tail.length

  // After `n` bytes have matched and the next has not, `fallback[n]` of them still match.
  const fallback = new Int32Array(reversed.length + 1)
  const extend = (matched: number, byte: number): number => {
    let n = matched
    while (n > 0 && reversed[n] !== byte) n = fallback[n]
    return reversed[n] === byte ? n + 1 : 0
  }
  for (let n = 1; n < reversed.length; n++) fallback[n + 1] = extend(fallback[n], reversed[n])

  const present = new Int32Array(8)
  for (const byte of reversed) present[byte >> 5] |= 1 << (byte & 31)
  for (let i = end - 1, matched = 0; i >= 0; i--) {
    if (matched === 0) i = lastPossibleEnd(bytes, i, reversed.length, present)
    if (i < 0) break
    matched = extend(matched, bytes[i])
    if (matched === reversed.length) return i
  }
  return -1
}

/** What is used of Node's Buffer class. */
interface NodeBuffer {
  from(bytes: readonly number[]): Uint8Array
  readonly prototype: { lastIndexOf(this: ArrayLike<number>, pattern: Uint8Array, from: number): number }
}

/** A native search may compare all of a pattern at every place, so it is given only this many of the last bytes. */
const LONGEST_NATIVE_PATTERN = 7

/**
 * Where the last occurrence of a pattern before `end` starts, or -1, by the search of Node's Buffer, which scans with
 * SIMD. It gives `undefined` where that search is not to be had or would not help.
 */
function searchNatively(
  bytes: ArrayLike<number>,
  pattern: readonly number[],
  end: number,
): number | undefined {
  const host = globalThis as { Buffer?: NodeBuffer }
  // A short search is over before a native one starts, and Node takes no offset past 31 bits.
  if (end < 1024 || end >= 2 ** 31 || tagOf(bytes) !== 'Uint8Array') return undefined
  return host.Buffer?.prototype.lastIndexOf.call(bytes, host.Buffer.from(pattern), end - pattern.length)
}

/**
 * Skips back from `end` over places where no match can end. A match that ends within `length` of `end` covers the
 * byte at the far end of that stretch, so the whole stretch is ruled out if that byte is not in the pattern.
 * `present` has a bit for each byte that is.
 */
function lastPossibleEnd(bytes: ArrayLike<number>, end: number, length: number, present: Int32Array): number {
  for (let start = end - length + 1; start >= 0; start -= length) {
    const byte = bytes[start]
    if ((present[(byte >> 5) & 7] >> (byte & 31)) & 1) return start + length - 1
  }
  return -1
}

function checkedByte(value: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= 255) return value
  throw new ArgumentError('lastIndexOfBytes', 'a pattern of bytes, from 0 to 255', value)
}
