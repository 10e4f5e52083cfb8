// What a program does with a table of observations: selection, extremes, transposed products and statistics.
import { type AnyMat, mat, vec } from '@shapewise/linalg'
import * as ml from 'ml-matrix'
import * as np from 'numpy-ts'
import { type Dense, randomMatrix, randomVector } from '../dense/matrices.js'
import { mlMatrix, toMlMatrix } from '../dense/ml-matrix.js'
import { numpyTs, toNumpy, using } from '../dense/numpy-ts.js'
import { assertAgree, type Entrant, type Group, group, python, type Race, row } from '../harness/index.js'

export { useEveryKind as warmUp } from '../dense/every-kind.js'

const [table, other] = [1, 2].map((seed) => randomMatrix(20_000, 20, seed))
const [square, second] = [1, 2].map((seed) => randomMatrix(300, 300, seed))
const tall = randomMatrix(100_000, 20)
const weights = randomVector(table.rows)
const [Table, Other, Square, Second] = [table, other, square, second].map(toNumpy)
const [Weights, MlTable] = [np.array(weights), toMlMatrix(table)]
const batch = Array.from({ length: 2000 }, (_, i) => (i * 7919) % table.rows)
const features = [17, 3, 4, 11, 0]
const [rowMask, colMask] = [table.rows, table.cols].map((length) =>
  Array.from(randomVector(length), (x) => x > 0),
)
const indicesOf = (mask: boolean[]): number[] => [...mask.keys()].filter((i) => mask[i])

function numpyRow(name: string, ours: Entrant, theirs: () => unknown, size = '20000x20'): Race {
  return row(name, size, ours, { 'numpy-ts': numpyTs(theirs) })
}

/** numpy-ts multiplies far more slowly by a transposed view than by a copy, so it gets the copy. */
function withTranspose(a: typeof Table, f: (transpose: typeof Table) => unknown): unknown {
  return using(np.ascontiguousarray(np.transpose(a as never)), (transpose) => f(transpose as typeof Table))
}

function checkPermutation(order: ArrayLike<number> | { readonly data: ArrayLike<number> }): void {
  const indices = Array.from('data' in order ? order.data : order, Number)
  assertAgree(
    indices.sort((a, b) => a - b),
    Array.from({ length: 20_000 }, (_, i) => i),
  )
}

function gatedByLoop({ rows, cols, data: x }: Dense, { data: y }: Dense): AnyMat {
  const data = new Float64Array(x.length)
  for (let i = 0; i < x.length; i++) data[i] = y[i] > 0 ? x[i] : 0
  return { rows, cols, data }
}

function symmetricByLoop({ rows: n, data: x }: Dense): AnyMat {
  const data = new Float64Array(n * n)
  for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) data[i + j * n] = (x[i + j * n] + x[j + i * n]) / 2
  return { rows: n, cols: n, data }
}

/** The place of an element of the table that numpy gives as an index, row by row. */
const placeOf = (index: number): number[] => [Math.floor(index / table.cols), index % table.cols]

