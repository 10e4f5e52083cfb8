import type { Tuple, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { Deque, type Endless, Seq, type TwoWay, twoWay } from '../index.js'
import { type Floats, type Named, the } from '../testing/types.js'

expectType<number | undefined>(new Deque([1]).shift())
expectError(new Deque([1]).push(2, 3))

expectType<Seq<number, 3>>(Seq.from([1, 2, 3]))
expectType<Seq<number, 921600>>(Seq.from(the<Floats<921600>>()))
expectType<Seq<number, Named>>(Seq.from(the<Vec<Named>>()))
expectType<Seq<string, number>>(Seq.from(new Set(['a'])))
expectType<Seq<string, number>>(Seq.from(new Deque(['a'])))
expectType<Seq<string>>(Seq.from('text'))
expectType<Seq<string>>(Seq.from(the<() => Generator<string>>()))

const line = Seq.init(1280, (i) => i)
expectType<Seq<string, 1280>>(line.map(String).cache())
expectType<Seq<number, 50>>(line.take(50))
expectType<Seq<number, 0>>(line.drop(2000))
expectType<Seq<number, 2560>>(line.concat(line))
expectType<Seq<number>>(line.filter((x) => x > 0).take(1))
expectType<Seq<number>>(line.takeWhile((x) => x < 9))
expectType<Vec<2>>(line.take(2).toArray())
expectType<number[]>(line.filter((x) => x > 0).toArray())
expectError(line.take(-1))

const naturals = Seq.iterate(0, (n) => n + 1)
expectType<Seq<string, Endless>>(naturals.drop(9).map(String))
expectType<Vec<3>>(naturals.take(3).toArray())
expectType<Vec<Named>>(naturals.take(the<Named>()).toArray())
expectType<Seq<number, number>>(line.concat(naturals))

expectType<TwoWay<number>>(
  twoWay(
    0,
    (n) => n + 1,
    (n) => n - 1,
  ),
)

export function generic<N extends number>(values: Vec<N>) {
  expectType<Tuple<string, N>>(Seq.from(values).map(String).toArray())
}
