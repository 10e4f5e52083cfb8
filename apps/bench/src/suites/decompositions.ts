// Factorizations and what is built on them. Large ones race numpy-ts and LAPACK compiled to WebAssembly, and small
// ones race ml-matrix.
import * as la from '@shapewise/linalg'
import * as ml from 'ml-matrix'
import * as np from 'numpy-ts'
import { checkEigenvalues, checkEigh, checkQr, checkSchur, checkSvd } from '../dense/factor-checks.js'
import { lapackDrivers } from '../dense/lapack-drivers.js'
import {
  checkOrthonormal,
  checkProduct,
  type Dense,
  randomMatrix,
  randomPositiveDefinite,
  randomVector,
} from '../dense/matrices.js'
import { mlMatrix, toMlMatrix } from '../dense/ml-matrix.js'
import { numpyTs, toNumpy } from '../dense/numpy-ts.js'
import { type Entrant, type Group, group, preparedRow, python, type Race, row } from '../harness/index.js'

export { useOtherMatrices as warmUp } from '../dense/warm-up.js'

type Check = (result: never) => void

const [a500, a200, a100] = [500, 200, 100].map((n) => randomMatrix(n, n))
const [spd500, spd200] = [500, 200].map(randomPositiveDefinite)
const [tall, wide] = [randomMatrix(2000, 30), randomMatrix(60, 100)]
const [b500, b2000] = [randomVector(500), randomVector(2000)]
const [A500, A200, A100, Spd500] = [a500, a200, a100, spd500].map(toNumpy)
const B500 = np.array(b500)
const [Tall, B2000] = [toMlMatrix(tall), ml.Matrix.columnVector(b2000)]

const [a6, spd6, a3, spd3] = [
  randomMatrix(6, 6),
  randomPositiveDefinite(6),
  randomMatrix(3, 3),
  randomPositiveDefinite(3),
].map((a) => ({ ...a, data: Array.from(a.data) }))
const b6 = Array.from(randomVector(6))
const [A6, Spd6, A3, Spd3] = [a6, spd6, a3, spd3].map(toMlMatrix)
const B6 = ml.Matrix.columnVector(b6)

function sizeOf(a: la.AnyMat): string {
  return `${a.rows}x${a.cols}`
}

function numpyRow(name: string, a: Dense, ours: Entrant, theirs: () => unknown): Race {
  return row(name, sizeOf(a), ours, { 'numpy-ts': numpyTs(theirs) }, { tolerance: 1e-7 })
}

/** A row against LAPACK's driver for the same work. */
function lapackRow(name: string, a: Dense, ours: Entrant, check?: Check): Race {
  return preparedRow(name, sizeOf(a), async () => ({
    ours,
    peers: { emlapack: (await lapackDrivers(a))[name] },
    check,
  }))
}

/** A function of the singular values, against the same function of those that LAPACK finds. */
function singularRow(name: string, ours: Entrant, read: (s: Float64Array) => number): Race {
  return preparedRow(name, sizeOf(a200), async () => {
    const svdvals = (await lapackDrivers(a200)).svdvals as () => Float64Array
    return { ours, peers: { emlapack: () => read(svdvals()) } }
  })
}

function forwardSubstitution({ rows: n, data }: Dense, b: Float64Array): Float64Array {
  const x = b.slice()
  for (let j = 0; j < n; j++) {
    x[j] /= data[j + j * n]
    for (let i = j + 1; i < n; i++) x[i] -= x[j] * data[i + j * n]
  }
  return x
}

function checkNullSpace(basis: la.AnyMat): void {
  checkOrthonormal(basis)
  checkProduct(wide, basis, la.mat.zeros(wide.rows, wide.cols - wide.rows))
}

/** ml-matrix gives a thin SVD, so the matrix is padded to a square with rows of zeros. */
function mlNullSpace(padded: ml.Matrix): ml.Matrix {
  const svd = new ml.SingularValueDecomposition(padded, { computeLeftSingularVectors: false })
  return svd.rightSingularVectors.subMatrix(0, 99, svd.rank, 99)
}

const Padded = new ml.Matrix(100, 100).setSubMatrix(toMlMatrix(wide), 0, 0)

