import { HashTable } from './hash-table.js'
import { hasherOf } from './hasher.js'

/** A native Map that finds its keys by their contents, for results that must be a real `Map`. */
export class StructuralMap<K, V> extends Map<K, V> {
  /** From any key to the equal one under which the native Map holds the entry. */
  readonly #held = new HashTable<K, K>(hasherOf('groupBy'))

  constructor(entries: Iterable<readonly [K, V]> = []) {
    super()
    for (const [key, value] of entries) this.set(key, value)
  }

  override get(key: K): V | undefined {
    return super.get(this.#held.get(key) ?? key)
  }

  override has(key: K): boolean {
    return super.has(this.#held.get(key) ?? key)
  }

  override set(key: K, value: V): this {
    const held = this.#held.get(key) ?? key
    this.#held.set(held, held)
    return super.set(held, value)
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
    const held = this.#held.get(key) ?? key
    this.#held.delete(key)
    return super.delete(held)
  }

  override clear(): void {
    this.#held.clear()
    super.clear()
  }
}
