import { ArgumentError } from '@shapewise/dim'
import fc from 'fast-check'
import { mat4, vec3 } from 'gl-matrix'
import { expect, test } from 'vitest'
import { NotFiniteError } from '../errors.js'
import { direction, unit, vector } from '../testing/graphics.js'
import { expectClose, forAll } from '../testing/small.js'
import * as transform from './index.js'

function expectCamera(eye, target, up) {
  const view = transform.lookAt(eye, target, up).data
  const axes = view.with(12, 0).with(13, 0).with(14, 0)
  expectClose(mat4.multiply([], axes, mat4.transpose([], axes)), mat4.create(), 1e-14)
  expectClose([mat4.determinant(view)], [1])
  expectClose(vec3.transformMat4([], target, view), [0, 0, -vec3.distance(eye, target)])
}

test('lookAt and targetTo agree with gl-matrix', () => {
  forAll(fc.tuple(vector, direction, direction), ([eye, ahead, up]) => {
    fc.pre(Math.abs(vec3.dot(unit(ahead), unit(up))) < 0.99)
    const target = vec3.add([], eye, ahead)
    expectClose(transform.lookAt(eye, target, up), mat4.lookAt([], eye, target, up))
    expectClose(transform.targetTo(eye, target, up), mat4.targetTo([], eye, target, up))
  })
})

test('looking straight down keeps +x to the right', () => {
  expectCamera([10, 38, 2], [10, 8, 2], [0, 1, 0])
  expectClose(transform.direction(transform.lookAt([10, 38, 2], [10, 8, 2], [0, 1, 0]), [1, 0, 0]), [1, 0, 0])
})

test('looking along `up`, or nearly, gives axes at right angles', () => {
  const gaps = fc.constantFrom(0, 1e-16, 1e-14, 1e-13, 1e-9)
  forAll(
    fc.tuple(vector, direction, direction, gaps),
    ([eye, ahead, aside, gap]) => {
      expectCamera(
        eye,
        vec3.add([], eye, ahead),
        ahead.map((x, i) => -3 * x + gap * aside[i]),
      )
    },
    500,
  )
})

test('a scene may be tiny', () => {
  expectClose(transform.lookAt([0, 0, 0], [0, 0, -1e-200], [0, 1e-200, 0]), mat4.create())
})

test('a camera needs somewhere to look and a way up', () => {
  expect(() => transform.lookAt([1, 2, 3], [1, 2, 3], [0, 1, 0])).toThrow('a target away from the eye')
  expect(() => transform.lookAt([1, 2, 3], [0, 0, 0], [0, 0, 0])).toThrow(ArgumentError)
  expect(() => transform.targetTo([1, Number.NaN, 3], [0, 0, 0], [0, 1, 0])).toThrow(NotFiniteError)
})
