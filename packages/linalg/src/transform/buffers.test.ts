import { mat3, vec3 } from 'gl-matrix'
import { describe, expect, test } from 'vitest'
import { SingularMatrixError } from '../errors.js'
import * as mat from '../mat/index.js'
import {
  COUNTS,
  expectSameOnBothKernelSets,
  interleave,
  MANY,
  overlapping,
  pack,
  randomItems,
} from '../testing/buffers.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { expectClose } from '../testing/small.js'
import * as transform from './index.js'

const model = transform.compose([1, 2, -30], [1, 2, 3, 4], [2, -0.5, 3])
const camera = mat.mul(transform.perspective(1, 1.5, 0.1, 100), model)

describeOnBothKernelSets('large buffers', () => {
  describe.each([
    ['points', transform.points, model, (v) => vec3.transformMat4([], v, model.data)],
    ['points in perspective', transform.points, camera, (v) => vec3.transformMat4([], v, camera.data)],
    [
      'directions',
      transform.directions,
      model,
      (v) => vec3.transformMat3([], v, mat3.fromMat4([], model.data)),
    ],
    [
      'normals',
      transform.normals,
      model,
      (v) => vec3.normalize([], vec3.transformMat3([], v, mat3.normalFromMat4([], model.data))),
    ],
  ])('%s', (_, each, m, reference) => {
    test.each(COUNTS)('%i are found in 64 bits and then rounded, in any layout', (count) => {
      const vertices = randomItems(count, 3, 1).map((v, i) => (i === 1 ? [0, 0, 0] : v))
      const exact = each(m, vertices.flat())
      expectClose(exact, vertices.flatMap(reference))
      const expected = Float32Array.from(exact)
      const [shifted, out] = overlapping(pack(vertices))
      expectClose(each(m, pack(vertices)), expected, 0)
      expectClose(each(m, shifted, out), expected, 0)

      const [attribute] = interleave(vertices, vertices)
      const moved = interleave(
        vertices.map((_, i) => exact.slice(3 * i, 3 * i + 3)),
        vertices,
      )[0].data
      expectClose(each(m, attribute), moved, 0)
      expectClose(each(m, attribute, attribute.data), moved, 0)
    })
  })
})

test.each([transform.points, transform.directions, transform.normals])(
  '%o gives the same bits without SIMD',
  (each) => {
    const vertices = pack(randomItems(MANY, 3, 2))
    expectSameOnBothKernelSets(() => each(camera, vertices))
  },
)

test('normals hold at any scale but zero', () => {
  for (const size of [1e-200, 1e200]) {
    expectClose(transform.normals(transform.scaling([4 * size, 3 * size, size]), [1, 1, 0]), [0.6, 0.8, 0])
  }
  expect(() => transform.normals(transform.scaling([1, 0, 1]), [1, 0, 0])).toThrow(SingularMatrixError)
})
