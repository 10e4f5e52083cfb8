import { ArgumentError, DimensionError } from '@shapewise/dim'
import { mat4, vec3, vec4 } from 'gl-matrix'
import { expect, test } from 'vitest'
import { COUNTS, expectSameOnBothKernelSets, interleave, pack, randomItems } from '../testing/buffers.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { expectClose } from '../testing/small.js'
import { skinNormals, skinPoints } from './skin.js'

const matrices = randomItems(300, 16, 1)

function mesh(count: number, limit: number) {
  const joints = randomItems(count, 4, 2).map((four) => four.map((x) => Math.floor(Math.abs(x) * limit)))
  const [weights, vertices] = [randomItems(count, 4, 3), randomItems(count, 3, 4)]
  // The formula of the glTF specification: blend the matrices, and then transform.
  const moved = (w: number) =>
    vertices.map((v, i) => {
      const add = (sum, joint, k) => mat4.multiplyScalarAndAdd([], sum, matrices[joint], weights[i][k])
      return vec4.transformMat4([], [...v, w], joints[i].reduce(add, Array(16).fill(0))).slice(0, 3)
    })
  return { joints, weights, vertices, points: moved(1), normals: moved(0).map((n) => vec3.normalize([], n)) }
}

describeOnBothKernelSets('skinning', () => {
  test.each(COUNTS)('%i packed vertices, with joints of 16 bits', (count) => {
    const { joints, weights, vertices, points, normals } = mesh(count, 300)
    const inputs = [pack(matrices), Uint16Array.from(joints.flat()), pack(weights), pack(vertices)] as const
    expectClose(skinPoints(...inputs), points.flat(), 2 ** -23)
    expectClose(skinNormals(...inputs), normals.flat(), 2 ** -23)
  })

  test.each([3, 301])(
    '%i vertices of one interleaved buffer, with joints of 8 bits, in place too',
    (count) => {
      const { joints, weights, vertices } = mesh(count, 256)
      const [position, weight] = interleave(vertices, weights)
      const joint = { data: new Uint8Array(position.data.buffer), stride: 4 * position.stride }
      for (const [i, four] of joints.entries()) joint.data.set(four, i * joint.stride)
      const packed = skinPoints(pack(matrices), Uint8Array.from(joints.flat()), pack(weights), pack(vertices))
      const expected = position.data.slice()
      for (let i = 0; i < count; i++) expected.set(packed.subarray(3 * i, 3 * i + 3), i * position.stride + 1)
      const bytesOf = (data) => Buffer.from(data.buffer).toString('hex')
      expect(bytesOf(skinPoints(pack(matrices), joint, weight, position))).toBe(bytesOf(expected))
      expect(bytesOf(skinPoints(pack(matrices), joint, weight, position, position.data))).toBe(
        bytesOf(expected),
      )
    },
  )
})

test.each([skinPoints, skinNormals])('%o gives the same bits on SIMD and in plain JavaScript', (skin) => {
  const { joints, weights, vertices } = mesh(3501, 256)
  const inputs = [
    pack(matrices),
    Uint8Array.from(joints.flat()),
    pack(weights).fill(0, 0, 4),
    pack(vertices),
  ] as const
  expectSameOnBothKernelSets(() => skin(...inputs))
})

test('wrong input is refused before anything is written', () => {
  const [two, joints, weights] = [new Float32Array(32), new Uint8Array(8), new Float32Array(8)]
  const points = new Float32Array(6).fill(1)
  expect(() => skinPoints(two, joints.with(7, 2), weights, points, points)).toThrow(
    /joints of vertex 1 to be below 2/,
  )
  expect(() => skinPoints(two, joints.subarray(4), weights, points, points)).toThrow(DimensionError)
  expect(() => skinPoints(two, joints, weights.subarray(4), points, points)).toThrow(DimensionError)
  expect(() => skinPoints(two, weights, weights, points, points)).toThrow(ArgumentError)
  expect(points).toEqual(new Float32Array(6).fill(1))
})
