import type { Tensor } from '@shapewise/dim'
import * as tf from '@tensorflow/tfjs-core'
import * as ort from 'onnxruntime-common'
import { expectAssignable, expectType } from 'tsd'
import * as tensor from '../index.js'

const a = tensor.zeros([2, 3], Float32Array)

expectAssignable<tf.Tensor>(tf.tensor(a.data, a.shape))
expectType<tf.Tensor2D>(tf.tensor2d(a.data, a.shape))
expectType<ort.TypedTensor<'float32'>>(new ort.Tensor(a.data, a.shape))
new Blob([tensor.exp(a).data])

declare const output: ort.TypedTensor<'float32'>
expectType<Tensor<[2, 10], Float32Array>>(tensor.sized(tensor.from(output.dims, output.data), [2, 10]))
