// A hash table that keeps insertion order. Entries are appended to parallel arrays, and an index with open
// addressing and linear probing points into them. A removed entry leaves a gap until the next compaction.
import type { Hasher } from './hasher.js'
import { UNIQUE } from './point-hash.js'

const GAP: unique symbol = /* @__PURE__ */ Symbol()
const FEWEST_SLOTS = 8

/** The entries between two compactions. An iterator on an older one follows `next` to find its place. */
interface Entries<K, V> {
  readonly keys: (K | typeof GAP)[]
  readonly values: (V | undefined)[]
  readonly hashes: number[]
  next: Entries<K, V> | undefined
}

function noEntries<K, V>(): Entries<K, V> {
  return { keys: [], values: [], hashes: [], next: undefined }
}

export class HashTable<K, V> {
  size = 0
  readonly #hasher: Hasher<K>
  /** Random, so that colliding keys cannot be prepared in advance. The order of entries never depends on it. */
  readonly #seed = (Math.random() * 2 ** 30) | 0
  #entries = noEntries<K, V>()
  /** Two words a slot: the hash, then the entry's number plus 1, or 0 where the slot is free. */
  #slots = new Int32Array(2 * FEWEST_SLOTS)
  /** The first entry that is not a gap. */
  #oldest = 0

  constructor(hasher: Hasher<K>) {
    this.#hasher = hasher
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
    this.size = 0
    this.#compact()
  }

  /**
   * Goes through the entries in order. As with the native Map, the iterator sees what is added and deleted
   * meanwhile, and a loop that leaves early does not close it.
   */
  walk<T>(pick: (key: K, value: V) => T): IteratorObject<T, undefined> {
    return Object.assign(this.#walk(pick), { return: undefined })
  }

  *#walk<T>(pick: (key: K, value: V) => T): IteratorObject<T, undefined> {
    for (let entries = this.#entries, i = this.#oldest; ; i++) {
      for (; entries.next; entries = entries.next) {
        for (let passed = i - 1; passed >= 0; passed--) if (entries.keys[passed] === GAP) i--
      }
      if (i >= entries.keys.length) return
      const key = entries.keys[i]
      if (key !== GAP) yield pick(key, entries.values[i] as V)
    }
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

  /** Closes the gaps, and builds an index that is under half full. */
  #compact(): void {
    let words = 2 * FEWEST_SLOTS
    while (words <= 4 * this.size) words *= 2
    this.#slots = words === this.#slots.length ? this.#slots.fill(0) : new Int32Array(words)
    const old = this.#entries
    const kept = noEntries<K, V>()
    for (let i = this.#oldest; i < old.keys.length; i++) {
      if (old.keys[i] === GAP) continue
      this.#addToIndex(old.hashes[i], kept.keys.length)
      kept.keys.push(old.keys[i])
      kept.values.push(old.values[i])
      kept.hashes.push(old.hashes[i])
    }
    old.next = kept
    this.#entries = kept
    this.#oldest = 0
  }

  #addToIndex(hash: number, entry: number): void {
    const slot = this.#slotOf(hash, -1)
    this.#slots[slot] = hash
    this.#slots[slot + 1] = entry + 1
  }
}
