// The functions of `vec` and `mat` that take any size, on small operands. Those with unrolled paths are in small.ts.
import { mat, vec } from '@shapewise/linalg'
import { mat4 as glMat4, vec2 as glVec2, vec3 as glVec3 } from 'gl-matrix'
import { mat4 as catMat4, vec3 as catVec3 } from 'mathcat'
import { Matrix } from 'ml-matrix'
import { randomVector } from '../dense/matrices.js'
import { mlMatrix, toMlMatrix } from '../dense/ml-matrix.js'
import { type Group, group, pool, row } from '../harness/index.js'

export { useEveryKind as warmUp } from '../dense/every-kind.js'

/** Three pools, of numbers that 32 bits hold exactly: two of operands, and one of results. */
function pools<T>(length: number, make: (values: number[]) => T): T[][] {
  return [1, 20, 40].map((seed) =>
    pool((k) => make(Array.from(new Float32Array(randomVector(length, seed + k))))),
  )
}

const [a, b, to] = pools(3, (v) => vec.of(v[0], v[1], v[2]))
const [ga, gb] = pools(3, (v) => Float32Array.from(v))
const [ca, cb] = pools(3, (v) => catVec3.fromValues(v[0], v[1], v[2]))
const [a2, b2] = pools(2, (v) => vec.of(v[0], v[1]))
const [ga2, gb2, gTo] = pools(2, (v) => Float32Array.of(v[0], v[1], 0))
const [loopTo] = pools(3, (v) => [v[0], v[1], v[2]])
const [m, n, mTo] = pools(16, (v) => mat.init(4, 4, (i, j) => v[i + 4 * j]))
const [gm, gn, gmTo] = pools(16, (v) => Float32Array.from(v))
const [cm, cn, cmTo] = pools(16, (v) => catMat4.clone(v as never))
const [s, t] = pools(36, (v) => mat.init(6, 6, (i, j) => v[i + 6 * j]))
const [S, T] = [s, t].map((list) => list.map(toMlMatrix))
const [v6] = pools(6, (v) => vec.init(6, (i) => v[i]))
const rowLists = S.map((matrix) => matrix.to2DArray())

/** `x * kept`, plus the part of `x` along `y` times `added`. */
function along(x: number[], y: number[], kept: number, added: number, out: number[]): number[] {
  let [dot, squares] = [0, 0]
  for (let k = 0; k < x.length; k++) {
    dot += x[k] * y[k]
    squares += y[k] * y[k]
  }
  for (let k = 0; k < x.length; k++) out[k] = kept * x[k] + (added * dot * y[k]) / squares
  return out
}

function sum(x: number[]): number {
  let total = 0
  for (let k = 0; k < x.length; k++) total += x[k]
  return total
}

function setElement(i: number): object {
  mat.set(t[i], 2, 3, i + 0.5)
  return t[i]
}

const LOOP = 'a plain loop'
const SINGLE = { tolerance: 1e-5 }

