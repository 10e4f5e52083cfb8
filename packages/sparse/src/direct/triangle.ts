// A lower triangular factor in supernodes, and substitution with it. U is kept as its transpose, so this one form
// serves Cholesky and LU. A factor lives outside the working memory, and so there is nothing to free.
import { allocate, type Workspace } from '@shapewise/kernels/internal'
import { type Supernodes, trapezoid } from './assembly-tree.js'

export interface Triangle extends Supernodes {
  /** Column by column, each from its diagonal down: the rest of the supernode's own rows, then those below. */
  readonly values: Float64Array
}

/** Calls `visit` with each element of the diagonal. */
export function forEachPivot(
  { firstCols, belowStarts, values }: Triangle,
  visit: (pivot: number) => void,
): void {
  for (let s = 0, p = 0; s + 1 < firstCols.length; s++) {
    const depth = belowStarts[s + 1] - belowStarts[s]
    for (let width = firstCols[s + 1] - firstCols[s]; width > 0; p += depth + width--) visit(values[p])
  }
}

/** x = L⁻¹ · x. `front` is scratch as long as x. */
export function forward(
  { firstCols, belowStarts, below, values }: Triangle,
  x: Float64Array,
  front: Float64Array,
): void {
  for (let s = 0, p = 0; s + 1 < firstCols.length; s++) {
    const first = firstCols[s]
    const width = firstCols[s + 1] - first
    const rows = belowStarts[s] - width
    const height = belowStarts[s + 1] - rows
    for (let i = 0; i < width; i++) front[i] = x[first + i]
    for (let i = width; i < height; i++) front[i] = x[below[rows + i]]
    let j = 0
    // Two columns at a time halve the passes over the front.
    for (; j + 1 < width; j += 2) {
      const left = p - j
      const right = left + height - j - 1
      const u = front[j] / values[p]
      const v = (front[j + 1] - u * values[p + 1]) / values[right + j + 1]
      x[first + j] = u
      x[first + j + 1] = v
      for (let i = j + 2; i < height; i++) front[i] -= u * values[left + i] + v * values[right + i]
      p = right + height
    }
    if (j < width) {
      const u = front[j] / values[p++]
      x[first + j] = u
      for (let i = width; i < height; i++) front[i] -= u * values[p++]
    }
    for (let i = width; i < height; i++) x[below[rows + i]] = front[i]
  }
}

/** x = L⁻ᵀ · x. `front` is scratch as long as x. */
export function backward(
  { firstCols, belowStarts, below, values }: Triangle,
  x: Float64Array,
  front: Float64Array,
): void {
  for (let s = firstCols.length - 2, p = values.length; s >= 0; s--) {
    const first = firstCols[s]
    const width = firstCols[s + 1] - first
    const rows = belowStarts[s] - width
    const height = belowStarts[s + 1] - rows
    for (let i = width; i < height; i++) front[i] = x[below[rows + i]]
    let j = width - 1
    for (; j > 0; j -= 2) {
      const right = p - height
      const left = right + j - height
      let u = x[first + j - 1]
      let v = x[first + j]
      for (let i = j + 1; i < height; i++) {
        u -= values[left + i] * front[i]
        v -= values[right + i] * front[i]
      }
      p = left + j - 1
      x[first + j] = front[j] = v / values[right + j]
      x[first + j - 1] = front[j - 1] = (u - values[p + 1] * front[j]) / values[p]
    }
    if (j === 0) {
      p -= height
      let u = x[first]
      for (let i = 1; i < height; i++) u -= values[p + i] * front[i]
      x[first] = u / values[p]
    }
  }
}

/**
 * As {@link forward}, or as {@link backward} if `transpose` is set, for `count` vectors at `x` in a workspace.
 * They are interleaved: the `count` values of each unknown are adjacent.
 */
export function substituteMany(
  w: Workspace,
  l: Triangle,
  transpose: boolean,
  count: number,
  x: number,
): void {
  const { heap, kernels } = w
  const { firstCols, belowStarts, below, values } = l
  const supernodes = firstCols.length - 1
  for (let step = 0, done = 0; step < supernodes; step++) {
    const s = transpose ? supernodes - 1 - step : step
    const width = firstCols[s + 1] - firstCols[s]
    const rows = belowStarts[s] - width
    const height = belowStarts[s + 1] - rows
    const size = trapezoid(width, height - width)
    const from = transpose ? values.length - done - size : done
    done += size
    const panel = allocate(w, size)
    const front = allocate(w, height * count)
    const own = x + firstCols[s] * count
    heap.set(values.subarray(from, from + size), panel)
    kernels.copy(width * count, own, 1, front, 1)
    for (let i = width; i < height; i++)
      kernels.copy(count, x + below[rows + i] * count, 1, front + i * count, 1)
    for (let k = 0; k < width; k++) {
      const j = transpose ? width - 1 - k : k
      const pivot = panel + trapezoid(j, height - j)
      const unknown = front + j * count
      if (transpose) kernels.gemv(count, height - j - 1, -1, unknown + count, count, pivot + 1, 1, unknown)
      kernels.divide(count, heap[pivot], unknown)
      if (!transpose) kernels.ger(count, height - j - 1, -1, unknown, pivot + 1, 1, unknown + count, count)
    }
    kernels.copy(width * count, front, 1, own, 1)
    if (!transpose) {
      for (let i = width; i < height; i++)
        kernels.copy(count, front + i * count, 1, x + below[rows + i] * count, 1)
    }
    w.top = panel
  }
}
