import { expect, test } from 'vitest'
import { tryInverse } from '../solvers/inverse.js'
import { randomSource } from '../testing/matrices.js'

const without = (rows, i, j) => rows.toSpliced(i, 1).map((row) => row.toSpliced(j, 1))

/** The terms of the determinant of a matrix of BigInts. */
function termsOf(rows) {
  if (rows.length === 0) return [1n]
  return rows[0].flatMap((x, j) => termsOf(without(rows, 0, j)).map((term) => (j % 2 ? -x : x) * term))
}

const exactDet = (rows) => Number(termsOf(rows).reduce((sum, term) => sum + term))

test.each([3, 4])('inverts %i rows whose elements span 60 decades, where the determinant is sound', (n) => {
  const next = randomSource(n)
  const element = () => BigInt(Math.round(1000 * next())) << BigInt(Math.round(200 * Math.abs(next())))
  const errors = []
  while (errors.length < 500) {
    const rows = Array.from({ length: n }, () => Array.from({ length: n }, element))
    const det = exactDet(rows)
    if (!termsOf(rows).every((term) => Math.abs(Number(term)) < 10 * Math.abs(det))) continue
    const data = rows.flatMap((_, j) => rows.map((row) => Number(row[j])))
    const expected = rows.flatMap((_, j) =>
      rows.map((_, i) => ((-1) ** (i + j) * exactDet(without(rows, j, i))) / det),
    )
    const received = tryInverse({ rows: n, cols: n, data })?.data ?? []
    const gaps = expected.map((value, k) => Math.abs(received[k] - value))
    errors.push(Math.max(...gaps) / Math.max(...expected.map(Math.abs)))
  }
  expect(Math.max(...errors)).toBeLessThan(1e-12)
})
