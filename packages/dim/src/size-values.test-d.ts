import { expectError, expectType } from 'tsd'
import { type Add, type Dim, type Mul, size, sized, type Vec } from './index.js'

declare const n: Dim<'n'>
declare const count: number

expectType<9>(size.add(7, 2))
expectType<5>(size.sub(7, 2))
expectType<14>(size.mul(7, 2))
expectType<3>(size.div(7, 2))
expectType<2>(size.min(7, 2))
expectType<7>(size.max(7, 2))
expectType<Dim<'(n+1)'>>(size.add(n, 1))
expectType<Dim<'n'>>(size.sub(size.add(n, 1), 1))
expectType<number>(size.mul(count, 2))
expectError(size.sub(2, 3))
expectError(size.div(n, 0))
expectError(size.add(-1, 2))
expectError<3>(size.add(count, 1))

export function generic<A extends number, B extends number>(a: A, b: B, joined: Vec<Add<A, B>>) {
  expectType<Add<A, 1>>(size.add(a, 1))
  expectType<Mul<A, B>>(size.mul(a, b))
  expectType<A>(size.min(a, a))
  expectType<Vec<Add<B, A>>>(sized(joined, size.add(b, a)))
  expectType<number>(joined[0])
}
