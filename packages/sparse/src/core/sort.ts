/** Up to this many items, insertion is quicker than a call to `sort`. */
const SHORT = 24

/** Sorts the items from `from` up to `to`, in place. */
export function sortRange(items: Int32Array, from: number, to: number): void {
  if (to - from > SHORT) {
    items.subarray(from, to).sort()
    return
  }
  for (let p = from + 1; p < to; p++) {
    const item = items[p]
    let q = p
    for (; q > from && items[q - 1] > item; q--) items[q] = items[q - 1]
    items[q] = item
  }
}
