// Whole buffers at once, against a gl-matrix loop. Where gl-matrix needs an array for each item, its views
// are made beforehand, or it copies each vertex through a scratch vector as its own `forEach` does.
import { mat, mat4, quat, transform } from '@shapewise/linalg'
import {
  mat4 as gl,
  mat3 as glMat3,
  quat as glQuat,
  vec2 as glVec2,
  vec3 as glVec3,
  vec4 as glVec4,
} from 'gl-matrix'
import { type Entrant, type Group, group, preparedRow, type Row } from '../harness/index.js'
import { NODES, packed, viewsOf } from '../scene.js'
import { camera, model, rotation, scattered } from '../small-operands.js'

const VERTICES = 100_000

const matrix = mat.from(4, 4, Float32Array.from(model(3)))
const viewProjection = mat.from(4, 4, Float32Array.from(camera(0)))
const [v, sum] = [glVec3.create(), glVec3.create()]

function noise(length: number, size = 1): Float32Array {
  return Float32Array.from({ length }, (_, i) => size * Math.sin(i * i))
}

function race(
  name: string,
  detail: string,
  items: number,
  prepare: () => [ours: Entrant, peer: Entrant],
): Row {
  return preparedRow(name, `${items.toLocaleString('en')}, ${detail}`, () => {
    const [ours, peer] = prepare()
    return { ours, peers: { 'a gl-matrix loop': peer }, items, tolerance: 1e-4 }
  })
}

function load(from: Float32Array, at: number): void {
  glVec3.set(v, from[at], from[at + 1], from[at + 2])
}

function store(from: ArrayLike<number>, to: Float32Array, at: number): void {
  to[at] = from[0]
  to[at + 1] = from[1]
  to[at + 2] = from[2]
}

function points(detail: string, m: typeof matrix, stride: number): Row {
  return race('transform.points', detail, VERTICES, () => {
    const data = noise(stride * VERTICES)
    const [out, glOut] = [data.slice(), data.slice()]
    return [
      () => transform.points(m, { data, stride }, out),
      () => {
        for (let at = 0; at < data.length; at += stride) {
          load(data, at)
          store(glVec3.transformMat4(v, v, m.data), glOut, at)
        }
        return glOut
      },
    ]
  })
}

function turned(name: 'directions' | 'normals', each: typeof transform.normals): Row {
  return race(`transform.${name}`, 'packed', VERTICES, () => {
    const data = noise(3 * VERTICES)
    const [out, glOut, turn] = [data.slice(), data.slice(), glMat3.create()]
    const normalizes = name === 'normals'
    return [
      () => each(matrix, data, out),
      () => {
        if (normalizes) glMat3.normalFromMat4(turn, matrix.data)
        else glMat3.fromMat4(turn, matrix.data)
        for (let at = 0; at < data.length; at += 3) {
          load(data, at)
          glVec3.transformMat3(v, v, turn)
          store(normalizes ? glVec3.normalize(v, v) : v, glOut, at)
        }
        return glOut
      },
    ]
  })
}

function skinned(name: 'skinPoints' | 'skinNormals', skin: typeof transform.skinPoints): Row {
  return race(`transform.${name}`, '64 joints', NODES, () => {
    const [palette, data] = [packed(64, (k) => model(k % 16)), noise(3 * NODES)]
    const joints = Uint8Array.from({ length: 4 * NODES }, (_, i) => (i * 7) % 64)
    const weights = Float32Array.from(joints, (_, i) => ((i % 4) + 1) / 10)
    const [out, glOut, term] = [data.slice(), data.slice(), glVec3.create()]
    const bones = viewsOf(palette, 16)
    const turns = bones.map((bone) => glMat3.fromMat4(glMat3.create(), bone))
    const areNormals = name === 'skinNormals'
    return [
      () => skin(palette, joints, weights, data, out),
      () => {
        for (let i = 0; i < NODES; i++) {
          load(data, 3 * i)
          glVec3.zero(sum)
          for (let k = 4 * i; k < 4 * i + 4; k++) {
            if (areNormals) glVec3.transformMat3(term, v, turns[joints[k]])
            else glVec3.transformMat4(term, v, bones[joints[k]])
            glVec3.scaleAndAdd(sum, sum, term, weights[k])
          }
          store(areNormals ? glVec3.normalize(sum, sum) : sum, glOut, 3 * i)
        }
        return glOut
      },
    ]
  })
}

const points2d = race('transform.points2d', 'packed', VERTICES, () => {
  const [data, m] = [noise(2 * VERTICES), mat.toFloat32(transform.compose2d([1, 2], 0.3, [2, 3]))]
  const [out, glOut, p] = [data.slice(), data.slice(), glVec2.create()]
  return [
    () => transform.points2d(m, data, out),
    () => {
      for (let at = 0; at < data.length; at += 2) {
        glVec2.transformMat3(p, glVec2.set(p, data[at], data[at + 1]), m.data)
        glOut[at] = p[0]
        glOut[at + 1] = p[1]
      }
      return glOut
    },
  ]
})

