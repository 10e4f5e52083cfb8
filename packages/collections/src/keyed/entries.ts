// A hash table's entries, in the order of their insertion, and the iterator over them.

/** Stands in the place of a removed key until the next compaction. */
export const GAP: unique symbol = /* @__PURE__ */ Symbol()

/** The entries between two compactions. An iterator on an older one follows `next` to find its place. */
export interface Entries<K, V> {
  readonly keys: (K | typeof GAP)[]
  readonly values: (V | undefined)[]
  readonly hashes: number[]
  next: Entries<K, V> | undefined
}

export function noEntries<K, V>(): Entries<K, V> {
  return { keys: [], values: [], hashes: [], next: undefined }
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

/**
 * Goes through entries in order. As with the native Map, it sees what is added and deleted meanwhile, and a loop that
 * leaves early does not close it. It is no generator, because the engine can inline `next` into a loop.
 */
export class EntryIterator<K, V> extends /* @__PURE__ */ builtInIterator() {
  /** `undefined` once the end has been reached. */
  #entries: Entries<K, V> | undefined
  #index: number
  readonly #part: keyof Parts<K, V>

  constructor(entries: Entries<K, V>, first: number, part: keyof Parts<K, V>) {
    super()
    this.#entries = entries
    this.#index = first
    this.#part = part
  }

  next(): { value: unknown; done: boolean } {
    if (this.#entries?.next) this.#catchUp()
    const entries = this.#entries
    let value: unknown
    if (entries !== undefined) {
      const { keys } = entries
      let i = this.#index
      while (i < keys.length && keys[i] === GAP) i++
      this.#index = i + 1
      if (i >= keys.length) this.#entries = undefined
      else if (this.#part === 'key') value = keys[i]
      else if (this.#part === 'value') value = entries.values[i]
      else value = [keys[i], this.#part === 'entry' ? entries.values[i] : keys[i]]
    }
    return { value, done: this.#entries === undefined }
  }

  /** Moves to the same place in the newest entries, from which the gaps that came before it are gone. */
  #catchUp(): void {
    for (; this.#entries?.next; this.#entries = this.#entries.next) {
      const { keys } = this.#entries
      for (let passed = this.#index - 1; passed >= 0; passed--) if (keys[passed] === GAP) this.#index--
    }
  }
}
