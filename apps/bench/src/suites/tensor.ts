// Tensors, in single precision unless a row says otherwise, since tfjs has no other, and nor has jax-js on Node 20.
import { numpy as jnp, nn } from '@jax-js/jax'
import { mat } from '@shapewise/linalg'
import type { AnyTensor, Tensor } from '@shapewise/tensor'
import * as tensor from '@shapewise/tensor'
import * as tf from '@tensorflow/tfjs-core'
import * as np from 'numpy-ts'
import { entrant, type Group, group, preparedRow, type Race } from '../harness/index.js'
import { peersFor, type Spellings } from '../tensor/peers.js'

type Input = Tensor<number[]>
type Result = AnyTensor

/** A real program has used other operations and other types of element before. */
export function warmUp(): void {
  for (const kind of [Float32Array, Float64Array, Int32Array, Uint8Array, Int16Array]) {
    const a = tensor.ones([40, 30, 3], kind)
    for (let turn = 0; turn < 100; turn++) {
      tensor.add(tensor.mul(a, a), tensor.max(a, { axis: -1, keepDims: true }))
      tensor.softmax(tensor.sum(tensor.permute(a, [2, 0, 1]), 0), -1)
    }
  }
}

interface Job extends Spellings {
  readonly shapes: readonly number[][]
  readonly kind?: Float64ArrayConstructor
  /** It receives its own first result as `out`. */
  ours(inputs: Input[], out: never): Result
}

/** Positive numbers suit every function. They are scaled so that a sum of products stays near 1. */
function operand(shape: number[], seed: number, kind: Job['kind']): Input {
  return tensor.randomUniform(shape, { seed, min: 0.01, max: 0.2 }, kind ?? Float32Array)
}

function race(covers: string | string[], detail: string, job: Job): Race {
  return preparedRow(covers, detail, async () => {
    const inputs = job.shapes.map((shape, k) => operand(shape, k, job.kind))
    const out = job.ours(inputs, undefined as never)
    return {
      ours: entrant(() => job.ours(inputs, out as never), { read: (result) => result.data }),
      peers: await peersFor(job, inputs),
      tolerance: job.kind ? 1e-9 : 1e-3,
    }
  })
}

const SQUARE = [512, 512]

function binary(name: 'add' | 'greater', detail: string, shapes: number[][], kind?: Job['kind']): Race {
  const [ours, numpy, jaxJs, tfjs] = {
    add: [tensor.add, np.add, jnp.add, tf.add] as const,
    greater: [tensor.greater, np.greater, jnp.greater, tf.greater] as const,
  }[name]
  return race(`tensor.${name}`, detail, {
    shapes,
    kind,
    ours: ([a, b], out) => (ours as typeof tensor.add)(a, b, out),
    numpyTs: ([a, b]) => numpy(a, b),
    jaxJs: kind ? undefined : ([a, b]) => jaxJs(a, b),
    tfjs: kind ? undefined : ([a, b]) => tfjs(a, b),
  })
}

function unary(name: 'exp' | 'log' | 'tanh' | 'sin', kind?: Job['kind']): Race {
  const [ours, numpy, jaxJs, tfjs] = {
    exp: [tensor.exp, np.exp, jnp.exp, tf.exp] as const,
    log: [tensor.log, np.log, jnp.log, tf.log] as const,
    tanh: [tensor.tanh, np.tanh, jnp.tanh, tf.tanh] as const,
    sin: [tensor.sin, np.sin, jnp.sin, tf.sin] as const,
  }[name]
  return race(`tensor.${name}`, `512x512${kind ? ', f64' : ''}`, {
    shapes: [SQUARE],
    kind,
    ours: ([a], out) => ours(a, out),
    numpyTs: ([a]) => numpy(a),
    jaxJs: kind ? undefined : ([a]) => jaxJs(a),
    tfjs: kind ? undefined : ([a]) => tfjs(a),
  })
}

const elementwise = [
  binary('add', '4x4', [
    [4, 4],
    [4, 4],
  ]),
  binary('add', '512x512', [SQUARE, SQUARE]),
  binary('add', '512x512, f64', [SQUARE, SQUARE], Float64Array),
  binary('add', '512x512 and a row', [SQUARE, [512]]),
  binary('add', '512x512 and a column', [SQUARE, [512, 1]]),
  binary('add', '256x256x3 and 3 channels', [[256, 256, 3], [3]]),
  binary('greater', '512x512', [SQUARE, SQUARE]),
  race('tensor.relu', '512x512', {
    shapes: [SQUARE],
    ours: ([a], out) => tensor.relu(a, out),
    numpyTs: ([a]) => np.maximum(a, 0),
    jaxJs: ([a]) => nn.relu(a),
    tfjs: ([a]) => tf.relu(a),
  }),
  unary('exp'),
  unary('exp', Float64Array),
  unary('log'),
  unary('tanh'),
  unary('sin'),
]

