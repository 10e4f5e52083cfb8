// A square matrix and a tall table. numpy-ts reuses the memory of its last result, so it races our form with `out`.
import { type AnyMat, mat, vec } from '@shapewise/linalg'
import * as np from 'numpy-ts'
import { randomMatrix, randomVector } from '../dense/matrices.js'
import { numpyTs, toNumpy, using } from '../dense/numpy-ts.js'
import * as plain from '../dense/plain-loops.js'
import { type Entrant, type Group, group, type Race, row } from '../harness/index.js'

export { useEveryKind as warmUp } from '../dense/every-kind.js'

const N: number = 1000
const [a, b, out] = [1, 2, 3].map((seed) => randomMatrix(N, N, seed))
const [a32, b32, out32] = [a, b, out].map((m) => ({ ...m, data: new Float32Array(m.data) }))
const [tall, tallOut] = [1, 2].map((seed) => randomMatrix(50_000, 20, seed))
const [loopOut, tallLoopOut] = [a, tall].map(plain.blankLike)
const [small, half] = [randomMatrix(30, 30), randomMatrix(500, 500)]
const [twin, twinOfB] = [a, b].map((m) => ({ ...m, data: m.data.slice() }))
const [v, v20] = [N, 20].map((length) => Array.from(randomVector(length)))
const [A, B, A32, B32, Tall] = [a, b, a32, b32, tall].map(toNumpy)
const Row = np.array(v)
const lines = Array.from({ length: 500 }, (_, i) => Array.from(randomVector(500, i)))

function numpyRow(name: string, detail: string, ours: Entrant, theirs: () => unknown, loop?: Entrant): Race {
  return row(`mat.${name}`, detail, ours, {
    'numpy-ts': numpyTs(theirs),
    ...(loop && { 'a plain loop': loop }),
  })
}

/** A row against the plain loop that a user would write, which allocates its result as we do. */
function loopRow(name: string, detail: string, ours: Entrant, loop: Entrant): Race {
  return row(`mat.${name}`, detail, ours, { 'a plain loop': loop })
}

function setOurBlock(target: AnyMat): AnyMat {
  mat.setBlock(target, 100, 200, half)
  return target
}

const parsed = JSON.parse(JSON.stringify(randomMatrix(100, 100)))

const SQUARE = '1000x1000'
const OUT = '1000x1000, with `out`'
const TALL = '50,000x20'

