// The ways in which a table can compare its keys.

import { ArgumentError } from '@shapewise/dim'
import { checkFunction } from '@shapewise/dim/internal'
import { isEqual } from './equal.js'
import { hashNumber, hashValue } from './hash.js'
import { hashPoint, UNIQUE } from './point-hash.js'

/**
 * The caller's own notion of equal keys. Keys that are equal must have the same hash.
 *
 * @example
 * ```ts
 * import { HashSet } from '@shapewise/collections'
 *
 * const users = new HashSet<{ id: number; name: string }>([], {
 *   hash: (user) => user.id,
 *   equals: (a, b) => a.id === b.id,
 * })
 * ```
 */
export interface Equality<K> {
  /** Any number or string. It need not be well spread, as the table mixes it. */
  readonly hash: (key: K) => number | string
  readonly equals: (a: K, b: K) => boolean
}

/** An equality whose hash has 31 well-mixed bits that depend on the seed, above the {@link UNIQUE} bit. */
export interface Hasher<K> {
  hash(key: K, seed: number): number
  equals(a: K, b: K): boolean
}

class Structural implements Hasher<unknown> {
  constructor(readonly operation: string) {}

  hash(key: unknown, seed: number): number {
    return (Array.isArray(key) && hashPoint(seed, key)) || hashValue(this.operation, seed, key, 0) & ~UNIQUE
  }

  equals(a: unknown, b: unknown): boolean {
    return isEqual(this.operation, a, b, 0)
  }
}

/** Compares keys by their contents, or by the caller's equality if there is one. */
export function hasherOf<K>(operation: string, equality?: Equality<K>): Hasher<K> {
  if (equality === undefined) return new Structural(operation)
  checkFunction(`${operation} (hash)`, equality?.hash)
  checkFunction(`${operation} (equals)`, equality.equals)
  return {
    hash(key, seed) {
      const hash = equality.hash(key)
      if (typeof hash === 'number') return hashNumber(seed, hash) & ~UNIQUE
      if (typeof hash === 'string') return hashValue(operation, seed, hash, 0) & ~UNIQUE
      throw new ArgumentError(operation, 'a hash that is a number or a string', hash)
    },
    equals: (a, b) => equality.equals(a, b),
  }
}
