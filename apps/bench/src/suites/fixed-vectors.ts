// `vec2`, `vec3` and `vec4`, after the general functions have met other sizes. Results go to an `out`.
import { vec2, vec3, vec4 } from '@shapewise/linalg'
import * as glMatrix from 'gl-matrix'
import * as mathcat from 'mathcat'
import { type Entrant, type Group, group, type Peers, type Row, row } from '../harness/index.js'
import { peersFor, scattered, vectors } from '../small-operands.js'

export { warmUp } from './small.js'

export const variants = [
  [2, 'plain arrays'],
  [3, 'plain arrays'],
  [3, 'f32'],
  [4, 'f32'],
] as const

export default ([n, storage]: (typeof variants)[number]): Group[] => {
  // The three sizes are typed as the largest, and a smaller one ignores the last arguments of `of` and `set`.
  const ours = { 2: vec2, 3: vec3, 4: vec4 }[n] as typeof vec4
  const gl = { 2: glMatrix.vec2, 3: glMatrix.vec3, 4: glMatrix.vec4 }[n] as typeof glMatrix.vec4
  const cat = { 2: mathcat.vec2, 3: mathcat.vec3, 4: mathcat.vec4 }[n] as typeof mathcat.vec4
  const [a, ga, ca] = vectors<4>(storage, scattered(n, 1))
  const [b, gb, cb] = vectors<4>(storage, scattered(n, 2))
  const [to, gTo, cTo] = vectors<4>(storage, scattered(n, 3))
  const [packed, read] = [new Float32Array(64), Float32Array.from(scattered(64, 4)(0))]
  const both = peersFor(storage)
  const race = (name: string, work: Entrant, peers: Peers, detail: string = storage): Row =>
    row(`vec${n}.${name}`, detail, work, peers, { tolerance: 1e-5 })
  const rows = [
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
      'mul',
      (i) => ours.mul(a[i], b[i], to[i]),
      both(
        (i) => gl.mul(gTo[i], ga[i], gb[i]),
        (i) => cat.mul(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'div',
      (i) => ours.div(a[i], b[i], to[i]),
      both(
        (i) => gl.div(gTo[i], ga[i], gb[i]),
        (i) => cat.div(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'min',
      (i) => ours.min(a[i], b[i], to[i]),
      both(
        (i) => gl.min(gTo[i], ga[i], gb[i]),
        (i) => cat.min(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'max',
      (i) => ours.max(a[i], b[i], to[i]),
      both(
        (i) => gl.max(gTo[i], ga[i], gb[i]),
        (i) => cat.max(cTo[i], ca[i], cb[i]),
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
        (i) => gl.negate(gTo[i], ga[i]),
        (i) => cat.negate(cTo[i], ca[i]),
      ),
    ),
    race(
      'scale',
      (i) => ours.scale(a[i], 0.3, to[i]),
      both(
        (i) => gl.scale(gTo[i], ga[i], 0.3),
        (i) => cat.scale(cTo[i], ca[i], 0.3),
      ),
    ),
    race(
      'addScaled',
      (i) => ours.addScaled(a[i], b[i], 0.3, to[i]),
      both(
        (i) => gl.scaleAndAdd(gTo[i], ga[i], gb[i], 0.3),
        (i) => cat.scaleAndAdd(cTo[i], ca[i], cb[i], 0.3),
      ),
    ),
    race(
      'lerp',
      (i) => ours.lerp(a[i], b[i], 0.3, to[i]),
      both(
        (i) => gl.lerp(gTo[i], ga[i], gb[i], 0.3),
        (i) => cat.lerp(cTo[i], ca[i], cb[i], 0.3),
      ),
    ),
    race(
      'dot',
      (i) => ours.dot(a[i], b[i]),
      both(
        (i) => gl.dot(ga[i], gb[i]),
        (i) => cat.dot(ca[i], cb[i]),
      ),
    ),
    race(
      'norm',
      (i) => ours.norm(a[i]),
      both(
        (i) => gl.length(ga[i]),
        (i) => cat.length(ca[i]),
      ),
    ),
    race(
      'normSquared',
      (i) => ours.normSquared(a[i]),
      both(
        (i) => gl.sqrLen(ga[i]),
        (i) => cat.sqrLen(ca[i]),
      ),
    ),
    race(
      'distance',
      (i) => ours.distance(a[i], b[i]),
      both(
        (i) => gl.dist(ga[i], gb[i]),
        (i) => cat.dist(ca[i], cb[i]),
      ),
    ),
    race(
      'distanceSquared',
      (i) => ours.distanceSquared(a[i], b[i]),
      both(
        (i) => gl.sqrDist(ga[i], gb[i]),
        (i) => cat.sqrDist(ca[i], cb[i]),
      ),
    ),
    race(
      'normalize',
      (i) => ours.normalize(a[i], to[i]),
      both(
        (i) => gl.normalize(gTo[i], ga[i]),
        (i) => cat.normalize(cTo[i], ca[i]),
      ),
    ),
    race(
      'tryNormalize',
      (i) => ours.tryNormalize(a[i], to[i]),
      both(
        (i) => gl.normalize(gTo[i], ga[i]),
        (i) => cat.normalize(cTo[i], ca[i]),
      ),
    ),
    race(
      'angle',
      (i) => ours.angle(a[i], b[i]),
      both(
        (i) => Math.acos(gl.dot(ga[i], gb[i]) / (gl.length(ga[i]) * gl.length(gb[i]))),
        (i) => Math.acos(cat.dot(ca[i], cb[i]) / (cat.length(ca[i]) * cat.length(cb[i]))),
      ),
    ),
    race(
      'project',
      (i) => ours.project(a[i], b[i], to[i]),
      both(
        (i) => gl.scale(gTo[i], gb[i], gl.dot(ga[i], gb[i]) / gl.sqrLen(gb[i])),
        (i) => cat.scale(cTo[i], cb[i], cat.dot(ca[i], cb[i]) / cat.sqrLen(cb[i])),
      ),
    ),
    race(
      'reflect',
      (i) => ours.reflect(a[i], b[i], to[i]),
      both(
        (i) => gl.scaleAndAdd(gTo[i], ga[i], gb[i], (-2 * gl.dot(ga[i], gb[i])) / gl.sqrLen(gb[i])),
        (i) => cat.scaleAndAdd(cTo[i], ca[i], cb[i], (-2 * cat.dot(ca[i], cb[i])) / cat.sqrLen(cb[i])),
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
      'zeros',
      (i) => ours.zeros(to[i]),
      both(
        (i) => gl.zero(gTo[i]),
        (i) => cat.zero(cTo[i]),
      ),
    ),
    race(
      'set',
      (i) => ours.set(to[i], i, 0.5, 1.5, 2.5),
      both(
        (i) => gl.set(gTo[i], i, 0.5, 1.5, 2.5),
        (i) => cat.set(cTo[i], i, 0.5, 1.5, 2.5),
      ),
    ),
    race(
      'of',
      (i) => ours.of(i, 0.5, 1.5, 2.5),
      both(
        (i) => gl.fromValues(i, 0.5, 1.5, 2.5),
        (i) => cat.fromValues(i, 0.5, 1.5, 2.5),
      ),
    ),
    race('toFloat32', (i) => ours.toFloat32(a[i]), { 'gl-matrix': (i) => gl.clone(ga[i]) }),
    race('read', (i) => ours.read(read, 3 * i, to[i]), {
      'a plain loop': (i) => {
        const out = to[i]
        for (let k = 0; k < n; k++) out[k] = read[3 * i + k]
        return out
      },
    }),
    race('write', (i) => ours.write(a[i], packed, 3 * i), {
      'a plain loop': (i) => {
        const v = a[i]
        for (let k = 0; k < n; k++) packed[3 * i + k] = v[k]
        return packed
      },
    }),
  ]
  if (n === 2) {
    const [[p, gp], [q, gq]] = [vectors<2>(storage, scattered(2, 1)), vectors<2>(storage, scattered(2, 2))]
    const normal = new Float32Array(3)
    rows.push(
      race('cross2d', (i) => vec2.cross2d(p[i], q[i]), {
        'gl-matrix': (i) => glMatrix.vec2.cross(normal, gp[i], gq[i])[2],
      }),
    )
  }
  if (n === 3) {
    const [[p], [q], [r]] = [1, 2, 3].map((seed) => vectors<3>(storage, scattered(3, seed)))
    const [gl3, cat3] = [glMatrix.vec3, mathcat.vec3]
    rows.push(
      race(
        'cross',
        (i) => vec3.cross(p[i], q[i], r[i]),
        both(
          (i) => gl3.cross(gTo[i], ga[i], gb[i]),
          (i) => cat3.cross(cTo[i], ca[i], cb[i]),
        ),
      ),
      race(
        'add',
        (i) => ours.add(a[i], b[i]),
        both(
          (i) => gl.add(gl.create(), ga[i], gb[i]),
          (i) => cat.add(cat.create(), ca[i], cb[i]),
        ),
        `${storage}, allocating`,
      ),
    )
  }
  return [group('linalg', 'Vectors of one size', rows)]
}
