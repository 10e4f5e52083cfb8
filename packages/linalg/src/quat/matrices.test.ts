import { ArgumentError } from '@shapewise/dim'
import { mat3, mat4 } from 'gl-matrix'
import { expect, test } from 'vitest'
import { NotFiniteError } from '../errors.js'
import * as mat from '../mat/index.js'
import { expectSameRotation, rotation, square } from '../testing/graphics.js'
import { expectClose, forAll } from '../testing/small.js'
import * as quat from './index.js'

test('to matrices, as gl-matrix does', () => {
  forAll(rotation, (q) => {
    expectClose(quat.toMat3(q.map((x) => 3 * x)), mat3.fromQuat([], q))
    expectClose(quat.toMat4(q, mat.filled(4, 4, 9)), mat4.fromQuat([], q))
  })
})

test('from matrices, scaled and translated too', () => {
  forAll(rotation, (q) => {
    const found = quat.fromMat(square(mat3.fromQuat([], q)))
    expectSameRotation(found, q)
    expect(found[3]).toBeGreaterThanOrEqual(0)
    expectSameRotation(
      quat.fromMat(square(mat4.fromRotationTranslationScale([], q, [5, 6, 7], [2, 1e-9, 4]))),
      q,
    )
    expectSameRotation(quat.fromMat(square(mat3.fromQuat([], q).map((x) => Number(x.toFixed(3))))), q, 0.003)
  })
})

test('half turns, whose trace is least', () => {
  expect(quat.fromMat(mat.diag([1, -1, -1]))).toEqual([1, 0, 0, 0])
  expect(quat.fromMat(mat.diag([-1, 1, -1]))).toEqual([0, 1, 0, 0])
  expect(quat.fromMat(mat.diag([-1, -1, 1]))).toEqual([0, 0, 1, 0])
})

test('what is no rotation is refused', () => {
  for (const m of [mat.diag([1, 1, -1]), mat.diag([1, 0, 1]), square([1, 0, 0, 1, 1, 0, 0, 0, 1])]) {
    expect(() => quat.fromMat(m)).toThrow(ArgumentError)
  }
  expect(() => quat.fromMat(mat.diag([1, Number.NaN, 1]))).toThrow(NotFiniteError)
  expect(() => quat.fromMat(mat.identity(2))).toThrow('quat.fromMat: expected 3x3 or 4x4, received 2x2')
})
