// `mat3` and `mat4`, after the general functions have met other sizes. Results go to an `out`.
import { mat3, mat4 } from '@shapewise/linalg'
import * as glMatrix from 'gl-matrix'
import * as mathcat from 'mathcat'
import { type Entrant, type Group, group, type Peers, type Row, row } from '../harness/index.js'
import { camera, flattened, matrices, model, peersFor, scattered, vectors } from '../small-operands.js'

export { warmUp } from './small.js'

export const variants = [
  [3, 'plain arrays'],
  [4, 'plain arrays'],
  [4, 'f32'],
] as const

export default ([n, storage]: (typeof variants)[number]): Group[] => {
  // Both sizes are typed as the larger.
  const ours = (n === 3 ? mat3 : mat4) as typeof mat4
  const gl = { 3: glMatrix.mat3, 4: glMatrix.mat4 }[n] as typeof glMatrix.mat4
  const cat = { 3: mathcat.mat3, 4: mathcat.mat4 }[n] as typeof mathcat.mat4
  const glApply = n === 3 ? glMatrix.vec3.transformMat3 : glMatrix.vec4.transformMat4
  const catApply = n === 3 ? mathcat.vec3.transformMat3 : mathcat.vec4.transformMat4
  const [a, ga, ca] = matrices<4>(storage, scattered(n * n, 1))
  const [b, gb, cb] = matrices<4>(storage, scattered(n * n, 2))
  const [to, gTo, cTo] = matrices<4>(storage, scattered(n * n, 3))
  const [v, gv, cv] = vectors<4>(storage, scattered(n, 4))
  const [w, gw, cw] = vectors<4>(storage, scattered(n, 5))
  const [packed, read] = [new Float32Array(256), Float32Array.from(scattered(256, 6)(0))]
  const length = n * n
  const both = peersFor(storage)
  const race = (name: string, work: Entrant, peers: Peers, detail = ''): Row =>
    row(`mat${n}.${name}`, `${storage}${detail}`, work, peers, { tolerance: 1e-5 })
  const rows = [
    race(
      'mul',
      (i) => ours.mul(a[i], b[i], to[i]),
      both(
        (i) => gl.mul(gTo[i], ga[i], gb[i]),
        (i) => cat.mul(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'mul',
      (i) => ours.mul(a[i], b[i]),
      both(
        (i) => gl.mul(gl.create(), ga[i], gb[i]),
        (i) => cat.mul(cat.create(), ca[i], cb[i]),
      ),
      ', allocating',
    ),
    race(
      'apply',
      (i) => ours.apply(a[i], v[i], w[i]),
      both(
        (i) => glApply(gw[i], gv[i], ga[i]),
        (i) => catApply(cw[i], cv[i], ca[i]),
      ),
    ),
    race(
      'transpose',
      (i) => ours.transpose(a[i], to[i]),
      both(
        (i) => gl.transpose(gTo[i], ga[i]),
        (i) => cat.transpose(cTo[i], ca[i]),
      ),
    ),
    race(
      'inverse',
      (i) => ours.inverse(a[i], to[i]),
      both(
        (i) => gl.invert(gTo[i], ga[i]),
        (i) => cat.invert(cTo[i], ca[i]),
      ),
    ),
    race(
      'tryInverse',
      (i) => ours.tryInverse(a[i], to[i]),
      both(
        (i) => gl.invert(gTo[i], ga[i]),
        (i) => cat.invert(cTo[i], ca[i]),
      ),
    ),
    race(
      'det',
      (i) => ours.det(a[i]),
      both(
        (i) => gl.determinant(ga[i]),
        (i) => cat.determinant(ca[i]),
      ),
    ),
    race(
      'add',
      (i) => ours.add(a[i], b[i], to[i]),
      both(
        (i) => gl.add(gTo[i], ga[i], gb[i]),
        (i) => cat.add(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'sub',
      (i) => ours.sub(a[i], b[i], to[i]),
      both(
        (i) => gl.sub(gTo[i], ga[i], gb[i]),
        (i) => cat.sub(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'copy',
      (i) => ours.copy(a[i], to[i]),
      both(
        (i) => gl.copy(gTo[i], ga[i]),
        (i) => cat.copy(cTo[i], ca[i]),
      ),
    ),
    race(
      'negate',
      (i) => ours.negate(a[i], to[i]),
      both(
        (i) => gl.multiplyScalar(gTo[i], ga[i], -1),
        (i) => cat.multiplyScalar(cTo[i], ca[i], -1),
      ),
    ),
    race(
      'scale',
      (i) => ours.scale(a[i], 0.3, to[i]),
      both(
        (i) => gl.multiplyScalar(gTo[i], ga[i], 0.3),
        (i) => cat.multiplyScalar(cTo[i], ca[i], 0.3),
      ),
    ),
    race(
      'addScaled',
      (i) => ours.addScaled(a[i], b[i], 0.3, to[i]),
      both(
        (i) => gl.multiplyScalarAndAdd(gTo[i], ga[i], gb[i], 0.3),
        (i) => cat.multiplyScalarAndAdd(cTo[i], ca[i], cb[i], 0.3),
      ),
    ),
    race(
      'lerp',
      (i) => ours.lerp(a[i], b[i], 0.3, to[i]),
      both(
        (i) => gl.multiplyScalarAndAdd(gTo[i], gl.multiplyScalar(gTo[i], ga[i], 0.7), gb[i], 0.3),
        (i) => cat.multiplyScalarAndAdd(cTo[i], cat.multiplyScalar(cTo[i], ca[i], 0.7), cb[i], 0.3),
      ),
    ),
    race(
      'equals',
      (i) => ours.equals(a[i], a[i & 14]),
      both(
        (i) => gl.exactEquals(ga[i], ga[i & 14]),
        (i) => cat.exactEquals(ca[i], ca[i & 14]),
      ),
    ),
    race(
      'approxEquals',
      (i) => ours.approxEquals(a[i], a[i & 14]),
      both(
        (i) => gl.equals(ga[i], ga[i & 14]),
        (i) => cat.equals(ca[i], ca[i & 14]),
      ),
    ),
    race(
      'identity',
      (i) => ours.identity(to[i]),
      both(
        (i) => gl.identity(gTo[i]),
        (i) => cat.identity(cTo[i]),
      ),
    ),
    race('toFloat32', (i) => ours.toFloat32(a[i]), { 'gl-matrix': (i) => gl.clone(ga[i]) }),
    race('zeros', (i) => ours.zeros(to[i]), { '`fill`': (i) => to[i].data.fill(0) }),
    race('trace', (i) => ours.trace(a[i]), {
      'a plain loop': (i) => {
        const { data } = a[i]
        let sum = 0
        for (let k = 0; k < length; k += n + 1) sum += data[k]
        return sum
      },
    }),
    race('read', (i) => ours.read(read, 16 * i, to[i]), {
      'a plain loop': (i) => {
        const { data } = to[i]
        for (let k = 0; k < length; k++) data[k] = read[16 * i + k]
        return data
      },
    }),
    race('write', (i) => ours.write(a[i], packed, 16 * i), {
      'a plain loop': (i) => {
        const { data } = a[i]
        for (let k = 0; k < length; k++) packed[16 * i + k] = data[k]
        return packed
      },
    }),
  ]
  const [m, gm, cm] = matrices<4>(storage, model)
  if (n === 3) {
    const [small] = matrices<3>(storage, scattered(9, 3))
    const [gl3, cat3] = [glMatrix.mat3, mathcat.mat3]
    rows.push(
      race(
        'fromMat4',
        (i) => mat3.fromMat4(m[i], small[i]),
        both(
          (i) => gl3.fromMat4(gTo[i], gm[i]),
          (i) => cat3.fromMat4(cTo[i], cm[i]),
        ),
      ),
    )
  } else {
    const [c, gc, cc] = matrices<4>(storage, camera)
    const [z, gz, cz] = matrices<4>(storage, flattened)
    rows.push(
      race(
        'inverse',
        (i) => ours.inverse(m[i], to[i]),
        both(
          (i) => gl.invert(gTo[i], gm[i]),
          (i) => cat.invert(cTo[i], cm[i]),
        ),
        ', a model',
      ),
      race(
        'inverse',
        (i) => ours.inverse(c[i], to[i]),
        both(
          (i) => gl.invert(gTo[i], gc[i]),
          (i) => cat.invert(cTo[i], cc[i]),
        ),
        ', a camera',
      ),
      race(
        'tryInverse',
        (i) => !ours.tryInverse(z[i], to[i]),
        both(
          (i) => !gl.invert(gTo[i], gz[i]),
          (i) => !cat.invert(cTo[i], cz[i]),
        ),
        ', a scale of zero',
      ),
    )
  }
  return [group('linalg', 'Matrices of one size', rows)]
}
