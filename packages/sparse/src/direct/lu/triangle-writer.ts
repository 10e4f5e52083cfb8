import { newFloats } from '../../core/storage.js'
import { positionsIn } from '../../ordering/graph.js'
import { trapezoid } from '../assembly-tree.js'
import type { Triangle } from '../triangle.js'

/** Builds a {@link Triangle} whose size and final order depend on the pivots that are still to be chosen. */
export class TriangleWriter {
  /** The label of each pivot so far. */
  readonly pivots: Int32Array
  /** It is replaced when it grows, so read it after {@link open}. */
  values: Float64Array
  private readonly firstCols: Int32Array
  private readonly belowStarts: Int32Array
  private below: Int32Array
  private supernodes = 0
  private entries = 0

  /** @param expected The entries, and the rows below the supernodes, that there will be if no pivot is delayed. */
  constructor(
    private readonly operation: string,
    n: number,
    expected: { readonly entries: number; readonly rowsBelow: number },
    private readonly maxBytes: number,
  ) {
    this.pivots = new Int32Array(n)
    this.values = newFloats(operation, expected.entries, maxBytes)
    this.firstCols = new Int32Array(n + 1)
    this.belowStarts = new Int32Array(n + 1)
    this.below = new Int32Array(expected.rowsBelow)
  }

  /** Adds a supernode with the first `height` labels as its rows. Returns where in `values` to write it. */
  open(labels: Int32Array, width: number, height: number): number {
    const s = this.supernodes++
    const at = this.entries
    this.entries += trapezoid(width, height - width)
    this.firstCols[s + 1] = this.firstCols[s] + width
    this.belowStarts[s + 1] = this.belowStarts[s] + height - width
    this.makeRoom(this.entries, this.belowStarts[s + 1])
    for (let i = 0, k = this.firstCols[s]; i < width; i++) this.pivots[k++] = labels[i]
    for (let i = width, p = this.belowStarts[s]; i < height; i++) this.below[p++] = labels[i]
    return at
  }

  /** The triangle, with each label replaced by the step at which it was the pivot. */
  finish(): Triangle {
    const steps = positionsIn(this.pivots)
    const below = this.below.subarray(0, this.belowStarts[this.supernodes])
    for (let p = 0; p < below.length; p++) below[p] = steps[below[p]]
    return {
      firstCols: this.firstCols.slice(0, this.supernodes + 1),
      belowStarts: this.belowStarts.slice(0, this.supernodes + 1),
      below,
      values: this.values.subarray(0, this.entries),
    }
  }

  private makeRoom(entries: number, rowsBelow: number): void {
    const { values, below } = this
    if (entries > values.length) {
      const roomy = Math.floor(Math.min(1.5 * entries, this.maxBytes / 8))
      this.values = newFloats(this.operation, Math.max(entries, roomy), this.maxBytes)
      this.values.set(values)
    }
    if (rowsBelow > below.length) {
      this.below = new Int32Array(2 * rowsBelow)
      this.below.set(below)
    }
  }
}
