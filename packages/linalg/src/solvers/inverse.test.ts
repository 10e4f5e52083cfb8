import { ArgumentError, DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { NotFiniteError, SingularMatrixError } from '../errors.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { EDGE_SIZES, fullRankFamilies, randomMatrix, randomOrthogonal } from '../testing/matrices.js'
import { at, build, fromRows, identity, scaled } from '../testing/reference.js'
import { solveError, THRESHOLD } from '../testing/residuals.js'
import { inverse, tryInverse } from './inverse.js'

const kinds = [
  (data: ArrayLike<number>) => Array.from(data),
  (data: ArrayLike<number>) => Float64Array.from(data),
  (data: ArrayLike<number>) => Float32Array.from(data),
]

describeOnBothKernelSets('inverse', () => {
  test.each(Object.entries(fullRankFamilies))('leaves a small residual on %s matrices', (_, family) => {
    for (const n of EDGE_SIZES) {
      const a = family(n, n)
      expect(solveError(a, inverse(a), identity(n)), `n = ${n}`).toBeLessThan(THRESHOLD)
    }
  })

  test('says that a singular matrix is singular', () => {
    const a = fromRows([
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ])
    expect(() => inverse(a)).toThrow(/^inverse: .*singular/)
    expect(() => inverse(scaled(a, 0.1))).toThrow(SingularMatrixError)
  })

  test('is not misled by a tiny leading element', () => {
    const a = fromRows([
      [6e-17, 1, 0, 788],
      [-1, 6e-17, 0, 692],
      [0, 0, 1, 0],
      [0, 0, 0, 1],
    ])
    expect(Array.from(inverse(a).data.slice(12))).toEqual([692, -788, 0, 1].map((v) => expect.closeTo(v, 10)))
  })

  test.each([1e9, 1e18, 1e30])('undoes a translation of %d', (distance) => {
    const turn = randomOrthogonal(3)
    const a = build(4, 4, (i, j) => (i < 3 && j < 3 ? at(turn, i, j) : i === 0 ? distance : Number(i === j)))
    for (let i = 0; i < 3; i++) expect(at(inverse(a), i, 3) / distance).toBeCloseTo(-at(turn, 0, i), 13)
  })

  test.each([2, 3, 4, 5, 9])('writes to any storage, and in place, at n = %i', (n) => {
    const values = Float32Array.from(randomMatrix(n, n).data)
    const expected = Array.from(inverse({ rows: n, cols: n, data: Array.from(values) }).data)
    for (const from of kinds) {
      const a = { rows: n, cols: n, data: from(values) }
      expect(inverse(a).data instanceof Float32Array).toBe(a.data instanceof Float32Array)
      for (const out of [...kinds.map((to) => ({ rows: n, cols: n, data: to(values) })), a]) {
        expect(inverse(a, out)).toBe(out)
        expect(Array.from(out.data)).toEqual(
          out.data instanceof Float32Array ? expected.map(Math.fround) : expected,
        )
      }
    }
  })

  test.each([2, 3, 4, 5])('tryInverse gives undefined and leaves out alone at n = %i', (n) => {
    const hopeless = [build(n, n, () => 1), scaled(identity(n), Number.NaN), scaled(identity(n), 1e-40)]
    for (const { data } of hopeless) {
      const out = { rows: n, cols: n, data: new Float32Array(n * n).fill(7) }
      expect(tryInverse({ rows: n, cols: n, data: Float32Array.from(data) }, out)).toBeUndefined()
      expect(out.data.every((value) => value === 7)).toBe(true)
    }
    expect(tryInverse(randomMatrix(n, n))).toEqual(inverse(randomMatrix(n, n)))
    expect(() => inverse(hopeless[1])).toThrow(NotFiniteError)
  })

  test.each([inverse, tryInverse])('%o checks shapes', (invert) => {
    const plain = (rows: number, cols: number, length: number) => ({
      rows,
      cols,
      data: Array.from(randomMatrix(length, 1).data),
    })
    expect(() => invert(plain(4, 3, 12))).toThrow(DimensionError)
    expect(() => invert(plain(4, 4, 17))).toThrow(DimensionError)
    expect(() => invert(plain(4, 4, 16), plain(4, 4, 15))).toThrow(DimensionError)
    expect(() => invert(plain(4, 4, 16), plain(2, 8, 16))).toThrow(DimensionError)
    expect(() => invert(identity(4), { rows: 4, cols: 4, data: new Int32Array(16) } as never)).toThrow(
      ArgumentError,
    )
    expect(() => invert(undefined as never)).toThrow(ArgumentError)
  })
})
