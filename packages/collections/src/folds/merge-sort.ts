// A stable merge sort of indices by their keys. It compares with `<` in line, where the built-in sort would call
// a function for each comparison, and each key moves with its index, so that memory is read in sequence.
import { type Comparable, precedes } from './keys.js'

/** Ranges up to this length are sorted by insertion. */
const SHORT = 8

/** `keys[i]` is the key of the element whose index is `order[i]`. */
export interface Ranking {
  readonly order: number[]
  readonly keys: Comparable[]
}

function insertionSort({ order, keys }: Ranking, start: number, end: number, descending: boolean): void {
  for (let i = start + 1; i < end; i++) {
    const index = order[i]
    const key = keys[i]
    let at = i
    for (; at > start && precedes(key, keys[at - 1], descending); at--) {
      order[at] = order[at - 1]
      keys[at] = keys[at - 1]
    }
    order[at] = index
    keys[at] = key
  }
}

/** Sorts the range from `start` to `end` in place. `spare` has room for half of it. */
export function mergeSort(
  ranking: Ranking,
  spare: Ranking,
  start: number,
  end: number,
  descending: boolean,
): void {
  if (end - start <= SHORT) {
    insertionSort(ranking, start, end, descending)
    return
  }
  const { order, keys } = ranking
  const middle = (start + end) >>> 1
  mergeSort(ranking, spare, start, middle, descending)
  mergeSort(ranking, spare, middle, end, descending)
  if (!precedes(keys[middle], keys[middle - 1], descending)) return

  const count = middle - start
  for (let i = 0; i < count; i++) {
    spare.order[i] = order[start + i]
    spare.keys[i] = keys[start + i]
  }
  // Once the left half is used up, what remains of the right is already in its place.
  for (let left = 0, right = middle, at = start; left < count; at++) {
    if (right < end && precedes(keys[right], spare.keys[left], descending)) {
      order[at] = order[right]
      keys[at] = keys[right++]
    } else {
      order[at] = spare.order[left]
      keys[at] = spare.keys[left++]
    }
  }
}
