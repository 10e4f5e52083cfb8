// 3-vectors and the 4x4 product. gl-matrix keeps 32 bits and mathcat plain arrays, and we have rows for both.
// Operands come from a pool and results go to one, so that the engine can neither hoist the work out of the
// loop nor skip an allocation. Each loop is written out, so that it is compiled for one library and one storage.
import { type Mat, mat, type Vec, vec } from '@shapewise/linalg'
import { mat4 as glMat4, vec3 as glVec3 } from 'gl-matrix'
import { mat4 as catMat4, vec3 as catVec3 } from 'mathcat'
import type { Entrant, Race, Suite } from '../suite.js'

const POOL = 16
const LAST = POOL - 1

function operands<T>(length: number, seed: number, make: (values: number[]) => T): T[] {
  return Array.from({ length: POOL }, (_, k) =>
    make(Array.from({ length }, (_, i) => Math.fround(Math.sin(seed + k * 7 + i * i)))),
  )
}

/** Two pools of operands and one of results. */
function pools<T>(length: number, make: (values: number[]) => T): Record<'a' | 'b' | 'to', T[]> {
  return { a: operands(length, 1, make), b: operands(length, 2, make), to: operands(length, 3, make) }
}

const single = (values: number[]): Float32Array => Float32Array.from(values)
const vectors = pools(3, (v) => vec.of(v[0], v[1], v[2]))
const vectors32 = pools(3, (v) => vec.toFloat32([v[0], v[1], v[2]]))
const glVectors = pools(3, single)
const catVectors = pools(3, (v) => catVec3.fromValues(v[0], v[1], v[2]))
const matrices = pools(16, (m) => mat.init(4, 4, (i, j) => m[i + 4 * j]))
const matrices32 = pools(16, (m) => mat.from(4, 4, single(m)))
const glMatrices = pools(16, single)
const catMatrices = pools(16, (m) => catMat4.clone(m as never))
const kept: unknown[] = Array.from({ length: POOL }, () => [])

type Run = Entrant['run']

/** The loops for one operation. */
interface Loops {
  readonly plain: Run
  readonly single: Run
  readonly gl: Run
  readonly cat: Run
}

interface Operation {
  readonly name: string
  readonly length: number
  /** The target for the form that allocates. */
  readonly target: number
  expected(a: number[], b: number[], index: number): number
  readonly allocating: Loops
  readonly withOut: Loops
}

const product: Operation = {
  name: '4x4 product',
  length: 16,
  target: 1,
  expected: (a, b, at) =>
    [0, 1, 2, 3].reduce((sum, p) => sum + a[(at % 4) + 4 * p] * b[p + at - (at % 4)], 0),
  allocating: {
    plain(times) {
      const { a, b } = matrices
      for (let i = 0; i < times; i++) kept[i & LAST] = mat.mul(a[i & LAST], b[i & LAST])
      return kept[0]
    },
    single(times) {
      const { a, b } = matrices32
      for (let i = 0; i < times; i++) kept[i & LAST] = mat.mul(a[i & LAST], b[i & LAST])
      return kept[0]
    },
    gl(times) {
      const { a, b } = glMatrices
      for (let i = 0; i < times; i++)
        kept[i & LAST] = glMat4.multiply(glMat4.create(), a[i & LAST], b[i & LAST])
      return kept[0]
    },
    cat(times) {
      const { a, b } = catMatrices
      for (let i = 0; i < times; i++)
        kept[i & LAST] = catMat4.multiply(catMat4.create(), a[i & LAST], b[i & LAST])
      return kept[0]
    },
  },
  withOut: {
    plain(times) {
      const { a, b, to } = matrices
      for (let i = 0; i < times; i++) mat.mul(a[i & LAST], b[i & LAST], to[i & LAST])
      return to[0]
    },
    single(times) {
      const { a, b, to } = matrices32
      for (let i = 0; i < times; i++) mat.mul(a[i & LAST], b[i & LAST], to[i & LAST])
      return to[0]
    },
    gl(times) {
      const { a, b, to } = glMatrices
      for (let i = 0; i < times; i++) glMat4.multiply(to[i & LAST], a[i & LAST], b[i & LAST])
      return to[0]
    },
    cat(times) {
      const { a, b, to } = catMatrices
      for (let i = 0; i < times; i++) catMat4.multiply(to[i & LAST], a[i & LAST], b[i & LAST])
      return to[0]
    },
  },
}

