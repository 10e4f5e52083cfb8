// The loops that a user would write, on matrices in a Float64Array. They stand in where numpy-ts has no such function,
// and race beside it where its own is slower than they are.
import type { AnyMat } from '@shapewise/linalg'
import type { Dense } from './matrices.js'

export function add({ rows, cols, data: x }: Dense, { data: y }: Dense): AnyMat {
  const data = new Float64Array(x.length)
  for (let i = 0; i < x.length; i++) data[i] = x[i] + y[i]
  return { rows, cols, data }
}

export function tabulate(rows: number, cols: number, f: (i: number, j: number) => number): AnyMat {
  const data = new Float64Array(rows * cols)
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) data[i + j * rows] = f(i, j)
  return { rows, cols, data }
}

export function kron(x: Dense, y: Dense): AnyMat {
  const [rows, cols] = [x.rows * y.rows, x.cols * y.cols]
  const data = new Float64Array(rows * cols)
  for (let j = 0; j < x.cols; j++) {
    for (let i = 0; i < x.rows; i++) {
      const factor = x.data[i + j * x.rows]
      for (let q = 0; q < y.cols; q++) {
        const at = i * y.rows + (j * y.cols + q) * rows
        for (let p = 0; p < y.rows; p++) data[at + p] = factor * y.data[p + q * y.rows]
      }
    }
  }
  return { rows, cols, data }
}

export function fromRows(list: number[][]): AnyMat {
  const [rows, cols] = [list.length, list[0].length]
  const data = new Float64Array(rows * cols)
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) data[i + j * rows] = list[i][j]
  return { rows, cols, data }
}

export function fromCols(list: number[][]): AnyMat {
  const [rows, cols] = [list[0].length, list.length]
  const data = new Float64Array(rows * cols)
  for (let j = 0; j < cols; j++) data.set(list[j], j * rows)
  return { rows, cols, data }
}

/** `count` lines of `length` elements: each line starts `lineStep` after the last, and its elements are `step` apart. */
export function toLines(
  data: Float64Array,
  count: number,
  length: number,
  lineStep: number,
  step: number,
): number[][] {
  return Array.from({ length: count }, (_, k) => {
    const line = new Array(length)
    for (let i = 0; i < length; i++) line[i] = data[k * lineStep + i * step]
    return line
  })
}

export function block({ rows, data: x }: Dense, top: number, left: number, size: number): AnyMat {
  const data = new Float64Array(size * size)
  for (let j = 0; j < size; j++) {
    const start = top + (left + j) * rows
    data.set(x.subarray(start, start + size), j * size)
  }
  return { rows: size, cols: size, data }
}

export function setBlock(target: Dense, top: number, left: number, { rows, cols, data }: Dense): AnyMat {
  for (let j = 0; j < cols; j++) {
    target.data.set(data.subarray(j * rows, (j + 1) * rows), top + (left + j) * target.rows)
  }
  return target
}

export function blankLike({ rows, cols }: Dense): Dense {
  return { rows, cols, data: new Float64Array(rows * cols) }
}

export function addToRows({ rows, cols, data: x }: Dense, v: number[], sign: number, out: Dense): Dense {
  const { data } = out
  for (let j = 0, at = 0; j < cols; j++) for (let i = 0; i < rows; i++, at++) data[at] = x[at] + sign * v[j]
  return out
}

export function addToCols({ rows, cols, data: x }: Dense, v: number[], sign: number, out: Dense): Dense {
  const { data } = out
  for (let j = 0, at = 0; j < cols; j++) for (let i = 0; i < rows; i++, at++) data[at] = x[at] + sign * v[i]
  return out
}

export function scaleLines({ rows, cols, data: x }: Dense, v: number[], isByRow: boolean, out: Dense): Dense {
  const { data } = out
  for (let j = 0, at = 0; j < cols; j++)
    for (let i = 0; i < rows; i++, at++) data[at] = x[at] * v[isByRow ? i : j]
  return out
}

export function transpose({ rows, cols, data: x }: Dense, out: Dense): Dense {
  const { data } = out
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) data[j + i * cols] = x[i + j * rows]
  return out
}

export function copy(x: Float64Array, out: Float64Array): Float64Array {
  out.set(x)
  return out
}

export function rowSums({ rows, cols, data }: Dense, ofMagnitudes: boolean): Float64Array {
  const sums = new Float64Array(rows)
  for (let j = 0, at = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++, at++) sums[i] += ofMagnitudes ? Math.abs(data[at]) : data[at]
  }
  return sums
}

export function norm1(x: Float64Array, start = 0, end = x.length): number {
  let sum = 0
  for (let i = start; i < end; i++) sum += Math.abs(x[i])
  return sum
}

export function normInf(x: Float64Array): number {
  let largest = 0
  for (let i = 0; i < x.length; i++) if (Math.abs(x[i]) > largest) largest = Math.abs(x[i])
  return largest
}

export function matrixNorm1({ rows, cols, data }: Dense): number {
  let largest = 0
  for (let j = 0; j < cols; j++) largest = Math.max(largest, norm1(data, j * rows, (j + 1) * rows))
  return largest
}

export function equals(x: Float64Array, y: Float64Array): boolean {
  for (let i = 0; i < x.length; i++) if (x[i] !== y[i]) return false
  return true
}

export function approxEquals(x: Float64Array, y: Float64Array): boolean {
  for (let i = 0; i < x.length; i++) if (!(Math.abs(x[i] - y[i]) <= 1e-6 * (1 + Math.abs(y[i])))) return false
  return true
}
