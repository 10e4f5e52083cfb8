// Into and out of compressed columns, by counting sorts. Callers have checked the indices.
import type { AnySparse } from './shape.js'

/** Where each of `count` groups starts, once items are sorted by these keys. One more element ends the last. */
function startsOf(keys: Int32Array, count: number): Int32Array {
  const starts = new Int32Array(count + 1)
  for (let p = 0; p < keys.length; p++) starts[keys[p] + 1]++
  for (let k = 0; k < count; k++) starts[k + 1] += starts[k]
  return starts
}

/** The group of each item: for `colStarts`, the column of each entry. */
export function expandStarts(starts: ArrayLike<number>): Int32Array {
  const keys = new Int32Array(starts[starts.length - 1])
  for (let k = 0, p = 0; p < keys.length; k++) for (; p < starts[k + 1]; p++) keys[p] = k
  return keys
}

/** The transpose. Its rows ascend in each column even where those of `a` do not. */
export function transposed({ rows, cols, colStarts, rowIndices, values }: AnySparse): AnySparse {
  const starts = startsOf(rowIndices, rows)
  const next = starts.slice()
  const indices = new Int32Array(values.length)
  const moved = new Float64Array(values.length)
  for (let j = 0; j < cols; j++) {
    for (let p = colStarts[j], end = colStarts[j + 1]; p < end; p++) {
      const q = next[rowIndices[p]]++
      indices[q] = j
      moved[q] = values[p]
    }
  }
  return { rows: cols, cols: rows, colStarts: starts, rowIndices: indices, values: moved }
}

/** A matrix that was built in arrays with room to spare, cut to its entries. */
export function trimmed(a: AnySparse): AnySparse {
  const count = a.colStarts[a.cols]
  if (count === a.values.length) return a
  return { ...a, rowIndices: a.rowIndices.slice(0, count), values: a.values.slice(0, count) }
}

/** Adds up neighbouring entries of the same row, in place. */
function sumRepeats(a: AnySparse): AnySparse {
  const { cols, colStarts, rowIndices, values } = a
  for (let j = 0, p = 0, kept = 0; j < cols; j++) {
    for (let above = -1, end = colStarts[j + 1]; p < end; p++) {
      if (rowIndices[p] === above) values[kept - 1] += values[p]
      else {
        above = rowIndices[kept] = rowIndices[p]
        values[kept++] = values[p]
      }
    }
    colStarts[j + 1] = kept
  }
  return trimmed(a)
}

/** The matrix with `values[k]` at `(i[k], j[k])`. Repeats are added up in the order in which they come. */
export function compress(
  rows: number,
  cols: number,
  i: Int32Array,
  j: Int32Array,
  values: Float64Array,
): AnySparse {
  const starts = startsOf(i, rows)
  const next = starts.slice()
  const indices = new Int32Array(values.length)
  const moved = new Float64Array(values.length)
  for (let p = 0; p < values.length; p++) {
    const q = next[i[p]]++
    indices[q] = j[p]
    moved[q] = values[p]
  }
  return sumRepeats(
    transposed({ rows: cols, cols: rows, colStarts: starts, rowIndices: indices, values: moved }),
  )
}

/** A growing list of entries, for a matrix whose number of entries is not known in advance. */
export class EntryList {
  count = 0
  private i = new Int32Array(64)
  private j = new Int32Array(64)
  private values = new Float64Array(64)

  add(i: number, j: number, value: number): void {
    if (this.count === this.values.length) this.grow()
    this.i[this.count] = i
    this.j[this.count] = j
    this.values[this.count++] = value
  }

  toSparse(rows: number, cols: number): AnySparse {
    const { i, j, values, count } = this
    return compress(rows, cols, i.subarray(0, count), j.subarray(0, count), values.subarray(0, count))
  }

  private grow(): void {
    const { i, j, values, count } = this
    this.i = new Int32Array(2 * count)
    this.j = new Int32Array(2 * count)
    this.values = new Float64Array(2 * count)
    this.i.set(i)
    this.j.set(j)
    this.values.set(values)
  }
}

/** The position of entry (i, j) in `values`, or -1 where it is not stored. */
export function findEntry({ colStarts, rowIndices }: AnySparse, i: number, j: number): number {
  let low = colStarts[j]
  let high = colStarts[j + 1]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (rowIndices[middle] === i) return middle
    if (rowIndices[middle] < i) low = middle + 1
    else high = middle
  }
  return -1
}

/** Element (i, j), which is 0 where it is not stored. */
export function elementAt(a: AnySparse, i: number, j: number): number {
  const p = findEntry(a, i, j)
  return p < 0 ? 0 : a.values[p]
}
