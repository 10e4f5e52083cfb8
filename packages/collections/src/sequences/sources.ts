// Ways to open an iterator again and again.
import { ArgumentError, DimensionError } from '@shapewise/dim'

export type Open<T> = () => Iterator<T>

/** The number of values that a source says it holds. */
export function countOf(source: unknown): number | undefined {
  // A string's length counts code units, but it yields code points.
  if (typeof source !== 'object') return undefined
  const { length, size } = source as { length?: unknown; size?: unknown }
  const count = length ?? size
  return typeof count === 'number' ? count : undefined
}

/** Opens an iterable. It refuses where a second pass would silently differ from what was promised. */
export function reopening<T>(source: Iterable<T>): Open<T> {
  const count = countOf(source)
  let isSpent = false
  return () => {
    if (countOf(source) !== count) {
      throw new DimensionError('Seq', `a source that still has ${count} values`, countOf(source) ?? 'none')
    }
    if (isSpent)
      throw new ArgumentError('Seq', 'a source that can be read again, or a call of cache()', source)
    const iterator = source[Symbol.iterator]()
    isSpent = (iterator as unknown) === source
    return iterator
  }
}

/** Opens the source once, on demand, and lets every pass share what it has given, or the error it threw. */
export function caching<T>(open: Open<T>): Open<T> {
  const seen: T[] = []
  let source: Iterator<T> | undefined
  let isDone = false
  let failure: { readonly error: unknown } | undefined

  function pull(): boolean {
    if (failure) throw failure.error
    if (isDone) return false
    try {
      source ??= open()
      const step = source.next()
      if (step.done) isDone = true
      else seen.push(step.value)
      return !isDone
    } catch (error) {
      failure = { error }
      throw error
    }
  }

  return function* () {
    for (let i = 0; i < seen.length || pull(); i++) yield seen[i]
  }
}
