import { ArgumentError } from '@shapewise/dim'
import { checkFunction, checkIterable } from '@shapewise/dim/internal'
import { exposeContents, named } from '../contents.js'
import type { Entries, KeyTest } from './entries.js'
import { HashTable } from './hash-table.js'
import { type Equality, hasherOf } from './hasher.js'

/** The other side of a set operation: a Set, a HashSet, or the keys of either kind of map. */
export interface SetLike<T> {
  readonly size: number
  keys(): Iterator<T>
}

type Table = HashTable<unknown, undefined>

/**
 * A set with the native Set's interface and order, whose values are compared as the keys of a {@link HashMap}
 * are. Operations on two sets go by this set's equality.
 */
export class HashSet<T> {
  readonly #table: Table
  /** Widened, so that a set of a narrow type still passes for a set of a wider one, as the native Set does. */
  readonly #equality: Equality<unknown> | undefined

  /** @param equality Replaces the comparison by contents. */
  constructor(values?: Iterable<T> | null, equality?: Equality<T>) {
    expose(this)
    this.#equality = equality as Equality<unknown> | undefined
    this.#table = new HashTable(hasherOf('HashSet', this.#equality))
    checkIterable('HashSet', values ?? [])
    for (const value of values ?? []) this.add(value)
  }

  /** The number of values. */
  get size(): number {
    return this.#table.size
  }

  get [Symbol.toStringTag](): string {
    return 'HashSet'
  }

  /** Whether there is an equal value. */
  has(value: T): boolean {
    return this.#table.find(value) >= 0
  }

  /** Adds a value, unless there is an equal one. */
  add(value: T): this {
    this.#table.set(value, undefined)
    return this
  }

  /** Removes the equal value, and tells whether there was one. */
  delete(value: T): boolean {
    return this.#table.delete(value)
  }

  /** Removes every value. */
  clear(): void {
    this.#table.clear()
  }

  /** Calls `f` for each value, in insertion order. */
  forEach(f: (value: T, again: T, set: HashSet<T>) => void, thisArg?: unknown): void {
    checkFunction('HashSet.forEach', f)
    if (this.constructor === HashSet)
      this.#table.walk((_, value) => f.call(thisArg, value as T, value as T, this))
    else for (const value of this) f.call(thisArg, value, value, this)
  }

  /** The values, in insertion order. */
  values(): SetIterator<T> {
    return this.#table.iterate('key') as SetIterator<T>
  }

  /** The same as {@link HashSet.values}. */
  keys(): SetIterator<T> {
    return this.values()
  }

  /** Each value as `[value, value]`, in insertion order. */
  entries(): SetIterator<[T, T]> {
    return this.#table.iterate('keyTwice') as SetIterator<[T, T]>
  }

  [Symbol.iterator](): SetIterator<T> {
    return this.values()
  }

  /** The values in either set. */
  union<U>(other: SetLike<U>): HashSet<T | U> {
    const mine = this.#listed()
    const theirs = this.#asHashSet('union', other).#listed()
    const added = theirs.entriesWhere((value, hash) => !mine.holds(value, hash))
    return this.#setOf(mine.entriesWhere(() => true).concat(added))
  }

  /** The values in both sets. */
  intersection<U>(other: SetLike<U>): HashSet<T & U> {
    return this.#select(this.#asHashSet('intersection', other).#membership(true))
  }

  /** The values that the other set lacks. */
  difference<U>(other: SetLike<U>): HashSet<T> {
    return this.#select(this.#asHashSet('difference', other).#membership(false))
  }

  /** The values in one set and not in both. */
  symmetricDifference<U>(other: SetLike<U>): HashSet<T | U> {
    const theirs = this.#asHashSet('symmetricDifference', other)
    const [mine, isAbsent] = [this.#listed(), this.#membership(false)]
    // A subclass's `has` may deny a value that it lists, which must not enter twice.
    const added = theirs
      .#listed()
      .entriesWhere((value, hash) => !mine.holds(value, hash) && isAbsent(value, hash))
    return this.#setOf(mine.entriesWhere(theirs.#membership(false)).concat(added))
  }

  /** Whether the other set has every value of this one. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return this.#listed().every(this.#asHashSet('isSubsetOf', other).#membership(true))
  }

  /** Whether this set has every value of the other. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return this.#asHashSet('isSupersetOf', other).#listed().every(this.#membership(true))
  }

  /** Whether the sets have no value in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return this.#asHashSet('isDisjointFrom', other).#listed().every(this.#membership(false))
  }

  /** The other set under this one's equality. A native Set's own `has` would go by identity. */
  #asHashSet<U>(method: string, other: SetLike<U>): HashSet<U> {
    if (other instanceof HashSet && other.#equality === this.#equality) return other
    // An array has `keys` too, but they are its indices.
    if (typeof other?.keys !== 'function' || typeof other.size !== 'number') {
      throw new ArgumentError(`HashSet.${method}`, 'a set or a map', other)
    }
    return new HashSet<U>({ [Symbol.iterator]: () => other.keys() }, this.#equality)
  }

  /** A table of the values that iteration gives, which a subclass may have changed. */
  #listed(): Table {
    return this.constructor === HashSet ? this.#table : new HashSet(this, this.#equality).#table
  }

  /** A test of whether `has` gives this answer. Only a subclass needs the value hashed again. */
  #membership(answer: boolean): KeyTest<unknown> {
    if (this.constructor !== HashSet) return (value) => this.has(value as T) === answer
    return (value, hash) => this.#table.holds(value, hash) === answer
  }

  #select<U>(test: KeyTest<unknown>): HashSet<U> {
    return this.#setOf(this.#listed().entriesWhere(test))
  }

  /** A new set with this one's equality. */
  #setOf<U>(entries: Entries<unknown, undefined>): HashSet<U> {
    const result = new HashSet<U>(null, this.#equality)
    result.#table.adopt(entries)
    return result
  }
}

const expose = exposeContents(
  HashSet.prototype,
  (set) => new Set(set),
  (set) => named('HashSet', new Set(set)),
)
