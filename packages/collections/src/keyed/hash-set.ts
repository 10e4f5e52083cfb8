import { ArgumentError } from '@shapewise/dim'
import { checkFunction, checkIterable } from '@shapewise/dim/internal'
import { HashTable } from './hash-table.js'
import { type Equality, hasherOf } from './hasher.js'

/** The other side of a set operation: a Set, a HashSet, or the keys of either kind of map. */
export interface SetLike<T> {
  readonly size: number
  keys(): Iterator<T>
}

/**
 * A set with the native Set's interface and order, whose values are compared as the keys of a {@link HashMap}
 * are. Operations on two sets go by this set's equality.
 */
export class HashSet<T> {
  readonly #table: HashTable<T, undefined>
  /** Widened, so that a set of a narrow type still passes for a set of a wider one, as the native Set does. */
  readonly #equality: Equality<unknown> | undefined

  /** @param equality Replaces the comparison by contents. */
  constructor(values?: Iterable<T> | null, equality?: Equality<T>) {
    this.#table = new HashTable(hasherOf('HashSet', equality))
    this.#equality = equality as Equality<unknown> | undefined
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
    for (const value of this) f.call(thisArg, value, value, this)
  }

  /** The values, in insertion order. */
  values(): SetIterator<T> {
    return this.#table.walk((value) => value)
  }

  /** The same as {@link HashSet.values}. */
  keys(): SetIterator<T> {
    return this.values()
  }

  /** Each value as `[value, value]`, in insertion order. */
  entries(): SetIterator<[T, T]> {
    return this.#table.walk((value) => [value, value])
  }

  [Symbol.iterator](): SetIterator<T> {
    return this.values()
  }

  /** The values in either set. */
  union<U>(other: SetLike<U>): HashSet<T | U> {
    return this.#alike<T | U>([...this, ...this.#adopt('union', other)])
  }

  /** The values in both sets. */
  intersection<U>(other: SetLike<U>): HashSet<T & U> {
    return this.#alike(this.#select(this.#adopt('intersection', other), true) as (T & U)[])
  }

  /** The values that the other set lacks. */
  difference<U>(other: SetLike<U>): HashSet<T> {
    return this.#alike(this.#select(this.#adopt('difference', other), false))
  }

  /** The values in one set and not in both. */
  symmetricDifference<U>(other: SetLike<U>): HashSet<T | U> {
    const theirs = this.#adopt('symmetricDifference', other)
    return this.#alike<T | U>([...this.#select(theirs, false), ...theirs.#select(this, false)])
  }

  /** Whether the other set has every value of this one. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return this.#select(this.#adopt('isSubsetOf', other), false).length === 0
  }

  /** Whether this set has every value of the other. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return this.#adopt('isSupersetOf', other).#select(this, false).length === 0
  }

  /** Whether the sets have no value in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return this.#adopt('isDisjointFrom', other).#select(this, true).length === 0
  }

  #alike<U>(values: Iterable<U>): HashSet<U> {
    return new HashSet<U>(values, this.#equality)
  }

  /** The other set under this one's equality. A native Set's own `has` would go by identity. */
  #adopt<U>(method: string, other: SetLike<U>): HashSet<U> {
    if (other instanceof HashSet && other.#equality === this.#equality) return other
    // An array has `keys` too, but they are its indices.
    if (typeof other?.keys !== 'function' || typeof other.size !== 'number') {
      throw new ArgumentError(`HashSet.${method}`, 'a set or a map', other)
    }
    return this.#alike({ [Symbol.iterator]: () => other.keys() })
  }

  #select(other: HashSet<unknown>, shared: boolean): T[] {
    return [...this].filter((value) => other.has(value) === shared)
  }
}