export default (): Group[] => [
  group('linalg', 'Tables of observations', [
    row('mat.selectRows', '2000 of 20000x20', () => mat.selectRows(table, batch), {
      'numpy-ts': numpyTs(() => np.take(Table, batch, 0)),
    }),
    row('mat.selectCols', '5 of 20000x20', () => mat.selectCols(table, features), {
      'numpy-ts': numpyTs(() => np.take(Table, features, 1)),
    }),
    numpyRow(
      'mat.filterRows',
      () => mat.filterRows(table, rowMask),
      () => np.take(Table, indicesOf(rowMask), 0),
    ),
    numpyRow(
      'mat.filterCols',
      () => mat.filterCols(table, colMask),
      () => np.take(Table, indicesOf(colMask), 1),
    ),
    numpyRow(
      'mat.hstack',
      () => mat.hstack([table, other, table]),
      () => np.hstack([Table, Other, Table]),
      'three of 20000x20',
    ),
    numpyRow(
      'mat.vstack',
      () => mat.vstack([table, other, table]),
      () => np.vstack([Table, Other, Table]),
      'three of 20000x20',
    ),
    numpyRow(
      'mat.rowMins',
      () => mat.rowMins(table),
      () => np.min(Table, 1),
    ),
    numpyRow(
      'mat.rowMaxes',
      () => mat.rowMaxes(table),
      () => np.max(Table, 1),
    ),
    numpyRow(
      'mat.colMins',
      () => mat.colMins(table),
      () => np.min(Table, 0),
    ),
    numpyRow(
      'mat.colMaxes',
      () => mat.colMaxes(table),
      () => np.max(Table, 0),
    ),
    numpyRow(
      'mat.rowArgmins',
      () => mat.rowArgmins(table),
      () => np.argmin(Table, 1),
    ),
    numpyRow(
      'mat.rowArgmaxes',
      () => mat.rowArgmaxes(table),
      () => np.argmax(Table, 1),
    ),
    numpyRow(
      'mat.colArgmins',
      () => mat.colArgmins(table),
      () => np.argmin(Table, 0),
    ),
    numpyRow(
      'mat.colArgmaxes',
      () => mat.colArgmaxes(table),
      () => np.argmax(Table, 0),
    ),
    row('mat.argmin', '20000x20', () => mat.argmin(table), {
      'numpy-ts': numpyTs(() => np.argmin(Table), placeOf),
    }),
    row('mat.argmax', '20000x20', () => mat.argmax(table), {
      'numpy-ts': numpyTs(() => np.argmax(Table), placeOf),
    }),
    numpyRow(
      'vec.argmin',
      () => vec.argmin(weights),
      () => np.argmin(Weights),
      '20000 numbers',
    ),
    numpyRow(
      'vec.argmax',
      () => vec.argmax(weights),
      () => np.argmax(Weights),
      '20000 numbers',
    ),
    row(
      'vec.randomPermutation',
      '20000 indices',
      () => vec.randomPermutation(20_000),
      { 'numpy-ts': numpyTs(() => np.random.permutation(20_000)) },
      { check: checkPermutation },
    ),
    row('mat.map2', '20000x20', () => mat.map2(table, other, (x, y) => (y > 0 ? x : 0)), {
      'a plain loop': () => gatedByLoop(table, other),
    }),
    row('mat.symmetricPart', '300x300', () => mat.symmetricPart(square), {
      'a plain loop': () => symmetricByLoop(square),
    }),
    numpyRow(
      'mat.gram',
      () => mat.gram(table),
      () => withTranspose(Table, (t) => np.matmul(t, Table)),
    ),
    numpyRow(
      'mat.transposeMul',
      () => mat.transposeMul(table, other),
      () => withTranspose(Table, (t) => np.matmul(t, Other)),
    ),
    numpyRow(
      'mat.mulTranspose',
      () => mat.mulTranspose(square, second),
      () => withTranspose(Second, (t) => np.matmul(Square, t)),
      '300x300',
    ),
    numpyRow(
      'mat.transposeApply',
      () => mat.transposeApply(table, weights),
      () => np.matmul(Weights, Table),
    ),
    row('mat.covariance', '20000x20', () => mat.covariance(table, { sample: true }), {
      'numpy-ts': numpyTs(() => np.cov(Table, undefined, false)),
      'ml-matrix': mlMatrix(() => ml.covariance(MlTable)),
    }),
    row('mat.correlation', '20000x20', () => mat.correlation(table), {
      'numpy-ts': numpyTs(() => np.corrcoef(Table, undefined, false)),
      'ml-matrix': mlMatrix(() => ml.correlation(MlTable)),
    }),
    numpyRow(
      'mat.randomUniform',
      () => mat.randomUniform(20_000, 20, { seed: 1 }),
      () => {
        np.random.seed(1)
        return np.random.rand(20_000, 20)
      },
    ),
    numpyRow(
      'mat.randomNormal',
      () => mat.randomNormal(20_000, 20, { seed: 1 }),
      () => {
        np.random.seed(1)
        return np.random.randn(20_000, 20)
      },
    ),
  ]),
  group('linalg', 'Dense work against native numpy, one thread', [
    row('mat.gram', '100000x20', () => mat.gram(tall), { numpy: python('x.T @ x', { x: tall }) }),
    row('mat.covariance', '100000x20', () => mat.covariance(tall, { sample: true }), {
      numpy: python('np.cov(x, rowvar=False)', { x: tall }),
    }),
  ]),
]
