// A square matrix and a tall table. numpy-ts reuses the memory of its last result, so it races our form with `out`.
import { type AnyMat, mat, vec } from '@shapewise/linalg'
import * as np from 'numpy-ts'
import { type Dense, randomMatrix, randomVector } from '../dense/matrices.js'
import { numpyTs, toNumpy, using } from '../dense/numpy-ts.js'
import { type Entrant, type Group, group, type Race, row } from '../harness/index.js'

export { useEveryKind as warmUp } from '../dense/every-kind.js'

const N: number = 1000
const [a, b, out] = [1, 2, 3].map((seed) => randomMatrix(N, N, seed))
const [a32, b32, out32] = [a, b, out].map((m) => ({ ...m, data: new Float32Array(m.data) }))
const [tall, tallOut] = [1, 2].map((seed) => randomMatrix(50_000, 20, seed))
const [small, half] = [randomMatrix(30, 30), randomMatrix(500, 500)]
const [twin, twinOfB] = [a, b].map((m) => ({ ...m, data: m.data.slice() }))
const [v, v20] = [N, 20].map((length) => Array.from(randomVector(length)))
const [A, B, A32, B32, Tall] = [a, b, a32, b32, tall].map(toNumpy)
const [Row, Col, Row20] = [np.array(v), np.array(v).reshape(N, 1), np.array(v20)]
const lines = Array.from({ length: 500 }, (_, i) => Array.from(randomVector(500, i)))

function numpyRow(name: string, detail: string, ours: Entrant, theirs: () => unknown): Race {
  return row(`mat.${name}`, detail, ours, { 'numpy-ts': numpyTs(theirs) })
}

/** A row against the plain loop that a user would write, which allocates its result as we do. */
function loopRow(name: string, detail: string, ours: Entrant, loop: Entrant): Race {
  return row(`mat.${name}`, detail, ours, { 'a plain loop': loop })
}

function add({ rows, cols, data: x }: Dense, { data: y }: Dense): AnyMat {
  const data = new Float64Array(x.length)
  for (let i = 0; i < x.length; i++) data[i] = x[i] + y[i]
  return { rows, cols, data }
}

function center({ rows, cols, data: x }: Dense, means: number[]): AnyMat {
  const data = new Float64Array(x.length)
  for (let j = 0; j < cols; j++)
    for (let i = 0; i < rows; i++) data[i + j * rows] = x[i + j * rows] - means[j]
  return { rows, cols, data }
}

function tabulate(rows: number, cols: number, f: (i: number, j: number) => number): AnyMat {
  const data = new Float64Array(rows * cols)
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) data[i + j * rows] = f(i, j)
  return { rows, cols, data }
}

function kron(x: Dense, y: Dense): AnyMat {
  const [rows, cols] = [x.rows * y.rows, x.cols * y.cols]
  const data = new Float64Array(rows * cols)
  for (let j = 0; j < x.cols; j++) {
    for (let i = 0; i < x.rows; i++) {
      const factor = x.data[i + j * x.rows]
      for (let q = 0; q < y.cols; q++) {
        const at = i * y.rows + (j * y.cols + q) * rows
        for (let p = 0; p < y.rows; p++) data[at + p] = factor * y.data[p + q * y.rows]
      }
    }
  }
  return { rows, cols, data }
}

function fromRows(list: number[][]): AnyMat {
  const [rows, cols] = [list.length, list[0].length]
  const data = new Float64Array(rows * cols)
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) data[i + j * rows] = list[i][j]
  return { rows, cols, data }
}

function fromCols(list: number[][]): AnyMat {
  const [rows, cols] = [list[0].length, list.length]
  const data = new Float64Array(rows * cols)
  for (let j = 0; j < cols; j++) data.set(list[j], j * rows)
  return { rows, cols, data }
}

/** `count` lines of `length` elements: each line starts `lineStep` after the last, and its elements are `step` apart. */
function toLines(
  data: Float64Array,
  count: number,
  length: number,
  lineStep: number,
  step: number,
): number[][] {
  return Array.from({ length: count }, (_, k) => {
    const line = new Array(length)
    for (let i = 0; i < length; i++) line[i] = data[k * lineStep + i * step]
    return line
  })
}

function block({ rows, data: x }: Dense, top: number, left: number, size: number): AnyMat {
  const data = new Float64Array(size * size)
  for (let j = 0; j < size; j++) {
    const start = top + (left + j) * rows
    data.set(x.subarray(start, start + size), j * size)
  }
  return { rows: size, cols: size, data }
}