const add: Operation = {
  name: 'vec3 add',
  length: 3,
  target: 1.5,
  expected: (a, b, i) => a[i] + b[i],
  allocating: {
    plain(times) {
      const { a, b } = vectors
      for (let i = 0; i < times; i++) kept[i & LAST] = vec.add(a[i & LAST], b[i & LAST])
      return kept[0]
    },
    single(times) {
      const { a, b } = vectors32
      for (let i = 0; i < times; i++) kept[i & LAST] = vec.add(a[i & LAST], b[i & LAST])
      return kept[0]
    },
    gl(times) {
      const { a, b } = glVectors
      for (let i = 0; i < times; i++) kept[i & LAST] = glVec3.add(glVec3.create(), a[i & LAST], b[i & LAST])
      return kept[0]
    },
    cat(times) {
      const { a, b } = catVectors
      for (let i = 0; i < times; i++) kept[i & LAST] = catVec3.add(catVec3.create(), a[i & LAST], b[i & LAST])
      return kept[0]
    },
  },
  withOut: {
    plain(times) {
      const { a, b, to } = vectors
      for (let i = 0; i < times; i++) vec.add(a[i & LAST], b[i & LAST], to[i & LAST])
      return to[0]
    },
    single(times) {
      const { a, b, to } = vectors32
      for (let i = 0; i < times; i++) vec.add(a[i & LAST], b[i & LAST], to[i & LAST])
      return to[0]
    },
    gl(times) {
      const { a, b, to } = glVectors
      for (let i = 0; i < times; i++) glVec3.add(to[i & LAST], a[i & LAST], b[i & LAST])
      return to[0]
    },
    cat(times) {
      const { a, b, to } = catVectors
      for (let i = 0; i < times; i++) catVec3.add(to[i & LAST], a[i & LAST], b[i & LAST])
      return to[0]
    },
  },
}

const cross: Operation = {
  name: 'vec3 cross',
  length: 3,
  target: 1.5,
  expected: (a, b, i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3],
  allocating: {
    plain(times) {
      const { a, b } = vectors
      for (let i = 0; i < times; i++) kept[i & LAST] = vec.cross(a[i & LAST], b[i & LAST])
      return kept[0]
    },
    single(times) {
      const { a, b } = vectors32
      for (let i = 0; i < times; i++) kept[i & LAST] = vec.cross(a[i & LAST], b[i & LAST])
      return kept[0]
    },
    gl(times) {
      const { a, b } = glVectors
      for (let i = 0; i < times; i++) kept[i & LAST] = glVec3.cross(glVec3.create(), a[i & LAST], b[i & LAST])
      return kept[0]
    },
    cat(times) {
      const { a, b } = catVectors
      for (let i = 0; i < times; i++)
        kept[i & LAST] = catVec3.cross(catVec3.create(), a[i & LAST], b[i & LAST])
      return kept[0]
    },
  },
  withOut: {
    plain(times) {
      const { a, b, to } = vectors
      for (let i = 0; i < times; i++) vec.cross(a[i & LAST], b[i & LAST], to[i & LAST])
      return to[0]
    },
    single(times) {
      const { a, b, to } = vectors32
      for (let i = 0; i < times; i++) vec.cross(a[i & LAST], b[i & LAST], to[i & LAST])
      return to[0]
    },
    gl(times) {
      const { a, b, to } = glVectors
      for (let i = 0; i < times; i++) glVec3.cross(to[i & LAST], a[i & LAST], b[i & LAST])
      return to[0]
    },
    cat(times) {
      const { a, b, to } = catVectors
      for (let i = 0; i < times; i++) catVec3.cross(to[i & LAST], a[i & LAST], b[i & LAST])
      return to[0]
    },
  },
}

