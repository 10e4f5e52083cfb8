import type { Dim, Mat, Mat32, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import * as mat from './index.js'

type N = Dim<'n'>
declare const inputs: Mat<N, 8>
declare const errors: Mat<N, 3>
declare const weights: Mat<3, 8>
declare const labels: Vec<N>
declare const single: Mat32<8, 8>
declare const maybe: Mat32<8, 8> | undefined

expectType<Mat<8, 3>>(mat.transposeMul(inputs, errors))
expectType<Mat<N, 3>>(mat.mulTranspose(inputs, weights))
expectType<Mat<8, 8>>(mat.gram(inputs))
expectType<Vec<8>>(mat.transposeApply(inputs, labels))
expectType<Vec<8>>(mat.transposeApply(weights, [1, 2, 3]))
expectType<Mat32<8, 8, ArrayBuffer>>(mat.gram(single))
expectType<Mat32<8, 8>>(mat.gram(inputs, single))
expectType<Mat32<8, 8> | Mat<8, 8>>(mat.gram(inputs, maybe))
expectError(mat.transposeMul(inputs, weights))
expectError(mat.mulTranspose(inputs, errors))
expectError(mat.gram(errors, single))
expectError(mat.transposeApply(weights, [1, 2]))
expectError(mat.transposeApply(weights, labels))

export function generic<R extends number, C extends number>(x: Mat<R, C>, y: Vec<R>) {
  expectType<Mat<C, C>>(mat.gram(x))
  expectType<Mat<C, C>>(mat.transposeMul(x, x))
  expectType<Mat<R, R>>(mat.mulTranspose(x, x))
  expectType<Vec<C>>(mat.transposeApply(x, y))
}
