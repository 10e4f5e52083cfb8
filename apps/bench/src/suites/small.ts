// The general functions at the sizes that have unrolled code, after they have met other sizes and kinds of array.
import { det, inverse, mat, tryInverse, vec } from '@shapewise/linalg'
import { vec3 as gl, mat4 as glMat4, vec4 as glVec4 } from 'gl-matrix'
import { vec3 as cat, mat4 as catMat4, vec4 as catVec4 } from 'mathcat'
import { type Entrant, type Group, group, type Peers, type Row, row } from '../harness/index.js'
import { camera, flattened, matrices, peersFor, scattered, vectors } from '../small-operands.js'

export const variants = ['plain arrays', 'f32'] as const

const single = (values: number[]): Float32Array => Float32Array.from(values)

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
  const [a, ga, ca] = vectors<3>(storage, scattered(3, 1))
  const [b, gb, cb] = vectors<3>(storage, scattered(3, 2))
  const [to, gTo, cTo] = vectors<3>(storage, scattered(3, 3))
  const [v, gv, cv] = vectors<4>(storage, scattered(4, 1))
  const [w, gw, cw] = vectors<4>(storage, scattered(4, 2))
  const [m, gm, cm] = matrices<4>(storage, scattered(16, 1))
  const [n, gn, cn] = matrices<4>(storage, scattered(16, 2))
  const [mTo, gmTo, cmTo] = matrices<4>(storage, scattered(16, 3))
  const [c, gc, cc] = matrices<4>(storage, camera)
  const [z, gz, cz] = matrices<4>(storage, flattened)
  const both = peersFor(storage)
  const race = (name: string, detail: string, work: Entrant, peers: Peers): Row =>
    row(name, `${detail}, ${storage}`, work, peers, { tolerance: 1e-5 })
  const [three, four] = ['3 numbers, with `out`', '4x4, with `out`']
  const common = [
    race(
      'vec.add',
      '3 numbers',
      (i) => vec.add(a[i], b[i]),
      both(
        (i) => gl.add(gl.create(), ga[i], gb[i]),
        (i) => cat.add(cat.create(), ca[i], cb[i]),
      ),
    ),
    race(
      'vec.add',
      three,
      (i) => vec.add(a[i], b[i], to[i]),
      both(
        (i) => gl.add(gTo[i], ga[i], gb[i]),
        (i) => cat.add(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'vec.dot',
      '3 numbers',
      (i) => vec.dot(a[i], b[i]),
      both(
        (i) => gl.dot(ga[i], gb[i]),
        (i) => cat.dot(ca[i], cb[i]),
      ),
    ),
    race(
      'vec.cross',
      three,
      (i) => vec.cross(a[i], b[i], to[i]),
      both(
        (i) => gl.cross(gTo[i], ga[i], gb[i]),
        (i) => cat.cross(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'vec.normalize',
      three,
      (i) => vec.normalize(a[i], to[i]),
      both(
        (i) => gl.normalize(gTo[i], ga[i]),
        (i) => cat.normalize(cTo[i], ca[i]),
      ),
    ),
    race(
      'mat.mul',
      '4x4',
      (i) => mat.mul(m[i], n[i]),
      both(
        (i) => glMat4.mul(glMat4.create(), gm[i], gn[i]),
        (i) => catMat4.mul(catMat4.create(), cm[i], cn[i]),
      ),
    ),
    race(
      'mat.mul',
      four,
      (i) => mat.mul(m[i], n[i], mTo[i]),
      both(
        (i) => glMat4.mul(gmTo[i], gm[i], gn[i]),
        (i) => catMat4.mul(cmTo[i], cm[i], cn[i]),
      ),
    ),
    race(
      'inverse',
      'a camera, with `out`',
      (i) => inverse(c[i], mTo[i]),
      both(
        (i) => glMat4.invert(gmTo[i], gc[i]),
        (i) => catMat4.invert(cmTo[i], cc[i]),
      ),
    ),
    race(
      'tryInverse',
      'a scale of zero',
      (i) => !tryInverse(z[i], mTo[i]),
      both(
        (i) => !glMat4.invert(gmTo[i], gz[i]),
        (i) => !catMat4.invert(cmTo[i], cz[i]),
      ),
    ),
  ]
  const others = [
    race(
      'vec.sub',
      three,
      (i) => vec.sub(a[i], b[i], to[i]),
      both(
        (i) => gl.sub(gTo[i], ga[i], gb[i]),
        (i) => cat.sub(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'vec.mul',
      three,
      (i) => vec.mul(a[i], b[i], to[i]),
      both(
        (i) => gl.mul(gTo[i], ga[i], gb[i]),
        (i) => cat.mul(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'vec.div',
      three,
      (i) => vec.div(a[i], b[i], to[i]),
      both(
        (i) => gl.div(gTo[i], ga[i], gb[i]),
        (i) => cat.div(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'vec.min',
      three,
      (i) => vec.min(a[i], b[i], to[i]),
      both(
        (i) => gl.min(gTo[i], ga[i], gb[i]),
        (i) => cat.min(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'vec.max',
      three,
      (i) => vec.max(a[i], b[i], to[i]),
      both(
        (i) => gl.max(gTo[i], ga[i], gb[i]),
        (i) => cat.max(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'vec.copy',
      three,
      (i) => vec.copy(a[i], to[i]),
      both(
        (i) => gl.copy(gTo[i], ga[i]),
        (i) => cat.copy(cTo[i], ca[i]),
      ),
    ),
    race(
      'vec.negate',
      three,
      (i) => vec.negate(a[i], to[i]),
      both(
        (i) => gl.negate(gTo[i], ga[i]),
        (i) => cat.negate(cTo[i], ca[i]),
      ),
    ),
    race(
      'vec.scale',
      three,
      (i) => vec.scale(a[i], 0.3, to[i]),
      both(
        (i) => gl.scale(gTo[i], ga[i], 0.3),
        (i) => cat.scale(cTo[i], ca[i], 0.3),
      ),
    ),
    race(
      'vec.addScaled',
      three,
      (i) => vec.addScaled(a[i], b[i], 0.3, to[i]),
      both(
        (i) => gl.scaleAndAdd(gTo[i], ga[i], gb[i], 0.3),
        (i) => cat.scaleAndAdd(cTo[i], ca[i], cb[i], 0.3),
      ),
    ),
    race(
      'vec.lerp',
      three,
      (i) => vec.lerp(a[i], b[i], 0.3, to[i]),
      both(
        (i) => gl.lerp(gTo[i], ga[i], gb[i], 0.3),
        (i) => cat.lerp(cTo[i], ca[i], cb[i], 0.3),
      ),
    ),
    race(
      'vec.tryNormalize',
      three,
      (i) => vec.tryNormalize(a[i], to[i]),
      both(
        (i) => gl.normalize(gTo[i], ga[i]),
        (i) => cat.normalize(cTo[i], ca[i]),
      ),
    ),
    race(
      'vec.norm',
      '3 numbers',
      (i) => vec.norm(a[i]),
      both(
        (i) => gl.length(ga[i]),
        (i) => cat.length(ca[i]),
      ),
    ),
    race(
      'vec.normSquared',
      '3 numbers',
      (i) => vec.normSquared(a[i]),
      both(
        (i) => gl.sqrLen(ga[i]),
        (i) => cat.sqrLen(ca[i]),
      ),
    ),
    race(
      'vec.distance',
      '3 numbers',
      (i) => vec.distance(a[i], b[i]),
      both(
        (i) => gl.dist(ga[i], gb[i]),
        (i) => cat.dist(ca[i], cb[i]),
      ),
    ),
    race(
      'vec.distanceSquared',
      '3 numbers',
      (i) => vec.distanceSquared(a[i], b[i]),
      both(
        (i) => gl.sqrDist(ga[i], gb[i]),
        (i) => cat.sqrDist(ca[i], cb[i]),
      ),
    ),
    race(
      'mat.apply',
      four,
      (i) => mat.apply(m[i], v[i], w[i]),
      both(
        (i) => glVec4.transformMat4(gw[i], gv[i], gm[i]),
        (i) => catVec4.transformMat4(cw[i], cv[i], cm[i]),
      ),
    ),
    race(
      'mat.transpose',
      four,
      (i) => mat.transpose(m[i], mTo[i]),
      both(
        (i) => glMat4.transpose(gmTo[i], gm[i]),
        (i) => catMat4.transpose(cmTo[i], cm[i]),
      ),
    ),
    race(
      'mat.copy',
      four,
      (i) => mat.copy(m[i], mTo[i]),
      both(
        (i) => glMat4.copy(gmTo[i], gm[i]),
        (i) => catMat4.copy(cmTo[i], cm[i]),
      ),
    ),
    race(
      'det',
      '4x4',
      (i) => det(m[i]),
      both(
        (i) => glMat4.determinant(gm[i]),
        (i) => catMat4.determinant(cm[i]),
      ),
    ),
  ]
  return [group('linalg', 'Small vectors and matrices', storage === 'f32' ? common : [...common, ...others])]
}
