import { ArgumentError, type AtLeast, checkIndex, type Tuple } from '@shapewise/dim'
import { checkArray, checkFunction } from '@shapewise/dim/internal'
import type { AnyItems, HasMinimum, Minimum } from '../arrays/minimum.js'
import type { Items } from '../arrays/types.js'
import { allocate } from '../storage.js'

/** The elements after the current one in {@link foldRest}: a window on the array, not a copy. */
export interface Rest<T> extends Iterable<T> {
  readonly length: number
  /**
   * The element `index` places into the rest.
   *
   * @throws {@link DimensionError} if there is none.
   */
  get(index: number): T
}

class ArrayRest<T> implements Rest<T> {
  readonly #array: ArrayLike<T>
  readonly length: number
  readonly #start: number

  constructor(array: ArrayLike<T>, start: number) {
    this.#array = array
    this.#start = start
    this.length = array.length - start
  }

  get(index: number): T {
    checkIndex('Rest.get', index, this.length)
    return this.#array[this.#start + index]
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let i = 0; i < this.length; i++) yield this.#array[this.#start + i]
  }
}

function reduce<T, State>(
  operation: string,
  array: ArrayLike<T>,
  initial: State,
  step: (state: State, item: T, index: number) => State,
): State {
  checkArray(operation, array)
  let state = initial
  for (let i = 0, { length } = array; i < length; i++) state = step(state, array[i], i)
  return state
}

/** Carries a state through the elements, from the first to the last, and returns the final state. */
export function fold<T, State>(
  array: Items<T, number>,
  initial: State,
  step: (state: State, item: T, index: number) => State,
): State {
  checkFunction('fold', step)
  return reduce('fold', array, initial, step)
}

/**
 * A {@link fold} whose step also sees the elements that follow, with no copy.
 *
 * @example
 * ```ts
 * import { foldRest } from '@shapewise/collections'
 *
 * const inversions = foldRest([3, 1, 2], 0, (count, item, rest) => {
 *   for (const later of rest) if (later < item) count++
 *   return count
 * })
 * ```
 */
export function foldRest<T, State>(
  array: Items<T, number>,
  initial: State,
  step: (state: State, item: T, rest: Rest<T>, index: number) => State,
): State {
  checkFunction('foldRest', step)
  return reduce('foldRest', array, initial, (state, item, i) =>
    step(state, item, new ArrayRest(array, i + 1), i),
  )
}

/** The state of a {@link fold} after each element, such as the running totals. `initial` is not among them. */
export function scan<A extends AnyItems, State>(
  array: A & HasMinimum<A>,
  initial: State,
  step: (state: State, item: A[number], index: number) => State,
): AtLeast<State, Minimum<A>>
export function scan<T, N extends number, State>(
  array: Items<T, N>,
  initial: State,
  step: (state: State, item: T, index: number) => State,
): Tuple<State, N>
export function scan<T, State>(
  array: ArrayLike<T>,
  initial: State,
  step: (state: State, item: T, index: number) => State,
): unknown {
  checkArray('scan', array)
  checkFunction('scan', step)
  const states = allocate<State>('scan', array.length)
  reduce('scan', array, initial, (state, item, i) => {
    states[i] = step(state, item, i)
    return states[i]
  })
  return states
}

/**
 * The sum of what `f` returns for each element, which is 0 for none.
 *
 * @throws {@link ArgumentError} if `f` returns anything but a number.
 */
export function sumBy<T>(array: Items<T, number>, f: (item: T, index: number) => number): number {
  checkFunction('sumBy', f)
  return reduce('sumBy', array, 0, (sum, item, i) => {
    const term = f(item, i)
    if (typeof term !== 'number') throw new ArgumentError('sumBy', `a number for index ${i}`, term)
    return sum + term
  })
}
