import { ArgumentError } from '@shapewise/dim'
import { quat as gl } from 'gl-matrix'
import { describe, expect, test } from 'vitest'
import { NotFiniteError } from '../errors.js'
import { angle, expectSameRotation, rotation } from '../testing/graphics.js'
import { expectClose, forAll, numbers } from '../testing/small.js'
import * as quat from './index.js'

describe.each(['xyz', 'xzy', 'yxz', 'yzx', 'zxy', 'zyx'])('%s', (order) => {
  const [, middle, last] = [...order].map((axis) => 'xyz'.indexOf(axis))
  const reference = (angles) => gl.fromEuler([], ...angles.map((x) => (x * 180) / Math.PI), order)

  test('fromEuler is gl-matrix in radians', () => {
    forAll(numbers(3, angle), (angles) => expectClose(quat.fromEuler(angles, order), reference(angles)))
  })

  test('toEuler gives angles in range that make the rotation', () => {
    forAll(rotation, (q) => {
      const angles = quat.toEuler(q, order)
      expect(angles.every((x, i) => Math.abs(x) <= (i === middle ? Math.PI / 2 : Math.PI))).toBe(true)
      expectSameRotation(reference(angles), q)
    })
    expect(quat.toEuler([0, 0, 0, 1], order)).toEqual([0, 0, 0])
    expectClose(quat.toEuler(reference([0.3, -1.2, 0.7]), order), [0.3, -1.2, 0.7])
  })

  test('no digits are lost in gimbal lock or near it', () => {
    for (const sign of [1, -1]) {
      for (const gap of [0, 1e-13, 1e-8, 1e-4]) {
        const q = reference([0.4, -0.9, 2].with(middle, sign * (Math.PI / 2 - gap)))
        const angles = quat.toEuler(q, order)
        expectSameRotation(reference(angles), q)
        if (gap === 0) expect(angles[last]).toBe(0)
      }
    }
  })
})

test('bad orders and angles', () => {
  for (const order of ['XYZ', 'xyx', 'constructor', undefined]) {
    expect(() => quat.fromEuler([0, 0, 0], order)).toThrow(ArgumentError)
    expect(() => quat.toEuler([0, 0, 0, 1], order)).toThrow('xyz, xzy, yxz, yzx, zxy, zyx')
  }
  expect(() => quat.fromEuler([0, Number.NaN, 0], 'xyz')).toThrow(NotFiniteError)
})