function reduction(name: 'sum' | 'max' | 'argmax', axis: number): Race {
  const [ours, numpy, jaxJs, tfjs] = {
    sum: [tensor.sum, np.sum, jnp.sum, tf.sum] as const,
    max: [tensor.max, np.max, jnp.max, tf.max] as const,
    argmax: [tensor.argmax, np.argmax, jnp.argmax, tf.argMax] as const,
  }[name]
  return race(`tensor.${name}`, `512x512, axis ${axis}`, {
    shapes: [SQUARE],
    ours: ([a], out) => (ours as typeof tensor.sum)(a, axis, out),
    numpyTs: ([a]) => numpy(a, axis),
    jaxJs: ([a]) => jaxJs(a, axis),
    tfjs: ([a]) => tfjs(a, axis),
  })
}

const alongAxes = [
  reduction('sum', 0),
  reduction('sum', 1),
  reduction('max', 1),
  reduction('argmax', 1),
  race('tensor.variance', '512x512, axis 1', {
    shapes: [SQUARE],
    ours: ([a], out) => tensor.variance(a, 1, out),
    numpyTs: ([a]) => np.variance(a, 1),
    jaxJs: ([a]) => jnp.var_(a, 1),
    tfjs: ([a]) => tf.moments(a, 1).variance,
  }),
  race('tensor.cumsum', '512x512, axis 1', {
    shapes: [SQUARE],
    ours: ([a], out) => tensor.cumsum(a, 1, out),
    numpyTs: ([a]) => np.cumsum(a, 1),
    tfjs: ([a]) => tf.cumsum(a, 1),
  }),
  race('tensor.softmax', '512x512, axis 1', {
    shapes: [SQUARE],
    ours: ([a], out) => tensor.softmax(a, 1, out),
    numpyTs: ([a], temporary) => numpySoftmax(a, temporary),
    jaxJs: ([a]) => nn.softmax(a, 1),
    tfjs: ([a]) => tf.softmax(a),
  }),
]

const numpySoftmax = <T>(a: T, temporary: (array: T) => T): T => {
  const powers = temporary(np.exp(temporary(np.subtract(a, temporary(np.max(a, -1, true))))))
  return np.divide(powers, temporary(np.sum(powers, -1, true)))
}

function permutation(detail: string, shape: number[], order: number[]): Race {
  return race('tensor.permute', detail, {
    shapes: [shape],
    ours: ([a], out) => tensor.permute(a, order, out),
    numpyTs: ([a]) => np.transpose(a, order).copy(),
    // A transpose alone is a view. The sum makes jax-js write it out.
    jaxJs: ([a]) => jnp.transpose(a, order).add(0),
    tfjs: ([a]) => tf.transpose(a, order),
  })
}

const layouts = [
  permutation('512x512', SQUARE, [1, 0]),
  permutation('256x256x3 to planes', [256, 256, 3], [2, 0, 1]),
  permutation('8x128x8x32 to heads', [8, 128, 8, 32], [0, 2, 1, 3]),
  race('tensor.concat', 'two 512x512, axis 1', {
    shapes: [SQUARE, SQUARE],
    ours: (parts, out) => tensor.concat(parts, 1, out),
    numpyTs: (parts) => np.concatenate(parts, 1),
    jaxJs: (parts) => jnp.concatenate(parts, 1),
    tfjs: (parts) => tf.concat(parts, 1),
  }),
]

function product(detail: string, shapes: number[][]): Race {
  return race('tensor.matmul', detail, {
    shapes,
    ours: ([a, b], out) => tensor.matmul(a, b, out),
    numpyTs: ([a, b]) => np.matmul(a, b),
    jaxJs: ([a, b]) => jnp.matmul(a, b),
    tfjs: ([a, b]) => tf.matMul(a, b),
  })
}

const products = [
  product('512x512 by 512x512', [SQUARE, SQUARE]),
  product('512x512 by 512x1', [SQUARE, [512, 1]]),
  product('32 pairs of 64x64', [
    [32, 64, 64],
    [32, 64, 64],
  ]),
  product('4,096 pairs of 4x4', [
    [4096, 4, 4],
    [4096, 4, 4],
  ]),
  race('tensor.einsum', '`bqd,bkd->bqk`, 8x128x64', {
    shapes: [
      [8, 128, 64],
      [8, 128, 64],
    ],
    ours: ([q, k]) => tensor.einsum('bqd,bkd->bqk', q, k),
    jaxJs: ([q, k]) => jnp.matmul(q, jnp.swapaxes(k, 1, 2)),
    tfjs: ([q, k]) => tf.matMul(q, k, false, true),
  }),
]

