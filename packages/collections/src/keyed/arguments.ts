// How a memoized function compares two lists of arguments.
import { ArgumentError } from '@shapewise/dim'
import { isEqual, isSame } from './equal.js'
import { hashIdentity, hashValue } from './hash.js'
import type { Hasher } from './hasher.js'
import { hashPoint, UNIQUE } from './point-hash.js'

export function argumentsHasher(operation: string, compare: 'contents' | 'identity'): Hasher<unknown[]> {
  /** An object that cannot be walked, such as a node of a graph with cycles, still has its identity. */
  function hashObject(hash: number, object: object): number {
    if (compare === 'identity') return hashIdentity(hash, object)
    try {
      return hashValue(operation, hash, object, 0)
    } catch (error) {
      if (error instanceof ArgumentError) return hashIdentity(hash, object)
      throw error
    }
  }

  return {
    hash(args, seed) {
      const point = hashPoint(seed, args)
      if (point !== 0) return point
      let hash = seed + args.length
      for (let i = 0; i < args.length; i++) {
        const arg = args[i]
        hash =
          typeof arg === 'object' && arg !== null ? hashObject(hash, arg) : hashValue(operation, hash, arg, 0)
      }
      return hash & ~UNIQUE
    },
    equals(a, b) {
      if (a.length !== b.length) return false
      for (let i = 0; i < a.length; i++) {
        if (!isSame(a[i], b[i]) && (compare === 'identity' || !isEqual(operation, a[i], b[i], 0)))
          return false
      }
      return true
    },
  }
}
