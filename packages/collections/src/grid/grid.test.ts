import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { ArgumentError, DimensionError, grid } from '../index.js'
import { forAll } from '../testing/support.js'

const axes = (minLength, maxLength) =>
  fc
    .array(fc.tuple(fc.nat(4), fc.integer({ min: -3, max: 3 })), { minLength, maxLength })
    .map((list) => ({ shape: list.map(([size]) => size), origin: list.map(([, first]) => first) }))

/** Every index, with the last axis moving fastest. */
function indices(shape, origin) {
  if (shape.length === 0) return [[]]
  const inner = indices(shape.slice(1), origin.slice(1))
  return Array.from({ length: shape[0] }, (_, i) => inner.map((rest) => [origin[0] + i, ...rest])).flat()
}

const label = (...index) => index.join()

describe('on any axes and origin', () => {
  test('init, get, set and map address the same cells, row by row', () => {
    forAll([axes(1, 4)], ({ shape, origin }) => {
      const all = indices(shape, origin)
      const cells = grid.init(shape, label, { origin })
      expect(cells.data).toEqual(all.map(String))
      expect(all.map((index) => grid.get(cells, ...index))).toEqual(all.map(String))
      for (const [n, index] of all.entries()) grid.set(cells, ...index, n)
      const mapped = grid.map(cells, (n, ...index) => [n, index])
      expect(mapped).toMatchObject({ shape, origin, data: [...all.entries()] })
    })
  })

  test('an index off one axis never lands in another cell', () => {
    forAll([axes(1, 3)], ({ shape, origin }) => {
      const cells = grid.init(shape, label, { origin })
      for (const [axis, first] of origin.entries()) {
        for (const off of [first - 1, first + shape[axis], first + 0.5, Number.NaN]) {
          const index = origin.with(axis, off)
          expect(grid.tryGet(cells, ...index)).toBeUndefined()
          expect(() => grid.get(cells, ...index)).toThrow(DimensionError)
          expect(() => grid.set(cells, ...index, 'x')).toThrow(DimensionError)
        }
      }
    })
  })

  test('select holds one axis and keeps the indices of the others', () => {
    forAll([axes(2, 4), fc.nat(), fc.nat()], ({ shape, origin }, a, b) => {
      const axis = a % shape.length
      fc.pre(shape[axis] > 0)
      const held = origin[axis] + (b % shape[axis])
      const view = grid.select(grid.init(shape, label, { origin }), axis, held)
      const expected = indices(shape, origin).filter((index) => index[axis] === held)
      expect(grid.toArray(view)).toEqual(expected.map(String))
      expect(expected.map((index) => grid.get(view, ...index.toSpliced(axis, 1)))).toEqual(
        expected.map(String),
      )
    })
  })
})

test('rows, columns and transposes write through to the data', () => {
  const data = Int16Array.of(1, 2, 3, 4, 5, 6)
  const cells = grid.from([2, 3], data, { origin: [1, 10] })
  grid.set(grid.row(cells, 2), 10, -4)
  grid.set(grid.col(cells, 12), 1, -3)
  grid.set(grid.transpose(cells), 11, 1, -2)
  expect([...data]).toEqual([1, -2, -3, -4, 5, 6])
  expect(grid.toArray(grid.row(grid.transpose(cells), 12))).toEqual([-3, 6])
  expect(grid.copy(grid.transpose(cells))).toEqual(
    grid.from([3, 2], Int16Array.of(1, -4, -2, 5, -3, 6), { origin: [10, 1] }),
  )
})

test('a copy shares nothing, at any depth', () => {
  const cell = () => ({ path: [[1]], bytes: Uint8Array.of(1), at: new Date(0) })
  const cells = grid.init([1, 1], cell)
  const copy = grid.copy(cells)
  expect(copy).toEqual(cells)
  const { path, bytes, at } = grid.get(copy, 0, 0)
  path[0].pop()
  bytes.fill(0)
  at.setTime(1)
  expect(cells.data).toEqual([cell()])
  for (const part of ['shape', 'origin', 'strides', 'data']) expect(copy[part]).not.toBe(cells[part])
})

test('a copy needs help with instances and cycles', () => {
  const sets = grid.of([[new Set([1])]])
  expect(() => grid.copy(sets)).toThrow(ArgumentError)
  expect(grid.copy(sets, (set) => new Set(set)).data).toEqual([new Set([1])])
  const cycle = []
  cycle.push(cycle)
  expect(() => grid.copy(grid.of([[cycle]]))).toThrow('no cycle')
})

test('fillAbsent replaces null and undefined only', () => {
  expect(grid.fillAbsent(grid.of([[0, null, '', undefined]]), 9).data).toEqual([0, 9, '', 9])
})

test('tryInit stops at the first undefined', () => {
  const f = vi.fn((i) => (i === 1 ? undefined : null))
  expect(grid.tryInit([3, 2], f)).toBeUndefined()
  expect(f).toHaveBeenCalledTimes(3)
  expect(grid.tryInit([1, 2], f).data).toEqual([null, null])
})

test('a grid may be empty', () => {
  expect(grid.of([]).shape).toEqual([0, 0])
  expect(grid.copy(grid.zeros(Float32Array, [0, 3])).data).toEqual(new Float32Array(0))
  expect(grid.tryInit([2, 0], () => undefined).shape).toEqual([2, 0])
})

test('bad input is refused by name', () => {
  const cells = grid.zeros(Uint8Array, [2, 3])
  for (const [call, message] of [
    [() => grid.get(cells, 0, 3), 'grid.get: expected an index from 0 and below 3 on axis 1, received 3'],
    [() => grid.get(cells, 0), 'grid.get: expected 2 indices, received 1'],
    [() => grid.get(cells, 0, '1'), 'grid.get: expected an index on axis 1, received "1"'],
    [() => grid.get([[1]], 0, 0), 'grid.get: expected a grid'],
    [() => grid.set(cells, 0, 0, 257), 'grid.set: expected a value that fits Uint8Array, received 257'],
    [() => grid.of([[1, 2], [3]]), 'grid.of: expected 2 cells in row 1, received 1'],
    [() => grid.from([2, 2], [1]), 'grid.from: expected 4 cells for 2x2, received 1'],
    [() => grid.init([2, -1], label), 'grid.init: expected a size'],
    [() => grid.init([2, 2], label, [1, 1]), 'grid.init: expected an object of options'],
    [() => grid.init([2, 2], label, { origin: [1] }), 'grid.init: expected 2 origin indices, received 1'],
    [() => grid.zeros(Array, [1]), 'grid.zeros: expected a kind such as Float32Array'],
    [() => grid.row(cells, 2), 'grid.row: expected an index from 0 and below 2 on axis 0, received 2'],
    [() => grid.col(grid.row(cells, 0), 0), 'grid.col: expected a grid of 2 axes, received 1'],
    [() => grid.select(cells, 2, 0), 'grid.select: expected an index below 2, received 2'],
  ]) {
    expect(call).toThrow(message)
  }
  expect(cells.data).toEqual(new Uint8Array(6))
})
