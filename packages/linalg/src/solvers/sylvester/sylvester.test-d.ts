import type { Dim, Mat } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { solveDiscreteLyapunov, solveLyapunov, solveSylvester } from './sylvester.js'

type N = Dim<'n'>
declare const a: Mat<N, N>
declare const b: Mat<2, 2>
declare const c: Mat<N, 2>

expectType<Mat<N, 2>>(solveSylvester(a, b, c, { illConditioned: 'allow' }))
expectType<Mat<N, N>>(solveLyapunov(a, a))
expectType<Mat<2, 2>>(solveDiscreteLyapunov(b, b))
expectError(solveSylvester(b, a, c))
expectError(solveSylvester(c, b, c))
expectError(solveLyapunov(a, b))
expectError(solveDiscreteLyapunov(c, c))

export function generic<R extends number, C extends number>(a: Mat<R, R>, b: Mat<C, C>, c: Mat<R, C>) {
  expectType<Mat<R, C>>(solveSylvester(a, b, c))
  expectType<Mat<R, R>>(solveLyapunov(a, a))
}
