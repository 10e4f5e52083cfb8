import { mat } from '@shapewise/linalg'
import { describe, expect, it } from 'vitest'
import * as sparse from '../index.js'
import { fromRows, randomSparse, toRows } from '../testing/matrices.js'

describe('fromTriplets', () => {
  it('sorts the entries, sums repeats and keeps zeros', () => {
    expect(sparse.fromTriplets(3, 3, [2, 0, 2, 1, 1], [0, 0, 0, 2, 2], [1, 2, 3, 5, -5])).toEqual({
      rows: 3,
      cols: 3,
      colStarts: Int32Array.of(0, 2, 2, 3),
      rowIndices: Int32Array.of(0, 2, 1),
      values: Float64Array.of(2, 4, 0),
    })
  })

  it.each([3, -1, 0.5, Number.NaN, 2 ** 32, '1'])('refuses the index %s, and says where it is', (bad) => {
    expect(() => sparse.fromTriplets(3, 2, [0, bad], [0, 1], [1, 1])).toThrow(
      /expected a row below 3 for triplet 1, in column 1/,
    )
    expect(() => sparse.fromTriplets(2, 3, [0, 1], [0, bad], [1, 1])).toThrow(sparse.DimensionError)
  })

  it('refuses arrays that disagree, values that are not numbers, and sizes that no array holds', () => {
    expect(() => sparse.fromTriplets(2, 2, [0], [0, 1], [1, 1])).toThrow('expected 2 row indices, received 1')
    expect(() => sparse.fromTriplets(2, 2, [0], [0], ['1'])).toThrow(sparse.ArgumentError)
    expect(() => sparse.fromTriplets(2 ** 31, 2, [], [], [])).toThrow('at most 2^28 rows and columns')
  })
})

describe('fromDiagonals', () => {
  it('places lists and constants in a rectangle', () => {
    expect(toRows(sparse.fromDiagonals(3, 4, { [-1]: [1, 2], 0: 9, 2: [3, 4], 7: 1 }))).toEqual([
      [9, 0, 3, 0],
      [1, 9, 0, 4],
      [0, 2, 9, 0],
    ])
    expect(toRows(sparse.diag([1, 2]))).toEqual(
      toRows(
        fromRows([
          [1, 0],
          [0, 2],
        ]),
      ),
    )
    expect(sparse.identity(0).colStarts).toEqual(Int32Array.of(0))
  })

  it('refuses a list of the wrong length, and a key that is no offset', () => {
    expect(() => sparse.fromDiagonals(3, 3, { 1: [1, 2, 3] })).toThrow(
      'expected 2 elements on diagonal 1, received 3',
    )
    expect(() => sparse.fromDiagonals(3, 3, { 0.5: 1 })).toThrow(sparse.ArgumentError)
    expect(() => sparse.fromDiagonals(3, 3, [1, 2, 1])).toThrow(sparse.ArgumentError)
  })
})

describe('builder', () => {
  it('sums entries and blocks, and can go on after it has built', () => {
    const builder = sparse.builder(2, 3)
    for (let k = 0; k < 200; k++) builder.add(1, 1, 0.5)
    const first = builder.build()
    builder.addBlock(
      [1, 0],
      [2, 1],
      mat.of([
        [1, 2],
        [3, 4],
      ]),
    )
    expect(toRows(first)).toEqual([
      [0, 0, 0],
      [0, 100, 0],
    ])
    expect(toRows(builder.build())).toEqual([
      [0, 4, 3],
      [0, 102, 1],
    ])
  })

  it('adds nothing of a block that it refuses', () => {
    const builder = sparse.builder(2, 2)
    expect(() => builder.addBlock([0, 1], [0, 2], mat.identity(2))).toThrow(
      'a column below 2 in row 0, received 2',
    )
    expect(() => builder.addBlock([0], [0], mat.identity(2))).toThrow(sparse.DimensionError)
    expect(builder.build().values).toHaveLength(0)
  })
})

describe('other forms', () => {
  const a = fromRows([
    [1, 0, 2],
    [0, 0, 3],
    [4, 5, 6],
  ])

  it('reads and writes the arrays that SciPy gives for this matrix', () => {
    const csr = { indptr: [0, 2, 3, 6], indices: [0, 2, 2, 0, 1, 2], data: [1, 2, 3, 4, 5, 6] }
    expect(sparse.fromCsr(3, 3, csr)).toEqual(a)
    expect(
      sparse.fromCsc(3, 3, { indptr: [0, 2, 3, 6], indices: [2, 0, 2, 2, 1, 0], data: [4, 1, 5, 6, 3, 2] }),
    ).toEqual(a)
    expect(Object.values(sparse.toCsr(a)).map((array) => [...array])).toEqual(Object.values(csr))
  })

  it.each([
    [{ indptr: [0, 1], indices: [0], data: [1] }, 'expected 3 row starts, received 2'],
    [{ indptr: [1, 1, 1], indices: [0], data: [1] }, 'expected row 0 to start at 0, received 1'],
    [{ indptr: [0, 3, 2], indices: [0, 1], data: [1, 1] }, 'row 1 to start between 0 and 2, received 3'],
    [{ indptr: [0, 1, 1], indices: [0, 1], data: [1, 1] }, 'the last row to end at 2, received 1'],
    [{ indptr: [0, 1, 2], indices: [0, 2], data: [1, 1] }, 'a column below 2 in row 1, received 2'],
    [{ indptr: [0, 1, 2], indices: [0], data: [1, 1] }, 'expected 2 indices, received 1'],
  ])('refuses %j', (arrays, message) => {
    expect(() => sparse.fromCsr(2, 2, arrays)).toThrow(message)
  })

  it('goes to a dense matrix and back, unless that is too large', () => {
    expect(mat.toRows(sparse.toDense(a))).toEqual(toRows(a))
    expect(sparse.fromDense(mat.of(toRows(a)))).toEqual(a)
    expect(() => sparse.toDense(sparse.zeros(1e5, 1e5))).toThrow(sparse.TooLargeError)
  })

  it('survives a structured clone, and is checked when it comes from elsewhere', () => {
    const clone = structuredClone(randomSparse(4, 5, 9))
    expect([sparse.hasShape(clone, 4, 5), sparse.hasShape(clone, 5, 4), sparse.hasShape(null, 4, 5)]).toEqual(
      [true, false, false],
    )
    expect(() => sparse.apply({ ...a, rowIndices: Int32Array.of(0, 2, 2, 0, 1, 7) }, [1, 1, 1])).toThrow(
      'a row below 3 in column 2, received 7',
    )
    expect(() => sparse.transpose({ ...a, rowIndices: Int32Array.of(2, 0, 2, 0, 1, 2) })).toThrow(
      'a row after 2 in column 0',
    )
    sparse.apply(a, [1, 1, 1])
    expect(() => sparse.apply({ ...a, rows: 2 }, [1, 1, 1])).toThrow(sparse.DimensionError)
    expect(() => sparse.apply(mat.identity(3), [1, 1, 1])).toThrow('expected a sparse matrix')
  })
})
