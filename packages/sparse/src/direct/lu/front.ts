// The dense step of the multifrontal LU. Only the first rows and columns of a front are complete, so a pivot must
// come from those. A column that has no large enough entry there is delayed: it stays in the update, with a row,
// and is tried again in the parent's front.
import { addProduct, block, type Workspace } from '@shapewise/kernels/internal'

export interface Front {
  readonly at: number
  readonly height: number
  /** How many rows and columns are complete. */
  readonly complete: number
  /** What each row and each column stands for. They are exchanged along with the elements. */
  readonly rows: Int32Array
  readonly cols: Int32Array
}

export interface Pivoting {
  /** A pivot is at least this share of the largest entry of its column. */
  readonly threshold: number
  /** Whether to choose the column too, by the size of its pivot. It is slow, as no step can be blocked. */
  readonly searchesColumns: boolean
}

/** Columns that are eliminated before the rest of the front is brought up to date by one product. */
const PANEL_WIDTH = 32

function exchange(labels: Int32Array, first: number, second: number): void {
  const label = labels[first]
  labels[first] = labels[second]
  labels[second] = label
}

function exchangeColumns(
  { kernels }: Workspace,
  { at, height, cols }: Front,
  first: number,
  second: number,
): void {
  if (first === second) return
  kernels.swap(height, at + first * height, 1, at + second * height, 1)
  exchange(cols, first, second)
}

/** Of the columns `from` up to `to`, the one with the largest entry in the complete rows that are left. */
function largestColumn(
  { kernels }: Workspace,
  { at, height, complete }: Front,
  from: number,
  to: number,
): number {
  const sizes = Array.from({ length: to - from }, (_, k) =>
    kernels.maxAbs(complete - from, at + from + (from + k) * height),
  )
  return from + sizes.reduce((best, size, k) => (size > sizes[best] ? k : best), 0)
}

/** Eliminates what it can of the columns `from` up to `to`, and returns where the delayed ones start. */
function eliminatePanel(w: Workspace, front: Front, from: number, to: number, threshold: number): number {
  const { heap, kernels } = w
  const { at, height, complete } = front
  let j = from
  for (let delayed = to; j < delayed; ) {
    const pivot = at + j + j * height
    const offset = kernels.indexOfLargest(complete - j, pivot)
    const size = Math.abs(heap[pivot + offset])
    if (!(size > 0 && size >= threshold * kernels.maxAbs(height - complete, pivot + complete - j))) {
      exchangeColumns(w, front, j, --delayed)
      continue
    }
    if (offset > 0) {
      kernels.swap(height, at + j, height, at + j + offset, height)
      exchange(front.rows, j, j + offset)
    }
    kernels.divide(height - j - 1, heap[pivot], pivot + 1)
    kernels.ger(height - j - 1, to - j - 1, -1, pivot + 1, pivot + height, height, pivot + height + 1, height)
    j++
  }
  return j
}

/** Eliminates as many complete columns as it can, moves them to the start, and returns how many they are. */
export function eliminate(w: Workspace, front: Front, { threshold, searchesColumns }: Pivoting): number {
  const { at, height } = front
  let done = 0
  for (let candidates = front.complete; done < candidates; ) {
    if (searchesColumns) exchangeColumns(w, front, done, largestColumn(w, front, done, candidates))
    const end = Math.min(done + (searchesColumns ? 1 : PANEL_WIDTH), candidates)
    const reached = eliminatePanel(w, front, done, end, threshold)
    const count = reached - done
    const corner = at + done + done * height
    const right = at + done + end * height
    if (count > 0 && end < height) {
      if (count > 1) w.kernels.trsm(count, height - end, true, corner, 1, 1, height, right, height)
      addProduct(
        w,
        -1,
        block(corner + count, height - reached, count, height),
        block(right, count, height - end, height),
        block(right + count, height - reached, height - end, height),
      )
    }
    for (let j = end - 1; j >= reached; j--) exchangeColumns(w, front, j, --candidates)
    done = reached
  }
  return done
}
