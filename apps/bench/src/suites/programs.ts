// Whole programs, each written as its library's manual would have it.
import { type AnyMat, eigh, type Mat, mat, solve, type Vec, vec } from '@shapewise/linalg'
import * as ml from 'ml-matrix'
import * as np from 'numpy-ts'
import { randomMatrix } from '../dense/matrices.js'
import { mlMatrix, toMlMatrix } from '../dense/ml-matrix.js'
import { numpyTs, toNumpy, using } from '../dense/numpy-ts.js'
import { entrant, type Group, group, preparedRow, row } from '../harness/index.js'

export { useEveryKind as warmUp } from '../dense/every-kind.js'

// A Kalman filter that tracks position and velocity in space, from readings of the position. x is the state and P
// its covariance; F steps the state, H reads it, and Q and R are the covariances of their noise.
const F = mat.init(6, 6, (i, j) => (i === j ? 1 : j === i + 3 ? 0.1 : 0))
const H = mat.init(3, 6, (i, j) => Number(i === j))
const [Q, R] = [mat.scale(mat.identity(6), 0.01), mat.scale(mat.identity(3), 0.25)]
const start = { x: vec.init(6, (i) => i + 0.5), p: mat.init(6, 6, (i, j) => (i === j ? 2 : 0.1)) }
const reading = vec.of(0.7, 1.9, 3.1)

function kalmanStep(x: Vec<6>, p: Mat<6, 6>, z: Vec<3>): { x: Vec<6>; p: Mat<6, 6> } {
  const predicted = mat.apply(F, x)
  const spread = mat.add(mat.mul(mat.mul(F, p), mat.transpose(F)), Q)
  const hp = mat.mul(H, spread)
  const gain = mat.transpose(solve(mat.add(mat.mul(hp, mat.transpose(H)), R), hp))
  return {
    x: vec.add(predicted, mat.apply(gain, vec.sub(z, mat.apply(H, predicted)))),
    p: mat.sub(spread, mat.mul(gain, hp)),
  }
}

const [mlF, mlH, mlQ, mlR, mlP] = [F, H, Q, R, start.p].map(toMlMatrix)
const [mlX, mlZ] = [start.x, reading].map((v) => ml.Matrix.columnVector(v))

function mlKalmanStep(x: ml.Matrix, p: ml.Matrix, z: ml.Matrix): { x: ml.Matrix; p: ml.Matrix } {
  const predicted = mlF.mmul(x)
  const spread = mlF.mmul(p).mmul(mlF.transpose()).add(mlQ)
  const hp = mlH.mmul(spread)
  const gain = ml.solve(hp.mmul(mlH.transpose()).add(mlR), hp).transpose()
  return { x: predicted.add(gain.mmul(ml.Matrix.sub(z, mlH.mmul(predicted)))), p: spread.sub(gain.mmul(hp)) }
}

/** The variance along each principal axis, and each sample's place on the two leading axes. */
function pca(table: Mat<number, number>): { variances: number[]; scores: AnyMat } {
  const { values, vectors } = eigh(mat.covariance(table))
  const axes = mat.block(vectors, 0, table.cols - 2, table.cols, 2)
  const scores = mat.mul(table, axes)
  return { variances: values, scores: mat.subFromRows(scores, mat.colMeans(scores), scores) }
}

/** Broadcasting is slow in numpy-ts, so the means are taken out after each product and not before. */
function numpyPca(table: { shape: readonly number[] }): object {
  const [rows, cols] = table.shape
  const means = np.mean(table, 0)
  const moments = using(np.transpose(table), (flipped) => np.matmul(flipped, table))
  const { w, v } = np.linalg.eigh(np.subtract(np.divide(moments, rows), np.outer(means, means)))
  const axes = v.slice(':', `${cols - 2}:`).copy()
  return {
    variances: w,
    scores: using(np.matmul(table, axes), (s) => np.subtract(s, np.matmul(means, axes))),
  }
}

function plainPca({ rows, cols, data }: AnyMat): ReturnType<typeof pca> {
  const centered = Array.from({ length: cols }, (_, j) => {
    const column = (data as Float64Array).slice(j * rows, (j + 1) * rows)
    let sum = 0
    for (let i = 0; i < rows; i++) sum += column[i]
    for (let i = 0; i < rows; i++) column[i] -= sum / rows
    return column
  })
  const covariance = new ml.Matrix(cols, cols)
  for (const [j, x] of centered.entries()) {
    for (const [k, y] of centered.slice(0, j + 1).entries())
      covariance.set(j, k, dot(x, y) / rows).set(k, j, covariance.get(j, k))
  }
  const eigen = new ml.EigenvalueDecomposition(covariance, { assumeSymmetric: true })
  const scores = new Float64Array(2 * rows)
  for (const [j, x] of centered.entries()) {
    const [second, first] = eigen.eigenvectorMatrix.getRow(j).slice(-2)
    for (let i = 0; i < rows; i++) {
      scores[i] += second * x[i]
      scores[rows + i] += first * x[i]
    }
  }
  return { variances: eigen.realEigenvalues, scores: { rows, cols: 2, data: scores } }
}

function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i]
  return sum
}

/** An axis may point either way, so scores are compared by their magnitudes. */
function withoutSigns({ variances, scores }: ReturnType<typeof pca>): object {
  return { variances, scores: mat.map(scores, Math.abs) }
}

export default (): Group[] => [
  group('linalg', 'Whole programs', [
    row([], 'a Kalman step, with 6 states and 3 readings', () => kalmanStep(start.x, start.p, reading), {
      'ml-matrix': mlMatrix(() => mlKalmanStep(mlX, mlP, mlZ)),
    }),
    preparedRow([], 'PCA of 100,000x20, with scores on two axes', () => {
      const table = mat.scaleCols(
        randomMatrix(100_000, 20),
        vec.init<number>(20, (j) => 1 + j),
      )
      const theirs = toNumpy(table)
      return {
        ours: entrant(() => pca(table), { read: withoutSigns }),
        peers: {
          'plain loops and ml-matrix': entrant(() => plainPca(table), { read: withoutSigns }),
          'numpy-ts': numpyTs(() => numpyPca(theirs), withoutSigns),
        },
        tolerance: 1e-6,
      }
    }),
  ]),
]
