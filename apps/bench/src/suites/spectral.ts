// The SVD and the symmetric eigenproblem, with vectors, against LAPACK's divide-and-conquer drivers.
import { eigh, type Mat, svd } from '@shapewise/linalg'
import { EigenvalueDecomposition, Matrix, SingularValueDecomposition } from 'ml-matrix'
import { randomMatrix, repeat } from '../dense/matrices.js'
import { loadLapack } from '../emlapack.js'
import type { Race, Suite } from '../suite.js'

type Square = Mat<number, number>

/** Element (i, j) of a factor, whichever way its library keeps it. */
type Elements = (i: number, j: number) => number

function columnMajor(n: number, data: ArrayLike<number>): Elements {
  return (i, j) => data[i + j * n]
}

function rowMajor(n: number, data: ArrayLike<number>): Elements {
  return (i, j) => data[j + i * n]
}

function randomSymmetric(n: number): Square {
  const element = columnMajor(n, randomMatrix(n, n).data)
  const data = Float64Array.from({ length: n * n }, (_, at) => {
    const [i, j] = [at % n, Math.floor(at / n)]
    return element(Math.max(i, j), Math.min(i, j))
  })
  return { rows: n, cols: n, data }
}

/** Throws unless A = U · diag(values) · Vᵀ, and U and V are orthogonal. */
function checkFactors({ rows: n, data }: Square, u: Elements, values: ArrayLike<number>, v: Elements): void {
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) {
      let element = -data[i + j * n]
      let left = -Number(i === j)
      let right = left
      for (let k = 0; k < n; k++) {
        element += u(i, k) * values[k] * v(j, k)
        left += u(i, k) * u(j, k)
        right += v(i, k) * v(j, k)
      }
      if (!(Math.hypot(element, left, right) < 1e-11))
        throw new Error(`the factors are wrong at (${i}, ${j})`)
    }
  }
}

function toMlMatrix({ rows: n, data }: Square): Matrix {
  return Matrix.from1DArray(n, n, data).transpose()
}

function svdRace(n: number): Race {
  return {
    name: `SVD ${n}, with vectors`,
    target: 1.2,
    async prepare() {
      const a = randomMatrix(n, n)
      const rival = toMlMatrix(a)
      const lapack = await loadLapack()
      const [copy, u, vt, s, integers] = [n * n, n * n, n * n, n, 4 * n].map(lapack.array)
      // More than the routine asks for, so that it takes its fastest path.
      const work = lapack.array(5 * n * n)
      return {
        ours: { run: repeat(() => svd(a)) },
        peers: [
          {
            name: 'emlapack',
            run: repeat(() => {
              copy.set(a.data)
              lapack.call('dgesdd', 'S', n, n, copy, n, s, u, n, vt, n, work, work.length, integers)
              return { u: { data: u.slice() }, s: s.slice(), vt: { data: vt.slice() } }
            }),
          },
          {
            name: 'ml-matrix',
            run: repeat(() => new SingularValueDecomposition(rival)),
            check({ leftSingularVectors: u, diagonal, rightSingularVectors: v }: SingularValueDecomposition) {
              checkFactors(a, rowMajor(n, u.to1DArray()), diagonal, rowMajor(n, v.to1DArray()))
            },
          },
        ],
        check({ u, s, vt }: { u: Square; s: number[]; vt: Square }) {
          checkFactors(a, columnMajor(n, u.data), s, rowMajor(n, vt.data))
        },
      }
    },
  }
}

function eighRace(n: number): Race {
  return {
    name: `symmetric eigen ${n}, with vectors`,
    target: 1.2,
    async prepare() {
      const a = randomSymmetric(n)
      const rival = toMlMatrix(a)
      const lapack = await loadLapack()
      const [vectors, values, work, integers] = [n * n, n, 3 * n * n, 3 * n].map(lapack.array)
      return {
        ours: { run: repeat(() => eigh(a)) },
        peers: [
          {
            name: 'emlapack',
            run: repeat(() => {
              vectors.set(a.data)
              lapack.call('dsyevd', 'V', 'L', n, vectors, n, values, work, work.length, integers, 6 * n)
              return { values: values.slice(), vectors: { data: vectors.slice() } }
            }),
          },
          {
            name: 'ml-matrix',
            run: repeat(() => new EigenvalueDecomposition(rival, { assumeSymmetric: true })),
            check({ realEigenvalues, eigenvectorMatrix }: EigenvalueDecomposition) {
              const v = rowMajor(n, eigenvectorMatrix.to1DArray())
              checkFactors(a, v, realEigenvalues, v)
            },
          },
        ],
        check({ values, vectors }: { values: number[]; vectors: Square }) {
          checkFactors(a, columnMajor(n, vectors.data), values, columnMajor(n, vectors.data))
        },
      }
    },
  }
}

/** A real program has met other sizes and kinds of storage before. */
function useOtherMatrices(): void {
  for (const n of [2, 3, 4, 9, 40, 100]) {
    const { data } = randomSymmetric(n)
    for (const storage of [data, Float32Array.from(data), Array.from(data)]) {
      svd({ rows: n, cols: n, data: storage })
      eigh({ rows: n, cols: n, data: storage })
    }
  }
}

const SIZES = [250, 256, 257]

const suite: Suite = () => {
  useOtherMatrices()
  return [...SIZES.map(svdRace), ...SIZES.map(eighRace)]
}

export default suite