const normalize: Operation = {
  name: 'vec3 normalize',
  length: 3,
  target: 1.5,
  expected: (a, _, i) => a[i] / Math.hypot(...a),
  allocating: {
    plain(times) {
      const { a } = vectors
      for (let i = 0; i < times; i++) kept[i & LAST] = vec.normalize(a[i & LAST])
      return kept[0]
    },
    single(times) {
      const { a } = vectors32
      for (let i = 0; i < times; i++) kept[i & LAST] = vec.normalize(a[i & LAST])
      return kept[0]
    },
    gl(times) {
      const { a } = glVectors
      for (let i = 0; i < times; i++) kept[i & LAST] = glVec3.normalize(glVec3.create(), a[i & LAST])
      return kept[0]
    },
    cat(times) {
      const { a } = catVectors
      for (let i = 0; i < times; i++) kept[i & LAST] = catVec3.normalize(catVec3.create(), a[i & LAST])
      return kept[0]
    },
  },
  withOut: {
    plain(times) {
      const { a, to } = vectors
      for (let i = 0; i < times; i++) vec.normalize(a[i & LAST], to[i & LAST])
      return to[0]
    },
    single(times) {
      const { a, to } = vectors32
      for (let i = 0; i < times; i++) vec.normalize(a[i & LAST], to[i & LAST])
      return to[0]
    },
    gl(times) {
      const { a, to } = glVectors
      for (let i = 0; i < times; i++) glVec3.normalize(to[i & LAST], a[i & LAST])
      return to[0]
    },
    cat(times) {
      const { a, to } = catVectors
      for (let i = 0; i < times; i++) catVec3.normalize(to[i & LAST], a[i & LAST])
      return to[0]
    },
  },
}

function races({ name, length, target, expected, allocating, withOut }: Operation): Race[] {
  const [[a], [b]] = [1, 2].map((seed) => operands(length, seed, (values) => values))
  function check(result: Mat<4, 4> | Vec<3>): void {
    const data = 'data' in result ? result.data : result
    for (let i = 0; i < length; i++) {
      if (!(Math.abs(data[i] - expected(a, b, i)) < 1e-6)) throw new Error(`element ${i} is ${data[i]}`)
    }
  }
  const race = (title: string, target: number, run: Run, { gl, cat }: Loops): Race => ({
    name: title,
    target,
    prepare: () => ({
      ours: { run },
      peers: [
        { name: 'gl-matrix', run: gl },
        { name: 'mathcat', run: cat, aside: true },
      ],
      check,
    }),
  })
  return [
    race(`${name}, allocating`, target, allocating.plain, allocating),
    race(`${name} in f32, allocating`, target, allocating.single, allocating),
    race(`${name} with out`, 0.9, withOut.plain, withOut),
    race(`${name} in f32 with out`, 0.9, withOut.single, withOut),
  ]
}

/** A real program has met other sizes and kinds of storage before, and literals of whole numbers. */
function useOtherShapes(): void {
  for (const n of [2, 3, 4, 9]) {
    const values = Array.from({ length: n * n }, (_, i) => 1.5 + i)
    for (const data of [values, values.map(Math.round), single(values), Float64Array.from(values)]) {
      const m = mat.from(n, n, data)
      const v = data.slice(0, n)
      for (let i = 0; i < 100; i++) {
        mat.mul(m, m, mat.mul(m, m))
        vec.normalize(vec.add(v, v))
        vec.normalize(v, vec.add(v, v, v.slice()))
        vec.cross(vec.cross([0, 1, 0], vectors.a[0]), [1, 0, 0], vec.zeros(3))
      }
    }
  }
}

const suite: Suite = () => {
  useOtherShapes()
  return [product, add, cross, normalize].flatMap(races)
}

export default suite
