import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as sparse from '../../index.js'
import { randomSparse, toRows } from '../../testing/matrices.js'
import { matchRows } from './matching.js'

/** The largest product of one element from each column, in different rows, by trying them all. */
function bestProduct(rows, j = 0) {
  if (rows.length === 0) return 1
  return Math.max(...rows.map((row, i) => row[j] && row[j] * bestProduct(rows.toSpliced(i, 1), j + 1)))
}

it('finds the largest product, or that there is none', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 7 }), fc.nat(40), fc.nat(9999), (n, entries, seed) => {
      const a = sparse.map(randomSparse(n, n, entries, seed), (value) => 2 ** Math.round(9 * value))
      const rows = toRows(a)
      const best = bestProduct(rows)
      if (best === 0) expect(() => matchRows('test', a)).toThrow(sparse.SingularMatrixError)
      else {
        const matched = [...matchRows('test', a).rowOfCol]
        expect(new Set(matched).size).toBe(n)
        expect(matched.reduce((product, i, j) => product * rows[i][j], 1)).toBe(best)
      }
    }),
    { numRuns: 300 },
  )
})
