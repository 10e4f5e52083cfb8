import { ArgumentError, DimensionError } from '@shapewise/dim'
import fc from 'fast-check'
import { quat as gl, vec3 } from 'gl-matrix'
import { describe, expect, test } from 'vitest'
import { NotFiniteError } from '../errors.js'
import { angle, direction, expectSameRotation, rotation, unit, vector } from '../testing/graphics.js'
import { expectClose, forAll } from '../testing/small.js'
import * as quat from './index.js'

const byName = { ...quat }
const times = (q, factor) => q.map((x) => x * factor)

describe('as gl-matrix does, with `out` an input too', () => {
  test('mul, conjugate and inverse', () => {
    forAll(fc.tuple(rotation, rotation), ([a, unitB]) => {
      const b = times(unitB, 3)
      const [left, right, own] = [[...a], [...b], [...b]]
      expectClose(quat.mul(left, b, left), gl.multiply([], a, b))
      expectClose(quat.mul(a, right, right), gl.multiply([], a, b))
      expectClose(quat.conjugate(b), gl.conjugate([], b))
      expectClose(quat.inverse(own, own), gl.invert([], b))
      expectClose(quat.normalize(b), unitB)
    })
  })

  test('apply, whatever the length of the quaternion', () => {
    forAll(fc.tuple(rotation, vector, fc.constantFrom(1, -2, 1e200, 1e-200)), ([q, v, length]) => {
      const own = [...v]
      expectClose(quat.apply(times(q, length), own, own), vec3.transformQuat([], v, q))
    })
  })

  test('turns about an axis', () => {
    forAll(fc.tuple(rotation, direction, angle), ([q, axis, turn]) => {
      expectClose(quat.fromAxisAngle(axis, turn), gl.setAxisAngle([], unit(axis), turn))
      for (const name of ['rotateX', 'rotateY', 'rotateZ']) {
        const own = [...q]
        expectClose(byName[name](own, turn, own), gl[name]([], q, turn))
      }
    })
  })
})

test('toAxisAngle goes the shorter way around', () => {
  forAll(rotation, (q) => {
    const { axis, angle } = quat.toAxisAngle(q)
    expect(angle >= 0 && angle <= Math.PI).toBe(true)
    expect(quat.angle(q)).toBe(angle)
    expectSameRotation(gl.setAxisAngle([], axis, angle), q)
  })
  expect(quat.toAxisAngle(quat.identity())).toEqual({ axis: [1, 0, 0], angle: 0 })
})

test('angles need no arc cosine', () => {
  expect(quat.angle([0, 0, 0, 1.0000001])).toBe(0)
  expect(quat.toAxisAngle([0, 0, 1e-12, 1])).toEqual({ axis: [0, 0, 1], angle: 2e-12 })
})

test('the inverse neither overflows nor underflows', () => {
  expectClose(times(quat.inverse([3e200, 0, 0, 4e200]), 1e200), [-0.12, 0, 0, 0.16])
})

test('a Float32Array may take the result', () => {
  const out = Float32Array.of(9, 9, 9, 9)
  expect(quat.identity(out)).toBe(out)
  expect([...out]).toEqual([0, 0, 0, 1])
})

test.each(['normalize', 'inverse', 'angle', 'toAxisAngle', 'toMat3', 'toMat4'])(
  '%s needs a rotation',
  (name) => {
    expect(() => byName[name]([0, 0, 0, 0])).toThrow(`quat.${name}: expected a vector that is not zero`)
    expect(() => byName[name]([0, Number.NaN, 0, 1])).toThrow(NotFiniteError)
    expect(() => byName[name]([0, 0, 1])).toThrow(DimensionError)
  },
)

test('other bad arguments', () => {
  expect(() => quat.fromAxisAngle([0, 0, 0], 1)).toThrow(ArgumentError)
  expect(() => quat.fromAxisAngle([0, 0, 1], Number.NaN)).toThrow('a finite number for the angle')
  expect(() => quat.mul([0, 0, 0, 1], [1, 2, 3])).toThrow('quat.mul: expected length 4, received 3')
  expect(() => quat.apply([0, 0, 0, 1], [1, 2, 3], [0, 0, 0, 0])).toThrow(DimensionError)
  expect(() => quat.identity(new Uint8Array(4))).toThrow(ArgumentError)
})
