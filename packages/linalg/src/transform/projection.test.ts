import { ArgumentError } from '@shapewise/dim'
import { mat4, vec3 } from 'gl-matrix'
import { describe, expect, test } from 'vitest'
import { NotFiniteError, SingularMatrixError } from '../errors.js'
import * as mat from '../mat/index.js'
import { expectClose } from '../testing/small.js'
import * as transform from './index.js'

const EDGES = [-2, 3, -1, 1.5] as const
const VIEWPORT = [10, 20, 800, 600]

test.each([100, Number.POSITIVE_INFINITY])('perspective agrees with gl-matrix for far = %d', (far) => {
  expectClose(transform.perspective(1.1, 1.6, 0.3, far), mat4.perspectiveNO([], 1.1, 1.6, 0.3, far))
  expectClose(
    transform.perspective(1.1, 1.6, 0.3, far, { depth: 'webgpu' }, mat.filled(4, 4, 9)),
    mat4.perspectiveZO([], 1.1, 1.6, 0.3, far),
  )
})

test('frustum and orthographic agree with gl-matrix', () => {
  expectClose(transform.frustum(...EDGES, 0.3, 50), mat4.frustum([], ...EDGES, 0.3, 50))
  expectClose(transform.orthographic(...EDGES, -4, 50), mat4.orthoNO([], ...EDGES, -4, 50))
  expectClose(
    transform.orthographic(0, 800, 600, 0, 1, 9, { depth: 'webgpu' }),
    mat4.orthoZO([], 0, 800, 600, 0, 1, 9),
  )
})

describe.each([
  [{}, -1, 1],
  [{ reversed: true }, 1, -1],
  [{ depth: 'webgpu' }, 0, 1],
  [{ depth: 'webgpu', reversed: true }, 1, 0],
])('with %j', (clip, nearDepth, farDepth) => {
  const depthAt = (m, distance) => vec3.transformMat4([], [0, 0, -distance], m.data)[2]
  const projections = [
    transform.perspective(1, 2, 0.5, 40, clip),
    transform.frustum(...EDGES, 0.5, 40, clip),
    transform.orthographic(...EDGES, 0.5, 40, clip),
  ]

  test('the near and far planes get their depths', () => {
    for (const m of projections) expectClose([depthAt(m, 0.5), depthAt(m, 40)], [nearDepth, farDepth])
    const endless = transform.perspective(1, 2, 0.5, Number.POSITIVE_INFINITY, clip)
    expectClose([depthAt(endless, 0.5), depthAt(endless, 1e30)], [nearDepth, farDepth])
  })

  test('the corner of the near plane falls on the corner of the viewport', () => {
    const depth = clip.reversed ? 1 : 0
    const corner = [3, 1.5, -0.5]
    for (const m of projections.slice(1)) {
      expectClose(transform.project(m, corner, VIEWPORT, clip), [810, 620, depth])
      expectClose(transform.project(m, corner, VIEWPORT, { ...clip, origin: 'top-left' }), [810, 20, depth])
    }
  })

  test('unproject undoes project, from a Float32Array too', () => {
    for (const projection of projections) {
      for (const origin of ['bottom-left', 'top-left']) {
        const camera = mat.toFloat32(mat.mul(projection, transform.lookAt([3, 4, 5], [0, 0, 0], [0, 1, 0])))
        const p = transform.project(camera, [0.5, -1, 2], VIEWPORT, { ...clip, origin })
        expectClose(transform.unproject(camera, p, VIEWPORT, { ...clip, origin }, p), [0.5, -1, 2], 1e-11)
      }
    }
  })
})

test.each([
  [[60, 1, 1, 9], 'radians between 0 and π for fovY, received 60'],
  [[1, Number.NaN, 1, 9], 'above 0 for aspect, received NaN'],
  [[1, 1, 0, 9], 'above 0 for near, received 0'],
  [[1, 1, 9, 1], 'far to be beyond near (9), received 1'],
  [[1, 1, 1, null], 'far to be beyond near (1), received null'],
  [[1, 1, 1, 9, { depth: 'vulkan' }], `'webgl' or 'webgpu' for depth`],
  [[1, 1, 1, 9, { reversed: 1 }], 'reversed to be true or false'],
  [[1, 1, 1, 9, mat.identity(4)], 'an object of options'],
])('perspective refuses %j', (args, message) => {
  expect(() => transform.perspective(...args)).toThrow(ArgumentError)
  expect(() => transform.perspective(...args)).toThrow(message)
})

test('a box needs a volume', () => {
  expect(() => transform.frustum(1, 1, 0, 1, 1, 9)).toThrow('for left and right, received [1, 1]')
  expect(() => transform.orthographic(...EDGES, 1, Number.POSITIVE_INFINITY)).toThrow('for near and far')
})

test('what cannot be projected or unprojected', () => {
  const endless = transform.perspective(1, 1, 1, Number.POSITIVE_INFINITY, {
    depth: 'webgpu',
    reversed: true,
  })
  expect(() => transform.unproject(endless, [1, 2, 0], VIEWPORT, { depth: 'webgpu' })).toThrow(NotFiniteError)
  expect(() => transform.unproject(mat.zeros(4, 4), [1, 2, 0], VIEWPORT)).toThrow(SingularMatrixError)
  expect(() => transform.unproject(mat.zeros(4, 4), [1, 2, 0], VIEWPORT)).toThrow('transform.unproject:')
  expect(() => transform.project(endless, [1, 2, 3], [0, 0, 0, 600])).toThrow(ArgumentError)
  expect(() => transform.project(endless, [1, 2, 3], VIEWPORT, { origin: 'top' })).toThrow(ArgumentError)
})
