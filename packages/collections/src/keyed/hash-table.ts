// A hash table that keeps insertion order. Entries are appended to parallel arrays, and an index with open
// addressing and linear probing points into them. A removed entry leaves a gap until the next compaction.
import { type Entries, EntryIterator, GAP, noEntries, type Parts } from './entries.js'
import type { Hasher } from './hasher.js'
import { UNIQUE } from './point-hash.js'

const FEWEST_SLOTS = 8

export class HashTable<K, V> {
  size = 0
  readonly #hasher: Hasher<K>
  /** Random, so that colliding keys cannot be prepared in advance. The order of entries never depends on it. */
  readonly #seed: number
  #entries = noEntries<K, V>()
  /** Two words a slot: the hash, then the entry's number plus 1, or 0 where the slot is free. */
  #slots = new Int32Array(2 * FEWEST_SLOTS)
  /** The first entry that is not a gap. */
  #oldest = 0

  constructor(hasher: Hasher<K>, seed: number = (Math.random() * 2 ** 30) | 0) {
    this.#hasher = hasher
    this.#seed = seed
  }

  /** The number of the key's entry, or -1. It holds until the table next changes. */
  find(key: K): number {
    return this.#slots[this.#probe(key, this.#hasher.hash(key, this.#seed)) + 1] - 1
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
    const hash = this.#hasher.hash(key, this.#seed)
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
    this.#remove(this.#oldest)
  }

  clear(): void {
    this.#entries.keys.fill(GAP)
    this.#compact()
  }

  iterate<Part extends keyof Parts<K, V>>(part: Part): IteratorObject<Parts<K, V>[Part], undefined> {
    return new EntryIterator(this.#entries, this.#oldest, part) as never
  }

  /** Whether every key passes a test. */
  every(test: (key: K) => boolean): boolean {
    return this.#entries.keys.every((key) => key === GAP || test(key))
  }

  /** A new table of the entries whose keys pass a test. It has the same seed, so that no key is hashed again. */
  filter(test: (key: K) => boolean): HashTable<K, V> {
    const table = new HashTable<K, V>(this.#hasher, this.#seed)
    table.#replaceEntries(this.#entriesWhere(test))
    return table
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
    const { keys, values, hashes } = this.#entries
    this.#slots[slot] = hash
    this.#slots[slot + 1] = keys.push(key)
    values.push(value)
    hashes.push(hash)
    if (++this.size * 4 > this.#slots.length) this.#grow()
  }

  #remove(entry: number): void {
    const { keys, values, hashes } = this.#entries
    const slots = this.#slots
    const mask = slots.length - 2
    // Later slots of the same run move back into the hole, so that removals never lengthen a search.
    let hole = this.#slotOf(hashes[entry], entry)
    for (let slot = (hole + 2) & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (((slot - (slots[slot] & mask)) & mask) < ((slot - hole) & mask)) continue
      slots[hole] = slots[slot]
      slots[hole + 1] = slots[slot + 1]
      hole = slot
    }
    slots[hole + 1] = 0
    keys[entry] = GAP
    values[entry] = undefined
    while (keys[this.#oldest] === GAP) this.#oldest++
    if (keys.length > 2 * --this.size + FEWEST_SLOTS) this.#compact()
  }

  /** Doubles the index. Going by slot, and not by entry, writes the new one nearly in sequence. */
  #grow(): void {
    const old = this.#slots
    this.#slots = new Int32Array(2 * old.length)
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] !== 0) this.#addToIndex(old[slot], old[slot + 1] - 1)
    }
  }

  #compact(): void {
    const old = this.#entries
    this.#replaceEntries(this.#entriesWhere(() => true))
    old.next = this.#entries
  }

  /** A copy of the entries whose keys pass a test, with no gaps. */
  #entriesWhere(test: (key: K) => boolean): Entries<K, V> {
    const { keys, values, hashes } = this.#entries
    const kept = noEntries<K, V>()
    for (let i = this.#oldest; i < keys.length; i++) {
      const key = keys[i]
      if (key === GAP || !test(key)) continue
      kept.keys.push(key)
      kept.values.push(values[i])
      kept.hashes.push(hashes[i])
    }
    return kept
  }

  /** Takes entries that have no gaps, and builds an index for them that is under half full. */
  #replaceEntries(entries: Entries<K, V>): void {
    this.#entries = entries
    this.#oldest = 0
    this.size = entries.keys.length
    let words = 2 * FEWEST_SLOTS
    while (words <= 4 * this.size) words *= 2
    this.#slots = words === this.#slots.length ? this.#slots.fill(0) : new Int32Array(words)
    for (let i = 0; i < this.size; i++) this.#addToIndex(entries.hashes[i], i)
  }

  #addToIndex(hash: number, entry: number): void {
    const slot = this.#slotOf(hash, -1)
    this.#slots[slot] = hash
    this.#slots[slot + 1] = entry + 1
  }
}
