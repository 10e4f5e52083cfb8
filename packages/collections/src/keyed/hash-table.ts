// A hash table that keeps insertion order. Entries are appended to parallel arrays, and an index with open
// addressing and linear probing points into them. A removed entry leaves a gap until the next compaction.
import { Entries, EntryIterator, type KeyTest, type Parts } from './entries.js'
import type { Hasher } from './hasher.js'
import { UNIQUE } from './point-hash.js'

const FEWEST_SLOTS = 8

/**
 * Random, so that colliding keys cannot be prepared in advance. The order of entries never depends on it. All tables
 * share it, so that one table can look up another's keys by the hashes that are stored with them.
 */
const seed = /* @__PURE__ */ (() => (Math.random() * 2 ** 30) | 0)()

export class HashTable<K, V> {
  size = 0
  readonly #hasher: Hasher<K>
  #entries = new Entries<K, V>()
  /** Two words a slot: the hash, then the entry's number plus 1, or 0 where the slot is free. */
  #slots = new Int32Array(2 * FEWEST_SLOTS)

  constructor(hasher: Hasher<K>) {
    this.#hasher = hasher
  }

  /** The number of the key's entry, or -1. It holds until the table next changes. */
  find(key: K): number {
    return this.#slots[this.#probe(key, this.#hasher.hash(key, seed)) + 1] - 1
  }

  /** Whether there is a key equal to one from another table, which must compare keys as this one does. */
  holds(key: K, hash: number): boolean {
    return this.#slots[this.#probe(key, hash) + 1] !== 0
  }

  keyAt(entry: number): K {
    return this.#entries.keys[entry] as K
  }

  valueAt(entry: number): V {
    return this.#entries.values[entry] as V
  }

  get(key: K): V | undefined {
    const entry = this.find(key)
    return entry < 0 ? undefined : this.valueAt(entry)
  }

  /** Returns the number of the entry. */
  set(key: K, value: V): number {
    const hash = this.#hasher.hash(key, seed)
    const slot = this.#probe(key, hash)
    const entry = this.#slots[slot + 1] - 1
    if (entry >= 0) {
      this.#entries.values[entry] = value
      return entry
    }
    // As in the native Map, -0 is stored as 0.
    this.#append(slot, hash, key === 0 ? (0 as K) : key, value)
    return this.#entries.keys.length - 1
  }

  delete(key: K): boolean {
    const entry = this.find(key)
    if (entry >= 0) this.#remove(entry)
    return entry >= 0
  }

  /** Moves an entry to the end of the order. */
  moveToEnd(entry: number): void {
    const [key, value, hash] = [this.keyAt(entry), this.valueAt(entry), this.#entries.hashes[entry]]
    this.#remove(entry)
    this.#append(this.#slotOf(hash, -1), hash, key, value)
  }

  /** The table must not be empty. */
  deleteOldest(): void {
    this.#remove(this.#entries.oldest)
  }

  clear(): void {
    this.#entries.removeAll()
    this.#compact()
  }

  iterate<Part extends keyof Parts<K, V>>(part: Part): IteratorObject<Parts<K, V>[Part], undefined> {
    return new EntryIterator(this.#entries, part) as never
  }

  walk(visit: (value: V, key: K) => void): void {
    this.#entries.walk(visit)
  }

  /** Whether every key passes a test. */
  every(test: KeyTest<K>): boolean {
    return this.#entries.every(test)
  }

  /** A copy of the entries whose keys pass a test. */
  entriesWhere(test: KeyTest<K>): Entries<K, V> {
    return this.#entries.filter(test)
  }

  /**
   * Takes entries in place of its own, and builds an index for them that is under half full. They must have no gaps
   * and no equal keys, and come from tables that compare keys as this one does.
   */
  adopt(entries: Entries<K, V>): void {
    this.#entries = entries
    this.size = entries.keys.length
    let words = 2 * FEWEST_SLOTS
    while (words <= 4 * this.size) words *= 2
    this.#slots = words === this.#slots.length ? this.#slots.fill(0) : new Int32Array(words)
    for (let i = 0; i < this.size; i++) this.#addToIndex(entries.hashes[i], i)
  }

  /** The slot that holds the key, or the free one where it would go. */
  #probe(key: K, hash: number): number {
    const slots = this.#slots
    const mask = slots.length - 2
    let slot = hash & mask
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue
      if (hash & UNIQUE || this.#hasher.equals(this.keyAt(slots[slot + 1] - 1), key)) break
    }
    return slot
  }

  /** The slot that points to an entry, or for -1 the first free one. It never looks at a key. */
  #slotOf(hash: number, entry: number): number {
    const slots = this.#slots
    const mask = slots.length - 2
    let slot = hash & mask
    while (slots[slot + 1] !== entry + 1) slot = (slot + 2) & mask
    return slot
  }

  #append(slot: number, hash: number, key: K, value: V): void {
    this.#slots[slot] = hash
    this.#slots[slot + 1] = this.#entries.append(key, value, hash) + 1
    if (++this.size * 4 > this.#slots.length) this.#grow()
  }

  #remove(entry: number): void {
    const entries = this.#entries
    const slots = this.#slots
    const mask = slots.length - 2
    // Later slots of the same run move back into the hole, so that removals never lengthen a search.
    let hole = this.#slotOf(entries.hashes[entry], entry)
    for (let slot = (hole + 2) & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (((slot - (slots[slot] & mask)) & mask) < ((slot - hole) & mask)) continue
      slots[hole] = slots[slot]
      slots[hole + 1] = slots[slot + 1]
      hole = slot
    }
    slots[hole + 1] = 0
    entries.remove(entry)
    if (entries.keys.length > 2 * --this.size + FEWEST_SLOTS) this.#compact()
  }

  /** Enlarges the index. Going by slot, and not by entry, writes the new one nearly in sequence. */
  #grow(): void {
    const old = this.#slots
    // A small index takes longer to allocate than to fill, so it grows in larger steps.
    this.#slots = new Int32Array((old.length < 2048 ? 4 : 2) * old.length)
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] !== 0) this.#addToIndex(old[slot], old[slot + 1] - 1)
    }
  }

  #compact(): void {
    const old = this.#entries
    old.next = old.filter(() => true)
    this.adopt(old.next)
  }

  #addToIndex(hash: number, entry: number): void {
    const slot = this.#slotOf(hash, -1)
    this.#slots[slot] = hash
    this.#slots[slot + 1] = entry + 1
  }
}
