import { mat } from '@shapewise/linalg'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as sparse from '../index.js'
import {
  describeOnBothKernelSets,
  distance,
  fromRows,
  grid,
  randomSparse,
  randomVector,
  toRows,
} from '../testing/matrices.js'

const { toDense } = sparse
const size = fc.integer({ min: 0, max: 40 })

/** Checks that the result is well formed, and is what linalg gives for the dense matrices. */
function expectSame(actual, expected) {
  const dense = actual.data ? actual : toDense(actual)
  expect([dense.rows, dense.cols]).toEqual([expected.rows, expected.cols])
  expect(distance(dense.data, expected.data)).toBeLessThan(1e-13)
}

describeOnBothKernelSets('arithmetic', () => {
  it('agrees with the dense functions on any shape', () => {
    fc.assert(
      fc.property(size, size, size, fc.nat(300), fc.nat(999), (m, k, n, entries, seed) => {
        const [a, b, c] = [
          randomSparse(m, k, entries, seed),
          randomSparse(m, k, 50, seed + 1),
          randomSparse(k, n, 90, seed + 2),
        ]
        const [denseA, denseB, denseC] = [a, b, c].map(toDense)
        const [u, v] = [randomVector(m), randomVector(k)]
        expectSame(sparse.add(a, b), mat.add(denseA, denseB))
        expectSame(sparse.addScaled(a, structuredClone(a), 2), mat.scale(denseA, 3))
        expectSame(sparse.sub(a, b), mat.sub(denseA, denseB))
        expectSame(sparse.addScaled(a, b, 3), mat.addScaled(denseA, denseB, 3))
        expectSame(sparse.scale(a, -2), mat.scale(denseA, -2))
        expectSame(sparse.scaleRows(a, u), mat.scaleRows(denseA, u))
        expectSame(sparse.scaleCols(a, v), mat.scaleCols(denseA, v))
        expectSame(sparse.transpose(a), mat.transpose(denseA))
        expectSame(sparse.hstack(a, b), mat.hstack(denseA, denseB))
        expectSame(sparse.vstack(a, b), mat.vstack(denseA, denseB))
        expectSame(
          sparse.block(a, m >> 2, k >> 1, m >> 1, k >> 1),
          mat.block(denseA, m >> 2, k >> 1, m >> 1, k >> 1),
        )
        for (const [left, right] of [
          [a, c],
          [a, denseC],
          [denseA, c],
        ])
          expectSame(sparse.mul(left, right), mat.mul(denseA, denseC))
        const small = randomSparse(n % 3, n % 4, 4)
        expectSame(sparse.kron(a, small), mat.kron(denseA, toDense(small)))
        expect(distance(sparse.apply(a, v), mat.apply(denseA, v))).toBeLessThan(1e-13)
        expect(distance(sparse.transposeApply(a, u), mat.apply(mat.transpose(denseA), u))).toBeLessThan(1e-13)
        expect(distance(sparse.rowSums(a), mat.rowSums(denseA))).toBeLessThan(1e-13)
        expect(distance(sparse.colSums(a), mat.colSums(denseA))).toBeLessThan(1e-13)
        expect(sparse.diagonal(a)).toEqual(mat.diagonal(denseA))
        expect(sparse.norm(a)).toBeCloseTo(mat.norm(denseA), 12)
      }),
      { numRuns: 30 },
    )
  })

  it('multiplies matrices that are longer than one pass, with long columns and short ones', () => {
    const a = sparse.hstack(randomSparse(200, 60, 9000), randomSparse(200, 90, 200))
    const b = randomSparse(150, 120, 300)
    const v = randomVector(150)
    expectSame(sparse.mul(a, b), mat.mul(toDense(a), toDense(b)))
    expect(distance(sparse.apply(a, v), mat.apply(toDense(a), v))).toBeLessThan(1e-13)
    expect(distance(sparse.transposeApply(sparse.transpose(a), v), mat.apply(toDense(a), v))).toBeLessThan(
      1e-13,
    )
  })

  it('counts the entries first where the product takes many multiplications', () => {
    const ones = sparse.fromDense(mat.filled(210, 210, 1))
    expect(sparse.mul(ones, ones)).toEqual(sparse.scale(ones, 210))
  })
})

describe('on a small matrix', () => {
  const a = fromRows([
    [1, 0, 2],
    [0, 3, 0],
  ])

  it('reads elements, rows and columns', () => {
    expect([sparse.get(a, 0, 2), sparse.get(a, 1, 2), sparse.row(a, 0), sparse.col(a, 1)]).toEqual([
      2,
      0,
      [1, 0, 2],
      [0, 3],
    ])
    expect(() => sparse.get(a, 2, 0)).toThrow(sparse.DimensionError)
  })

  it('selects rows and columns in any order, with repeats', () => {
    expect(toRows(sparse.selectCols(sparse.selectRows(a, [1, 0, 0]), [2, 1]))).toEqual([
      [0, 3],
      [2, 0],
      [2, 0],
    ])
    expect(() => sparse.selectRows(a, [0, 2])).toThrow('a row below 2 at position 1, received 2')
  })

  it('maps and filters the stored entries, and otherwise keeps the pattern', () => {
    expect(toRows(sparse.map(a, (value, i, j) => 100 * value + 10 * i + j))).toEqual([
      [100, 0, 202],
      [0, 311, 0],
    ])
    expect([...sparse.filter(a, (_, i, j) => i === j).values]).toEqual([1, 3])
    expect(sparse.sub(a, a).rowIndices).toEqual(a.rowIndices)
  })

  it('names both shapes where they do not fit', () => {
    expect(() => sparse.mul(a, a)).toThrow('cannot multiply 2x3 by 2x3: inner sizes 3 and 2 differ')
    expect(() => sparse.add(a, sparse.transpose(a))).toThrow('expected 2x3, received 3x2')
    expect(() => sparse.apply(a, [1, 2])).toThrow('a vector of length 3 for a 2x3 matrix, received 2')
    expect(() => sparse.hstack(a, sparse.identity(3))).toThrow(sparse.DimensionError)
    expect(() => sparse.vstack(a, sparse.identity(2))).toThrow(sparse.DimensionError)
    expect(() => sparse.block(a, 1, 0, 2, 1)).toThrow('a block inside 2x3')
  })
})

it.each([Array, Float64Array, Float32Array])('applies into a %o, which may be the vector itself', (kind) => {
  const v = kind.from([1, 4, 9])
  expect(sparse.apply(grid(3), v, v)).toBe(v)
  expect([...v]).toEqual([-2, -2, 14])
})

it('refuses an out that would truncate, and a product that cannot fit', () => {
  expect(() => sparse.apply(grid(3), [1, 2, 3], new Int32Array(3))).toThrow(sparse.ArgumentError)
  const full = sparse.fromDense(mat.filled(150, 150, 1))
  expect(() => sparse.kron(full, full)).toThrow(sparse.TooLargeError)
  const column = sparse.fromDense(mat.filled(100_000, 1, 1))
  expect(() => sparse.mul(column, sparse.transpose(column))).toThrow(sparse.TooLargeError)
})
