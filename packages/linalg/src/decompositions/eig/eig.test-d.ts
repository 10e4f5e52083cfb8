import type { Dim, Mat, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { type Eig, type Eigenvalues, eig, eigvals } from '../../index.js'

declare function the<T>(): T
type N = Dim<'n'>

const small = eig(the<Mat<2, 2>>())
expectType<Eig<2>>(small)
expectType<[number, number]>(small.values.re)
expectType<[number, number]>(small.values.im)
expectType<Mat<2, 2>>(small.vectors.re)
expectType<Mat<2, 2>>(small.vectors.im)
expectType<Eigenvalues<N>>(eigvals(the<Mat<N, N>>()))
expectError(eig(the<Mat<2, 3>>()))
expectError(eigvals(the<Mat<N, 3>>()))

export function frequencies<Size extends number>(a: Mat<Size, Size>): Vec<Size> {
  return eigvals(a).im
}
