/** A binary heap of integers by a numeric key. An item may be in it more than once. */
export class MinHeap {
  size = 0
  private readonly keys: number[] = []
  private readonly items: number[] = []

  get lowestKey(): number {
    return this.keys[0]
  }

  push(item: number, key: number): void {
    const { keys, items } = this
    let k = this.size++
    for (let parent = (k - 1) >> 1; k > 0 && keys[parent] > key; k = parent, parent = (k - 1) >> 1) {
      keys[k] = keys[parent]
      items[k] = items[parent]
    }
    keys[k] = key
    items[k] = item
  }

  pop(): number {
    const { keys, items } = this
    const lowest = items[0]
    const last = --this.size
    let k = 0
    for (let child = 1; child < last; k = child, child = 2 * k + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++
      if (keys[child] >= keys[last]) break
      keys[k] = keys[child]
      items[k] = items[child]
    }
    keys[k] = keys[last]
    items[k] = items[last]
    return lowest
  }
}
