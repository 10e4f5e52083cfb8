import { type Grid, grid } from '@shapewise/collections'
import { image, type RgbaImage } from '@shapewise/color'
import type { Mat, Mat32, Tensor, Vec } from '@shapewise/dim'
import { expectAssignable, expectError, expectType } from 'tsd'
import * as tensor from '../index.js'
import { type Batch, type Doubles, type Singles, some } from '../testing/types.js'

declare const matrix: Mat<2, Batch>
declare const matrix32: Mat32<2, 3>
declare const point: Vec<3>

expectType<[[number], [number]]>(tensor.toArray(some<[2, 1]>()))
expectType<number>(tensor.toArray(some<[]>()))
expectType<bigint[]>(tensor.toArray(some<[number], BigInt64Array>()))
expectType<number>(tensor.item(some<[1, 1]>()))
expectError(tensor.item(some<[2]>()))

expectType<Tensor<[3], Doubles>>(tensor.fromVec(point))
expectType<Tensor<[2], Doubles>>(tensor.fromVec([1, 2]))
expectType<Tensor<[number], Singles>>(tensor.fromVec(new Float32Array(2)))
expectType<Vec<3>>(tensor.toVec(some<[3]>()))
expectError(tensor.toVec(some<[3, 1]>()))

expectType<Tensor<[2, Batch], Singles | Doubles>>(tensor.fromMat(matrix))
expectType<Tensor<[2, 3], Singles>>(tensor.fromMat(matrix32))
expectType<Mat<2, Batch>>(tensor.toMat(some<[2, Batch]>()))
expectType<Mat32<2, 3>>(tensor.toMat(some<[2, 3], Singles>()))
expectError(tensor.toMat(some<[2, 3, 4]>()))

expectType<Tensor<[2, 3, 4], Singles>>(tensor.fromGrid(grid.zeros(Float32Array, [2, 3, 4])))
expectAssignable<Grid<number, [2, Batch, 4], Singles>>(tensor.toGrid(some<[2, Batch, 4], Singles>()))
expectError(tensor.exp(grid.zeros(Float32Array, [2, 3])))

const pixels = tensor.fromImage(image.create(64, 48))
expectType<Tensor<[48, 64, 4], Uint8ClampedArray<ArrayBuffer>>>(pixels)
expectAssignable<RgbaImage<64, 48>>(tensor.toImage(pixels))
expectError(tensor.toImage(some<[48, 64, 3], Uint8ClampedArray>()))
expectError(tensor.toImage(some<[48, 64, 4]>()))
