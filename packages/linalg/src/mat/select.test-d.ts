import type { Dim, Mat, Mat32, Tuple, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import * as mat from './index.js'

type N = Dim<'n'>
declare const table: Mat<N, 3>
declare const single: Mat32<2, 3>
declare const batch: Vec<32>
declare const indices: number[]
declare const flags: boolean[]
declare const named: Tuple<boolean, N>
declare const other: Tuple<boolean, Dim<'m'>>

expectType<Mat<32, 3>>(mat.selectRows(table, batch))
expectType<Mat<N, 2>>(mat.selectCols(table, [2, 0]))
expectType<Mat<number, 3>>(mat.selectRows(table, indices))
expectType<Mat32<1, 3, ArrayBuffer>>(mat.selectRows(single, [1]))
expectError(mat.selectRows(table, flags))

expectType<Mat<number, 3>>(mat.filterRows(table, named))
expectType<Mat<number, 3>>(mat.filterRows(table, flags))
expectType<Mat32<2, number, ArrayBuffer>>(mat.filterCols(single, [true, false, true]))
expectError(mat.filterCols(table, [true, false]))
expectError(mat.filterRows(table, other))

export function generic<R extends number, C extends number, K extends number>(
  a: Mat<R, C>,
  rows: Vec<K>,
  mask: Tuple<boolean, R>,
) {
  expectType<Mat<K, C>>(mat.selectRows(a, rows))
  expectType<Mat<number, C>>(mat.filterRows(a, mask))
  expectType<Mat<number, C>>(mat.filterRows(a, flags))
}