/** Against our own matrix product. A matrix's data is that of its transpose as a tensor, so `b · a` is `a · b`. */
function besideMat(name: 'matmul' | 'einsum', n: number): Race {
  return preparedRow(`tensor.${name}`, `${n}x${n} by ${n}x${n}, f64`, () => {
    const [a, b] = [1, 2].map((seed) => tensor.randomUniform([n, n], { seed }))
    const [left, right] = [b, a].map(({ data }) => mat.from(n, n, data))
    return {
      ours: name === 'matmul' ? () => tensor.matmul(a, b).data : () => tensor.einsum('ij,jk->ik', a, b).data,
      peers: { '`mat.mul`': () => mat.mul(left, right).data },
    }
  })
}

const attention = race(['tensor.einsum', 'tensor.softmax'], 'An attention layer: 8 sequences of 128 by 64', {
  shapes: [[8, 128, 64], ...Array(3).fill([64, 64])],
  ours([x, ...weights]) {
    const [q, k, v] = weights.map((w) => tensor.matmul(x, w))
    return tensor.matmul(tensor.softmax(tensor.mul(tensor.einsum('bqd,bkd->bqk', q, k), 1 / 8), -1), v)
  },
  numpyTs([x, ...weights], temporary) {
    const [q, k, v] = weights.map((w) => temporary(np.matmul(x, w)))
    const scores = temporary(np.multiply(temporary(np.matmul(q, np.swapaxes(k, 1, 2))), 1 / 8))
    return np.matmul(temporary(numpySoftmax(scores, temporary)), v)
  },
  jaxJs([x, wq, wk, wv]) {
    // Its `einsum` needs Node 22.
    const scores = jnp.matmul(jnp.matmul(x.ref, wq), jnp.swapaxes(jnp.matmul(x.ref, wk), 1, 2))
    return jnp.matmul(nn.softmax(scores.mul(1 / 8), -1), jnp.matmul(x, wv))
  },
  tfjs([x, ...weights]) {
    // Its fast product takes one matrix at a time, so the sequences are joined for the projections.
    const rows = tf.reshape(x, [-1, 64])
    const [q, k, v] = weights.map((w) => tf.reshape(tf.matMul(rows, w), x.shape))
    return tf.matMul(tf.softmax(tf.mul(tf.matMul(q, k, false, true), 1 / 8)), v)
  },
})

const network = race(
  ['tensor.matmul', 'tensor.add'],
  "A network's forward pass: 64 inputs through 784, 128 and 10",
  {
    shapes: [[64, 784], [784, 128], [128], [128, 10], [10]],
    ours([x, w1, b1, w2, b2]) {
      const hidden = tensor.relu(tensor.add(tensor.matmul(x, w1), b1))
      return tensor.softmax(tensor.add(tensor.matmul(hidden, w2), b2), -1)
    },
    numpyTs([x, w1, b1, w2, b2], temporary) {
      const hidden = temporary(np.maximum(temporary(np.add(temporary(np.matmul(x, w1)), b1)), 0))
      return numpySoftmax(temporary(np.add(temporary(np.matmul(hidden, w2)), b2)), temporary)
    },
    jaxJs: ([x, w1, b1, w2, b2]) =>
      nn.softmax(jnp.matmul(nn.relu(jnp.matmul(x, w1).add(b1)), w2).add(b2), -1),
    tfjs([x, w1, b1, w2, b2]) {
      const hidden = tf.fused.matMul({ a: x, b: w1, bias: b1, activation: 'relu' })
      return tf.softmax(tf.fused.matMul({ a: hidden, b: w2, bias: b2 }))
    },
  },
)

export default (): Group[] => [
  group('tensor', 'Tensors, element by element, with `out`', elementwise),
  group('tensor', 'Tensors, along an axis, with `out`', alongAxes),
  group('tensor', 'Tensors, rearranged, with `out`', layouts),
  group('tensor', 'Tensor products', products),
  group('tensor', 'Tensor products beside `mat.mul`', [
    besideMat('matmul', 64),
    besideMat('matmul', 256),
    besideMat('einsum', 64),
    besideMat('einsum', 256),
  ]),
  group('tensor', 'Whole programs', [attention, network]),
]
