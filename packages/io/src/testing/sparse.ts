import type { AnySparse } from '@shapewise/dim'
import { checkSparse, compress, elementAt } from '@shapewise/dim/internal'
import fc from 'fast-check'
import recorded from './scipy-files.json' with { type: 'json' }
import { fromBase64 } from './support.js'

/** A file as SciPy wrote it. Its matrix is {@link SCIPY_ROWS}. */
export const scipyFile = (name: string) => fromBase64((recorded.base64 as Record<string, string>)[name])

export const SCIPY_ROWS = [
  [1, 0, 0, 2.5, 0, 0],
  [0, 0, -3, 0, 0, 0],
  [0, 0, 0, 0, 0, 0],
  [4, 0, 0, 0, 5, 6],
]

/** The rows of a matrix, once it is checked to be well formed. */
export function sparseRowsOf(a: AnySparse): number[][] {
  checkSparse('test', a)
  return Array.from({ length: a.rows }, (_, i) =>
    Array.from({ length: a.cols }, (_, j) => elementAt(a, i, j)),
  )
}

export function sparseOf(rows: number, cols: number, entries: number[][]): AnySparse {
  const [i, j, values] = [0, 1, 2].map((k) => entries.map((entry) => entry[k]))
  return compress(rows, cols, Int32Array.from(i), Int32Array.from(j), Float64Array.from(values))
}

/** Matrices with every kind of double, stored zeros among them. */
export const anySparse = fc.tuple(fc.nat(9), fc.nat(9)).chain(([rows, cols]) => {
  const entry = fc.tuple(fc.nat(Math.max(rows - 1, 0)), fc.nat(Math.max(cols - 1, 0)), fc.double())
  return fc.array(entry, { maxLength: rows * cols }).map((entries) => sparseOf(rows, cols, entries))
})
