// Large products. Our times include the copies to and from WebAssembly; the peers' operands already live there.
import { type Mat, mat } from '@shapewise/linalg'
import '@tensorflow/tfjs-backend-wasm'
import * as tf from '@tensorflow/tfjs-core'
import { Matrix } from 'ml-matrix'
import * as np from 'numpy-ts'
import {
  checkProduct,
  type Dense,
  fromNumpy,
  fromRowMajor,
  randomMatrix,
  repeat,
  repeatDisposing,
  toNumpy,
  transposed,
} from '../dense/matrices.js'
import { useOtherMatrices } from '../dense/warm-up.js'
import type { Entrant, Race, Suite } from '../suite.js'

type Sizes = readonly [m: number, k?: number, n?: number]

function numpyProduct(a: Dense, b: Dense): Entrant {
  const left = toNumpy(a)
  const right = b.cols === 1 ? np.array(b.data) : toNumpy(b)
  return {
    name: 'numpy-ts',
    run: repeatDisposing(() => np.matmul(left, right)),
    check: (c: np.NDArray) => checkProduct(a, b, fromNumpy(c)),
  }
}

function mlMatrixProduct(a: Dense, b: Dense): Entrant {
  const [left, right] = [a, b].map((m) => Matrix.from1DArray(m.rows, m.cols, transposed(m).data))
  return {
    name: 'ml-matrix',
    run: repeat(() => left.mmul(right)),
    check: (c: Matrix) => checkProduct(a, b, fromRowMajor(c.rows, c.columns, c.to1DArray())),
  }
}

/** With `reuse` our result goes to an `out`, as that of numpy-ts goes to the memory that its last one gave back. */
function productRace(name: string, target: number, [m, k = m, n = m]: Sizes, reuse = false): Race {
  return {
    name: reuse ? `${name}, with out` : name,
    target,
    prepare() {
      const [a, b] = [randomMatrix(m, k, 1), randomMatrix(k, n, 2)]
      const out = reuse ? mat.zeros(m, n) : undefined
      return {
        ours: { run: repeat(() => mat.mul(a, b, out)) },
        peers: [numpyProduct(a, b), ...(m * k * n < 1e7 ? [mlMatrixProduct(a, b)] : [])],
        check: (c: Dense) => checkProduct(a, b, c),
      }
    },
  }
}

function vectorRace(n: number): Race {
  return {
    name: `matrix by vector ${n}`,
    target: 1,
    prepare() {
      const [a, v] = [randomMatrix(n, n, 1), randomMatrix(n, 1, 2)]
      return {
        ours: { run: repeat(() => mat.apply(a, v.data)) },
        peers: [numpyProduct(a, v), mlMatrixProduct(a, v)],
        check: (data: number[]) => checkProduct(a, v, { ...v, data }),
      }
    },
  }
}

function singleRace(n: number): Race {
  return {
    name: `f32 product ${n}`,
    target: 1.2,
    async prepare() {
      if (!(await tf.setBackend('wasm'))) throw new Error('the wasm backend of tfjs did not start')
      const [a, b] = [1, 2].map((seed) => mat.from(n, n, Float32Array.from(randomMatrix(n, n, seed).data)))
      const [left, right] = [a, b].map((m) => tf.tensor2d(Float32Array.from(transposed(m).data), [n, n]))
      const check = (c: Mat<number, number>): void => checkProduct(a, b, c, 1e-2)
      return {
        ours: { run: repeat(() => mat.mul(a, b)) },
        peers: [
          {
            name: 'tfjs wasm',
            run: repeatDisposing(() => tf.matMul(left, right)),
            check: (c: tf.Tensor) => check(fromRowMajor(n, n, c.dataSync())),
          },
        ],
        check,
      }
    },
  }
}

const LARGE = [256, 500, 512, 513, 1024]

const suite: Suite = () => {
  useOtherMatrices()
  return [
    ...LARGE.map((n) => productRace(`f64 product ${n}`, 1.8, [n])),
    productRace('f64 product 256', 1.8, [256], true),
    ...[16, 64].map((n) => productRace(`f64 product ${n}`, 1, [n])),
    ...[false, true].flatMap((reuse) => [
      productRace('tall by thin, 10,000x16 by 16x8', 1, [10_000, 16, 8], reuse),
      productRace('tall by thin, 4,096x32 by 32x32', 1, [4096, 32, 32], reuse),
    ]),
    ...[64, 256, 512, 1024].map(vectorRace),
    ...LARGE.map(singleRace),
  ]
}

export default suite
