import {
  type Add,
  ArgumentError,
  checkSize,
  DimensionError,
  type Min,
  type Size,
  type Tuple,
} from '@shapewise/dim'
import { checkFunction, checkIterable } from '@shapewise/dim/internal'
import type { Remaining } from '../arrays/types.js'
import { exposeContents, named } from '../contents.js'
import { checkedLength } from '../storage.js'
import { caching, countOf, iterableOf, type Open, reopening, skipping } from './sources.js'

/** The length of a {@link Seq}: a size, or `undefined` where only running it would tell. */
type Count = number | undefined

declare const endless: unique symbol

/** The length of a {@link Seq} that never ends. Its value is `Infinity`. */
export type Endless = number & { readonly [endless]: true }

type Taken<N extends Count, K extends number> = N extends Endless
  ? K
  : N extends number
    ? Min<N, K>
    : undefined
type Dropped<N extends Count, K extends number> = N extends Endless
  ? N
  : N extends number
    ? Remaining<N, K>
    : undefined
type Total<N extends Count, M extends Count> = N extends number
  ? M extends number
    ? Add<N, M>
    : undefined
  : undefined

/**
 * A lazy sequence that can be run any number of times, and knows its length where its source does.
 *
 * @example
 * ```ts
 * import { Seq } from '@shapewise/collections'
 *
 * const squares = Seq.init(1_000_000, (i) => i * i).drop(1)
 * squares.length // 999999, with nothing computed
 * const [one, four] = squares.take(2).toArray()
 * ```
 */
export class Seq<T, N extends Count = Count> {
  /** The number of values: `Infinity` if they never end, and `undefined` if only running would tell. */
  readonly length: N
  readonly #open: Open<T>
  /** How many values `drop` has skipped. Repeated drops add up here, so they do not nest iterators. */
  #start = 0
  /** The two sequences of a `concat`. A long chain of them is walked with a loop, and not by recursion. */
  #sides: readonly [Seq<T>, Seq<T>] | undefined

  private constructor(length: Count, open: Open<T>) {
    this.length = length as N
    this.#open = open
    expose(this)
  }

  /**
   * The values of an iterable, or of a generator function, which is called for each pass. The length is the
   * source's `length` or `size`.
   *
   * @throws {@link DimensionError} on a pass, if the source's length has changed.
   * @throws {@link ArgumentError} on a second pass over an iterator: see {@link Seq.cache}.
   */
  // The `0` makes the compiler read an array literal as a tuple, and `object` keeps out strings.
  static from<T, N extends number>(
    source: Iterable<T> & object & { readonly length: N; readonly 0: T },
  ): Seq<T, N>
  static from<T, N extends number>(source: Iterable<T> & object & { readonly length: N }): Seq<T, N>
  static from<T>(source: Iterable<T> & { readonly size: number }): Seq<T, number>
  static from<T>(source: Iterable<T> | (() => Iterator<T>)): Seq<T>
  static from<T>(source: Iterable<T> | (() => Iterator<T>)): Seq<T> {
    if (typeof source === 'function')
      return new Seq(
        undefined,
        skipping(() => iterableOf('Seq.from', source())),
      )
    checkIterable('Seq.from', source)
    return new Seq(countOf(source), reopening(source))
  }

  /**
   * What `f` returns for each index from 0 to `length - 1`.
   *
   * @throws {@link DimensionError} if `length` is not a size.
   */
  static init<N extends number, T>(length: Size<N>, f: (index: number) => T): Seq<T, N> {
    checkSize('Seq.init', length)
    checkFunction('Seq.init', f)
    return new Seq(length, function* (start) {
      for (let i = start; i < length; i++) yield f(i)
    })
  }

  /** `start`, `next(start)`, `next(next(start))` and so on without end. */
  static iterate<T>(start: T, next: (value: T) => T): Seq<T, Endless> {
    checkFunction('Seq.iterate', next)
    return new Seq(
      Infinity,
      skipping(function* () {
        for (let value = start; ; value = next(value)) yield value
      }),
    )
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#from(0)[Symbol.iterator]()
  }

  /** What `f` returns for each value. */
  map<U>(f: (value: T, index: number) => U): Seq<U, N> {
    checkFunction('Seq.map', f)
    const from = this.#from.bind(this)
    return new Seq(this.length, function* (start) {
      let i = start
      for (const value of from(start)) yield f(value, i++)
    })
  }

