// Ways to open an iterator again and again.

import { ArgumentError, DimensionError } from '@shapewise/dim'
import { isTypedArray } from '@shapewise/dim/internal'
import { checkedLength } from '../storage.js'

/** Starts a pass at an index. A source that can go straight there computes nothing before it. */
export type Open<T> = (start: number) => Iterable<T>

/** Opens a source that can only be read from its beginning. */
export function skipping<T>(open: () => Iterable<T>): Open<T> {
  function* skip(values: Iterable<T>, count: number): Iterable<T> {
    let i = 0
    for (const value of values) if (i++ >= count) yield value
  }
  return (start) => (start === 0 ? open() : skip(open(), start))
}

export function iterableOf<T>(operation: string, iterator: Iterator<T>): Iterable<T> {
  if (typeof iterator?.next !== 'function') throw new ArgumentError(operation, 'an iterator', iterator)
  return { [Symbol.iterator]: () => iterator }
}

/** The number of values that a source says it holds. */
export function countOf(source: unknown): number | undefined {
  // A string's length counts code units, but it yields code points.
  if (typeof source !== 'object') return undefined
  const { length, size } = source as { length?: unknown; size?: unknown }
  const count = length ?? size
  return typeof count === 'number' ? count : undefined
}

function* elementsFrom<T>(array: ArrayLike<T>, start: number): Iterable<T> {
  for (let i = start; i < array.length; i++) yield array[i]
}

/** Opens an iterable. It refuses where a second pass would silently differ from what was promised. */
export function reopening<T>(source: Iterable<T>): Open<T> {
  const count = countOf(source)
  const isArray = Array.isArray(source) || isTypedArray(source)
  let previous: Iterator<T> | undefined
  const iterate = skipping(() => {
    const iterator = source[Symbol.iterator]()
    if (iterator === previous) {
      throw new ArgumentError('Seq', 'a source that can be read again, or a call of cache()', source)
    }
    previous = iterator
    return iterableOf('Seq.from', iterator)
  })
  return (start) => {
    if (countOf(source) !== count) {
      throw new DimensionError('Seq', `a source that still has ${count} values`, countOf(source) ?? 'none')
    }
    if (!isArray) return iterate(start)
    // The built-in iterator is quicker than a generator, but can only start at 0.
    return start === 0 ? Array.prototype.values.call(source) : elementsFrom(source as T[], start)
  }
}

/** Opens the source once, on demand, and lets every pass share what it has given, or the error it threw. */
export function caching<T>(values: Iterable<T>): Open<T> {
  const seen: T[] = []
  let source: Iterator<T> | undefined
  let isDone = false
  let failure: { readonly error: unknown } | undefined

  function pull(): boolean {
    if (failure) throw failure.error
    if (isDone) return false
    try {
      source ??= values[Symbol.iterator]()
      const step = source.next()
      if (step.done) isDone = true
      else checkedLength('Seq.cache', seen.push(step.value))
      return !isDone
    } catch (error) {
      failure = { error }
      throw error
    }
  }

  return function* (start) {
    for (let i = start; ; i++) {
      while (i >= seen.length) if (!pull()) return
      yield seen[i]
    }
  }
}
