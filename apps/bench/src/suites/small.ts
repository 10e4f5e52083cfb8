// 3-vectors and 4x4 matrices. gl-matrix keeps 32 bits and mathcat plain arrays, and we have rows for both.
import { inverse, mat, vec } from '@shapewise/linalg'
import { mat4 as glMat4, vec3 as glVec3 } from 'gl-matrix'
import { mat4 as catMat4, vec3 as catVec3 } from 'mathcat'
import { type Group, group, pool, row } from '../harness/index.js'

export const variants = ['plain arrays', 'f32'] as const

const single = (values: number[]): Float32Array => Float32Array.from(values)

/** Two pools of operands and one of results. */
function pools<T>(length: number, make: (values: number[]) => T): T[][] {
  return [1, 2, 3].map((seed) =>
    pool((k) => make(Array.from({ length }, (_, i) => Math.fround(Math.sin(seed + k * 7 + i * i * i))))),
  )
}

/** A real program has met other sizes and kinds of storage before, and literals of whole numbers. */
export function warmUp(): void {
  for (const n of [2, 3, 4, 9]) {
    const values = Array.from({ length: n * n }, (_, i) => (i % (n + 1) === 0 ? 9.5 : 0.5))
    for (const data of [values, values.map(Math.round), single(values), Float64Array.from(values)]) {
      const m = mat.from(n, n, data)
      const v = data.slice(0, n)
      for (let i = 0; i < 100; i++) {
        inverse(m, mat.mul(m, m, mat.mul(m, inverse(m))))
        vec.normalize(vec.add(v, v))
        vec.normalize(v, vec.add(v, v, v.slice()))
        vec.cross(vec.cross([0, 1, 0], [0.5, 2, 1]), [1, 0, 0], vec.zeros(3))
      }
    }
  }
}

export default (storage: (typeof variants)[number]): Group[] => {
  const f32 = storage === 'f32'
  const [a, b, to] = pools(3, (v) => (f32 ? vec.toFloat32([v[0], v[1], v[2]]) : vec.of(v[0], v[1], v[2])))
  const [ga, gb, gTo] = pools(3, single)
  const [ca, cb, cTo] = pools(3, (v) => catVec3.fromValues(v[0], v[1], v[2]))
  const [m, n, mTo] = pools(16, (v) =>
    f32 ? mat.from(4, 4, single(v)) : mat.init(4, 4, (i, j) => v[i + 4 * j]),
  )
  const [gm, gn, gmTo] = pools(16, single)
  const [cm, cn, cmTo] = pools(16, (v) => catMat4.clone(v as never))
  const withOut = `${storage}, with \`out\``
  return [
    group('linalg', 'Small vectors and matrices', [
      row('vec.add', `3 numbers, ${storage}`, (i) => vec.add(a[i], b[i]), {
        'gl-matrix': (i) => glVec3.add(glVec3.create(), ga[i], gb[i]),
        mathcat: (i) => catVec3.add(catVec3.create(), ca[i], cb[i]),
      }),
      row('vec.add', `3 numbers, ${withOut}`, (i) => vec.add(a[i], b[i], to[i]), {
        'gl-matrix': (i) => glVec3.add(gTo[i], ga[i], gb[i]),
        mathcat: (i) => catVec3.add(cTo[i], ca[i], cb[i]),
      }),
      row('vec.cross', withOut, (i) => vec.cross(a[i], b[i], to[i]), {
        'gl-matrix': (i) => glVec3.cross(gTo[i], ga[i], gb[i]),
        mathcat: (i) => catVec3.cross(cTo[i], ca[i], cb[i]),
      }),
      row('vec.normalize', `3 numbers, ${withOut}`, (i) => vec.normalize(a[i], to[i]), {
        'gl-matrix': (i) => glVec3.normalize(gTo[i], ga[i]),
        mathcat: (i) => catVec3.normalize(cTo[i], ca[i]),
      }),
      row('mat.mul', `4x4, ${storage}`, (i) => mat.mul(m[i], n[i]), {
        'gl-matrix': (i) => glMat4.multiply(glMat4.create(), gm[i], gn[i]),
        mathcat: (i) => catMat4.multiply(catMat4.create(), cm[i], cn[i]),
      }),
      row('mat.mul', `4x4, ${withOut}`, (i) => mat.mul(m[i], n[i], mTo[i]), {
        'gl-matrix': (i) => glMat4.multiply(gmTo[i], gm[i], gn[i]),
        mathcat: (i) => catMat4.multiply(cmTo[i], cm[i], cn[i]),
      }),
      row('inverse', `4x4, ${withOut}`, (i) => inverse(m[i], mTo[i]), {
        'gl-matrix': (i) => glMat4.invert(gmTo[i], gm[i]),
        mathcat: (i) => catMat4.invert(cmTo[i], cm[i]),
      }),
    ]),
  ]
}
