import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd'
import type { Add, AnyMat, Dim, Length, Mat, Mat32, Tuple, Vec, VecLike } from './index.js'
import type { Index } from './indices.js'
import type { Tuples } from './tuples.generated.js'

declare function the<T>(): T
type Samples = Dim<'samples'>

expectType<[]>(the<Tuple<string, 0>>())
expectType<[number, number, number]>(the<Vec<3>>())
expectType<[string] | [string, string]>(the<Tuple<string, 1 | 2>>())
expectType<64>(the<Tuple<string, 64>>().length)
expectType<string[] & { length: 65 }>(the<Tuple<string, 65>>())
expectType<number[] & { length: 921600 }>(the<Vec<921600>>())
expectType<number[] & { length: Samples }>(the<Vec<Samples>>())
expectType<number[]>(the<Vec<number>>())

declare function add<N extends number, M extends N = N>(
  a: VecLike<N> & Length<NoInfer<M>>,
  b: VecLike<M>,
): Vec<N>

expectType<Vec<3>>(add([1, 2, 3], [4, 5, 6]))
expectType<Vec<Samples>>(add(the<Vec<Samples>>(), the<Vec<Samples>>()))
expectType<number[]>(add(the<number[]>(), the<Float32Array>()))
expectError(add([1, 2, 3], [4, 5]))
expectError(add(the<number[]>(), [1, 2, 3]))
expectError(add([1, 2, 3], the<number[]>()))
expectError(add(the<Vec<Samples>>(), the<number[]>()))
expectError(add(the<number[]>(), the<Vec<Samples>>()))

function twice<N extends number>(a: Vec<N>): Vec<N> {
  const sum = add(a, a)
  expectType<Vec<N>>(sum)
  expectAssignable<N>(a.length)
  expectAssignable<number[]>(a)
  return add(sum, a)
}
expectType<Vec<2>>(twice([1, 2]))
expectType<Vec<1280>>(twice(the<Vec<1280>>()))
expectType<Vec<Samples>>(twice(the<Vec<Samples>>()))

export function generic<N extends number, M extends number>(a: Vec<N>, b: Vec<M>, longer: Vec<Add<N, 1>>) {
  expectType<Vec<N>>(twice(a))
  expectType<Vec<Add<N, 1>>>(add(longer, longer))
  expectError(add(a, b))
  expectError(add(a, longer))
}

expectAssignable<AnyMat>(the<Mat<2, 3>>())
expectAssignable<Mat<2, 3>>(the<Mat32<2, 3>>())
expectAssignable<Mat<1, 2>>({ rows: 1, cols: 2, data: [1, 2] })
expectNotAssignable<Mat<number, number>>(the<Mat<2, 3>>())
expectNotAssignable<Mat<number, number>>(the<Mat32<2, 3>>())
expectNotAssignable<Mat<number, 3>>(the<Mat<Dim<'n'>, 3> & { name: string }>())
expectNotAssignable<Mat<3, 2>>(the<Mat<2, 3>>())
expectNotAssignable<Mat32<2, 3>>(the<Mat<2, 3>>())

// The first element of a VecLike is no less certain than the others.
export function first<N extends number>(point: VecLike<3>, any: VecLike<N>): void {
  expectType<number>(point[0])
  expectType<number>(any[0])
}

// Each of the generated tuples has the length that it is listed under.
declare const lengths: { [N in keyof Tuples<0>]: Tuples<0>[N]['length'] }
expectType<{ [N in Index<65>]: N }>(lengths)
