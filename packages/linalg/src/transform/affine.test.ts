import { ArgumentError, DimensionError } from '@shapewise/dim'
import fc from 'fast-check'
import { mat3, mat4 } from 'gl-matrix'
import { describe, expect, test } from 'vitest'
import * as mat from '../mat/index.js'
import { angle, anyMat3, anyMat4, direction, square, vector } from '../testing/graphics.js'
import { expectClose, forAll, numbers } from '../testing/small.js'
import * as transform from './index.js'

const byName = { ...transform }
const axisAndAngle = fc.tuple(direction, angle)

/** The constructor, the step, their arguments, and gl-matrix's step, which takes them in reverse. */
const steps = [
  ['translation', 'translate', fc.tuple(vector), mat4.translate],
  ['scaling', 'scale', fc.tuple(vector), mat4.scale],
  ['rotation', 'rotate', axisAndAngle, mat4.rotate],
  ['rotationX', 'rotateX', fc.tuple(angle), mat4.rotateX],
  ['rotationY', 'rotateY', fc.tuple(angle), mat4.rotateY],
  ['rotationZ', 'rotateZ', fc.tuple(angle), mat4.rotateZ],
  ['translation2d', 'translate2d', fc.tuple(numbers(2)), mat3.translate],
  ['scaling2d', 'scale2d', fc.tuple(numbers(2)), mat3.scale],
  ['rotation2d', 'rotate2d', fc.tuple(angle), mat3.rotate],
]

describe.each(steps)('%s and %s', (create, step, parameters, reference) => {
  const size = step.endsWith('2d') ? 3 : 4

  test('agree with gl-matrix', () => {
    forAll(fc.tuple(size === 3 ? anyMat3 : anyMat4, parameters), ([m, args]) => {
      const alone = reference([], mat.identity(size).data, ...args.toReversed())
      expectClose(byName[create](...args), alone)
      expectClose(byName[create](...args, mat.filled(size, size, Number.NaN)), alone)

      const expected = reference([], m.data, ...args.toReversed())
      const own = square(m.data)
      expectClose(byName[step](own, ...args), expected)
      expect(own).toEqual(m)
      expectClose(byName[step](own, ...args, own), expected)
      const single = byName[step](mat.toFloat32(m), ...args)
      expect(single.data).toBeInstanceOf(Float32Array)
      expectClose(single, expected, 1e-7)
    })
  })

  test('check their arguments before they write', () => {
    const [args] = fc.sample(parameters, { seed: 1, numRuns: 1 })
    const out = mat.filled(size, size, 9)
    expect(() => byName[step](mat.identity(2), ...args, out)).toThrow(DimensionError)
    expect(() => byName[create](...args, mat.identity(2))).toThrow(`transform.${create}: expected`)
    expect(() => byName[create](...args.with(-1, '1'), out)).toThrow(ArgumentError)
    expect(() => byName[step](mat.identity(size), ...args.with(-1, '1'), out)).toThrow(ArgumentError)
    expect(out).toEqual(mat.filled(size, size, 9))
  })
})

test('an offset may be a view of `out`', () => {
  const m = mat.toFloat32(transform.translation([1, 2, 3]))
  expectClose(transform.translation(m.data.subarray(12, 15), m), mat4.fromTranslation([], [1, 2, 3]))
})
