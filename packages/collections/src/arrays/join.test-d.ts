import type { Add, Dim, Mul, Tuple, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { append, concat, flatten, prepend } from '../index.js'
import { type Floats, type Mixed, type Named, the } from '../testing/types.js'

expectType<[]>(concat([], []))
expectType<[number, string, boolean, null]>(concat(the<Mixed>(), [null]))
expectType<Vec<100>>(concat(the<Vec<50>>(), the<Vec<50>>()))
expectType<Vec<922880>>(concat(the<Vec<921600>>(), the<Floats<1280>>()))
expectType<Floats<1281>>(concat(the<Floats<1280>>(), the<Floats<1>>()))
expectType<number[]>(concat(the<Float32Array>(), the<Uint8Array>()))
expectType<Vec<Dim<'(n+1)'>>>(concat(the<Vec<Named>>(), [1]))
expectType<(number | string)[]>(concat([1], the<string[]>()))
expectType<Vec<3 | 4>>(concat(the<Vec<2 | 3>>(), [1]))

expectType<[number]>(append([], 1))
expectType<[number, string, boolean, null]>(append(the<Mixed>(), null))
expectType<[null, number, string, boolean]>(prepend(the<Mixed>(), null))
expectType<Vec<65>>(append(the<Vec<64>>(), 1))
expectType<Tuple<number | string, 1281>>(append(the<Vec<1280>>(), 'a'))
expectType<Floats<921601>>(prepend(the<Floats<921600>>(), 1))
expectType<number[]>(prepend(the<number[]>(), 1))
expectError(append(the<Floats<2>>(), 'a'))

expectType<[]>(flatten([]))
expectType<[number, string, boolean]>(flatten([[1], [], ['a', true]]))
expectType<Vec<200>>(flatten(the<Tuple<Vec<4>, 50>>()))
expectType<Vec<921600>>(flatten(the<Tuple<Floats<1280>, 720>>()))
expectType<Vec<1330>>(flatten([the<Vec<1280>>(), the<Floats<50>>()]))
expectType<Vec<Dim<'(n*4)'>>>(flatten(the<Tuple<Vec<4>, Named>>()))
expectType<number[]>(flatten(the<Vec<4>[]>()))
expectType<number[]>(flatten(the<Tuple<Vec<2 | 3>, 100>>()))
expectType<Vec<4 | 5 | 6>>(flatten(the<Tuple<Vec<2 | 3>, 2>>()))
expectError(flatten([1, 2]))

export function generic<T, N extends number, M extends number>(a: Tuple<T, N>, b: Tuple<T, M>, item: T) {
  expectType<Tuple<T, Add<N, M>>>(concat(a, b))
  expectType<Floats<Add<N, M>>>(concat(the<Floats<N>>(), the<Floats<M>>()))
  expectType<Tuple<T, Add<N, 1>>>(append(a, item))
  expectType<Vec<Add<N, 1>>>(prepend(the<Vec<N>>(), 0))
  expectType<Tuple<T, Mul<N, M>>>(flatten(the<Tuple<Tuple<T, M>, N>>()))
  expectType<Vec<Mul<N, 3>>>(flatten(the<Tuple<Vec<3>, N>>()))
  expectType<Vec<Mul<2, N>>>(flatten(the<Tuple<Vec<N>, 2>>()))
}
