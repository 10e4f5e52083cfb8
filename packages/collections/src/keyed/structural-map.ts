import { HashTable } from './hash-table.js'
import { hasherOf } from './hasher.js'

/** A native Map that finds its keys by their contents, for results that must be a real `Map`. */
export class StructuralMap<K, V> extends Map<K, V> {
  /** A second copy of the entries, for lookups. Iteration, printing and cloning read those of the native Map. */
  readonly #table = new HashTable<K, V>(hasherOf('groupBy'))

  constructor(entries: Iterable<readonly [K, V]> = []) {
    super()
    for (const [key, value] of entries) this.set(key, value)
  }

  override get(key: K): V | undefined {
    return this.#table.get(key)
  }

  override has(key: K): boolean {
    return this.#table.find(key) >= 0
  }

  override set(key: K, value: V): this {
    return super.set(this.#table.keyAt(this.#table.set(key, value)), value)
  }

  /** Newer engines have this method and the next, and theirs would go by identity. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value)
  }

  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    if (!this.has(key)) this.set(key, compute(key))
    return this.get(key) as V
  }

  override delete(key: K): boolean {
    const entry = this.#table.find(key)
    return entry >= 0 && super.delete(this.#table.keyAt(entry)) && this.#table.delete(key)
  }

  override clear(): void {
    this.#table.clear()
    super.clear()
  }
}