export default (): Group[] => [
  group('linalg', 'Small vectors and matrices, by functions of any size', [
    row('vec.of', '3 numbers', (i) => vec.of(i + 0.5, 1.5, 2.5), {
      'gl-matrix': (i) => glVec3.fromValues(i + 0.5, 1.5, 2.5),
      mathcat: (i) => catVec3.fromValues(i + 0.5, 1.5, 2.5),
    }),
    row('vec.zeros', '3 numbers', () => vec.zeros(3), {
      'gl-matrix': () => glVec3.create(),
      mathcat: () => catVec3.create(),
    }),
    row('vec.filled', '6 numbers', (i) => vec.filled(6, i + 0.5), {
      'the built-in fill': (i) => new Array(6).fill(i + 0.5),
    }),
    row('vec.init', '6 numbers', () => vec.init(6, (k) => k / 4), {
      'Array.from': () => Array.from({ length: 6 }, (_, k) => k / 4),
    }),
    row('vec.map', '6 numbers', (i) => vec.map(v6[i], (x) => 2 * x), {
      'the built-in map': (i) => v6[i].map((x) => 2 * x),
    }),
    row('vec.get', '3 numbers', (i) => vec.get(a[i], 1), { 'the built-in at': (i) => ca[i].at(1) }),
    row('vec.concat', '3 and 3 numbers', (i) => vec.concat(a[i], b[i]), {
      'the built-in concat': (i) => ca[i].concat(cb[i]),
      spreading: (i) => [...ca[i], ...cb[i]],
    }),
    row('vec.segment', '3 of 6 numbers', (i) => vec.segment(v6[i], 1, 3), {
      'the built-in slice': (i) => v6[i].slice(1, 4),
    }),
    row('vec.toFloat32', '3 numbers', (i) => vec.toFloat32(a[i]), {
      'gl-matrix': (i) => glVec3.clone(ca[i]),
    }),
    row('vec.sum', '6 numbers', (i) => vec.sum(v6[i]), { [LOOP]: (i) => sum(v6[i]) }),
    row('vec.maxElement', '6 numbers', (i) => vec.maxElement(v6[i]), {
      'Math.max': (i) => Math.max(...v6[i]),
    }),
    row('vec.equals', '3 numbers', (i) => vec.equals(a[i], a[i & 7]), {
      'gl-matrix': (i) => glVec3.exactEquals(ga[i], ga[i & 7]),
      mathcat: (i) => catVec3.exactEquals(ca[i], ca[i & 7]),
    }),
    row('vec.approxEquals', '3 numbers', (i) => vec.approxEquals(a[i], a[i & 7]), {
      'gl-matrix': (i) => glVec3.equals(ga[i], ga[i & 7]),
      mathcat: (i) => catVec3.equals(ca[i], ca[i & 7]),
    }),
    row(
      'vec.angle',
      '3 numbers',
      (i) => vec.angle(a[i], b[i]),
      { 'gl-matrix': (i) => glVec3.angle(ga[i], gb[i]), mathcat: (i) => catVec3.angle(ca[i], cb[i]) },
      SINGLE,
    ),
    row(
      'vec.cross2d',
      '',
      (i) => vec.cross2d(a2[i], b2[i]),
      { 'gl-matrix': (i) => glVec2.cross(gTo[i], ga2[i], gb2[i])[2] },
      SINGLE,
    ),
    row('vec.project', '3 numbers, with `out`', (i) => vec.project(a[i], b[i], to[i]), {
      [LOOP]: (i) => along(ca[i], cb[i], 0, 1, loopTo[i]),
    }),
    row('vec.reflect', '3 numbers, with `out`', (i) => vec.reflect(a[i], b[i], to[i]), {
      [LOOP]: (i) => along(ca[i], cb[i], 1, -2, loopTo[i]),
    }),
    row('mat.identity', '4x4', () => mat.identity(4), {
      'gl-matrix': () => glMat4.create(),
      mathcat: () => catMat4.create(),
    }),
    row('mat.add', '4x4, with `out`', (i) => mat.add(m[i], n[i], mTo[i]), {
      'gl-matrix': (i) => glMat4.add(gmTo[i], gm[i], gn[i]),
      mathcat: (i) => catMat4.add(cmTo[i], cm[i], cn[i]),
    }),
    row('mat.zeros', '6x6', () => mat.zeros(6, 6), { 'ml-matrix': mlMatrix(() => Matrix.zeros(6, 6)) }),
    row('mat.diag', '6x6', (i) => mat.diag(v6[i]), { 'ml-matrix': mlMatrix((i) => Matrix.diag(v6[i])) }),
    row('mat.of', '6x6', (i) => mat.of(rowLists[i]), {
      'ml-matrix': mlMatrix((i) => new Matrix(rowLists[i])),
    }),
    row('mat.get', '6x6', (i) => mat.get(s[i], 2, 3), { 'ml-matrix': (i) => S[i].get(2, 3) }),
    row('mat.row', '6x6', (i) => mat.row(s[i], 2), { 'ml-matrix': (i) => S[i].getRow(2) }),
    row('mat.col', '6x6', (i) => mat.col(s[i], 2), { 'ml-matrix': (i) => S[i].getColumn(2) }),
    row('mat.diagonal', '6x6', (i) => mat.diagonal(s[i]), { 'ml-matrix': (i) => S[i].diag() }),
    row('mat.trace', '6x6', (i) => mat.trace(s[i]), { 'ml-matrix': (i) => S[i].trace() }),
    row('mat.block', '3x3 of 6x6', (i) => mat.block(s[i], 1, 2, 3, 3), {
      'ml-matrix': mlMatrix((i) => S[i].subMatrix(1, 3, 2, 4)),
    }),
    row('mat.add', '6x6', (i) => mat.add(s[i], t[i]), {
      'ml-matrix': mlMatrix((i) => Matrix.add(S[i], T[i])),
    }),
    row('mat.mul', '6x6', (i) => mat.mul(s[i], t[i]), { 'ml-matrix': mlMatrix((i) => S[i].mmul(T[i])) }),
    row('mat.transpose', '6x6', (i) => mat.transpose(s[i]), {
      'ml-matrix': mlMatrix((i) => S[i].transpose()),
    }),
    row('mat.subFromRows', '6x6', (i) => mat.subFromRows(s[i], v6[i]), {
      'ml-matrix': mlMatrix((i) => S[i].clone().subRowVector(v6[i])),
    }),
    row('mat.rowSums', '6x6', (i) => mat.rowSums(s[i]), { 'ml-matrix': (i) => S[i].sum('row') }),
    row('mat.colMeans', '6x6', (i) => mat.colMeans(s[i]), { 'ml-matrix': (i) => S[i].mean('column') }),
    row('mat.norm', '6x6', (i) => mat.norm(s[i]), { 'ml-matrix': (i) => S[i].norm('frobenius') }),
    row('mat.set', '6x6', setElement, { 'ml-matrix': mlMatrix((i) => T[i].set(2, 3, i + 0.5)) }),
  ]),
]
