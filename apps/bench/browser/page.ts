// The entrants that race inside a cross-origin-isolated page, where both libraries may use every core.
import { defaultDevice, init, numpy as np } from '@jax-js/jax'
import { useThreads } from '@shapewise/kernels/threads'
import { mat } from '@shapewise/linalg'
import { checkProduct, randomMatrix } from '../src/dense/matrices.js'

const N = 1024
const [a, b] = [mat.toFloat32(randomMatrix(N, N, 1)), mat.toFloat32(randomMatrix(N, N, 2))]

async function prepare(): Promise<Record<string, () => Float32Array | Promise<Float32Array>>> {
  const { reason } = await useThreads()
  if (reason) throw new Error(reason)
  await init('wasm')
  defaultDevice('wasm')
  // Read row by row, each array is the transpose, so the factors change places.
  const [left, right] = [np.array(b.data).reshape([N, N]), np.array(a.data).reshape([N, N])]
  return {
    ours: () => mat.mul(a, b).data,
    'jax-js': () => np.matmul(left.ref, right.ref).data() as Promise<Float32Array>,
  }
}

const prepared = prepare()

/** The milliseconds of `times` calls. It throws unless the last result is right. */
async function time(entrant: string, times: number): Promise<number> {
  const work = (await prepared)[entrant]
  let data: Float32Array = new Float32Array(0)
  const start = performance.now()
  for (let i = 0; i < times; i++) data = await work()
  const elapsed = performance.now() - start
  checkProduct(a, b, { rows: N, cols: N, data }, 0.01)
  return elapsed
}

Object.assign(globalThis, { time })
