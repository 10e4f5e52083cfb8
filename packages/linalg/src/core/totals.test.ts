import { expect, test } from 'vitest'
import { mat, vec } from '../index.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'

describeOnBothKernelSets('long sums and extremes', () => {
  test.for([Float64Array, Float32Array])('columns that begin and end anywhere in a chunk, in %o', (kind) => {
    for (const [rows, cols] of [
      [67, 300],
      [8192, 2],
      [20_011, 3],
    ]) {
      const data = kind.from({ length: rows * cols }, (_, at) => (at % rows) + Math.floor(at / rows))
      const expected = Array.from({ length: cols }, (_, j) => (rows * (rows - 1)) / 2 + rows * j)
      expect(mat.colSums(mat.from(rows, cols, data))).toEqual(expected)
      expect(mat.norm(mat.from(rows, cols, data))).toBe(
        Math.sqrt([...data].reduce((sum, x) => sum + x * x, 0)),
      )
      expect(vec.sum(data)).toBe(expected.reduce((sum, part) => sum + part))
    }
  })

  test.for([Float64Array, Float32Array])('one odd element is found in any lane and chunk, in %o', (kind) => {
    const length = 8192 + 21
    for (const place of [...Array(17).keys(), 8191, 8192, length - 1]) {
      for (const [rest, one] of [
        [1, -3],
        [-1, 3],
        [1, Number.NaN],
        [0, -0],
        [-0, 0],
        [1, Infinity],
        [1, -Infinity],
      ]) {
        const data = new kind(length).fill(rest).fill(one, place, place + 1)
        expect([vec.minElement(data), vec.maxElement(data)]).toEqual([
          Math.min(rest, one),
          Math.max(rest, one),
        ])
        expect(vec.sum(data)).toBe(rest * (length - 1) + one)
      }
    }
  })

  test('the error of a sum does not grow with its length', () => {
    // Adding a tenth four million times, one by one, is wrong in the eleventh digit.
    expect(Math.abs(vec.sum(new Float64Array(4e6).fill(0.1)) / 4e5 - 1)).toBeLessThan(1e-13)
  })
})
