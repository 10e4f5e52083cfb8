import { ArgumentError, DimensionError } from '@shapewise/dim'
import fc from 'fast-check'
import { vec3 } from 'gl-matrix'
import { describe, expect, test } from 'vitest'
import { NotFiniteError } from '../errors.js'
import { elementsOf, expectClose, forAll, numbers, STORAGES, storages } from '../testing/small.js'
import * as vec from './index.js'

const pairs = fc.nat(6).chain((n) => fc.tuple(numbers(n), numbers(n), storages))
const total = (terms) => terms.reduce((sum, term) => sum + term, 0)

describe('against the definitions', () => {
  test('dot, norms and distances', () => {
    forAll(pairs, ([x, y, [storeA, storeB]]) => {
      const [a, b] = [storeA(x), storeB(y)]
      const gaps = x.map((_, i) => x[i] - y[i])
      expectClose(
        [vec.dot(a, b), vec.norm(a), vec.normSquared(a), vec.distance(a, b), vec.distanceSquared(a, b)],
        [
          total(x.map((_, i) => x[i] * y[i])),
          Math.hypot(...x),
          Math.hypot(...x) ** 2,
          Math.hypot(...gaps),
          Math.hypot(...gaps) ** 2,
        ],
      )
    })
  })

  test('normalize', () => {
    forAll(
      pairs.filter(([x]) => x.some(Boolean)),
      ([x, , [storeA, , storeOut]]) => {
        const expected = x.map((element) => element / Math.hypot(...x))
        const a = storeA(x)
        expectClose(vec.normalize(a), expected)
        expectClose(vec.tryNormalize(a, storeOut(x)), expected, 1e-7)
        expectClose(vec.normalize(a, a), expected, 1e-7)
      },
    )
  })

  test('cross, into either input too', () => {
    forAll(fc.tuple(numbers(3), numbers(3), storages), ([x, y, [storeA, storeB]]) => {
      const expected = elementsOf(vec3.cross([], x, y))
      const [a, b] = [storeA(x), storeB(y)]
      expect(elementsOf(vec.cross(a, b))).toEqual(expected)
      expect(elementsOf(vec.cross(a, b, a))).toEqual(expected)
      expect(elementsOf(vec.cross(storeA(x), b, b))).toEqual(expected)
    })
  })
})

test('cross writes into its first operand', () => {
  const a = [1, 2, 3]
  vec.cross(a, [4, 5, 6], a)
  expect(a).toEqual([-3, 6, -3])
})

test('cross2d, outer, project and reflect', () => {
  expect(vec.cross2d([2, 0], [1, 3])).toBe(6)
  expect(vec.outer([1, 2], [3, 4, 5])).toEqual({ rows: 2, cols: 3, data: [3, 6, 4, 8, 5, 10] })
  expectClose(vec.project([3, 1], [5, 5]), [2, 2])
  const normal = [0, 7]
  expectClose(vec.reflect([3, -1], normal, normal), [3, 1])
})

test.each([1e200, 1e-200, 2 ** -1070])('no overflow or underflow at %d', (size) => {
  const a = [3 * size, 4 * size]
  expectClose([vec.norm(a) / size, vec.distance(a, [0, 0]) / size], [5, 5], 1e-15)
  expectClose(vec.normalize(a), [0.6, 0.8], 1e-15)
})

test('a norm passes on what is not finite', () => {
  expect(vec.norm([1, Number.NEGATIVE_INFINITY])).toBe(Number.POSITIVE_INFINITY)
  expect(vec.norm([1, Number.NaN])).toBeNaN()
})

test('angle is accurate near 0 and π', () => {
  expect(vec.angle([1, 0], [1, 1e-12]) / 1e-12).toBeCloseTo(1, 12)
  expect(vec.angle([1, 0], [-1, 1e-9])).toBeCloseTo(Math.PI - 1e-9, 14)
  expect(vec.angle([2, 0, 0], [0, 0, 5])).toBeCloseTo(Math.PI / 2, 15)
})

test.each([
  [[0, 0, 0], ArgumentError],
  [[1, Number.NaN, 0], NotFiniteError],
  [[1, Number.POSITIVE_INFINITY, 0], NotFiniteError],
])('%j has no direction', (values, error) => {
  for (const store of Object.values(STORAGES)) {
    const out = store([7, 8, 9])
    expect(vec.tryNormalize(store(values), out)).toBeUndefined()
    expect(() => vec.normalize(store(values), out)).toThrow(error)
    expect(() => vec.angle(out, store(values))).toThrow(error)
    expect(out).toEqual(store([7, 8, 9]))
  }
})

test('lengths must fit', () => {
  for (const f of [vec.dot, vec.distance, vec.angle, vec.cross, vec.cross2d, vec.project, vec.tryNormalize]) {
    expect(() => f([1, 2, 3], [1, 2])).toThrow(DimensionError)
    expect(() => f([1, 2], [1, 2, 3])).toThrow(DimensionError)
  }
  expect(() => vec.project([1, 2, 3], [1, 2])).toThrow('vec.project: expected length 3, received 2')
})
