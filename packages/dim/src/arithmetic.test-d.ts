import { expectType } from 'tsd'
import type { Add, Compare, Dim, Div, LessOrEqual, LessThan, Mat, Max, Min, Mul, Sub } from './index.js'

declare function the<T>(): T
type M = Dim<'m'>
type N = Dim<'n'>

// Literals
expectType<0>(the<Add<0, 0>>())
expectType<1000>(the<Add<999, 1>>())
expectType<8589934592>(the<Add<4294967296, 4294967296>>())
expectType<9007199254740991>(the<Add<9007199254740990, 1>>())
expectType<999>(the<Sub<1000, 1>>())
expectType<0>(the<Sub<1280, 1280>>())
expectType<4294967295>(the<Sub<4294967296, 1>>())
expectType<[never]>(the<[Sub<2, 3>]>())
expectType<[never]>(the<[Sub<99, 100>]>())
expectType<921600>(the<Mul<1280, 720>>())
expectType<4294967296>(the<Mul<65536, 65536>>())
expectType<0>(the<Mul<0, 720>>())
expectType<0>(the<Mul<720, 0>>())
expectType<230400>(the<Div<921600, 4>>())
expectType<3>(the<Div<7, 2>>())
expectType<0>(the<Div<2, 7>>())
expectType<65537>(the<Div<4294967296, 65535>>())
expectType<[never]>(the<[Div<1, 0>]>())
expectType<168>(the<Min<360, 168>>())
expectType<9>(the<Min<9, 10>>())
expectType<4294967296>(the<Max<4294967295, 4294967296>>())
expectType<-1>(the<Compare<9, 10>>())
expectType<0>(the<Compare<0, 0>>())
expectType<1>(the<Compare<4294967296, 4294967295>>())
expectType<false>(the<LessThan<3, 3>>())
expectType<true>(the<LessOrEqual<3, 3>>())

// Past the safe integers a result is unknown, and what is not a size gives none.
expectType<number>(the<Add<9007199254740992, 1>>())
expectType<[never]>(the<[Add<-1, 2>]>())
expectType<[never]>(the<[Mul<1.5, 2>]>())

// Unknown sizes
expectType<number>(the<Add<number, 1>>())
expectType<number>(the<Sub<N, number>>())
expectType<number>(the<Min<3, number>>())
expectType<number>(the<Min<number, 3>>())
expectType<number>(the<Max<number, N>>())
expectType<number>(the<Add<Dim<string>, 1>>())
expectType<-1 | 0 | 1>(the<Compare<N, 3>>())
expectType<boolean>(the<LessThan<3, number>>())

// Unions
expectType<11 | 12 | 21 | 22>(the<Add<1 | 2, 10 | 20>>())
expectType<2 | 3>(the<Sub<4, 1 | 2>>())
expectType<2 | 3>(the<Min<2 | 5, 3>>())
expectType<3 | Dim<'(n+1)'>>(the<Add<2 | N, 1>>())
expectType<boolean>(the<LessThan<2 | 4, 3>>())

// Named sizes
expectType<Dim<'(n+1)'>>(the<Add<N, 1>>())
expectType<Add<N, 1>>(the<Add<1, N>>())
expectType<Mul<M, N>>(the<Mul<N, M>>())
expectType<Dim<'(m min n)'>>(the<Min<N, M>>())
expectType<Dim<'(n-1)'>>(the<Sub<N, 1>>())
expectType<N>(the<Sub<Add<N, 1>, 1>>())
expectType<M>(the<Sub<Add<N, M>, N>>())
expectType<2>(the<Sub<Add<N, 2>, N>>())
expectType<N>(the<Div<Mul<N, 4>, 4>>())
expectType<Dim<'((n/4)*4)'>>(the<Mul<Div<N, 4>, 4>>())
expectType<Dim<'((n+11)-1)'>>(the<Sub<Add<N, 11>, 1>>())
expectType<N>(the<Add<0, N>>())
expectType<N>(the<Mul<1, N>>())
expectType<0>(the<Mul<N, 0>>())
expectType<N>(the<Min<N, N>>())

export function generic<A extends number, B extends number>(a: Mat<Min<A, A>, Add<B, 0>>) {
  expectType<Mat<A, B>>(a)
  const nested: number = the<Mat<Mul<Add<A, B>, 2>, Min<A, B>>>().rows
  return nested
}
