import { DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { randomMatrix } from '../testing/matrices.js'
import { build, column, type Matrix, product, transposed } from '../testing/reference.js'
import * as mat from './index.js'

/** Small whole numbers, whose sums are exact in any order and in 32 bits, in each kind of storage. */
function stored(rows: number, cols: number, seed: number): Matrix[] {
  const whole = randomMatrix(rows, cols, seed).data.map((x) => Math.round(9 * x))
  return [whole, Float32Array.from(whole), Array.from(whole)].map((data) => ({ rows, cols, data }))
}

function expectSame(actual: Matrix, expected: Matrix) {
  expect(mat.equals(actual, expected)).toBe(true)
}

describeOnBothKernelSets('products with a transposed operand', () => {
  test.each([
    [0, 2, 3],
    [3, 0, 2],
    [1, 1, 1],
    [5, 3, 4],
    [65, 9, 2],
    [504, 4, 8],
    [1009, 7, 5],
    [600, 70, 66],
    [17000, 2, 1],
  ])('are exact for %d rows, with %d and %d columns', (k, m, n) => {
    const others = stored(k, n, 2)
    const [first] = stored(k, m, 1)
    const [cross, own] = [product(transposed(first), others[0]), product(transposed(first), first)]
    const v = Array.from({ length: k }, (_, i) => i % 5)
    for (const [kind, a] of stored(k, m, 1).entries()) {
      for (const b of [others[kind], others[(kind + 1) % 3]]) {
        expectSame(mat.transposeMul(a, b), cross)
        expectSame(mat.mulTranspose(mat.transpose(a), mat.transpose(b)), cross)
      }
      expectSame(mat.gram(a), own)
      expectSame(column(mat.transposeApply(a, v)), product(transposed(a), column(v)))
      for (const { data } of [
        mat.gram(a),
        mat.transposeMul(a, others[0]),
        mat.mulTranspose(mat.transpose(a), mat.transpose(others[0])),
      ]) {
        expect(data instanceof Float32Array).toBe(kind === 1)
      }
    }
  })

  test('give Gram matrices that are exactly symmetric', () => {
    const a = randomMatrix(700, 21)
    const wide = transposed(a)
    for (const gram of [mat.gram(a), mat.transposeMul(a, a), mat.mulTranspose(wide, wide)])
      expectSame(gram, transposed(gram))
  })

  test('confine a NaN to the products that it is part of', () => {
    const a = build(1011, 3, (i, j) => (i === 507 && j === 1 ? Number.NaN : 1))
    expect(Array.from(mat.gram(a).data)).toEqual([
      1011,
      Number.NaN,
      1011,
      Number.NaN,
      Number.NaN,
      Number.NaN,
      1011,
      Number.NaN,
      1011,
    ])
  })

  test('may write over an operand', () => {
    const [a, b] = [stored(6, 6, 1)[0], stored(6, 6, 2)[0]]
    const inPlace = (f: (x: Matrix) => Matrix) => {
      const x = mat.copy(a)
      expect(f(x)).toBe(x)
      return x
    }
    expectSame(
      inPlace((x) => mat.gram(x, x)),
      product(transposed(a), a),
    )
    expectSame(
      inPlace((x) => mat.transposeMul(x, b, x)),
      product(transposed(a), b),
    )
    expectSame(
      inPlace((x) => mat.mulTranspose(b, x, x)),
      product(b, transposed(a)),
    )
    const v = [1, 2]
    expect(
      mat.transposeApply(
        build(2, 2, (i, j) => 1 + 2 * i + j),
        v,
        v,
      ),
    ).toEqual([7, 10])
  })
})

test('refuses sizes that do not fit', () => {
  const [a, b] = [randomMatrix(2, 3), randomMatrix(3, 2)]
  expect(() => mat.transposeMul(a, b)).toThrow(
    'cannot multiply the transpose of 2x3 by 3x2: 2 and 3 rows differ',
  )
  expect(() => mat.mulTranspose(a, b)).toThrow(
    'cannot multiply 2x3 by the transpose of 3x2: 3 and 2 columns differ',
  )
  expect(() => mat.transposeApply(a, Array(3).fill(0))).toThrow(
    'a vector of length 2 for a 2x3 matrix, received 3',
  )
  expect(() => mat.gram(a, a)).toThrow(DimensionError)
})
