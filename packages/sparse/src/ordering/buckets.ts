/** A priority queue of the items 0 to n - 1, with small whole numbers as scores. The newest wins a tie. */
export class Buckets {
  private readonly first: Int32Array
  private readonly next: Int32Array
  /** The item before this one in its bucket, or `~score` for the first. */
  private readonly previous: Int32Array
  private lowest = 0

  constructor(n: number, highestScore: number) {
    this.first = new Int32Array(highestScore + 1).fill(-1)
    this.next = new Int32Array(n)
    this.previous = new Int32Array(n)
  }

  insert(item: number, score: number): void {
    const after = this.first[score]
    this.next[item] = after
    this.previous[item] = ~score
    if (after >= 0) this.previous[after] = item
    this.first[score] = item
    if (score < this.lowest) this.lowest = score
  }

  remove(item: number): void {
    const before = this.previous[item]
    const after = this.next[item]
    if (after >= 0) this.previous[after] = before
    if (before >= 0) this.next[before] = after
    else this.first[~before] = after
  }

  /** Removes an item of the lowest score. The queue must not be empty. */
  takeLowest(): number {
    while (this.first[this.lowest] < 0) this.lowest++
    const item = this.first[this.lowest]
    this.remove(item)
    return item
  }
}
