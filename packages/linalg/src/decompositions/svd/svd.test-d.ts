import type { AnyMat, Dim, Mat, Mat32, Min, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import {
  cond,
  type FullSvd,
  mat,
  nuclearNorm,
  nullSpace,
  pinv,
  rank,
  type Svd,
  spectralNorm,
  svd,
  svdvals,
} from '../../index.js'

declare function the<T>(): T
type M = Dim<'m'>
type N = Dim<'n'>

const wide = svd(the<Mat<168, 360>>())
expectType<Svd<168, 360>>(wide)
expectType<Mat<168, 168>>(wide.u)
expectType<Vec<168>>(wide.s)
expectType<Mat<168, 360>>(wide.vt)

const tall = svd(the<Mat32<5, 2>>(), { full: false })
expectType<Mat<5, 2>>(tall.u)
expectType<[number, number]>(tall.s)
expectType<Mat<2, 2>>(tall.vt)
expectError(mat.mul(tall.vt, tall.u))

const full = svd(the<Mat<5, 2>>(), { full: true })
expectType<Mat<5, 5>>(full.u)
expectType<[number, number]>(full.s)
expectType<Mat<2, 2>>(full.vt)
expectError(mat.mul(full.u, mat.diag(full.s)))
expectType<Svd<5, 2> | FullSvd<5, 2>>(svd(the<Mat<5, 2>>(), { full: the<boolean>() }))
expectType<Svd<5, 2>>(svd(the<Mat<5, 2>>(), {}))
expectError(svd(the<Mat<5, 2>>(), { full: 1 }))

const named = svd(the<Mat<M, N>>())
expectType<Mat<M, Dim<'(m min n)'>>>(named.u)
expectType<Mat<M, N>>(mat.mul(mat.mul(named.u, mat.diag(named.s)), named.vt))
expectError(mat.mul(named.u, the<Mat<N, N>>()))
expectType<Mat<number, number>>(svd(the<Mat<number, number>>()).u)

export function rebuild<R extends number, C extends number>(a: Mat<R, C>): Mat<R, C> {
  const { u, s, vt } = svd(a)
  expectType<Vec<Min<R, C>>>(svdvals(a))
  expectType<Mat<R, R>>(svd(a, { full: true }).u)
  return mat.mul(mat.mul(u, mat.diag(s)), vt)
}

export function nearestOrthogonal<Size extends number>(a: Mat<Size, Size>): Mat<Size, Size> {
  const { u, vt } = svd(a)
  expectType<Mat<Size, Size>>(u)
  return mat.mul(u, vt)
}

expectType<[number, number, number]>(svdvals(the<Mat<3, 7>>()))
expectType<Mat<7, 3>>(pinv(the<Mat<3, 7>>()))
expectType<Mat<N, M>>(pinv(the<Mat<M, N>>(), { tolerance: 1e-9 }))

expectType<Mat<7, number>>(nullSpace(the<Mat<3, 7>>()))
expectType<Mat<3, number>>(mat.mul(the<Mat<3, 7>>(), nullSpace(the<Mat<3, 7>>())))
expectError(mat.mul(nullSpace(the<Mat<3, 7>>()), the<Mat<4, 4>>()))

expectType<number>(rank(the<Mat<3, 7>>(), { tolerance: undefined }))
expectType<number>(cond(the<Mat<M, N>>()))
expectType<number>(spectralNorm(the<AnyMat>()))
expectType<number>(nuclearNorm(the<Mat32<4, 4>>()))
expectError(rank([[1, 2]]))
