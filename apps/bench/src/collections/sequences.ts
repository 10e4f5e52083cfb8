// Seq beside the generators that a user would write.
import { memoizeRecursive, Seq, twoWay } from '@shapewise/collections'
import { type Race, row } from '../harness/index.js'
import { randoms } from './inputs.js'

const COUNT: number = 1000
const numbers = randoms(COUNT)

function* tabulate<T>(length: number, f: (index: number) => T): Iterable<T> {
  for (let i = 0; i < length; i++) yield f(i)
}

function* iterate<T>(start: T, next: (value: T) => T): Iterable<T> {
  for (let value = start; ; value = next(value)) yield value
}

function* map<T, U>(values: Iterable<T>, f: (value: T) => U): Iterable<U> {
  for (const value of values) yield f(value)
}

function* filter<T>(values: Iterable<T>, test: (value: T) => boolean): Iterable<T> {
  for (const value of values) if (test(value)) yield value
}

function* takeWhile<T>(values: Iterable<T>, test: (value: T) => boolean): Iterable<T> {
  for (const value of values) {
    if (!test(value)) return
    yield value
  }
}

function* slice<T>(values: Iterable<T>, start: number, end: number): Iterable<T> {
  let i = 0
  for (const value of values) {
    if (i >= start) yield value
    if (++i === end) return
  }
}

function* concat<T>(first: Iterable<T>, second: Iterable<T>): Iterable<T> {
  yield* first
  yield* second
}

function* cached<T>(values: Iterable<T>, seen: T[]): Iterable<T> {
  for (const value of values) {
    seen.push(value)
    yield value
  }
}

function ourPaths(): number {
  return memoizeRecursive((self: (x: number, y: number) => number, x: number, y: number): number =>
    x === 0 || y === 0 ? 1 : self(x - 1, y) + self(x, y - 1),
  )(25, 25)
}

function theirPaths(): number {
  const known = new Map<string, number>()
  const paths = (x: number, y: number): number => {
    const key = `${x},${y}`
    let count = known.get(key)
    if (count === undefined) {
      count = x === 0 || y === 0 ? 1 : paths(x - 1, y) + paths(x, y - 1)
      known.set(key, count)
    }
    return count
  }
  return paths(25, 25)
}

const double = (x: number): number => 2 * x
const next = (x: number): number => x + 1
const isLarge = (x: number): boolean => x > 1
const isBelowCount = (x: number): boolean => x < COUNT
const PEER = 'plain generators'

export const sequenceRaces: Race[] = [
  row(
    ['Seq.from', 'Seq.map', 'Seq.filter', 'Seq.toArray'],
    '`Seq`, map and filter 1,000',
    () => Seq.from(numbers).map(double).filter(isLarge).toArray(),
    { [PEER]: () => [...filter(map(numbers, double), isLarge)] },
  ),
  row(
    ['Seq.iterate', 'Seq.takeWhile'],
    '`Seq`, iterate and takeWhile, 1,000',
    () => Seq.iterate(0, next).takeWhile(isBelowCount).toArray(),
    { [PEER]: () => [...takeWhile(iterate(0, next), isBelowCount)] },
  ),
  row(
    ['Seq.init', 'Seq.drop', 'Seq.take'],
    '`Seq`, drop 10 and take 900',
    () => Seq.init(COUNT, double).drop(10).take(900).toArray(),
    { [PEER]: () => [...slice(tabulate(COUNT, double), 10, 910)] },
  ),
  row('Seq.concat', '1,000 and 1,000', () => Seq.from(numbers).concat(Seq.init(COUNT, double)).toArray(), {
    [PEER]: () => [...concat(numbers, tabulate(COUNT, double))],
  }),
  row('Seq.cache', '1,000', () => Seq.init(COUNT, double).cache().toArray(), {
    [PEER]: () => [...cached(tabulate(COUNT, double), [])],
  }),
  row(
    'twoWay',
    '1,000 forward',
    () =>
      twoWay(0, next, (x) => x - 1)
        .forward()
        .take(COUNT)
        .toArray(),
    { [PEER]: () => [...slice(iterate(0, next), 0, COUNT)] },
  ),
  row('memoizeRecursive', 'paths across a 25x25 grid', ourPaths, { 'Map with joined keys': theirPaths }),
]
