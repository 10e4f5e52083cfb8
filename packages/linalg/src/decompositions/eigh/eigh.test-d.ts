import type { Dim, Mat, Mat32, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { type Eigh, eigh, eigvalsh, mat } from '../../index.js'

declare function the<T>(): T
type N = Dim<'n'>

expectType<Eigh<3>>(eigh(the<Mat<3, 3>>()))
expectType<[number, number, number]>(eigh(the<Mat<3, 3>>()).values)
expectType<Mat<3, 3>>(eigh(the<Mat32<3, 3>>()).vectors)
expectType<Vec<N>>(eigvalsh(the<Mat<N, N>>()))
expectType<number[]>(eigvalsh(the<Mat<number, number>>()))
expectError(eigh(the<Mat<2, 3>>()))
expectError(eigh(the<Mat<number, 3>>()))
expectError(eigvalsh(the<Mat<N, Dim<'m'>>>()))

export function rebuild<Size extends number>(a: Mat<Size, Size>): Mat<Size, Size> {
  const { values, vectors } = eigh(a)
  return mat.mul(mat.mul(vectors, mat.diag(values)), mat.transpose(vectors))
}
