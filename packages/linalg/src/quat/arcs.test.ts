import { ArgumentError } from '@shapewise/dim'
import fc from 'fast-check'
import { quat as gl, vec3 } from 'gl-matrix'
import { describe, expect, test } from 'vitest'
import { direction, expectSameRotation, rotation, unit } from '../testing/graphics.js'
import { expectClose, forAll } from '../testing/small.js'
import * as quat from './index.js'

const fraction = fc.integer({ min: -10, max: 20 }).map((n) => n / 10)

describe('slerp and angleBetween', () => {
  test('follow a turn about one axis, however small, from either sign', () => {
    const turns = fc.constantFrom(0, 1e-12, 1e-8, 1e-4, 0.5, 3)
    forAll(fc.tuple(rotation, turns, fraction, fc.constantFrom(1, -2)), ([a, turn, t, factor]) => {
      const b = gl.scale([], gl.rotateY([], a, turn), factor)
      expectClose([quat.angleBetween(a, b)], [turn], 1e-14)
      expectClose(quat.slerp(a, b, t, b), gl.rotateY([], a, t * turn))
    })
  })

  test('agree with gl-matrix away from its linear shortcut and from a tie', () => {
    forAll(fc.tuple(rotation, rotation, fraction), ([a, b, t]) => {
      const cos = Math.abs(gl.dot(a, b))
      fc.pre(cos > 1e-6 && cos < 0.999)
      expectClose(quat.slerp(a, b, t), gl.slerp([], a, b, t))
    })
  })

  test('t must be finite', () => {
    expect(() => quat.slerp([0, 0, 0, 1], [1, 0, 0, 0], Number.NaN)).toThrow(ArgumentError)
  })
})

describe('between', () => {
  test('agrees with gl-matrix away from its shortcuts', () => {
    forAll(fc.tuple(direction, direction), ([from, to]) => {
      fc.pre(Math.abs(vec3.dot(unit(from), unit(to))) < 0.99)
      // gl-matrix keeps the axis in 32 bits.
      expectSameRotation(quat.between(from, to), gl.rotationTo([], unit(from), unit(to)), 1e-6)
    })
  })

  test('arrives for directions that are the same, opposite or nearly so', () => {
    const gaps = fc.constantFrom(0, 1e-16, 1e-15, 1e-14, 1e-12, 1e-8, 1e-4)
    forAll(
      fc.tuple(direction, direction, gaps, fc.constantFrom(3, -1, -3)),
      ([from, aside, gap, factor]) => {
        const to = from.map((x, i) => factor * x + gap * aside[i])
        const q = quat.between(from, to)
        expectClose(vec3.transformQuat([], unit(from), q), unit(to), 1e-14)
        expectClose([Math.hypot(...q)], [1])
      },
      1000,
    )
  })

  test('the same direction gives the identity, and zero has none', () => {
    expect(quat.between([0, 2, 0], [0, 5, 0])).toEqual([0, 0, 0, 1])
    expect(() => quat.between([1, 0, 0], [0, 0, 0])).toThrow(ArgumentError)
  })
})
