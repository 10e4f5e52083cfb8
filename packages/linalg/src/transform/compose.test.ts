import { ArgumentError, DimensionError } from '@shapewise/dim'
import fc from 'fast-check'
import { mat3, mat4 } from 'gl-matrix'
import { describe, expect, test } from 'vitest'
import { NotFiniteError } from '../errors.js'
import * as mat from '../mat/index.js'
import { angle, expectSameRotation, rotation, square, vector } from '../testing/graphics.js'
import { expectClose, forAll, numbers } from '../testing/small.js'
import * as transform from './index.js'

const factor = fc.constantFrom(0, 1, -1, 2.5, -3, 1e-200, 1e200)

describe('in space', () => {
  test('compose agrees with gl-matrix', () => {
    forAll(fc.tuple(vector, rotation, vector), ([offset, q, scale]) => {
      const expected = mat4.fromRotationTranslationScale([], q, offset, scale)
      expectClose(transform.compose(offset, q, scale, mat.filled(4, 4, 9)), expected)
    })
  })

  test('decompose finds parts that rebuild any mix of mirrors, zeros and extremes', () => {
    forAll(
      fc.tuple(vector, rotation, numbers(3, factor)),
      ([offset, q, scale]) => {
        const parts = transform.decompose(square(mat4.fromRotationTranslationScale([], q, offset, scale)))
        const relative = parts.scale.map((found, i) => found / Math.abs(scale[i] || 1))
        expectClose(
          mat4.fromRotationTranslationScale([], parts.rotation, parts.translation, relative),
          mat4.fromRotationTranslationScale([], q, offset, scale.map(Math.sign)),
        )
        expectClose([parts.shear, Math.hypot(...parts.rotation)], [0, 1])
        expect(parts.scale[0] < 0).toBe(scale.map(Math.sign).reduce((a, b) => a * b) < 0)
        if (scale.every((x) => x > 0)) expectSameRotation(parts.rotation, q)
      },
      1000,
    )
  })

  test('a rotation under an uneven scale', () => {
    const { rotation, scale } = transform.decompose(
      mat.mul(transform.rotationZ(Math.PI / 2), mat.diag([2, 3, 4, 1])),
    )
    expectClose(rotation, [0, 0, Math.SQRT1_2, Math.SQRT1_2])
    expectClose(scale, [2, 3, 4])
  })

  test.each([[[0, 0, 0]], [[2, 0, 0]], [[0, 2, 0]], [[0, 0, 2]], [[0, 2, 3]], [[2, 0, 3]]])(
    'a scale of %j has no rotation',
    (scale) => {
      const parts = { translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale, shear: 0 }
      expect(transform.decompose(mat.diag([...scale, 1]))).toEqual(parts)
    },
  )

  test('shear is reported, even where all the axes lie on one line', () => {
    const sheared = mat.identity(4)
    mat.set(sheared, 0, 1, 1)
    expectClose([transform.decompose(sheared).shear], [Math.SQRT1_2])
    const line = transform.decompose(square([0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 3, 0, 0, 0, 0, 1]))
    expectClose([line.shear, Math.hypot(...line.rotation)], [1, 1])
  })

  test('perspective and NaN are refused', () => {
    expect(() => transform.decompose(transform.perspective(1, 1, 1, 9))).toThrow(
      'transform.decompose: expected a last row of [0, 0, 0, 1], received [0, 0, -1, 0]',
    )
    expect(() => transform.decompose(mat.diag([1, Number.NaN, 1, 1]))).toThrow(NotFiniteError)
    expect(() => transform.decompose2d(mat.diag([1, 1, 2]))).toThrow('a last row of [0, 0, 1]')
  })
})

describe('in the plane', () => {
  const reference = (offset, turn, scale) =>
    mat3.scale([], mat3.rotate([], mat3.fromTranslation([], offset), turn), scale)

  test('compose2d agrees with gl-matrix, and decompose2d undoes it', () => {
    const scales = numbers(2, fc.constantFrom(0, 1, -1, 2.5, -3))
    forAll(fc.tuple(numbers(2), angle, scales), (given) => {
      const m = transform.compose2d(...given)
      expectClose(m, reference(...given))
      const { translation, rotation, scale, shear } = transform.decompose2d(m)
      expectClose(reference(translation, rotation, scale), m)
      expectClose([shear], [0])
    })
  })

  test('a mirror and a shear', () => {
    expect(transform.decompose2d(mat.diag([-2, 3, 1]))).toMatchObject({ rotation: 0, scale: [-2, 3] })
    expectClose([transform.decompose2d(square([1, 0, 0, 1, 1, 0, 0, 0, 1])).shear], [Math.SQRT1_2])
  })
})

test('decompose writes to an out, and gives it a shear only if it has one', () => {
  const m = transform.compose([1, 2, 3], [0, 0.6, 0, 0.8], [-2, 3, 4])
  const node = { translation: new Float32Array(3), rotation: [0, 0, 0, 0], scale: new Float64Array(3) }
  expect(transform.decompose(m, node)).toBe(node)
  expectClose([...node.translation, ...node.rotation, ...node.scale], [1, 2, 3, 0, 0.6, 0, 0.8, -2, 3, 4])
  expect(node).not.toHaveProperty('shear')
  expect(transform.decompose(m, { ...node, shear: 9 }).shear).toBeCloseTo(0, 14)

  const flat = transform.compose2d([1, 2], 0.5, [3, 4])
  const parts = transform.decompose2d(flat, { translation: [0, 0], rotation: 0, scale: [0, 0] })
  expectClose([...parts.translation, parts.rotation, ...parts.scale], [1, 2, 0.5, 3, 4])
})

test('decompose checks all of an out before it writes', () => {
  const [m, translation] = [transform.translation([1, 2, 3]), [0, 0, 0]]
  const rotation = [0, 0, 0, 0]
  expect(() => transform.decompose(m, { translation, rotation, scale: rotation })).toThrow(DimensionError)
  expect(() => transform.decompose(m, { translation, rotation })).toThrow(/an object with a scale/)
  expect(() => transform.decompose(m, null)).toThrow(ArgumentError)
  expect(translation).toEqual([0, 0, 0])
})

test('getTranslation and getScale read one part', () => {
  const m = transform.compose([1, 2, 3], [1, 2, 3, 4], [-2, 0, 1e200])
  expect(transform.getTranslation(m)).toEqual([1, 2, 3])
  expectClose(transform.getScale(m, new Float64Array(3)), [2, 0, 1e200])
})

test('decompose can be passed to map', () => {
  const models = [transform.translation([1, 2, 3]), transform.translation([4, 5, 6])]
  expect(models.map(transform.decompose)[1].translation).toEqual([4, 5, 6])
  expect([transform.scaling2d([2, 3])].map(transform.decompose2d)[0].scale).toEqual([2, 3])
})
