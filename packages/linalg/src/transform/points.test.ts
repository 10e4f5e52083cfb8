import { ArgumentError, DimensionError } from '@shapewise/dim'
import fc from 'fast-check'
import { vec2, vec3, vec4 } from 'gl-matrix'
import { describe, expect, test } from 'vitest'
import * as mat from '../mat/index.js'
import { anyMat3, anyMat4, model, vector } from '../testing/graphics.js'
import { elementsOf, expectClose, forAll, numbers, storage } from '../testing/small.js'
import * as transform from './index.js'

const byName = { ...transform }

test('points and directions agree with gl-matrix', () => {
  forAll(fc.tuple(anyMat4, anyMat3, vector), ([m, plane, v]) => {
    const xy = v.slice(0, 2)
    const [x, y, w] = vec3.transformMat3([], [...xy, 1], plane.data)
    fc.pre(w !== 0 && vec4.transformMat4([], [...v, 1], m.data)[3] !== 0)
    const own = [...v]
    expectClose(transform.point(m, own, own), vec3.transformMat4([], v, m.data))
    expectClose(transform.direction(m, v), vec4.transformMat4([], [...v, 0], m.data).slice(0, 3))
    expectClose(transform.point2d(plane, xy), [x / w, y / w])
    expectClose(
      transform.direction2d(plane, xy),
      vec2.transformMat2([], xy, mat.block(plane, 0, 0, 2, 2).data),
    )
  })
})

describe.each([
  ['points', transform.point, 3, fc.oneof(model, anyMat4)],
  ['directions', transform.direction, 3, anyMat4],
  ['points2d', transform.point2d, 2, anyMat3],
])('%s', (name, one, width, matrices) => {
  const layouts = fc.constantFrom([width, 0], [8, 0], [8, 5])
  const inputs = fc.tuple(layouts, fc.nat(4)).chain(([[stride, offset], count]) =>
    fc.record({
      m: matrices,
      values: numbers(stride * count),
      store: storage,
      layout: fc.constant({ stride, offset }),
    }),
  )

  test('moves one attribute of each vertex, into a new buffer, another one or the same', () => {
    forAll(inputs, ({ m, values, store, layout }) => {
      const expected = [...values]
      for (let at = layout.offset; at < values.length; at += layout.stride) {
        expected.splice(at, width, ...one(m, values.slice(at, at + width)))
      }
      fc.pre(expected.every(Number.isFinite))
      const data = store(values)
      const buffer = layout.stride === width ? data : { data, ...layout }
      const fresh = byName[name](m, buffer)
      expect(fresh.constructor).toBe(data.constructor)
      expectClose(fresh, expected, 1e-7)
      expectClose(byName[name](m, buffer, new Float64Array(values.length)), expected)
      expect(elementsOf(data)).toEqual(values)
      expect(byName[name](m, buffer, data)).toBe(data)
      expectClose(data, expected, 1e-7)
    })
  })
})

test('`out` may overlap the buffer', () => {
  const memory = Float32Array.of(1, 2, 3, 4, 5, 6, 0, 0, 0)
  transform.points(transform.scaling([2, 2, 2]), memory.subarray(0, 6), memory.subarray(3))
  expect([...memory]).toEqual([1, 2, 3, 2, 4, 6, 8, 10, 12])
})

test.each([
  [[new Float32Array(7)], DimensionError, 'a length that is a multiple of 3, received 7'],
  [
    [
      [1, 2, 3],
      [0, 0],
    ],
    DimensionError,
    'expected length 3, received 2',
  ],
  [[{ data: [], stride: 4, offset: 2 }], DimensionError, 'a stride of 5 or more, received 4'],
  [[{ data: [], stride: 3.5 }], DimensionError, 'a size'],
  [[new Int16Array(3)], ArgumentError, 'an array of floats, received Int16Array(3)'],
  [
    [
      [
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ],
    ],
    ArgumentError,
    'a number, received [1, 2, 3]',
  ],
  [[null], ArgumentError, 'received null'],
])('points refuses %j', (args, error, message) => {
  expect(() => transform.points(mat.identity(4), ...args)).toThrow(error)
  expect(() => transform.points(mat.identity(4), ...args)).toThrow(message)
})