function setBlock(target: Dense, top: number, left: number, { rows, cols, data }: Dense): AnyMat {
  for (let j = 0; j < cols; j++) {
    target.data.set(data.subarray(j * rows, (j + 1) * rows), top + (left + j) * target.rows)
  }
  return target
}

function setOurBlock(target: AnyMat): AnyMat {
  mat.setBlock(target, 100, 200, half)
  return target
}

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
      () => add(a, b),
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
    ),
    numpyRow(
      'addToCols',
      OUT,
      () => mat.addToCols(a, v, out),
      () => np.add(A, Col),
    ),
    numpyRow(
      'subFromRows',
      `${TALL}, with \`out\``,
      () => mat.subFromRows(tall, v20, tallOut),
      () => np.subtract(Tall, Row20),
    ),
    loopRow(
      'subFromRows',
      TALL,
      () => mat.subFromRows(tall, v20),
      () => center(tall, v20),
    ),
    numpyRow(
      'subFromCols',
      OUT,
      () => mat.subFromCols(a, v, out),
      () => np.subtract(A, Col),
    ),
    numpyRow(
      'scaleRows',
      OUT,
      () => mat.scaleRows(a, v, out),
      () => np.multiply(A, Col),
    ),
    numpyRow(
      'scaleCols',
      OUT,
      () => mat.scaleCols(a, v, out),
      () => np.multiply(A, Row),
    ),
    row('vec.outer', OUT, () => vec.outer(v, v, out), { 'numpy-ts': numpyTs(() => np.outer(Row, Row)) }),
    loopRow(
      'kron',
      '30x30 with itself',
      () => mat.kron(small, small),
      () => kron(small, small),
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
      () => np.linalg.norm(A, 'fro'),
    ),
    numpyRow(
      'norm1',
      SQUARE,
      () => mat.norm1(a),
      () => np.linalg.matrix_norm(A, 1),
    ),
    numpyRow(
      'normInf',
      SQUARE,
      () => mat.normInf(a),
      () => np.linalg.matrix_norm(A, Infinity),
    ),
    numpyRow(
      'distance',
      SQUARE,
      () => mat.distance(a, b),
      () => using(np.subtract(A, B), (d) => np.linalg.norm(d, 'fro')),
    ),
    numpyRow(
      'equals',
      SQUARE,
      () => mat.equals(a, twin),
      () => np.array_equal(A, A),
    ),
    numpyRow(
      'approxEquals',
      SQUARE,
      () => mat.approxEquals(a, twin),
      () => np.allclose(A, A),
    ),
    loopRow(
      'reduceRows',
      TALL,
      () => mat.reduceRows(tall, (line) => Math.max(...line)),
      () => toLines(tall.data, tall.rows, 20, 1, tall.rows).map((line) => Math.max(...line)),
    ),
    loopRow(
      'reduceCols',
      '500x500',
      () => mat.reduceCols(half, (line) => Math.max(...line)),
      () => toLines(half.data, 500, 500, 500, 1).map((line) => Math.max(...line)),
    ),
  ]),
  group('linalg', 'Building and rearranging large matrices', [
    numpyRow(
      'transpose',
      OUT,
      () => mat.transpose(a, out),
      () => np.ascontiguousarray(np.transpose(A)),
    ),
    numpyRow(
      'copy',
      OUT,
      () => mat.copy(a, out),
      () => np.copy(A),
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
      () => tabulate(N, N, (i, j) => 1 / (i + j + 1)),
    ),
    loopRow(
      'of',
      '500x500',
      () => mat.of(lines),
      () => fromRows(lines),
    ),
    loopRow(
      'fromCols',
      '500x500',
      () => mat.fromCols(lines),
      () => fromCols(lines),
    ),
    loopRow(
      'toRows',
      '500x500',
      () => mat.toRows(half),
      () => toLines(half.data, 500, 500, 1, 500),
    ),
    loopRow(
      'toCols',
      '500x500',
      () => mat.toCols(half),
      () => toLines(half.data, 500, 500, 500, 1),
    ),
    loopRow(
      'block',
      '500x500',
      () => mat.block(a, 100, 200, 500, 500),
      () => block(a, 100, 200, 500),
    ),
    loopRow(
      'setBlock',
      '500x500',
      () => setOurBlock(b),
      () => setBlock(twinOfB, 100, 200, half),
    ),
  ]),
]
