import { expectError, expectNotAssignable, expectType } from 'tsd'
import { type Add, type Dim, dim, type Index, type Min, type Size, type Within } from './index.js'

declare function the<T>(): T
declare function sizeOf<N extends number>(n: Size<N>): N
declare function at<N extends number, I extends number>(n: N, i: Within<I, N>): I
declare const unknownSize: number

const samples = dim('samples', unknownSize)
expectType<Dim<'samples'>>(samples)
expectNotAssignable<Dim<'features'>>(samples)
expectNotAssignable<Dim<'samples'>>(3)
expectError(dim('samples', -1))
expectError(dim('samples', 1.5))

expectType<0>(sizeOf(0))
expectType<number>(sizeOf(unknownSize))
expectType<Dim<'samples'>>(sizeOf(samples))
expectType<2 | 3>(sizeOf(the<2 | 3>()))
expectError(sizeOf(-1))
expectError(sizeOf(0.5))
expectError(sizeOf(1e-7))
expectError(sizeOf(the<2 | -2>()))

expectType<0 | 1 | 2>(the<Index<3>>())
expectType<0 | 1>(the<Index<2 | 3>>())
expectType<[never]>(the<[Index<0>]>())
expectType<number>(the<Index<1280>>())
expectType<number>(the<Index<number>>())
expectType<number>(the<Index<Dim<'samples'>>>())

expectType<1279>(at(1280, 1279))
expectType<number>(at(3, unknownSize))
expectType<7>(at(samples, 7))
expectError(at(1280, 1280))
expectError(at(3, -1))
expectError(at(samples, 0.5))

export function generic<N extends number, M extends number>(
  n: N,
  m: Size<M>,
  least: Min<N, M>,
  sum: Add<N, 1>,
) {
  expectType<N>(sizeOf(n))
  expectType<M>(sizeOf(m))
  expectType<Min<N, M>>(sizeOf(least))
  expectType<Add<N, 1>>(sizeOf(sum))
  expectType<0>(at(n, 0))
  expectType<0>(at(least, 0))
  expectType<number>(at(n, unknownSize))
  expectType<N>(at(3, n))
}
