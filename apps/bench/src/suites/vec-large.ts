// Vectors of a million numbers. numpy-ts reuses the memory of its last result, so it races our form with `out`.
import { vec } from '@shapewise/linalg'
import * as np from 'numpy-ts'
import { randomVector } from '../dense/matrices.js'
import { numpyTs, using } from '../dense/numpy-ts.js'
import * as plain from '../dense/plain-loops.js'
import { type Entrant, type Group, group, type Race, row } from '../harness/index.js'

export { useEveryKind as warmUp } from '../dense/every-kind.js'

const N: number = 1_000_000
const [a, b, out] = [1, 2, 3].map((seed) => randomVector(N, seed))
const [a32, b32, out32] = [a, b, out].map((v) => new Float32Array(v))
const [plainA, plainB, plainOut, plainLoopOut] = [a, b, out, out].map((v) => Array.from(v))
const [A, B, A32, B32, sameAsA] = [a, b, a32, b32, a].map((v) => np.array(v))
const [twin, loopOut] = [a.slice(), out.slice()]

function numpyRow(name: string, detail: string, ours: Entrant, theirs: () => unknown, loop?: Entrant): Race {
  // numpy-ts sums singles in 32 bits.
  const tolerance = detail.includes('f32') ? 1e-3 : undefined
  return row(
    `vec.${name}`,
    `1M${detail}`,
    ours,
    { 'numpy-ts': numpyTs(theirs), ...(loop && { [LOOP]: loop }) },
    { tolerance },
  )
}

function addTyped(x: Float64Array, y: Float64Array): Float64Array {
  const sum = new Float64Array(x.length)
  for (let i = 0; i < x.length; i++) sum[i] = x[i] + y[i]
  return sum
}

function addPlain(x: number[], y: number[]): number[] {
  const sum = new Array(x.length)
  for (let i = 0; i < x.length; i++) sum[i] = x[i] + y[i]
  return sum
}

function addPlainInto(x: number[], y: number[], sum: number[]): number[] {
  for (let i = 0; i < x.length; i++) sum[i] = x[i] + y[i]
  return sum
}

function sumPlain(x: number[]): number {
  let sum = 0
  for (let i = 0; i < x.length; i++) sum += x[i]
  return sum
}

const OUT = ', with `out`'
const LOOP = 'a plain loop'

export default (): Group[] => [
  group('linalg', 'Large element-wise work', [
    numpyRow(
      'add',
      OUT,
      () => vec.add(a, b, out),
      () => np.add(A, B),
    ),
    numpyRow(
      'add',
      `, f32${OUT}`,
      () => vec.add(a32, b32, out32),
      () => np.add(A32, B32),
    ),
    row('vec.add', '1M', () => vec.add(a, b), { [LOOP]: () => addTyped(a, b) }),
    row('vec.add', '1M in plain arrays', () => vec.add(plainA, plainB), {
      [LOOP]: () => addPlain(plainA, plainB),
    }),
    row('vec.add', `1M in plain arrays${OUT}`, () => vec.add(plainA, plainB, plainOut), {
      [LOOP]: () => addPlainInto(plainA, plainB, plainLoopOut),
    }),
    numpyRow(
      'sub',
      OUT,
      () => vec.sub(a, b, out),
      () => np.subtract(A, B),
    ),
    numpyRow(
      'mul',
      OUT,
      () => vec.mul(a, b, out),
      () => np.multiply(A, B),
    ),
    numpyRow(
      'div',
      OUT,
      () => vec.div(a, b, out),
      () => np.divide(A, B),
    ),
    numpyRow(
      'min',
      OUT,
      () => vec.min(a, b, out),
      () => np.minimum(A, B),
    ),
    numpyRow(
      'max',
      OUT,
      () => vec.max(a, b, out),
      () => np.maximum(A, B),
    ),
    numpyRow(
      'copy',
      OUT,
      () => vec.copy(a, out),
      () => np.copy(A),
      () => plain.copy(a, loopOut),
    ),
    numpyRow(
      'negate',
      OUT,
      () => vec.negate(a, out),
      () => np.negative(A),
    ),
    numpyRow(
      'scale',
      OUT,
      () => vec.scale(a, 2.5, out),
      () => np.multiply(A, 2.5),
    ),
    numpyRow(
      'addScaled',
      OUT,
      () => vec.addScaled(a, b, 2.5, out),
      () => using(np.multiply(B, 2.5), (t) => np.add(A, t)),
    ),
    numpyRow(
      'lerp',
      OUT,
      () => vec.lerp(a, b, 0.25, out),
      () => using(np.multiply(A, 0.75), (s) => using(np.multiply(B, 0.25), (t) => np.add(s, t))),
    ),
    numpyRow(
      'normalize',
      OUT,
      () => vec.normalize(a, out),
      () => np.divide(A, np.linalg.norm(A)),
    ),
    row('vec.map', '1M', () => vec.map(a, (x) => 2 * x + 1), {
      'the built-in map': () => a.map((x) => 2 * x + 1),
    }),
  ]),
  group('linalg', 'Large reductions', [
    numpyRow(
      'sum',
      '',
      () => vec.sum(a),
      () => np.sum(A),
    ),
    numpyRow(
      'sum',
      ', f32',
      () => vec.sum(a32),
      () => np.sum(A32),
    ),
    row('vec.sum', '1M in a plain array', () => vec.sum(plainA), { [LOOP]: () => sumPlain(plainA) }),
    numpyRow(
      'mean',
      '',
      () => vec.mean(a),
      () => np.mean(A),
    ),
    numpyRow(
      'variance',
      '',
      () => vec.variance(a),
      () => np.variance(A),
    ),
    numpyRow(
      'minElement',
      '',
      () => vec.minElement(a),
      () => np.min(A),
    ),
    numpyRow(
      'maxElement',
      '',
      () => vec.maxElement(a),
      () => np.max(A),
    ),
    numpyRow(
      'dot',
      '',
      () => vec.dot(a, b),
      () => np.dot(A, B),
    ),
    numpyRow(
      'dot',
      ', f32',
      () => vec.dot(a32, b32),
      () => np.dot(A32, B32),
    ),
    numpyRow(
      'norm',
      '',
      () => vec.norm(a),
      () => np.linalg.norm(A),
    ),
    numpyRow(
      'norm1',
      '',
      () => vec.norm1(a),
      () => np.linalg.norm(A, 1),
      () => plain.norm1(a),
    ),
    numpyRow(
      'normInf',
      '',
      () => vec.normInf(a),
      () => np.linalg.norm(A, Infinity),
      () => plain.normInf(a),
    ),
    numpyRow(
      'distance',
      '',
      () => vec.distance(a, b),
      () => using(np.subtract(A, B), np.linalg.norm),
    ),
    numpyRow(
      'equals',
      '',
      () => vec.equals(a, twin),
      () => np.array_equal(A, sameAsA),
      () => plain.equals(a, twin),
    ),
    numpyRow(
      'approxEquals',
      '',
      () => vec.approxEquals(a, twin),
      () => np.allclose(A, sameAsA),
      () => plain.approxEquals(a, twin),
    ),
  ]),
]
