// Each function of `quat`. The peers take quaternions and axes of length 1 on trust, so the operands are such.
import { quat } from '@shapewise/linalg'
import { quat as gl, mat3 as glMat3, mat4 as glMat4, vec3 as glVec3 } from 'gl-matrix'
import { quat as cat, mat3 as catMat3, mat4 as catMat4, vec3 as catVec3, euler } from 'mathcat'
import { type Entrant, entrant, type Group, group, type Peers, type Row, row } from '../harness/index.js'
import {
  direction,
  matrices,
  peersFor,
  rotation,
  scattered,
  vectors,
  withPositiveW,
} from '../small-operands.js'

export const variants = ['plain arrays', 'f32'] as const

export default (storage: (typeof variants)[number]): Group[] => {
  const [a, ga, ca] = vectors<4>(storage, rotation(1))
  const [b, gb, cb] = vectors<4>(storage, rotation(2))
  const [to, gTo, cTo] = vectors<4>(storage, rotation(3))
  const [u, gu, cu] = vectors<3>(storage, direction(1))
  const [v, gv, cv] = vectors<3>(storage, direction(2))
  const [w, gw, cw] = vectors<3>(storage, direction(3))
  const [m3, gm3, cm3] = matrices<3>(storage, (k) => quat.toMat3(a[k]).data)
  const [m4, gm4, cm4] = matrices<4>(storage, scattered(16, 1))
  const [to3, gTo3, cTo3] = matrices<3>(storage, scattered(9, 1))
  const angles = cu.map(([x, y, z]: number[]) => euler.fromValues(x, y, z, 'yxz'))
  const found = euler.create()
  const degrees = 180 / Math.PI
  const both = peersFor(storage)
  const race = (name: string, work: Entrant, peers: Peers): Row =>
    row(`quat.${name}`, storage, work, peers, { tolerance: 1e-4 })
  const common = [
    race(
      'mul',
      (i) => quat.mul(a[i], b[i], to[i]),
      both(
        (i) => gl.mul(gTo[i], ga[i], gb[i]),
        (i) => cat.mul(cTo[i], ca[i], cb[i]),
      ),
    ),
    race(
      'apply',
      (i) => quat.apply(a[i], v[i], w[i]),
      both(
        (i) => glVec3.transformQuat(gw[i], gv[i], ga[i]),
        (i) => catVec3.transformQuat(cw[i], cv[i], ca[i]),
      ),
    ),
    race(
      'slerp',
      (i) => quat.slerp(a[i], b[i], 0.3, to[i]),
      both(
        (i) => gl.slerp(gTo[i], ga[i], gb[i], 0.3),
        (i) => cat.slerp(cTo[i], ca[i], cb[i], 0.3),
      ),
    ),
    race(
      'normalize',
      (i) => quat.normalize(a[i], to[i]),
      both(
        (i) => gl.normalize(gTo[i], ga[i]),
        (i) => cat.normalize(cTo[i], ca[i]),
      ),
    ),
    race(
      'fromAxisAngle',
      (i) => quat.fromAxisAngle(u[i], i / 7, to[i]),
      both(
        (i) => gl.setAxisAngle(gTo[i], gu[i], i / 7),
        (i) => cat.setAxisAngle(cTo[i], cu[i], i / 7),
      ),
    ),
    race(
      'toMat4',
      (i) => quat.toMat4(a[i], m4[i]),
      both(
        (i) => glMat4.fromQuat(gm4[i], ga[i]),
        (i) => catMat4.fromQuat(cm4[i], ca[i]),
      ),
    ),
  ]
  const others = [
    race(
      'identity',
      (i) => quat.identity(to[i]),
      both(
        (i) => gl.identity(gTo[i]),
        (i) => cat.identity(cTo[i]),
      ),
    ),
    race(
      'conjugate',
      (i) => quat.conjugate(a[i], to[i]),
      both(
        (i) => gl.conjugate(gTo[i], ga[i]),
        (i) => cat.conjugate(cTo[i], ca[i]),
      ),
    ),
    race(
      'inverse',
      (i) => quat.inverse(a[i], to[i]),
      both(
        (i) => gl.invert(gTo[i], ga[i]),
        (i) => cat.invert(cTo[i], ca[i]),
      ),
    ),
    race(
      'rotateX',
      (i) => quat.rotateX(a[i], i / 7, to[i]),
      both(
        (i) => gl.rotateX(gTo[i], ga[i], i / 7),
        (i) => cat.rotateX(cTo[i], ca[i], i / 7),
      ),
    ),
    race(
      'rotateY',
      (i) => quat.rotateY(a[i], i / 7, to[i]),
      both(
        (i) => gl.rotateY(gTo[i], ga[i], i / 7),
        (i) => cat.rotateY(cTo[i], ca[i], i / 7),
      ),
    ),
    race(
      'rotateZ',
      (i) => quat.rotateZ(a[i], i / 7, to[i]),
      both(
        (i) => gl.rotateZ(gTo[i], ga[i], i / 7),
        (i) => cat.rotateZ(cTo[i], ca[i], i / 7),
      ),
    ),
    race(
      'between',
      (i) => quat.between(u[i], v[i], to[i]),
      both(
        (i) => gl.rotationTo(gTo[i], gu[i], gv[i]),
        (i) => cat.rotationTo(cTo[i], cu[i], cv[i]),
      ),
    ),
    race(
      'angleBetween',
      (i) => quat.angleBetween(a[i], b[i]),
      both(
        (i) => gl.getAngle(ga[i], gb[i]),
        (i) => cat.getAngle(ca[i], cb[i]),
      ),
    ),
    race(
      'angle',
      (i) => quat.angle(a[i]),
      both(
        (i) => gl.getAxisAngle(gw[i], ga[i]),
        (i) => cat.getAxisAngle(cw[i], ca[i]),
      ),
    ),
    race(
      'toAxisAngle',
      (i) => quat.toAxisAngle(a[i]),
      both(
        (i) => {
          const axis = glVec3.create()
          return { axis, angle: gl.getAxisAngle(axis, ga[i]) }
        },
        (i) => {
          const axis = catVec3.create()
          return { axis, angle: cat.getAxisAngle(axis, ca[i]) }
        },
      ),
    ),
    race(
      'fromEuler',
      (i) => quat.fromEuler(u[i], 'yxz', to[i]),
      both(
        (i) => gl.fromEuler(gTo[i], gu[i][0] * degrees, gu[i][1] * degrees, gu[i][2] * degrees, 'yxz'),
        (i) => cat.fromEuler(cTo[i], angles[i]),
      ),
    ),
    race('toEuler', (i) => quat.toEuler(a[i], 'yxz', w[i]), {
      mathcat: entrant((i) => euler.fromQuat(found, ca[i], 'yxz'), { read: (result) => result.slice(0, 3) }),
    }),
    race(
      'toMat3',
      (i) => quat.toMat3(a[i], to3[i]),
      both(
        (i) => glMat3.fromQuat(gTo3[i], ga[i]),
        (i) => catMat3.fromQuat(cTo3[i], ca[i]),
      ),
    ),
    race(
      'fromMat',
      (i) => quat.fromMat(m3[i], to[i]),
      both(
        entrant((i) => gl.fromMat3(gTo[i], gm3[i]), { read: withPositiveW }),
        entrant((i) => cat.fromMat3(cTo[i], cm3[i]), { read: withPositiveW }),
      ),
    ),
  ]
  return [group('linalg', 'Quaternions', storage === 'f32' ? common : [...common, ...others])]
}
