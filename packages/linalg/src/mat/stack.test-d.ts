import type { Add, Dim, Mat, Mat32 } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import * as mat from './index.js'

type N = Dim<'n'>
declare const wide: Mat<2, 3>
declare const square: Mat<2, 2>
declare const single: Mat32<2, 3>
declare const table: Mat<N, 3>
declare const unknown: Mat<number, number>
declare const batches: Mat<2, 3>[]
declare const mixed: (Mat<2, 3> | Mat<4, 3>)[]

expectType<Mat<2, 8>>(mat.hstack([wide, square, wide]))
expectType<Mat<6, 3>>(mat.vstack([wide, wide, single]))
expectType<Mat<2, 3>>(mat.hstack([wide]))
expectType<Mat<2, 6>>(mat.hstack([mat.filled(2, 1, 1), mat.identity(2), mat.zeros(2, 3)]))
expectType<Mat<Add<Add<N, 2>, 2>, 3>>(mat.vstack([table, wide, wide]))
expectType<Mat32<2, 5, ArrayBuffer>>(mat.hstack([single, square]))
expectType<Mat<number, 3>>(mat.vstack(batches))
expectType<Mat<number, 3>>(mat.vstack(mixed))
expectType<Mat<2, number>>(mat.hstack([square, ...batches]))
expectType<Mat<number, number>>(mat.hstack([unknown, unknown]))
expectError(mat.vstack([wide, wide, square]))
expectError(mat.hstack([wide, table]))

export function generic<R extends number, C extends number>(
  x: Mat<R, C>,
  ones: Mat<R, 1>,
  list: Mat<R, C>[],
) {
  expectType<Mat<R, Add<Add<1, C>, C>>>(mat.hstack([ones, x, x]))
  expectType<Mat<number, C>>(mat.vstack(list))
  expectError(mat.vstack([x, ones]))
}
