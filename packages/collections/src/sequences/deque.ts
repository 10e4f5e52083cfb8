import { ArgumentError } from '@shapewise/dim'
import { checkIterable } from '@shapewise/dim/internal'
import { checkInteger } from '../checks.js'
import { exposeContents, named } from '../contents.js'
import { checkedLength } from '../storage.js'

const SMALLEST_RING = 16

/** A ring up to this size never shrinks: a queue that fills and drains would keep reallocating. */
const LARGEST_IDLE_RING = 16_384

/** Filled, so that the engine gives every ring one representation, whatever it comes to hold. */
function emptyRing(): undefined[] {
  return new Array(SMALLEST_RING).fill(undefined)
}

/** An array's `push` takes several values, so a JavaScript caller may pass several here too. */
function refuseSeveral(operation: string, count: number): never {
  throw new ArgumentError(operation, 'one value', count)
}

/**
 * A double-ended queue: an array's `push`, `pop`, `unshift` and `shift`, each in amortized constant time.
 * `push` and `unshift` take one value.
 */
export class Deque<T> {
  /** Its length is a power of two. Places outside the queue hold nothing, so removed values can be collected. */
  #ring: (T | undefined)[] = emptyRing()
  #head = 0
  #length = 0

  constructor(values: Iterable<T> = []) {
    expose(this)
    checkIterable('Deque', values)
    for (const value of values) this.push(value)
  }

  /** The number of values. */
  get length(): number {
    return this.#length
  }

  /** Adds one value at the back and returns the new length. */
  push(value: T, ...more: []): number {
    if (more.length > 0) refuseSeveral('Deque.push', 1 + more.length)
    if (this.#length === this.#ring.length) this.#grow()
    this.#ring[this.#ringIndex(this.#length)] = value
    return ++this.#length
  }

  /** Adds one value at the front and returns the new length. */
  unshift(value: T, ...more: []): number {
    if (more.length > 0) refuseSeveral('Deque.unshift', 1 + more.length)
    if (this.#length === this.#ring.length) this.#grow()
    this.#head = this.#ringIndex(-1)
    this.#ring[this.#head] = value
    return ++this.#length
  }

  /** Removes and returns the value at the back, or returns `undefined` if there is none. */
  pop(): T | undefined {
    return this.#length === 0 ? undefined : this.#takeFrom(this.#ringIndex(this.#length - 1))
  }

  /** Removes and returns the value at the front, or returns `undefined` if there is none. */
  shift(): T | undefined {
    if (this.#length === 0) return undefined
    const place = this.#head
    this.#head = this.#ringIndex(1)
    return this.#takeFrom(place)
  }

  /**
   * The value at an index, counted from the back if negative, or `undefined` if there is none.
   *
   * @throws {@link ArgumentError} unless the index is an integer.
   */
  at(index: number): T | undefined {
    checkInteger('Deque.at', index)
    const fromFront = index < 0 ? index + this.#length : index
    return fromFront >= 0 && fromFront < this.#length ? this.#ring[this.#ringIndex(fromFront)] : undefined
  }

  /** Removes every value. */
  clear(): void {
    this.#ring = emptyRing()
    this.#head = 0
    this.#length = 0
  }

  /** From front to back, by index, as an array's iterator goes. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (let i = 0; i < this.#length; i++) yield this.#ring[this.#ringIndex(i)] as T
  }

  #ringIndex(index: number): number {
    return (this.#head + index) & (this.#ring.length - 1)
  }

  #takeFrom(place: number): T | undefined {
    const ring = this.#ring
    const value = ring[place]
    ring[place] = undefined
    if (--this.#length < ring.length >> 4 && ring.length > LARGEST_IDLE_RING) this.#shrink()
    return value
  }

  /** Doubles a full ring. Only the values that had wrapped around need to move. */
  #grow(): void {
    const ring = this.#ring
    checkedLength('Deque', 2 * ring.length)
    ring.length *= 2
    for (let i = 0; i < this.#head; i++) {
      ring[this.#length + i] = ring[i]
      ring[i] = undefined
    }
  }

  /** Cuts the ring to a quarter. The values fill under a sixteenth of it, so none overwrites another. */
  #shrink(): void {
    const ring = this.#ring
    const mask = (ring.length >> 2) - 1
    for (let i = 0; i < this.#length; i++) ring[this.#ringIndex(i) & mask] = ring[this.#ringIndex(i)]
    ring.length = mask + 1
    this.#head &= mask
  }
}

const expose = exposeContents(
  Deque.prototype,
  (deque) => [...deque],
  (deque) => named('Deque', [...deque]),
)
