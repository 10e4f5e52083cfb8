// A hash table's entries, in the order of their insertion, and the iterator over them.

/** Stands in the place of a removed key. The engine compares with it fastest if it is not exported. */
const GAP: unique symbol = /* @__PURE__ */ Symbol()

/** A test of a key, which is also told the key's hash. */
export type KeyTest<K> = (key: K, hash: number) => boolean

/** The entries between two compactions. A walk over older ones follows `next` to find its place. */
export class Entries<K, V> {
  /** The first entry that is not a gap. */
  oldest = 0
  next: Entries<K, V> | undefined

  constructor(
    readonly keys: (K | typeof GAP)[] = [],
    readonly values: (V | undefined)[] = [],
    readonly hashes: number[] = [],
  ) {}

  /** Returns the number of the new entry. */
  append(key: K, value: V | undefined, hash: number): number {
    this.values.push(value)
    this.hashes.push(hash)
    return this.keys.push(key) - 1
  }

  remove(entry: number): void {
    this.keys[entry] = GAP
    this.values[entry] = undefined
    while (this.keys[this.oldest] === GAP) this.oldest++
  }

  removeAll(): void {
    this.keys.fill(GAP)
    this.oldest = this.keys.length
  }

  /** Whether every key passes a test. */
  every(test: KeyTest<K>): boolean {
    const { keys, hashes } = this
    for (let i = this.oldest; i < keys.length; i++) {
      const key = keys[i]
      if (key !== GAP && !test(key, hashes[i])) return false
    }
    return true
  }

  /** The entries whose keys pass a test, with no gaps. Thinning out a copy is quicker than growing new arrays. */
  filter(test: KeyTest<K>): Entries<K, V> {
    const { oldest } = this
    const [keys, values, hashes] = [
      this.keys.slice(oldest),
      this.values.slice(oldest),
      this.hashes.slice(oldest),
    ]
    let kept = 0
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i]
      if (key === GAP || !test(key, hashes[i])) continue
      keys[kept] = key
      values[kept] = values[i]
      hashes[kept++] = hashes[i]
    }
    keys.length = values.length = hashes.length = kept
    return new Entries(keys, values, hashes)
  }

  concat({ keys, values, hashes }: Entries<K, V>): Entries<K, V> {
    return new Entries(this.keys.concat(keys), this.values.concat(values), this.hashes.concat(hashes))
  }

  /** As with the native Map, the walk sees what `visit` adds and deletes. */
  walk(visit: (value: V, key: K) => void): void {
    let entries: Entries<K, V> = this
    for (let i = this.oldest; i < entries.keys.length; ) {
      const key = entries.keys[i++]
      if (key !== GAP) visit(entries.values[i - 1] as V, key)
      for (; entries.next !== undefined; entries = entries.next) i = entries.placeInNext(i)
    }
  }

  /** Where a place is after the compaction, which has closed the gaps before it. */
  placeInNext(place: number): number {
    let kept = 0
    for (let i = this.oldest; i < place; i++) if (this.keys[i] !== GAP) kept++
    return kept
  }
}

/** What an iterator can give for each entry. */
export interface Parts<K, V> {
  key: K
  value: V
  entry: [K, V]
  keyTwice: [K, K]
}

/** A base class with the prototype of the built-in iterators, which brings their helpers where the engine has them. */
function builtInIterator(): new () => object {
  const base = class {}
  Object.setPrototypeOf(base.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())))
  return base
}

/** What an iterator holds once it has ended, so that it sees no later entry. */
const ENDED = /* @__PURE__ */ new Entries<never, never>()

/**
 * Goes through entries in order. As with the native Map, it sees what is added and deleted meanwhile, and a loop that
 * leaves early does not close it. It is no generator, because the engine can inline `next` into a loop.
 */
export class EntryIterator<K, V> extends /* @__PURE__ */ builtInIterator() {
  #entries: Entries<K, V> = ENDED
  #index = 0
  readonly #part: keyof Parts<K, V>

  constructor(entries: Entries<K, V>, part: keyof Parts<K, V>) {
    super()
    this.#entries = entries
    this.#index = entries.oldest
    this.#part = part
  }

  next(): { value: unknown; done: boolean } {
    if (this.#entries.next !== undefined) this.#catchUp()
    const { keys, values } = this.#entries
    const part = this.#part
    let i = this.#index
    while (i < keys.length && keys[i] === GAP) i++
    const done = i >= keys.length
    let value: unknown
    if (done) this.#entries = ENDED
    else if (part === 'value') value = values[i]
    else if (part === 'key') value = keys[i]
    else value = [keys[i], part === 'entry' ? values[i] : keys[i]]
    this.#index = i + 1
    return { value, done }
  }

  /** Moves to the same place in the newest entries. */
  #catchUp(): void {
    for (; this.#entries.next !== undefined; this.#entries = this.#entries.next) {
      this.#index = this.#entries.placeInNext(this.#index)
    }
  }
}
