import { ArgumentError } from '@shapewise/dim'
import { checkFunction, checkIterable } from '@shapewise/dim/internal'
import { exposeContents, named } from '../contents.js'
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
  #table: HashTable<T, undefined>
  /** Widened, so that a set of a narrow type still passes for a set of a wider one, as the native Set does. */
  readonly #equality: Equality<unknown> | undefined

  /** @param equality Replaces the comparison by contents. */
  constructor(values?: Iterable<T> | null, equality?: Equality<T>) {
    expose(this)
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
    return this.#table.iterate('key')
  }

  /** The same as {@link HashSet.values}. */
  keys(): SetIterator<T> {
    return this.values()
  }

  /** Each value as `[value, value]`, in insertion order. */
  entries(): SetIterator<[T, T]> {
    return this.#table.iterate('keyTwice')
  }

  [Symbol.iterator](): SetIterator<T> {
    return this.values()
  }

  /** The values in either set. */
  union<U>(other: SetLike<U>): HashSet<T | U> {
    const theirs = this.#asHashSet('union', other)
    const result: HashSet<T | U> = this.#filter(() => true)
    for (const value of theirs) result.add(value)
    return result
  }

  /** The values in both sets. */
  intersection<U>(other: SetLike<U>): HashSet<T & U> {
    const theirs = this.#asHashSet<unknown>('intersection', other)
    return this.#filter((value) => theirs.has(value)) as HashSet<T & U>
  }

  /** The values that the other set lacks. */
  difference<U>(other: SetLike<U>): HashSet<T> {
    const theirs = this.#asHashSet<unknown>('difference', other)
    return this.#filter((value) => !theirs.has(value))
  }

  /** The values in one set and not in both. */
  symmetricDifference<U>(other: SetLike<U>): HashSet<T | U> {
    const theirs = this.#asHashSet<T | U>('symmetricDifference', other)
    const result: HashSet<T | U> = this.#filter((value) => !theirs.has(value))
    for (const value of theirs) if (!this.has(value as T)) result.add(value)
    return result
  }

  /** Whether the other set has every value of this one. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const theirs = this.#asHashSet('isSubsetOf', other)
    return this.#table.every((value) => theirs.has(value))
  }

  /** Whether this set has every value of the other. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return this.#asHashSet('isSupersetOf', other).#table.every((value) => this.has(value as T))
  }

  /** Whether the sets have no value in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return this.#asHashSet('isDisjointFrom', other).#table.every((value) => !this.has(value as T))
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

  /** A new set, with this one's equality, of the values that pass a test. */
  #filter(test: (value: T) => boolean): HashSet<T> {
    const result = new HashSet<T>(null, this.#equality)
    result.#table = this.#table.filter(test)
    return result
  }
}

const expose = exposeContents(
  HashSet.prototype,
  (set) => new Set(set),
  (set) => named('HashSet', new Set(set)),
)
