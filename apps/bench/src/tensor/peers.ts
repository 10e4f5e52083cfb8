// numpy-ts, jax-js and tfjs on their WebAssembly back ends. Their operands already live in WebAssembly memory and
// their results stay there, while our times include the copies in and out.
import * as jax from '@jax-js/jax'
import type { AnyTensor, Floats } from '@shapewise/tensor'
import '@tensorflow/tfjs-backend-wasm'
import * as tf from '@tensorflow/tfjs-core'
import * as np from 'numpy-ts'
import { type Entrant, entrant, type Peers } from '../harness/index.js'

/** The part of numpy-ts's arrays that is used here. Its own declarations do not resolve under Node's module rules. */
interface NumpyArray {
  readonly size: number
  readonly data: Floats
  copy(): NumpyArray
  dispose(): void
}

/** One job, as each library spells it. */
export interface Spellings {
  /** `temporary` marks an intermediate array, to be freed at the end of the call. */
  numpyTs?(inputs: NumpyArray[], temporary: (array: NumpyArray) => NumpyArray): NumpyArray | number
  /** It runs under `jit`, which fuses the steps. */
  jaxJs?(inputs: jax.Array[]): jax.Array
  tfjs?(inputs: tf.Tensor[]): tf.Tensor
}

type Inputs = readonly AnyTensor<Floats | Int32Array>[]

function numpyTs(work: NonNullable<Spellings['numpyTs']>, inputs: Inputs): Entrant {
  const arrays = inputs.map(({ shape, data }) => np.array(data).reshape(...shape))
  const temporaries: NumpyArray[] = []
  function temporary(array: NumpyArray): NumpyArray {
    temporaries.push(array)
    return array
  }
  function read(result: NumpyArray | number): ArrayLike<number> {
    if (typeof result === 'number') return [result]
    const copy = temporary(result.copy())
    return copy.data.slice(0, copy.size)
  }
  return entrant(
    () => {
      const result = work(arrays, temporary)
      while (temporaries.length > 0) temporaries.pop()?.dispose()
      return result
    },
    { read, release: (result) => typeof result === 'object' && result.dispose() },
  )
}

async function jaxJs(work: NonNullable<Spellings['jaxJs']>, inputs: Inputs): Promise<Entrant> {
  await jax.init('wasm')
  jax.defaultDevice('wasm')
  const arrays = inputs.map(({ shape, data }) =>
    jax.numpy.array(data as Float32Array<ArrayBuffer>, { shape: [...shape] }),
  )
  const compiled = jax.jit((...operands: jax.Array[]) => work(operands))
  // It computes only what is asked for, so each call waits for its result.
  return entrant(() => compiled(...arrays.map((array) => array.ref)).blockUntilReady(), {
    read: (result) => result.ref.dataSync(),
    release: (result) => result.dispose(),
  })
}

async function tfjs(work: NonNullable<Spellings['tfjs']>, inputs: Inputs): Promise<Entrant> {
  if (!(await tf.setBackend('wasm'))) throw new Error('the wasm backend of tfjs did not start')
  const tensors = inputs.map(({ shape, data }) => tf.tensor(data as Float32Array, [...shape]))
  return entrant(() => tf.tidy(() => work(tensors)), {
    read: (result) => result.dataSync(),
    release: (result) => result.dispose(),
  })
}

/** The peers that have a spelling for a job. Each gives a flat list of its elements. */
export async function peersFor(spellings: Spellings, inputs: Inputs): Promise<Peers> {
  return {
    ...(spellings.numpyTs && { 'numpy-ts': numpyTs(spellings.numpyTs, inputs) }),
    ...(spellings.jaxJs && { 'jax-js': await jaxJs(spellings.jaxJs, inputs) }),
    ...(spellings.tfjs && { 'tfjs wasm': await tfjs(spellings.tfjs, inputs) }),
  }
}
