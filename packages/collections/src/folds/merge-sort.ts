// A stable bottom-up merge sort of indices by their keys. It compares with `<` in line, where the built-in
// sort would call a function for each comparison.
import type { Comparable } from './keys.js'

/** Runs of this length are sorted by insertion before the merging starts. */
const RUN = 8

type Keys = readonly Comparable[]

function precedes(a: Comparable, b: Comparable, descending: boolean): boolean {
  return descending ? a > b : a < b
}

function insertionSort(order: number[], start: number, end: number, keys: Keys, descending: boolean): void {
  for (let i = start + 1; i < end; i++) {
    const index = order[i]
    let at = i
    for (; at > start && precedes(keys[index], keys[order[at - 1]], descending); at--)
      order[at] = order[at - 1]
    order[at] = index
  }
}

/** Merges each two neighboring runs of `width` indices in `from` into one run in `to`. */
function mergeRuns(from: number[], to: number[], width: number, keys: Keys, descending: boolean): void {
  for (let start = 0; start < from.length; start += 2 * width) {
    const middle = Math.min(start + width, from.length)
    const end = Math.min(middle + width, from.length)
    let left = start
    let right = middle
    let at = start
    // Runs that are already in order cost one comparison.
    if (right < end && precedes(keys[from[right]], keys[from[right - 1]], descending)) {
      while (left < middle && right < end) {
        to[at++] = precedes(keys[from[right]], keys[from[left]], descending) ? from[right++] : from[left++]
      }
    }
    while (left < middle) to[at++] = from[left++]
    while (right < end) to[at++] = from[right++]
  }
}

/** The indices of `order`, sorted by their keys. `order` is used as working space. */
export function mergeSort(order: number[], keys: Keys, descending: boolean): number[] {
  for (let start = 0; start < order.length; start += RUN) {
    insertionSort(order, start, Math.min(start + RUN, order.length), keys, descending)
  }
  let sorted = order
  let spare = order.slice()
  for (let width = RUN; width < order.length; width *= 2) {
    mergeRuns(sorted, spare, width, keys, descending)
    ;[sorted, spare] = [spare, sorted]
  }
  return sorted
}
