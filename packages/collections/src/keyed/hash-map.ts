import { ArgumentError } from '@shapewise/dim'
import { checkFunction, checkIterable } from '@shapewise/dim/internal'
import { exposeContents, named } from '../contents.js'
import { HashTable } from './hash-table.js'
import { type Equality, hasherOf } from './hasher.js'

/**
 * A map with the native Map's interface and order, whose keys are compared by their contents: arrays, typed
 * arrays, dates and plain objects. Keys are not copied, so do not change one while it is in the map.
 *
 * @throws {@link ArgumentError} from any method, for a key with a cycle or more than 256 levels.
 * @example
 * ```ts
 * import { HashMap } from '@shapewise/collections'
 *
 * const board = new HashMap<[number, number], string>()
 * board.set([3, 4], 'knight')
 * board.get([3, 4]) // 'knight'
 * ```
 */
export class HashMap<K, V> {
  readonly #table: HashTable<K, V>

  /** @param equality Replaces the comparison by contents. */
  constructor(entries?: Iterable<readonly [K, V]> | null, equality?: Equality<K>) {
    expose(this)
    this.#table = new HashTable(hasherOf('HashMap', equality))
    checkIterable('HashMap', entries ?? [])
    for (const entry of entries ?? []) {
      if (Object(entry) !== entry) throw new ArgumentError('HashMap', 'a [key, value] entry', entry)
      this.set(entry[0], entry[1])
    }
  }

  /** The number of entries. */
  get size(): number {
    return this.#table.size
  }

  get [Symbol.toStringTag](): string {
    return 'HashMap'
  }

  /** The value under an equal key, or `undefined`. */
  get(key: K): V | undefined {
    return this.#table.get(key)
  }

  /** Whether there is an equal key. */
  has(key: K): boolean {
    return this.#table.find(key) >= 0
  }

  /** Stores a value. An equal key that is already there stays, and keeps its place in the order. */
  set(key: K, value: V): this {
    this.#table.set(key, value)
    return this
  }

  /** The value under an equal key. If there is none, `value` is stored first. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value)
  }

  /** The value under an equal key. If there is none, what `compute` returns is stored first. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkFunction('HashMap.getOrInsertComputed', compute)
    const entry = this.#table.find(key)
    if (entry >= 0) return this.#table.valueAt(entry)
    const value = compute(key)
    this.#table.set(key, value)
    return value
  }

  /** Removes the entry with an equal key, and tells whether there was one. */
  delete(key: K): boolean {
    return this.#table.delete(key)
  }

  /** Removes every entry. */
  clear(): void {
    this.#table.clear()
  }

  /** Calls `f` for each entry, in insertion order. */
  forEach(f: (value: V, key: K, map: HashMap<K, V>) => void, thisArg?: unknown): void {
    checkFunction('HashMap.forEach', f)
    // A subclass may have changed what iteration gives.
    if (this.constructor === HashMap) this.#table.walk((value, key) => f.call(thisArg, value, key, this))
    else for (const [key, value] of this) f.call(thisArg, value, key, this)
  }

  /** The keys, in insertion order. */
  keys(): MapIterator<K> {
    return this.#table.iterate('key')
  }

  /** The values, in insertion order. */
  values(): MapIterator<V> {
    return this.#table.iterate('value')
  }

  /** The `[key, value]` pairs, in insertion order. */
  entries(): MapIterator<[K, V]> {
    return this.#table.iterate('entry')
  }

  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries()
  }
}

const expose = exposeContents(
  HashMap.prototype,
  (map) => new Map(map),
  (map) => named('HashMap', new Map(map)),
)
