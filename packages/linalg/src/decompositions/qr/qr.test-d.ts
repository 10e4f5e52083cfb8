import type { Mat, Min, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { type Qr, qr } from '../../index.js'

declare const tall: Mat<3, 2>
declare const wide: Mat<2, 3>
declare const full: boolean

expectType<Qr<3, 2>>(qr(tall))
expectType<Mat<3, 2>>(qr(tall).q)
expectType<Mat<2, 2>>(qr(tall, { pivot: true }).r)
expectType<Mat<2, 2>>(qr(wide).q)
expectType<Mat<2, 3>>(qr(wide).r)
expectType<Mat<3, 3>>(qr(tall, { full: true }).q)
expectType<Mat<3, 2>>(qr(tall, { full: true }).r)
expectType<Mat<3, 2 | 3>>(qr(tall, { full }).q)
expectType<Vec<2>>(qr(tall).permutation)
expectType<Vec<2>>(qr(tall).solve([1, 2, 3]))
expectError(qr(tall).solve([1, 2]))
expectError<Qr<3, 2, 3>>(qr(tall))

export function generic<R extends number, C extends number>(a: Mat<R, C>, square: Mat<R, R>) {
  expectType<Mat<R, Min<R, C>>>(qr(a).q)
  expectType<Mat<R, R>>(qr(square).r)
}
