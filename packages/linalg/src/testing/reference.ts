// Matrix arithmetic written the obvious way, sharing no code with the package.
import type { AnyMat, Mat } from '@shapewise/dim'

export type Matrix = Mat<number, number>

export function build(rows: number, cols: number, element: (i: number, j: number) => number): Matrix {
  const data = new Float64Array(rows * cols)
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) data[i + j * rows] = element(i, j)
  return { rows, cols, data }
}

export function at(a: AnyMat, i: number, j: number): number {
  return a.data[i + j * a.rows]
}

export function fromRows(rows: number[][]): Matrix {
  return build(rows.length, rows[0]?.length ?? 0, (i, j) => rows[i][j])
}

export function column(values: ArrayLike<number>): Matrix {
  return build(values.length, 1, (i) => values[i])
}

export function diagonal(values: ArrayLike<number>, rows = values.length, cols = rows): Matrix {
  return build(rows, cols, (i, j) => (i === j ? values[i] : 0))
}

export function identity(n: number): Matrix {
  return build(n, n, (i, j) => Number(i === j))
}

export function transposed(a: AnyMat): Matrix {
  return build(a.cols, a.rows, (i, j) => at(a, j, i))
}

export function scaled(a: AnyMat, factor: number): Matrix {
  return build(a.rows, a.cols, (i, j) => at(a, i, j) * factor)
}

export function difference(a: AnyMat, b: AnyMat): Matrix {
  if (a.rows !== b.rows || a.cols !== b.cols) throw new Error('the shapes differ')
  return build(a.rows, a.cols, (i, j) => at(a, i, j) - at(b, i, j))
}

function dot(n: number, x: Float64Array, fromX: number, y: Float64Array, fromY: number): number {
  let sum = 0
  for (let p = 0; p < n; p++) sum += x[fromX + p] * y[fromY + p]
  return sum
}

export function product(a: AnyMat, b: AnyMat, ...more: AnyMat[]): Matrix {
  if (a.cols !== b.rows) throw new Error('the inner sizes differ')
  const [left, right, inner] = [Float64Array.from(transposed(a).data), Float64Array.from(b.data), a.cols]
  const result = build(a.rows, b.cols, (i, j) => dot(inner, left, i * inner, right, j * inner))
  return more.length > 0 ? product(result, more[0], ...more.slice(1)) : result
}

/** The largest sum of magnitudes in a column. */
export function norm1(a: AnyMat): number {
  let largest = 0
  for (let j = 0; j < a.cols; j++) {
    let sum = 0
    for (let i = 0; i < a.rows; i++) sum += Math.abs(at(a, i, j))
    largest = Math.max(largest, sum)
  }
  return largest
}
