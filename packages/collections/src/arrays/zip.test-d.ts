import type { Dim, Tuple, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { unzip, zip } from '../index.js'
import { type Floats, type Mixed, type Named, the } from '../testing/types.js'

type Pairs<N extends number> = Tuple<[number, string], N>
declare function texts<N extends number>(): Tuple<string, N>

expectType<[]>(zip([], []))
expectType<[[number, string]]>(zip([1], ['a']))
expectType<[[number, 1], [string, 2], [boolean, 3]]>(zip(the<Mixed>(), [1, 2, 3] as const))
expectType<Pairs<2>>(zip(the<Floats<2>>(), ['a', 'b']))
expectType<Pairs<50>>(zip(the<Vec<50>>(), texts<50>()))
expectType<Pairs<1280>>(zip(the<Floats<1280>>(), texts<1280>()))
expectType<Pairs<921600>>(zip(the<Vec<921600>>(), texts<921600>()))
expectType<Pairs<Named>>(zip(the<Vec<Named>>(), texts<Named>()))
expectType<Pairs<number>>(zip(the<Float32Array>(), texts<number>()))
expectType<Pairs<2 | 3>>(zip(the<Vec<2 | 3>>(), texts<2 | 3>()))

expectType<Tuple<[number, string, boolean], 2>>(zip(the<Floats<2>>(), ['a', 'b'], [true, false]))
expectType<[number, string, string][]>(zip(the<Float32Array>(), texts<number>(), texts<number>()))
expectError(zip([1, 2], [1, 2], [1, 2, 3]))
expectError(zip(texts<number>(), texts<number>(), [1, 2]))

expectError(zip([1, 2, 3], [1, 2]))
expectError(zip([1, 2], [1, 2, 3]))
expectError(zip(the<Vec<1280>>(), texts<1281>()))
expectError(zip([1, 2], texts<number>()))
expectError(zip(texts<number>(), [1, 2]))
expectError(zip([1, 2], texts<Named>()))
expectError(zip(texts<Named>(), [1, 2]))
expectError(zip(texts<Named>(), texts<number>()))
expectError(zip(texts<number>(), texts<Named>()))
expectError(zip(texts<Named>(), texts<Dim<'m'>>()))
expectError(zip(texts<2 | 3>(), texts<2>()))
expectError(zip(texts<2>(), texts<2 | 3>()))

expectType<[[], []]>(unzip([]))
expectType<[[number, boolean], [string, null]]>(unzip(the<[[number, string], [boolean, null]]>()))
expectType<[Vec<2>, [string, string]]>(
  unzip([
    [1, 'a'],
    [2, 'b'],
  ]),
)
expectType<[Vec<921600>, Tuple<string, 921600>]>(unzip(the<Pairs<921600>>()))
expectType<[number[], string[]]>(unzip(the<Pairs<number>>()))
expectError(unzip([[1, 2, 3]]))

export function generic<T, N extends number, M extends number>(a: Tuple<T, N>, b: Floats<N>, other: Vec<M>) {
  const zipped = zip(a, b)
  expectType<Tuple<[T, number], N>>(zipped)
  expectType<[Tuple<T, N>, Vec<N>]>(unzip(zipped))
  expectError(zip(a, other))
  expectError(zip(a, texts<number>()))
  expectError(zip(texts<number>(), a))
}
