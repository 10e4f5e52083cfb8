import { DimensionError } from '@shapewise/dim'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { at, build } from '../testing/reference.js'
import { elementsOf, forAll, storage } from '../testing/small.js'
import * as mat from './index.js'

/** Every element differs, so that one out of place shows. */
const labeled = (rows, cols, store, base = 0) =>
  mat.from(rows, cols, store(elementsOf(build(rows, cols, (i, j) => base + 100 * i + j))))

function expectMatrix(received, like, rows, cols, element) {
  expect([received.rows, received.cols, elementsOf(received)]).toEqual([
    rows,
    cols,
    elementsOf(build(rows, cols, element)),
  ])
  expect(received.data instanceof Float32Array).toBe(like.data instanceof Float32Array)
}

const inputs = fc.tuple(fc.oneof(fc.nat(4), fc.nat(35)), fc.nat(5), fc.nat(5), storage, storage)

describe('moving elements', () => {
  test('transpose, in place too', () => {
    forAll(inputs, ([r, c, , store]) => {
      const a = labeled(r, c, store)
      expectMatrix(mat.transpose(a), a, c, r, (i, j) => at(a, j, i))
      const square = labeled(r, r, store)
      expectMatrix(mat.transpose(square, square), a, r, r, (i, j) => 100 * j + i)
    })
  })

  test('stack and reshape', () => {
    forAll(inputs, ([r, c, more, store, other]) => {
      const [a, right, below] = [
        labeled(r, c, store),
        labeled(r, more, other, 0.5),
        labeled(more, c, other, 0.5),
      ]
      expectMatrix(mat.hstack(a, right), a, r, c + more, (i, j) =>
        j < c ? at(a, i, j) : at(right, i, j - c),
      )
      expectMatrix(mat.vstack(a, below), a, r + more, c, (i, j) =>
        i < r ? at(a, i, j) : at(below, i - r, j),
      )
      expectMatrix(mat.reshape(a, c, r), a, c, r, (i, j) => a.data[i + j * c])
    })
  })

  test('block and setBlock', () => {
    forAll(inputs, ([r, c, margin, store, other]) => {
      const a = labeled(r + margin + 1, c + 3, store)
      expectMatrix(mat.block(a, margin, 2, r, c), a, r, c, (i, j) => at(a, i + margin, j + 2))
      mat.setBlock(a, margin, 2, labeled(r, c, other, 0.5))
      expectMatrix(a, a, a.rows, a.cols, (i, j) =>
        i >= margin && i < margin + r && j >= 2 && j < 2 + c ? 100 * (i - margin) + j - 1.5 : 100 * i + j,
      )
    })
  })
})

test('elements, rows, columns and the diagonal', () => {
  const a = mat.of([
    [1, 2, 3],
    [4, 5, 6],
  ])
  mat.set(a, 1, 0, 9)
  expect([mat.get(a, 0, 2), mat.row(a, 1), mat.col(a, 2), mat.diagonal(a)]).toEqual([
    3,
    [9, 5, 6],
    [3, 6],
    [1, 5],
  ])
})

test('a block may be a view of its target', () => {
  const a = mat.from(4, 1, Float64Array.of(1, 2, 3, 4))
  mat.setBlock(a, 1, 0, mat.from(3, 1, a.data.subarray(0, 3)))
  expect([...a.data]).toEqual([1, 1, 2, 3])
})

const wide = mat.zeros(2, 3)
const tall = mat.zeros(3, 2)

test.each([
  [() => mat.get(wide, 2, 0), 'mat.get: expected an index below 2, received 2'],
  [() => mat.set(wide, 0, -1, 1), 'mat.set: expected an index below 3, received -1'],
  [() => mat.row(wide, 0.5), 'mat.row: expected an index below 2, received 0.5'],
  [() => mat.col(wide, 3), 'mat.col: expected an index below 3, received 3'],
  [() => mat.block(wide, 1, 1, 2, 2), 'mat.block: expected a block inside 2x3, received 2x2 at (1, 1)'],
  [() => mat.setBlock(wide, 0, 0, tall), 'mat.setBlock: expected a block inside 2x3, received 3x2 at (0, 0)'],
  [() => mat.transpose(wide, wide), 'mat.transpose: expected 3x2, received 2x3'],
  [() => mat.reshape(wide, 4, 2), 'mat.reshape: cannot reshape 2x3 to 4x2: 6 and 8 elements differ'],
  [() => mat.hstack(wide, tall), 'mat.hstack: cannot put 2x3 beside 3x2: 2 and 3 rows differ'],
  [() => mat.vstack(wide, tall), 'mat.vstack: cannot put 2x3 above 3x2: 3 and 2 columns differ'],
])('refusal %#', (call, message) => {
  expect(call).toThrow(DimensionError)
  expect(call).toThrow(message)
})
