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
    this.#table.walk((_, value) => f.call(thisArg, value as T, value as T, this))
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
    const theirs = this.#tableOf('union', other)
    const all = this.#table.entriesWhere(() => true)
    return this.#setOf(all.concat(theirs.entriesWhere(absentFrom(this.#table))))
  }

  /** The values in both sets. */
  intersection<U>(other: SetLike<U>): HashSet<T & U> {
    const theirs = this.#tableOf('intersection', other)
    return this.#setOf(this.#table.entriesWhere(presentIn(theirs)))
  }

  /** The values that the other set lacks. */
  difference<U>(other: SetLike<U>): HashSet<T> {
    const theirs = this.#tableOf('difference', other)
    return this.#setOf(this.#table.entriesWhere(absentFrom(theirs)))
  }

  /** The values in one set and not in both. */
  symmetricDifference<U>(other: SetLike<U>): HashSet<T | U> {
    const theirs = this.#tableOf('symmetricDifference', other)
    const onlyHere = this.#table.entriesWhere(absentFrom(theirs))
    return this.#setOf(onlyHere.concat(theirs.entriesWhere(absentFrom(this.#table))))
  }

  /** Whether the other set has every value of this one. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return this.#table.every(presentIn(this.#tableOf('isSubsetOf', other)))
  }

  /** Whether this set has every value of the other. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return this.#tableOf('isSupersetOf', other).every(presentIn(this.#table))
  }

  /** Whether the sets have no value in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return this.#tableOf('isDisjointFrom', other).every(absentFrom(this.#table))
  }

  /** The other set under this one's equality. A native Set's own `has` would go by identity. */
  #tableOf(method: string, other: SetLike<unknown>): Table {
    if (other instanceof HashSet && other.#equality === this.#equality) return other.#table
    // An array has `keys` too, but they are its indices.
    if (typeof other?.keys !== 'function' || typeof other.size !== 'number') {
      throw new ArgumentError(`HashSet.${method}`, 'a set or a map', other)
    }
    return new HashSet({ [Symbol.iterator]: () => other.keys() }, this.#equality).#table
  }

  /** A new set with this one's equality. */
  #setOf<U>(entries: Entries<unknown, undefined>): HashSet<U> {
    const result = new HashSet<U>(null, this.#equality)
    result.#table.adopt(entries)
    return result
  }
}

function presentIn(table: Table): KeyTest<unknown> {
  return (key, hash) => table.holds(key, hash)
}

function absentFrom(table: Table): KeyTest<unknown> {
  return (key, hash) => !table.holds(key, hash)
}

const expose = exposeContents(
  HashSet.prototype,
  (set) => new Set(set),
  (set) => named('HashSet', new Set(set)),
)
