// Large products. Our times include the copies to and from WebAssembly; the peers' operands already live there.
import { type Mat, mat } from '@shapewise/linalg'
import '@tensorflow/tfjs-backend-wasm'
import * as tf from '@tensorflow/tfjs-core'
import * as np from 'numpy-ts'
import { checkProduct, fromRowMajor, randomMatrix, transposed } from '../dense/matrices.js'
import { numpyTs, toNumpy } from '../dense/numpy-ts.js'
import { entrant, type Group, group, preparedRow, type Race } from '../harness/index.js'

export { useOtherMatrices as warmUp } from '../dense/warm-up.js'

type Sizes = readonly [m: number, k: number, n: number]

/** With `reuse` our result goes to an `out`, as that of numpy-ts goes to the memory that its last one gave back. */
function product([m, k, n]: Sizes, reuse = false): Race {
  return preparedRow('mat.mul', `${m}x${k} by ${k}x${n}${reuse ? ', with `out`' : ''}`, () => {
    const [a, b] = [randomMatrix(m, k, 1), randomMatrix(k, n, 2)]
    const [left, right] = [a, b].map(toNumpy)
    const out = reuse ? mat.zeros(m, n) : undefined
    return {
      ours: () => mat.mul(a, b, out),
      peers: { 'numpy-ts': numpyTs(() => np.matmul(left, right)) },
      check: (c: Mat<number, number>) => checkProduct(a, b, c),
    }
  })
}

function byVector(n: number): Race {
  return preparedRow('mat.apply', `${n}x${n}`, () => {
    const [a, v] = [randomMatrix(n, n, 1), randomMatrix(n, 1, 2).data]
    const [left, right] = [toNumpy(a), np.array(v)]
    return { ours: () => mat.apply(a, v), peers: { 'numpy-ts': numpyTs(() => np.matmul(left, right)) } }
  })
}

function singleProduct(n: number): Race {
  return preparedRow('mat.mul', `${n}x${n} by ${n}x${n}, f32`, async () => {
    if (!(await tf.setBackend('wasm'))) throw new Error('the wasm backend of tfjs did not start')
    const [a, b] = [1, 2].map((seed) => mat.from(n, n, Float32Array.from(randomMatrix(n, n, seed).data)))
    const [left, right] = [a, b].map((m) => tf.tensor2d(Float32Array.from(transposed(m).data), [n, n]))
    const theirs = entrant(() => tf.matMul(left, right), {
      read: (c) => fromRowMajor(n, n, c.dataSync()),
      release: (c) => c.dispose(),
    })
    return {
      ours: () => mat.mul(a, b),
      peers: { 'tfjs wasm': theirs },
      check: (c: Mat<number, number>) => checkProduct(a, b, c, 1e-2),
    }
  })
}

export default (): Group[] => [
  group('linalg', 'Large products', [
    ...[16, 64, 256, 1000].map((n) => product([n, n, n])),
    product([10_000, 16, 8]),
    product([10_000, 16, 8], true),
    product([4096, 32, 32]),
    ...[16, 64, 256, 1000].map(byVector),
    ...[256, 1000].map(singleProduct),
  ]),
]