const bounds = race('transform.bounds', 'packed', VERTICES, () => {
  const data = noise(3 * VERTICES)
  return [
    () => transform.bounds(data),
    () => {
      const [min, max] = [new Float32Array(3).fill(Infinity), new Float32Array(3).fill(-Infinity)]
      for (let at = 0; at < data.length; at += 3) {
        load(data, at)
        glVec3.min(min, min, v)
        glVec3.max(max, max, v)
      }
      return { min, max }
    },
  ]
})

const cull = race('transform.cullSpheres', 'a third in view', VERTICES, () => {
  const spheres = noise(4 * VERTICES, 300).map((x, i) => (i % 4 === 3 ? 2 : x))
  const [out, glOut] = [new Uint8Array(VERTICES), new Uint8Array(VERTICES)]
  const rows = mat.toRows(viewProjection)
  const planes = [0, 1, 2, 3, 4, 5].map((k) => {
    const plane = glVec4.scaleAndAdd(glVec4.create(), rows[3], rows[k >> 1], k % 2 ? -1 : 1)
    return glVec4.scale(plane, plane, 1 / glVec3.length(plane))
  })
  return [
    () => transform.cullSpheres(viewProjection, spheres, undefined, out),
    () => {
      for (let i = 0; i < VERTICES; i++) {
        load(spheres, 4 * i)
        let side = 0
        while (side < 6 && glVec3.dot(planes[side], v) + planes[side][3] >= -spheres[4 * i + 3]) side++
        glOut[i] = side === 6 ? 1 : 0
      }
      return glOut
    },
  ]
})

const mulEach = race('mat4.mulEach', 'packed', NODES, () => {
  const [a, b, out, glOut] = [1, 2, 3, 4].map((seed) => packed(NODES, scattered(16, seed)))
  const [left, right, to] = [a, b, glOut].map((buffer) => viewsOf(buffer, 16))
  return [
    () => mat4.mulEach(a, b, out),
    () => {
      for (let i = 0; i < NODES; i++) gl.mul(to[i], left[i], right[i])
      return glOut
    },
  ]
})

const slerpEach = race('quat.slerpEach', 'packed', NODES, () => {
  const [a, b, out, glOut] = [1, 2, 3, 4].map((seed) => packed(NODES, rotation(seed)))
  const [from, toward, to] = [a, b, glOut].map((buffer) => viewsOf(buffer, 4))
  return [
    () => quat.slerpEach(a, b, 0.3, out),
    () => {
      for (let i = 0; i < NODES; i++) glQuat.slerp(to[i], from[i], toward[i], 0.3)
      return glOut
    },
  ]
})

const composeEach = race('transform.composeEach', 'packed', NODES, () => {
  const [t, r, s] = [noise(3 * NODES), packed(NODES, rotation(1)), noise(3 * NODES, 2)]
  const [out, glOut] = [noise(16 * NODES), noise(16 * NODES)]
  const [moves, turns, factors, to] = [viewsOf(t, 3), viewsOf(r, 4), viewsOf(s, 3), viewsOf(glOut, 16)]
  return [
    () => transform.composeEach(t, r, s, out),
    () => {
      for (let i = 0; i < NODES; i++) gl.fromRotationTranslationScale(to[i], turns[i], moves[i], factors[i])
      return glOut
    },
  ]
})

const worldMatrices = race('transform.worldMatrices', 'four children a node', NODES, () => {
  const locals = packed(NODES, (k) => transform.rotationY(k).data)
  const [out, glOut] = [locals.slice(), locals.slice()]
  const [from, to] = [viewsOf(locals, 16), viewsOf(glOut, 16)]
  const parents = Int32Array.from({ length: NODES }, (_, i) => (i - 1) >> 2)
  return [
    () => transform.worldMatrices(locals, parents, out),
    () => {
      gl.copy(to[0], from[0])
      for (let i = 1; i < NODES; i++) gl.mul(to[i], to[parents[i]], from[i])
      return glOut
    },
  ]
})

export default (): Group[] => [
  group('linalg', 'Whole buffers', [
    points('packed', matrix, 3),
    points('packed, in perspective', viewProjection, 3),
    points('interleaved', matrix, 8),
    turned('directions', transform.directions),
    turned('normals', transform.normals),
    points2d,
    bounds,
    cull,
    skinned('skinPoints', transform.skinPoints),
    skinned('skinNormals', transform.skinNormals),
    mulEach,
    slerpEach,
    composeEach,
    worldMatrices,
  ]),
]