export default (): Group[] => [
  group('linalg', 'Decompositions and solvers', [
    numpyRow(
      'solve',
      a500,
      () => la.solve(a500, b500),
      () => np.linalg.solve(A500, B500),
    ),
    numpyRow(
      'cholesky',
      spd500,
      () => la.cholesky(spd500).l,
      () => np.linalg.cholesky(Spd500),
    ),
    numpyRow(
      'inverse',
      a200,
      () => la.inverse(a200),
      () => np.linalg.inv(A200),
    ),
    numpyRow(
      'det',
      a100,
      () => la.det(a100),
      () => np.linalg.det(A100),
    ),
    numpyRow(
      'logDet',
      a200,
      () => la.logDet(a200).logAbs,
      () => np.linalg.slogdet(A200).logabsdet,
    ),
    row('lstsq', '2000x30', () => la.lstsq(tall, b2000).x, {
      'ml-matrix': mlMatrix(() => ml.solve(Tall, B2000)),
    }),
    numpyRow(
      'matrixPower',
      a200,
      () => la.matrixPower(a200, 5),
      () => np.linalg.matrix_power(A200, 5),
    ),
    row(
      'pinv',
      '100x100',
      () => la.pinv(a100),
      {
        'ml-matrix': mlMatrix(() => ml.pseudoInverse(toMlMatrix(a100))),
        'numpy-ts': numpyTs(() => np.linalg.pinv(A100)),
      },
      { tolerance: 1e-7 },
    ),
    row(
      'nullSpace',
      '60x100',
      () => la.nullSpace(wide),
      { 'ml-matrix': mlMatrix(() => mlNullSpace(Padded)) },
      { check: checkNullSpace },
    ),
    row('solveTriangular', '500x500', () => la.solveTriangular(spd500, b500, { triangle: 'lower' }), {
      'a plain loop': () => forwardSubstitution(spd500, b500),
    }),
    lapackRow('lu', a200, () => la.lu(a200).u),
    lapackRow('qr', a200, () => la.qr(a200), checkQr(a200)),
    lapackRow('svd', a200, () => la.svd(a200), checkSvd(a200)),
    lapackRow('svdvals', a200, () => la.svdvals(a200)),
    lapackRow('eigh', spd200, () => la.eigh(spd200), checkEigh(spd200)),
    lapackRow('eigvalsh', spd200, () => la.eigvalsh(spd200)),
    lapackRow(
      'eig',
      a100,
      () => la.eig(a100),
      ({ values }: la.Eig<number>) => checkEigenvalues(a100)(values),
    ),
    lapackRow('eigvals', a100, () => la.eigvals(a100), checkEigenvalues(a100)),
    lapackRow('schur', a100, () => la.schur(a100), checkSchur(a100)),
    singularRow(
      'cond',
      () => la.cond(a200),
      (s) => s[0] / s[199],
    ),
    singularRow(
      'rank',
      () => la.rank(a200),
      (s) => s.filter((value) => value > s[0] * 200 * Number.EPSILON).length,
    ),
    singularRow(
      'spectralNorm',
      () => la.spectralNorm(a200),
      (s) => s[0],
    ),
    singularRow(
      'nuclearNorm',
      () => la.nuclearNorm(a200),
      (s) => s.reduce((sum, value) => sum + value),
    ),
  ]),
  group('linalg', 'Small decompositions', [
    row('solve', '6x6', () => la.solve(a6, b6), { 'ml-matrix': mlMatrix(() => ml.solve(A6, B6)) }),
    row('inverse', '6x6', () => la.inverse(a6), { 'ml-matrix': mlMatrix(() => ml.inverse(A6)) }),
    row('det', '6x6', () => la.det(a6), { 'ml-matrix': () => ml.determinant(A6) }),
    row('cholesky', '6x6', () => la.cholesky(spd6).l, {
      'ml-matrix': mlMatrix(() => new ml.CholeskyDecomposition(Spd6).lowerTriangularMatrix),
    }),
    row(
      'qr',
      '6x6',
      () => la.qr(a6),
      {
        'ml-matrix': mlMatrix(() => {
          const qr = new ml.QrDecomposition(A6)
          return { q: qr.orthogonalMatrix, r: qr.upperTriangularMatrix }
        }),
      },
      { check: checkQr(a6) },
    ),
    row(
      'svd',
      '3x3',
      () => la.svd(a3),
      {
        'ml-matrix': mlMatrix(() => {
          const svd = new ml.SingularValueDecomposition(A3)
          return { u: svd.leftSingularVectors, s: svd.diagonal, vt: svd.rightSingularVectors.transpose() }
        }),
      },
      { check: checkSvd(a3) },
    ),
    row(
      'eigh',
      '3x3',
      () => la.eigh(spd3),
      {
        'ml-matrix': mlMatrix(() => {
          const eigen = new ml.EigenvalueDecomposition(Spd3, { assumeSymmetric: true })
          return { values: eigen.realEigenvalues, vectors: eigen.eigenvectorMatrix }
        }),
      },
      { check: checkEigh(spd3) },
    ),
  ]),
  group('linalg', 'Dense work against native numpy, one thread', [
    row('expm', '100x100', () => la.expm(a100), { scipy: python('scipy.linalg.expm(a)', { a: a100 }) }),
  ]),
]
