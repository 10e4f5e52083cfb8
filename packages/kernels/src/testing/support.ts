import { afterAll, beforeAll, describe, expect } from 'vitest'
import { activeKernels, setKernels } from '../select.js'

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

export interface Matrix {
  rows: number
  cols: number
  data: Float64Array
}

/** Small integers multiply exactly in any order and either precision, so results must be equal. */
export function integers(rows: number, cols: number, seed: number): Matrix {
  let state = 1 + seed + 31 * rows + 1009 * cols
  const data = Float64Array.from({ length: rows * cols }, () => {
    state = (state * 48271) % 2147483647
    return (state % 18) - 9
  })
  return { rows, cols, data }
}

/** The product by its definition. */
export function product(a: Matrix, b: Matrix): Matrix {
  const data = new Float64Array(a.rows * b.cols)
  for (let j = 0; j < b.cols; j++) {
    for (let p = 0; p < a.cols; p++) {
      for (let i = 0; i < a.rows; i++) data[i + j * a.rows] += a.data[i + p * a.rows] * b.data[p + j * b.rows]
    }
  }
  return { rows: a.rows, cols: b.cols, data }
}

export function transposeOf({ rows, cols, data }: Matrix): Matrix {
  return {
    rows: cols,
    cols: rows,
    data: data.map((_, at) => data[Math.floor(at / cols) + (at % cols) * rows]),
  }
}
