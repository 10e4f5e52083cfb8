// Finds a row for each column so that the product of those entries is as large as it can be (Duff and Koster,
// 2001). It is an assignment problem with the costs -log|a|, solved by shortest augmenting paths. Each row and
// column has a price, and the cost of an entry less its two prices is never negative, and is 0 in the matching.
import type { AnySparse } from '@shapewise/dim'
import { SingularMatrixError } from '@shapewise/linalg'
import { MinHeap } from './heap.js'

/** Costs are rounded to this many steps in a factor of 2. Ties end a search early, and pivoting needs no more. */
const STEPS = 4

export interface Matching {
  readonly rowOfCol: Int32Array
  /** Powers of two, from the prices. They bring the matched entries to about 1, and leave none much larger. */
  readonly rowScales: Float64Array
  readonly colScales: Float64Array
}

/** @throws {@link SingularMatrixError} if the zeros alone make the matrix singular. */
export function matchRows(
  operation: string,
  { cols: n, colStarts, rowIndices, values }: AnySparse,
): Matching {
  const costs = values.map((value) => Math.round(-STEPS * Math.log2(Math.abs(value))))
  const rowPrices = new Float64Array(n)
  const colPrices = new Float64Array(n).fill(Infinity)
  const rowOfCol = new Int32Array(n).fill(-1)
  const colOfRow = new Int32Array(n).fill(-1)
  for (let j = 0; j < n; j++) {
    for (let p = colStarts[j]; p < colStarts[j + 1]; p++) colPrices[j] = Math.min(colPrices[j], costs[p])
    if (colPrices[j] === Infinity) throw new SingularMatrixError(operation, j, 0)
    for (let p = colStarts[j]; p < colStarts[j + 1]; p++) {
      const i = rowIndices[p]
      if (costs[p] === colPrices[j] && colOfRow[i] < 0 && (rowOfCol[j] < 0 || i === j)) rowOfCol[j] = i
    }
    if (rowOfCol[j] >= 0) colOfRow[rowOfCol[j]] = j
  }

  const distances = new Float64Array(n).fill(Infinity)
  const reachedFrom = new Int32Array(n)
  const reached = new Int32Array(n)
  const queue = new MinHeap()

  /** Dijkstra's search from an unmatched column to the nearest unmatched row, and then the exchange along it. */
  function augment(root: number): void {
    let count = 0
    let freeRow = -1
    let shortest = Infinity
    const expand = (j: number, distance: number): void => {
      for (let p = colStarts[j]; p < colStarts[j + 1]; p++) {
        const i = rowIndices[p]
        const through = distance + costs[p] - colPrices[j] - rowPrices[i]
        if (through >= shortest || through >= distances[i]) continue
        if (distances[i] === Infinity) reached[count++] = i
        distances[i] = through
        reachedFrom[i] = j
        if (colOfRow[i] >= 0) queue.push(i, through)
        else {
          freeRow = i
          shortest = through
        }
      }
    }
    queue.size = 0
    expand(root, 0)
    while (queue.size > 0 && queue.lowestKey < shortest) {
      const distance = queue.lowestKey
      const i = queue.pop()
      if (distance === distances[i]) expand(colOfRow[i], distance)
    }
    if (freeRow < 0) throw new SingularMatrixError(operation, root, 0)

    colPrices[root] += shortest
    for (let k = 0; k < count; k++) {
      const i = reached[k]
      const slack = shortest - distances[i]
      distances[i] = Infinity
      if (slack <= 0) continue
      rowPrices[i] -= slack
      colPrices[colOfRow[i]] += slack
    }
    for (let i = freeRow; i >= 0; ) {
      const j = reachedFrom[i]
      const released = rowOfCol[j]
      rowOfCol[j] = i
      colOfRow[i] = j
      i = released
    }
  }

  for (let j = 0; j < n; j++) if (rowOfCol[j] < 0) augment(j)
  const scaleOf = (price: number): number => 2 ** Math.round(price / STEPS)
  return { rowOfCol, rowScales: rowPrices.map(scaleOf), colScales: colPrices.map(scaleOf) }
}
