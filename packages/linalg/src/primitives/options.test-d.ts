import type { Mat, Mat32, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import {
  type Cholesky,
  cholesky,
  type Eigh,
  eigh,
  inverse,
  logm,
  lu,
  solve,
  sqrtm,
  tryInverse,
} from '../index.js'

declare const a: Mat<3, 3>
declare const single: Mat32<3, 3>
declare const tall: Mat<3, 2>
declare const list: Mat<3, 3>[]
declare const sides: Vec<3>[]

expectType<Cholesky<3>>(cholesky(a, { triangle: 'lower', illConditioned: 'allow' }))
expectType<Eigh<3>>(eigh(a, { triangle: 'upper' }))
expectType<Vec<3>>(solve(a, [1, 2, 3], { illConditioned: 'allow' }))
expectType<Mat<3, 2>>(lu(a).solve(tall, { illConditioned: 'allow' }))
expectType<Mat<3, 3>>(inverse(a, { illConditioned: 'allow' }))
expectType<Mat<3, 3> | Mat32<3, 3, ArrayBuffer>>(inverse(single, { illConditioned: 'allow' }))
expectType<Mat<3, 3> | undefined>(tryInverse(a, { illConditioned: 'allow' }))
expectType<Mat<3, 3>>(sqrtm(single))
expectType<Mat<3, 3>>(logm(a, { illConditioned: 'allow' }))
expectError(eigh(a, { triangle: 'both' }))
expectError(solve(a, [1, 2, 3], { illConditioned: true }))
expectError(inverse(a, { illConditioned: true }))
expectError(inverse(a, tall))
expectError(sqrtm(tall))
expectError(logm(tall))

// `map` passes an index where the options go.
expectType<Eigh<3>[]>(list.map(eigh))
expectType<Cholesky<3>[]>(list.map(cholesky))
expectType<Vec<3>[]>(sides.map(lu(a).solve))