export default (): Group[] => [
  group('linalg', 'Large element-wise work', [
    numpyRow(
      'add',
      OUT,
      () => mat.add(a, b, out),
      () => np.add(A, B),
    ),
    numpyRow(
      'add',
      '1000x1000, f32, with `out`',
      () => mat.add(a32, b32, out32),
      () => np.add(A32, B32),
    ),
    loopRow(
      'add',
      SQUARE,
      () => mat.add(a, b),
      () => plain.add(a, b),
    ),
    numpyRow(
      'sub',
      OUT,
      () => mat.sub(a, b, out),
      () => np.subtract(A, B),
    ),
    numpyRow(
      'mulElements',
      OUT,
      () => mat.mulElements(a, b, out),
      () => np.multiply(A, B),
    ),
    numpyRow(
      'divElements',
      OUT,
      () => mat.divElements(a, b, out),
      () => np.divide(A, B),
    ),
    numpyRow(
      'negate',
      OUT,
      () => mat.negate(a, out),
      () => np.negative(A),
    ),
    numpyRow(
      'scale',
      OUT,
      () => mat.scale(a, 2.5, out),
      () => np.multiply(A, 2.5),
    ),
    numpyRow(
      'addScaled',
      OUT,
      () => mat.addScaled(a, b, 2.5, out),
      () => using(np.multiply(B, 2.5), (t) => np.add(A, t)),
    ),
    numpyRow(
      'lerp',
      OUT,
      () => mat.lerp(a, b, 0.25, out),
      () => using(np.multiply(A, 0.75), (s) => using(np.multiply(B, 0.25), (t) => np.add(s, t))),
    ),
    numpyRow(
      'addToRows',
      OUT,
      () => mat.addToRows(a, v, out),
      () => np.add(A, Row),
      () => plain.addToRows(a, v, 1, loopOut),
    ),
    loopRow(
      'addToCols',
      OUT,
      () => mat.addToCols(a, v, out),
      () => plain.addToCols(a, v, 1, loopOut),
    ),
    loopRow(
      'subFromRows',
      `${TALL}, with \`out\``,
      () => mat.subFromRows(tall, v20, tallOut),
      () => plain.addToRows(tall, v20, -1, tallLoopOut),
    ),
    loopRow(
      'subFromRows',
      TALL,
      () => mat.subFromRows(tall, v20),
      () => plain.addToRows(tall, v20, -1, plain.blankLike(tall)),
    ),
    loopRow(
      'subFromCols',
      OUT,
      () => mat.subFromCols(a, v, out),
      () => plain.addToCols(a, v, -1, loopOut),
    ),
    loopRow(
      'scaleRows',
      OUT,
      () => mat.scaleRows(a, v, out),
      () => plain.scaleLines(a, v, true, loopOut),
    ),
    loopRow(
      'scaleCols',
      OUT,
      () => mat.scaleCols(a, v, out),
      () => plain.scaleLines(a, v, false, loopOut),
    ),
    row('vec.outer', OUT, () => vec.outer(v, v, out), { 'numpy-ts': numpyTs(() => np.outer(Row, Row)) }),
    loopRow(
      'kron',
      '30x30 with itself',
      () => mat.kron(small, small),
      () => plain.kron(small, small),
    ),
    row('mat.map', SQUARE, () => mat.map(a, (x) => 2 * x + 1), {
      'the built-in map': () => a.data.map((x) => 2 * x + 1),
    }),
  ]),
  group('linalg', 'Large reductions', [
    numpyRow(
      'sum',
      SQUARE,
      () => mat.sum(a),
      () => np.sum(A),
    ),
    numpyRow(
      'mean',
      SQUARE,
      () => mat.mean(a),
      () => np.mean(A),
    ),
    numpyRow(
      'minElement',
      SQUARE,
      () => mat.minElement(a),
      () => np.min(A),
    ),
    numpyRow(
      'maxElement',
      SQUARE,
      () => mat.maxElement(a),
      () => np.max(A),
    ),
    numpyRow(
      'colSums',
      SQUARE,
      () => mat.colSums(a),
      () => np.sum(A, 0),
    ),
    numpyRow(
      'rowSums',
      SQUARE,
      () => mat.rowSums(a),
      () => np.sum(A, 1),
      () => plain.rowSums(a, false),
    ),
    numpyRow(
      'colMeans',
      TALL,
      () => mat.colMeans(tall),
      () => np.mean(Tall, 0),
    ),
    numpyRow(
      'rowMeans',
      TALL,
      () => mat.rowMeans(tall),
      () => np.mean(Tall, 1),
    ),
    numpyRow(
      'colVariances',
      TALL,
      () => mat.colVariances(tall),
      () => np.variance(Tall, 0),
    ),
    numpyRow(
      'rowVariances',
      TALL,
      () => mat.rowVariances(tall),
      () => np.variance(Tall, 1),
    ),
    numpyRow(
      'norm',
      SQUARE,
      () => mat.norm(a),
      () => np.linalg.norm(A),
    ),
    numpyRow(
      'norm1',
      SQUARE,
      () => mat.norm1(a),
      () => np.linalg.matrix_norm(A, 1),
      () => plain.matrixNorm1(a),
    ),
    numpyRow(
      'normInf',
      SQUARE,
      () => mat.normInf(a),
      () => np.linalg.matrix_norm(A, Infinity),
      () => plain.normInf(plain.rowSums(a, true)),
    ),
    numpyRow(
      'distance',
      SQUARE,
      () => mat.distance(a, b),
      () => using(np.subtract(A, B), np.linalg.norm),
    ),
    numpyRow(
      'equals',
      SQUARE,
      () => mat.equals(a, twin),
      () => np.array_equal(A, A),
      () => plain.equals(a.data, twin.data),
    ),
    numpyRow(
      'approxEquals',
      SQUARE,
      () => mat.approxEquals(a, twin),
      () => np.allclose(A, A),
      () => plain.approxEquals(a.data, twin.data),
    ),
    loopRow(
      'reduceRows',
      TALL,
      () => mat.reduceRows(tall, (line) => Math.max(...line)),
      () => plain.toLines(tall.data, tall.rows, 20, 1, tall.rows).map((line) => Math.max(...line)),
    ),
    loopRow(
      'reduceCols',
      '500x500',
      () => mat.reduceCols(half, (line) => Math.max(...line)),
      () => plain.toLines(half.data, 500, 500, 500, 1).map((line) => Math.max(...line)),
    ),
  ]),
  group('linalg', 'Building and rearranging large matrices', [
    numpyRow(
      'transpose',
      OUT,
      () => mat.transpose(a, out),
      () => np.ascontiguousarray(np.transpose(A)),
      () => plain.transpose(a, loopOut),
    ),
    numpyRow(
      'copy',
      OUT,
      () => mat.copy(a, out),
      () => np.copy(A),
      () => plain.copy(a.data, loopOut.data),
    ),
    loopRow(
      'reshape',
      SQUARE,
      () => mat.reshape(a, 500, 2000),
      () => a.data.slice(),
    ),
    loopRow(
      'toFloat32',
      SQUARE,
      () => mat.toFloat32(a),
      () => new Float32Array(a.data),
    ),
    loopRow(
      'toFloat64',
      SQUARE,
      () => mat.toFloat64(a32),
      () => new Float64Array(a32.data),
    ),
    loopRow(
      'filled',
      SQUARE,
      () => mat.filled(N, N, 1.5),
      () => new Float64Array(N * N).fill(1.5),
    ),
    loopRow(
      'init',
      SQUARE,
      () => mat.init(N, N, (i, j) => 1 / (i + j + 1)),
      () => plain.tabulate(N, N, (i, j) => 1 / (i + j + 1)),
    ),
    loopRow(
      'of',
      '500x500',
      () => mat.of(lines),
      () => plain.fromRows(lines),
    ),
    loopRow(
      'fromCols',
      '500x500',
      () => mat.fromCols(lines),
      () => plain.fromCols(lines),
    ),
    loopRow(
      'fromJSON',
      '100x100',
      () => mat.fromJSON(parsed),
      () => new Float64Array(Object.values<number>(parsed.data)),
    ),
    loopRow(
      'toRows',
      '500x500',
      () => mat.toRows(half),
      () => plain.toLines(half.data, 500, 500, 1, 500),
    ),
    loopRow(
      'toCols',
      '500x500',
      () => mat.toCols(half),
      () => plain.toLines(half.data, 500, 500, 500, 1),
    ),
    loopRow(
      'block',
      '500x500',
      () => mat.block(a, 100, 200, 500, 500),
      () => plain.block(a, 100, 200, 500),
    ),
    loopRow(
      'setBlock',
      '500x500',
      () => setOurBlock(b),
      () => plain.setBlock(twinOfB, 100, 200, half),
    ),
  ]),
]
