import { ArgumentError, DimensionError } from '@shapewise/dim'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { elementsOf, forAll, numbers, storages } from '../testing/small.js'
import * as mat from './index.js'

const ramp = (n) => Array.from({ length: n }, (_, i) => i + 1)

const operations = {
  add: [mat.add, (x, y) => x + y],
  sub: [mat.sub, (x, y) => x - y],
  mulElements: [mat.mulElements, (x, y) => x * y],
  divElements: [mat.divElements, (x, y) => x / y],
  addScaled: [(a, b, out) => mat.addScaled(a, b, 3, out), (x, y) => x + 3 * y],
  lerp: [(a, b, out) => mat.lerp(a, b, 0.25, out), (x, y) => x + (y - x) / 4],
  scale: [(a, _, out) => mat.scale(a, 3, out), (x) => 3 * x],
  negate: [(a, _, out) => mat.negate(a, out), (x) => -x],
  copy: [(a, _, out) => mat.copy(a, out), (x) => x],
  map: [(a, _, out) => mat.map(a, (x, i, j) => x + i - 2 * j, out), (x, _, i, j) => x + i - 2 * j],
  addToRows: [(a, _, out) => mat.addToRows(a, ramp(a.cols), out), (x, _y, _i, j) => x + j + 1],
  addToCols: [(a, _, out) => mat.addToCols(a, ramp(a.rows), out), (x, _, i) => x + i + 1],
  subFromRows: [(a, _, out) => mat.subFromRows(a, ramp(a.cols), out), (x, _y, _i, j) => x - (j + 1)],
  subFromCols: [(a, _, out) => mat.subFromCols(a, ramp(a.rows), out), (x, _, i) => x - (i + 1)],
  scaleRows: [(a, _, out) => mat.scaleRows(a, ramp(a.rows), out), (x, _, i) => x * (i + 1)],
  scaleCols: [(a, _, out) => mat.scaleCols(a, ramp(a.cols), out), (x, _y, _i, j) => x * (j + 1)],
}

const operands = fc
  .tuple(fc.nat(10), fc.nat(10))
  .chain(([r, c]) => fc.tuple(fc.constant([r, c]), numbers(r * c), numbers(r * c), storages))

describe.each(Object.entries(operations))('%s', (name, [f, formula]) => {
  test('follows its formula in any storage, and keeps a Float32Array one', () => {
    forAll(
      operands,
      ([[rows, cols], x, y, [storeA, storeB, storeOut]]) => {
        const expected = x.map((_, at) => formula(x[at], y[at], at % rows, Math.floor(at / rows)))
        const [a, b, out] = [storeA(x), storeB(y), storeOut(y)].map((data) => ({ rows, cols, data }))
        const fresh = f(a, b)
        expect(fresh).toMatchObject({ rows, cols })
        expect(fresh.data instanceof Float32Array).toBe(a.data instanceof Float32Array)
        expect(elementsOf(fresh)).toEqual(elementsOf(storeA(expected)))
        expect(f(a, b, out)).toBe(out)
        expect(elementsOf(out)).toEqual(elementsOf(storeOut(expected)))
        expect([a.data, b.data]).toEqual([storeA(x), storeB(y)])
        expect(elementsOf(f(a, b, a))).toEqual(elementsOf(storeA(expected)))
      },
      60,
    )
  })

  test('refuses an `out` that does not fit', () => {
    const a = mat.zeros(2, 3)
    expect(() => f(a, a, mat.zeros(3, 2))).toThrow(`mat.${name}: expected 2x3, received 3x2`)
    expect(() => f(a, a, { ...a, data: new Int8Array(6) })).toThrow(ArgumentError)
    expect(() => f({ ...a, data: [1] }, a)).toThrow(DimensionError)
  })
})

test('operands must fit', () => {
  const a = mat.zeros(2, 3)
  for (const f of [mat.add, mat.sub, mat.mulElements, mat.divElements, mat.equals, mat.distance]) {
    expect(() => f(a, mat.zeros(3, 2))).toThrow('expected 2x3, received 3x2')
    expect(() => f(a, [[1, 2]])).toThrow(ArgumentError)
  }
  expect(() => mat.addToRows(a, [1, 2])).toThrow('mat.addToRows: expected length 3, received 2')
})

test('a vector may be a view of the matrix that it changes', () => {
  const a = mat.from(2, 2, Float64Array.of(1, 2, 3, 4))
  mat.addToCols(a, a.data.subarray(0, 2), a)
  expect([...a.data]).toEqual([2, 4, 4, 6])
})

test('map leaves `out` whole when its function fails', () => {
  const a = mat.of([[1, 2]])
  expect(() => mat.map(a, (x) => (x === 1 ? 9 : undefined), a)).toThrow(ArgumentError)
  expect(a.data).toEqual([1, 2])
})
