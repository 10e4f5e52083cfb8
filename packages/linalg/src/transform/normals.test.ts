import { mat3 } from 'gl-matrix'
import { expect, test } from 'vitest'
import { NotFiniteError, SingularMatrixError } from '../errors.js'
import * as mat from '../mat/index.js'
import { model, square } from '../testing/graphics.js'
import { expectClose, forAll } from '../testing/small.js'
import * as transform from './index.js'

test('agrees with gl-matrix, under shear too, and keeps a Float32Array one', () => {
  forAll(model, (m) => {
    const sheared = mat.mul(mat.diag([1, 2, 3, 1]), m)
    expectClose(transform.normalMatrix(sheared), mat3.normalFromMat4([], sheared.data), 1e-12)
    const single = transform.tryNormalMatrix(mat.toFloat32(m))
    expect(single.data).toBeInstanceOf(Float32Array)
    expectClose(single, mat3.normalFromMat4([], m.data), 1e-5)
  })
})

test.each([1e-200, 1e200])('a scale of %d is not singular', (size) => {
  expectClose(mat.scale(transform.normalMatrix(transform.scaling([size, size, size])), size), mat.identity(3))
})

test.each([
  [transform.scaling([1, 0, 1]), SingularMatrixError],
  [square([0.1, 0.4, 0.7, 0, 0.2, 0.5, 0.8, 0, 0.3, 0.6, 0.9, 0, 0, 0, 0, 1]), SingularMatrixError],
  [transform.scaling([1, Number.NaN, 1]), NotFiniteError],
  [transform.scaling([1, 1e-60, 1]), NotFiniteError],
])('matrix %# has no normal matrix in 32 bits', (m, error) => {
  const out = mat.toFloat32(mat.identity(3))
  expect(transform.tryNormalMatrix(m, out)).toBeUndefined()
  expect(() => transform.normalMatrix(m, out)).toThrow(error)
  expectClose(out, mat.identity(3), 0)
})

test('a row far larger than the others is not singular', () => {
  const stretched = square([1e20, -0.6, 0.25, 0, 1e20, -2, 1.25, 0, 0.5, 1.5, -0.5, 0, 0, 0, 0, 1])
  const product = mat.mul(mat.transpose(mat.block(stretched, 0, 0, 3, 3)), transform.normalMatrix(stretched))
  expectClose(product, mat.identity(3))
})
