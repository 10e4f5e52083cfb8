import { ArgumentError } from '@shapewise/dim'
import { checkFunction, optionsOf } from '@shapewise/dim/internal'
import { checkPositive } from '../checks.js'
import { argumentsHasher } from './arguments.js'
import { HashTable } from './hash-table.js'

/** How {@link memoize} and {@link memoizeRecursive} keep results. */
export interface MemoizeOptions {
  /** Keeps at most this many results, and forgets the one that was used longest ago. The default is no limit. */
  readonly maxSize?: number | undefined
  /**
   * How arguments that are objects are compared: by their `'contents'`, as the keys of a {@link HashMap} are,
   * which is the default, or by `'identity'`, which costs the same however large they are.
   */
  readonly compare?: 'contents' | 'identity' | undefined
}

/** A function that remembers its results. */
export interface Memoized<Args extends unknown[], Result> {
  (...args: Args): Result
  /** Forgets every result. */
  clear(): void
}

/** What {@link memoize} gives: a {@link Memoized} function that can also forget one result. */
export interface MemoizedWithDelete<Args extends unknown[], Result> extends Memoized<Args, Result> {
  /** Forgets the result for these arguments, and tells whether there was one. */
  delete(...args: Args): boolean
}

/** Stands for a result of `undefined`, so that one lookup tells a hit from a miss. */
const UNDEFINED_RESULT: unique symbol = /* @__PURE__ */ Symbol()

function remember<Args extends unknown[], Result>(
  operation: string,
  f: (...args: Args) => Result,
  options: MemoizeOptions = {},
): MemoizedWithDelete<Args, Result> {
  const { maxSize = Infinity, compare = 'contents' } = optionsOf(operation, options, Array.isArray)
  const isBounded = maxSize !== Infinity
  if (isBounded) checkPositive(operation, maxSize)
  if (compare !== 'contents' && compare !== 'identity') {
    throw new ArgumentError(operation, "compare to be 'contents' or 'identity'", compare)
  }
  const byArguments = new HashTable<unknown[], Result>(argumentsHasher(operation, compare))
  // One primitive argument is the commonest case, and the engine's own Map is the quickest for it.
  const byPrimitive = new Map<unknown, Result | typeof UNDEFINED_RESULT>()

  function call(...args: Args): Result {
    const entry = byArguments.find(args)
    if (entry >= 0) {
      const known = byArguments.valueAt(entry)
      if (isBounded) byArguments.moveToEnd(entry)
      return known
    }
    const result = f(...args)
    byArguments.set(args, result)
    if (byArguments.size > maxSize) byArguments.deleteOldest()
    return result
  }

  function callUnbounded(...args: Args): Result {
    const first = args[0]
    if (args.length !== 1 || typeof first === 'object') return call(...args)
    const known = byPrimitive.get(first)
    if (known !== undefined) return (known === UNDEFINED_RESULT ? undefined : known) as Result
    const result = (f as unknown as (only: unknown) => Result)(first)
    byPrimitive.set(first, result === undefined ? UNDEFINED_RESULT : result)
    return result
  }

  return Object.assign(isBounded ? call : callUnbounded, {
    delete(...args: Args): boolean {
      return byArguments.delete(args) || (args.length === 1 && byPrimitive.delete(args[0]))
    },
    clear(): void {
      byArguments.clear()
      byPrimitive.clear()
    },
  })
}

/**
 * A form of a pure function that computes its result once for each list of arguments. A call that throws is
 * not remembered.
 *
 * @throws {@link DimensionError} if `maxSize` is below 1.
 * @example
 * ```ts
 * import { memoize } from '@shapewise/collections'
 *
 * const range = memoize((length: number) => Array.from({ length }, (_, i) => i))
 * console.log(range(3), range(3) === range(3)) // => [ 0, 1, 2 ] true
 * ```
 */
export function memoize<Args extends unknown[], Result>(
  f: (this: undefined, ...args: Args) => Result,
  options?: MemoizeOptions,
): MemoizedWithDelete<Args, Result> {
  checkFunction('memoize', f)
  return remember('memoize', f, options)
}

/**
 * Like {@link memoize}, for a function that calls itself through its first parameter. Give the type arguments:
 * the compiler cannot infer them through `self`.
 *
 * @throws {@link DimensionError} if `maxSize` is below 1.
 * @example
 * ```ts
 * import { memoizeRecursive } from '@shapewise/collections'
 *
 * const paths = memoizeRecursive<[rows: number, cols: number], number>((self, rows, cols) =>
 *   rows === 0 || cols === 0 ? 1 : self(rows - 1, cols) + self(rows, cols - 1),
 * )
 * ```
 */
export function memoizeRecursive<Args extends unknown[], Result>(
  f: (self: (...args: Args) => Result, ...args: Args) => Result,
  options?: MemoizeOptions,
): MemoizedWithDelete<Args, Result> {
  checkFunction('memoizeRecursive', f)
  const self: MemoizedWithDelete<Args, Result> = remember(
    'memoizeRecursive',
    (...args: Args) => f(self, ...args),
    options,
  )
  return self
}
