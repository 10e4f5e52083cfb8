import type { Mat, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { type Cholesky, cholesky, type LogDet } from '../../index.js'

declare const a: Mat<3, 3>
declare const wide: Mat<2, 3>

expectType<Cholesky<3>>(cholesky(a))
expectType<Mat<3, 3>>(cholesky(a).l)
expectType<Vec<3>>(cholesky(a).solve([1, 2, 3]))
expectType<LogDet>(cholesky(a).logDet())
expectError(cholesky(wide))
expectError(cholesky(a).solve(wide))

export function generic<N extends number, K extends number>(covariance: Mat<N, N>, b: Mat<N, K>) {
  expectType<Mat<N, K>>(cholesky(covariance).solve(b))
}
