import type { Dim, Mat } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { mat, type Schur, schur } from '../../index.js'

declare function the<T>(): T

expectType<Schur<Dim<'n'>>>(schur(the<Mat<Dim<'n'>, Dim<'n'>>>()))
expectType<Mat<4, 4>>(schur(the<Mat<4, 4>>()).q)
expectType<Mat<4, 4>>(schur(the<Mat<4, 4>>()).t)
expectError(schur(the<Mat<4, 3>>()))

export function rebuild<N extends number>(a: Mat<N, N>): Mat<N, N> {
  const { q, t } = schur(a)
  return mat.mul(mat.mul(q, t), mat.transpose(q))
}
