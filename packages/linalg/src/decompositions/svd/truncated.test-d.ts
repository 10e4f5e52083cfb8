import type { Dim, Mat, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { type TruncatedSvd, truncatedSvd } from './truncated.js'

declare const table: Mat<Dim<'n'>, 30>
declare const count: number

const { u, s, vt } = truncatedSvd(table, 2)
expectType<Mat<Dim<'n'>, 2>>(u)
expectType<Vec<2>>(s)
expectType<Mat<2, 30>>(vt)
expectType<TruncatedSvd<Dim<'n'>, 30, number>>(truncatedSvd(table, count, { tolerance: 1e-6 }))
expectError(truncatedSvd(table, 31))
expectError(truncatedSvd(vt, 3))
expectError(truncatedSvd(table, 1.5))

export function generic<R extends number, C extends number, K extends number>(a: Mat<R, C>, k: K) {
  expectType<TruncatedSvd<R, C, K>>(truncatedSvd(a, k))
}