  /** The values that pass a test. */
  filter<U extends T>(test: (value: T, index: number) => value is U): Seq<U>
  filter(test: (value: T, index: number) => unknown): Seq<T>
  filter(test: (value: T, index: number) => unknown): Seq<T> {
    checkFunction('Seq.filter', test)
    return this.#derive(this.length === Infinity ? Infinity : undefined, function* (values) {
      let i = 0
      for (const value of values) if (test(value, i++)) yield value
    })
  }

  /** The values before the first that fails a test. */
  takeWhile(test: (value: T, index: number) => unknown): Seq<T> {
    checkFunction('Seq.takeWhile', test)
    return this.#derive(undefined, function* (values) {
      let i = 0
      for (const value of values) {
        if (!test(value, i++)) return
        yield value
      }
    })
  }

  /**
   * The first `count` values, or all if there are fewer. No value after them is computed.
   *
   * @throws {@link DimensionError} if `count` is not a size.
   */
  take<K extends number>(count: Size<K>): Seq<T, Taken<N, K>> {
    checkSize('Seq.take', count)
    const from = this.#from.bind(this)
    return new Seq(this.length && Math.min(this.length, count), function* (start) {
      let left = count - start
      if (left <= 0) return
      for (const value of from(start)) {
        yield value
        if (--left === 0) return
      }
    })
  }

  /**
   * The values after the first `count`.
   *
   * @throws {@link DimensionError} if `count` is not a size.
   */
  drop<K extends number>(count: Size<K>): Seq<T, Dropped<N, K>> {
    checkSize('Seq.drop', count)
    const rest = new Seq<T, Dropped<N, K>>(this.length && Math.max(this.length - count, 0), this.#open)
    rest.#start = this.#start + count
    return rest
  }

  /** These values, then those of another sequence. */
  concat<U, M extends Count>(other: Seq<U, M>): Seq<T | U, Total<N, M>> {
    if (!(other instanceof Seq)) throw new ArgumentError('Seq.concat', 'a Seq', other)
    const length =
      this.length === undefined || other.length === undefined ? undefined : this.length + other.length
    const both: Seq<T | U> = new Seq(
      length,
      skipping(() => Seq.#leaves(both)),
    )
    both.#sides = [this, other]
    return both as Seq<T | U, Total<N, M>>
  }

  /** The same sequence, with each value computed at most once, when it is first needed, and then kept. */
  cache(): Seq<T, N> {
    return new Seq(this.length, caching(this))
  }

  /**
   * Runs the sequence and returns its values.
   *
   * @throws {@link DimensionError} if it is known to be endless, or gives another count than its length.
   */
  toArray<M extends number>(this: Seq<T, M>): Tuple<T, M>
  toArray(): T[]
  toArray(): unknown {
    if (this.length === Infinity) throw new DimensionError('Seq.toArray', 'a sequence that ends', Infinity)
    const values = new Array<T>(checkedLength('Seq.toArray', this.length ?? 0))
    let count = 0
    for (const value of this) {
      values[count++] = value
      checkedLength('Seq.toArray', count)
    }
    if (this.length !== undefined && count !== this.length) {
      throw new DimensionError('Seq.toArray', `${this.length} values`, count)
    }
    return values
  }

  #from(start: number): Iterable<T> {
    return this.#open(this.#start + start)
  }

  #derive<U>(length: Count, run: (values: Iterable<T>) => Iterable<U>): Seq<U> {
    return new Seq(
      length,
      skipping(() => run(this)),
    )
  }

  /** The values under a tree of `concat`s, of any depth. */
  static *#leaves<T>(root: Seq<T>): Iterable<T> {
    const pending = [root]
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (next.#sides) pending.push(next.#sides[1], next.#sides[0])
      else yield* next
    }
  }
}

/** The longest that an array's `length` can be. */
const MAX_ARRAY_LENGTH = 2 ** 32 - 1

/** A sequence of unknown length may never end, or may run only once, so nothing looks at its values. */
function isSafeToRun(seq: Seq<unknown>): seq is Seq<unknown, number> {
  return seq.length !== undefined && seq.length <= MAX_ARRAY_LENGTH
}

const expose = exposeContents<Seq<unknown>>(
  Seq.prototype,
  // Deep equality takes no two functions for equal.
  (seq) => (isSafeToRun(seq) ? seq.toArray() : () => seq),
  (seq, maxLength) => {
    if (!isSafeToRun(seq)) return named('Seq', { length: seq.length })
    const shown = seq.take(Math.min(seq.length, Math.max(maxLength, 0))).toArray()
    shown.length = seq.length
    return named('Seq', shown)
  },
)
