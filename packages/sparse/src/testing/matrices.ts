// Test problems, and measures that are worked out from the triplets alone.
import type { AnySparse, Mat, Sparse } from '@shapewise/dim'
import { activeKernels, setKernels } from '@shapewise/kernels'
import { afterAll, beforeAll, describe, expect } from 'vitest'
import * as sparse from '../index.js'

export type Matrix = Sparse<number, number>

/** Like `describe`, but the tests run twice: on the SIMD kernels and on the plain ones. */
export function describeOnBothKernelSets(name: string, tests: () => void): void {
  describe.each(['simd', 'plain'] as const)(`${name} (%s)`, (set) => {
    beforeAll(() => {
      setKernels(set)
      expect(activeKernels()).toBe(set)
    })
    afterAll(() => setKernels('simd'))
    tests()
  })
}

/** Numbers in [0, 1), by the minimal standard generator. */
export function randomSource(seed: number): () => number {
  let state = 12345 + 7919 * seed
  return () => {
    state = (state * 48271) % 2147483647
    return state / 2147483647
  }
}

export function randomVector(n: number, seed = 1): number[] {
  const random = randomSource(seed)
  return Array.from({ length: n }, () => 2 * random() - 1)
}

export function permutation(n: number, seed = 1): number[] {
  const keys = randomVector(n, seed)
  return keys.map((_, i) => i).sort((i, j) => keys[i] - keys[j])
}

export function fromRows(rows: number[][]): Matrix {
  const entries = rows.flatMap((row, i) => row.flatMap((value, j) => (value === 0 ? [] : [[i, j, value]])))
  return fromEntries(rows.length, rows[0].length, entries)
}

export function fromEntries(rows: number, cols: number, entries: number[][]): Matrix {
  const [i, j, values] = [0, 1, 2].map((k) => entries.map((entry) => entry[k]))
  return sparse.fromTriplets(rows, cols, i, j, values)
}

export function toRows(a: AnySparse): number[][] {
  const rows = Array.from({ length: a.rows }, () => new Array(a.cols).fill(0))
  for (let j = 0; j < a.cols; j++) {
    for (let p = a.colStarts[j]; p < a.colStarts[j + 1]; p++) rows[a.rowIndices[p]][j] = a.values[p]
  }
  return rows
}

export function randomSparse(rows: number, cols: number, entries: number, seed = 1): Matrix {
  const random = randomSource(seed)
  const entry = () => [Math.floor(random() * rows), Math.floor(random() * cols), 2 * random() - 1]
  return fromEntries(rows, cols, Array.from({ length: rows * cols > 0 ? entries : 0 }, entry))
}

/** The Laplacian of a grid with fixed edges. Its eigenvalues are {@link gridSpectrum}. */
export function grid(...sides: number[]): Matrix {
  return sides
    .map((side): Matrix => sparse.fromDiagonals(side, side, { [-1]: -1, 0: 2, 1: -1 }))
    .reduce((a, b) =>
      sparse.add(sparse.kron(a, sparse.identity(b.rows)), sparse.kron(sparse.identity(a.rows), b)),
    )
}

export function gridSpectrum(...sides: number[]): number[] {
  return sides
    .map((side) =>
      Array.from({ length: side }, (_, k) => 4 * Math.sin(((k + 1) * Math.PI) / (2 * side + 2)) ** 2),
    )
    .reduce((sums, line) => sums.flatMap((sum) => line.map((value) => sum + value)))
    .sort((a, b) => a - b)
}

/** The same entries off the diagonal, with each row summing to 0: the singular Laplacian of the graph. */
export function floating(a: Matrix): Matrix {
  return sparse.sub(a, sparse.diag(sparse.rowSums(a)))
}

export function shuffled(a: Matrix, seed = 1): Matrix {
  const order = permutation(a.rows, seed)
  return sparse.selectCols(sparse.selectRows(a, order), order)
}

export function columnsOf({ rows, cols, data }: Mat<number, number>): number[][] {
  return Array.from({ length: cols }, (_, j) => Array.from(data.slice(j * rows, (j + 1) * rows)))
}

export function product(a: AnySparse, x: ArrayLike<number>): number[] {
  const { i, j, values } = sparse.toTriplets(a)
  const y = new Array(a.rows).fill(0)
  for (const [k, value] of values.entries()) y[i[k]] += value * x[j[k]]
  return y
}

export function largest(x: readonly number[]): number {
  return x.reduce((most, value) => Math.max(most, Math.abs(value)), 0)
}

export function distance(x: ArrayLike<number>, y: ArrayLike<number>): number {
  expect(x.length).toBe(y.length)
  return largest(Array.from(x, (value, i) => value - y[i]))
}

/** ‖b - A·x‖ / (‖A‖·‖x‖ + ‖b‖) in the largest element, in units of rounding. */
export function backwardError(a: Matrix, x: number[], b: number[]): number {
  const norm = largest(sparse.rowSums(sparse.map(a, Math.abs)))
  return distance(product(a, x), b) / (norm * largest(x) + largest(b)) / Number.EPSILON
}

/** The exception that `action` throws. */
export function failureOf(action: () => unknown): unknown {
  try {
    action()
  } catch (error) {
    return error
  }
  return expect.fail('expected an exception')
}
