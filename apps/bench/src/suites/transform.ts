// Each function of `transform` that takes or gives one matrix. Results go to an `out`.
import { type Quat, transform, vec2, vec4 } from '@shapewise/linalg'
import { mat4 as gl, mat3 as gl3, vec2 as glVec2, vec3 as glVec3 } from 'gl-matrix'
import { mat4 as cat, mat3 as cat3, vec2 as catVec2, vec3 as catVec3 } from 'mathcat'
import { type Entrant, entrant, type Group, group, type Peers, type Row, row } from '../harness/index.js'
import {
  camera,
  flattened,
  matrices,
  model,
  peersFor,
  rotation,
  scattered,
  vectors,
  withPositiveW,
} from '../small-operands.js'

export const variants = ['plain arrays', 'f32'] as const

export default (storage: (typeof variants)[number]): Group[] => {
  const [m, gm, cm] = matrices<4>(storage, model)
  // gl-matrix finds a wrong rotation under an uneven scale.
  const [e, ge, ce] = matrices<4>(
    storage,
    (k) => transform.compose([k, 2.5, -30], rotation(1)(k) as Quat, [1.5, 1.5, 1.5]).data,
  )
  const [z, gz, cz] = matrices<4>(storage, flattened)
  const [c, gc, cc] = matrices<4>(storage, camera)
  const [to, gTo, cTo] = matrices<4>(storage, scattered(16, 1))
  const [n, gn, cn] = matrices<3>(storage, (k) => transform.compose2d([k, 2.5], 0.2 * k, [1.5, 2]).data)
  const [to3, gTo3, cTo3] = matrices<3>(storage, scattered(9, 1))
  const [q, gq, cq] = vectors<4>(storage, rotation(1))
  const [r, gr, cr] = vectors<4>(storage, rotation(2))
  const [u, gu, cu] = vectors<3>(storage, scattered(3, 1))
  const [v, gv, cv] = vectors<3>(storage, scattered(3, 2))
  const [w, gw, cw] = vectors<3>(storage, scattered(3, 3))
  const [x, gx, cx] = vectors<3>(storage, scattered(3, 4))
  const [up, gUp, cUp] = vectors<3>(storage, () => [0, 1, 0])
  const [p, gp, cp] = vectors<2>(storage, scattered(2, 1))
  const [s, gs, cs] = vectors<2>(storage, scattered(2, 2))
  const [o, go, co] = vectors<2>(storage, scattered(2, 3))
  const parts = r.map((rotation, i) => ({ translation: w[i], rotation, scale: x[i] }))
  const parts2d = o.map((translation) => ({ translation, rotation: 0.5, scale: vec2.of(0.5, 0.5) }))
  const lengths = catVec2.fromValues(0.5, 0.5)
  const viewport = vec4.of(0, 0, 800.5, 600.5)
  const both = peersFor(storage)
  const race = (name: string, work: Entrant, peers: Peers, detail = ''): Row =>
    row(`transform.${name}`, `${storage}${detail}`, work, peers, { tolerance: 1e-4 })

  const common = [
    race(
      'compose',
      (i) => transform.compose(u[i], q[i], v[i], to[i]),
      both(
        (i) => gl.fromRotationTranslationScale(gTo[i], gq[i], gu[i], gv[i]),
        (i) => cat.fromRotationTranslationScale(cTo[i], cq[i], cu[i], cv[i]),
      ),
    ),
    race(
      'decompose',
      (i) => transform.decompose(e[i], parts[i]).rotation,
      both(
        entrant((i) => gl.decompose(gr[i], gw[i], gx[i], ge[i]), { read: withPositiveW }),
        entrant((i) => cat.decompose(cr[i], cw[i], cx[i], ce[i]), { read: withPositiveW }),
      ),
    ),
    race(
      'translate',
      (i) => transform.translate(m[i], u[i], to[i]),
      both(
        (i) => gl.translate(gTo[i], gm[i], gu[i]),
        (i) => cat.translate(cTo[i], cm[i], cu[i]),
      ),
    ),
    race(
      'rotateY',
      (i) => transform.rotateY(m[i], i / 7, to[i]),
      both(
        (i) => gl.rotateY(gTo[i], gm[i], i / 7),
        (i) => cat.rotateY(cTo[i], cm[i], i / 7),
      ),
    ),
    race(
      'point',
      (i) => transform.point(c[i], u[i], w[i]),
      both(
        (i) => glVec3.transformMat4(gw[i], gu[i], gc[i]),
        (i) => catVec3.transformMat4(cw[i], cu[i], cc[i]),
      ),
    ),
    race(
      'lookAt',
      (i) => transform.lookAt(u[i], v[i], up[i], to[i]),
      both(
        (i) => gl.lookAt(gTo[i], gu[i], gv[i], gUp[i]),
        (i) => cat.lookAt(cTo[i], cu[i], cv[i], cUp[i]),
      ),
    ),
    race(
      'perspective',
      (i) => transform.perspective(1 + i / 16, 1.5, 0.1, 100, undefined, to[i]),
      both(
        (i) => gl.perspective(gTo[i], 1 + i / 16, 1.5, 0.1, 100),
        (i) => cat.perspectiveNO(cTo[i], 1 + i / 16, 1.5, 0.1, 100),
      ),
    ),
    race(
      'normalMatrix',
      (i) => transform.normalMatrix(m[i], to3[i]),
      both(
        (i) => gl3.normalFromMat4(gTo3[i], gm[i]),
        (i) => cat3.normalFromMat4(cTo3[i], cm[i]),
      ),
    ),
  ]

  const others = [
    race(
      'translation',
      (i) => transform.translation(u[i], to[i]),
      both(
        (i) => gl.fromTranslation(gTo[i], gu[i]),
        (i) => cat.fromTranslation(cTo[i], cu[i]),
      ),
    ),
    race(
      'scaling',
      (i) => transform.scaling(u[i], to[i]),
      both(
        (i) => gl.fromScaling(gTo[i], gu[i]),
        (i) => cat.fromScaling(cTo[i], cu[i]),
      ),
    ),
    race(
      'rotation',
      (i) => transform.rotation(u[i], i / 7, to[i]),
      both(
        (i) => gl.fromRotation(gTo[i], i / 7, gu[i]),
        (i) => cat.fromRotation(cTo[i], i / 7, cu[i]),
      ),
    ),
    race(
      'rotationX',
      (i) => transform.rotationX(i / 7, to[i]),
      both(
        (i) => gl.fromXRotation(gTo[i], i / 7),
        (i) => cat.fromXRotation(cTo[i], i / 7),
      ),
    ),
    race(
      'rotationY',
      (i) => transform.rotationY(i / 7, to[i]),
      both(
        (i) => gl.fromYRotation(gTo[i], i / 7),
        (i) => cat.fromYRotation(cTo[i], i / 7),
      ),
    ),
    race(
      'rotationZ',
      (i) => transform.rotationZ(i / 7, to[i]),
      both(
        (i) => gl.fromZRotation(gTo[i], i / 7),
        (i) => cat.fromZRotation(cTo[i], i / 7),
      ),
    ),
    race(
      'scale',
      (i) => transform.scale(m[i], u[i], to[i]),
      both(
        (i) => gl.scale(gTo[i], gm[i], gu[i]),
        (i) => cat.scale(cTo[i], cm[i], cu[i]),
      ),
    ),
    race(
      'rotate',
      (i) => transform.rotate(m[i], u[i], i / 7, to[i]),
      both(
        (i) => gl.rotate(gTo[i], gm[i], i / 7, gu[i]),
        (i) => cat.rotate(cTo[i], cm[i], i / 7, cu[i]),
      ),
    ),
    race(
      'rotateX',
      (i) => transform.rotateX(m[i], i / 7, to[i]),
      both(
        (i) => gl.rotateX(gTo[i], gm[i], i / 7),
        (i) => cat.rotateX(cTo[i], cm[i], i / 7),
      ),
    ),
    race(
      'rotateZ',
      (i) => transform.rotateZ(m[i], i / 7, to[i]),
      both(
        (i) => gl.rotateZ(gTo[i], gm[i], i / 7),
        (i) => cat.rotateZ(cTo[i], cm[i], i / 7),
      ),
    ),
    race(
      'direction',
      (i) => transform.direction(m[i], u[i], w[i]),
      both(
        (i) => glVec3.transformMat3(gw[i], gu[i], gl3.fromMat4(gTo3[i], gm[i])),
        (i) => cat.multiply3x3Vec(cw[i], cm[i], cu[i]),
      ),
    ),
    race(
      'getTranslation',
      (i) => transform.getTranslation(m[i], w[i]),
      both(
        (i) => gl.getTranslation(gw[i], gm[i]),
        (i) => cat.getTranslation(cw[i], cm[i]),
      ),
    ),
    race(
      'getScale',
      (i) => transform.getScale(m[i], w[i]),
      both(
        (i) => gl.getScaling(gw[i], gm[i]),
        (i) => cat.getScaling(cw[i], cm[i]),
      ),
    ),
    race(
      'tryNormalMatrix',
      (i) => !transform.tryNormalMatrix(z[i], to3[i]),
      both(
        (i) => !gl3.normalFromMat4(gTo3[i], gz[i]),
        (i) => !cat3.normalFromMat4(cTo3[i], cz[i]),
      ),
      ', a scale of zero',
    ),
    race(
      'targetTo',
      (i) => transform.targetTo(u[i], v[i], up[i], to[i]),
      both(
        (i) => gl.targetTo(gTo[i], gu[i], gv[i], gUp[i]),
        (i) => cat.targetTo(cTo[i], cu[i], cv[i], cUp[i]),
      ),
    ),
    race(
      'frustum',
      (i) => transform.frustum(u[i][0], 2, u[i][1], 3, 2 + u[i][2], 100, undefined, to[i]),
      both(
        (i) => gl.frustum(gTo[i], gu[i][0], 2, gu[i][1], 3, 2 + gu[i][2], 100),
        (i) => cat.frustumNO(cTo[i], cu[i][0], 2, cu[i][1], 3, 2 + cu[i][2], 100),
      ),
    ),
    race(
      'orthographic',
      (i) => transform.orthographic(u[i][0], 2, u[i][1], 3, u[i][2], 100, undefined, to[i]),
      both(
        (i) => gl.ortho(gTo[i], gu[i][0], 2, gu[i][1], 3, gu[i][2], 100),
        (i) => cat.orthoNO(cTo[i], cu[i][0], 2, cu[i][1], 3, cu[i][2], 100),
      ),
    ),
    race('project', (i) => transform.project(c[i], u[i], viewport, undefined, w[i]), {
      mathcat: (i) => {
        const clip = catVec3.transformMat4(cw[i], cu[i], cc[i])
        const across = viewport[0] + (viewport[2] * (1 + clip[0])) / 2
        return catVec3.set(clip, across, viewport[1] + (viewport[3] * (1 + clip[1])) / 2, (1 + clip[2]) / 2)
      },
    }),
    race('unproject', (i) => transform.unproject(c[i], u[i], viewport, undefined, w[i]), {
      mathcat: (i) => {
        const across = (2 * (cu[i][0] - viewport[0])) / viewport[2] - 1
        const clip = catVec3.set(
          cw[i],
          across,
          (2 * (cu[i][1] - viewport[1])) / viewport[3] - 1,
          2 * cu[i][2] - 1,
        )
        cat.invert(cTo[i], cc[i])
        return catVec3.transformMat4(clip, clip, cTo[i])
      },
    }),
  ]

  const plane = [
    race(
      'translation2d',
      (i) => transform.translation2d(p[i], to3[i]),
      both(
        (i) => gl3.fromTranslation(gTo3[i], gp[i]),
        (i) => cat3.fromTranslation(cTo3[i], cp[i]),
      ),
    ),
    race(
      'scaling2d',
      (i) => transform.scaling2d(p[i], to3[i]),
      both(
        (i) => gl3.fromScaling(gTo3[i], gp[i]),
        (i) => cat3.fromScaling(cTo3[i], cp[i]),
      ),
    ),
    race(
      'rotation2d',
      (i) => transform.rotation2d(i / 7, to3[i]),
      both(
        (i) => gl3.fromRotation(gTo3[i], i / 7),
        (i) => cat3.fromRotation(cTo3[i], i / 7),
      ),
    ),
    race(
      'translate2d',
      (i) => transform.translate2d(n[i], p[i], to3[i]),
      both(
        (i) => gl3.translate(gTo3[i], gn[i], gp[i]),
        (i) => cat3.translate(cTo3[i], cn[i], cp[i]),
      ),
    ),
    race(
      'scale2d',
      (i) => transform.scale2d(n[i], p[i], to3[i]),
      both(
        (i) => gl3.scale(gTo3[i], gn[i], gp[i]),
        (i) => cat3.scale(cTo3[i], cn[i], cp[i]),
      ),
    ),
    race(
      'rotate2d',
      (i) => transform.rotate2d(n[i], i / 7, to3[i]),
      both(
        (i) => gl3.rotate(gTo3[i], gn[i], i / 7),
        (i) => cat3.rotate(cTo3[i], cn[i], i / 7),
      ),
    ),
    race(
      'compose2d',
      (i) => transform.compose2d(p[i], i / 7, s[i], to3[i]),
      both(
        (i) => gl3.scale(gTo3[i], gl3.rotate(gTo3[i], gl3.fromTranslation(gTo3[i], gp[i]), i / 7), gs[i]),
        (i) => cat3.scale(cTo3[i], cat3.rotate(cTo3[i], cat3.fromTranslation(cTo3[i], cp[i]), i / 7), cs[i]),
      ),
    ),
    race(
      'point2d',
      (i) => transform.point2d(n[i], p[i], o[i]),
      both(
        (i) => glVec2.transformMat3(go[i], gp[i], gn[i]),
        (i) => catVec2.transformMat3(co[i], cp[i], cn[i]),
      ),
    ),
    race('direction2d', (i) => transform.direction2d(n[i], p[i], o[i]), {
      'plain arithmetic': (i) => {
        const { data } = n[i]
        return catVec2.set(
          co[i],
          data[0] * p[i][0] + data[3] * p[i][1],
          data[1] * p[i][0] + data[4] * p[i][1],
        )
      },
    }),
    race('decompose2d', (i) => transform.decompose2d(n[i], parts2d[i]).rotation, {
      'plain arithmetic': (i) => {
        const { data } = n[i]
        catVec2.set(co[i], data[6], data[7])
        catVec2.set(lengths, Math.hypot(data[0], data[1]), Math.hypot(data[3], data[4]))
        return Math.atan2(data[1], data[0])
      },
    }),
  ]
  return [
    group('linalg', 'Transforms and cameras', storage === 'f32' ? common : [...common, ...others, ...plane]),
  ]
}
