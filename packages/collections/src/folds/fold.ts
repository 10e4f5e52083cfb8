// Each function has a loop of its own. It is then small enough to be inlined into its caller, callback and all.
import { ArgumentError, checkIndex, type Tuple } from '@shapewise/dim'
import { checkArray, checkFunction } from '@shapewise/dim/internal'
import type { AnyItems, HasMinimum, Kept, Minimum } from '../arrays/minimum.js'
import type { Items } from '../arrays/types.js'
import { asPlain, checkedLength } from '../storage.js'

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

  constructor(array: ArrayLike<T>, start: number, length: number) {
    this.#array = array
    this.#start = start
    this.length = length
  }

  get(index: number): T {
    const { length } = this
    // The test comes first because a call that the engine has seen made forces it to allocate this object.
    if (!(Number.isInteger(index) && index >= 0 && index < length)) checkIndex('Rest.get', index, length)
    const array = this.#array
    const at = this.#start + index
    // The same read twice, so that the engine compiles one for typed arrays and one for plain arrays.
    return ArrayBuffer.isView(array) ? (array as ArrayLike<T>)[at] : array[at]
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let i = 0; i < this.length; i++) yield this.#array[this.#start + i]
  }
}

/**
 * Reduces an array: carries a state through the elements, from the first to the last, and returns the final
 * state.
 *
 * @example
 * ```ts
 * import { fold } from '@shapewise/collections'
 *
 * console.log(fold([1, 2, 3], 0, (total, item) => total + item)) // => 6
 * ```
 */
export function fold<T, State>(
  array: Items<T, number>,
  initial: State,
  step: (state: State, item: T, index: number) => State,
): State {
  checkFunction('fold', step)
  checkArray('fold', array)
  const plain = asPlain(array)
  let state = initial
  for (let i = 0, { length } = array; i < length; i++)
    state = step(state, plain !== undefined ? plain[i] : array[i], i)
  return state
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
  checkArray('foldRest', array)
  const plain = asPlain(array)
  let state = initial
  for (let i = 0, { length } = array; i < length; i++) {
    state = step(
      state,
      plain !== undefined ? plain[i] : array[i],
      new ArrayRest(array, i + 1, length - i - 1),
      i,
    )
  }
  return state
}

/**
 * The state of a {@link fold} after each element, such as the running totals. `initial` is not among them.
 *
 * @example
 * ```ts
 * import { scan } from '@shapewise/collections'
 *
 * console.log(scan([1, 2, 3], 0, (total, item) => total + item)) // => [ 1, 3, 6 ]
 * ```
 */
export function scan<A extends AnyItems, State, Wanted = unknown>(
  array: A & HasMinimum<A>,
  initial: State,
  step: (state: State, item: A[number], index: number) => State,
): Kept<State[], Minimum<A>, Wanted>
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
  const plain = asPlain(array)
  const { length } = array
  const states = new Array<State>(checkedLength('scan', length))
  for (let i = 0, state = initial; i < length; i++) {
    state = step(state, plain !== undefined ? plain[i] : array[i], i)
    states[i] = state
  }
  return states
}

/**
 * The sum of what `f` returns for each element, which is 0 for none.
 *
 * @throws {@link ArgumentError} if `f` returns anything but a number.
 * @example
 * ```ts
 * import { sumBy } from '@shapewise/collections'
 *
 * console.log(sumBy(['fig','pear'], (word) => word.length)) // => 7
 * ```
 */
export function sumBy<T>(array: Items<T, number>, f: (item: T, index: number) => number): number {
  checkFunction('sumBy', f)
  checkArray('sumBy', array)
  const plain = asPlain(array)
  let sum = 0
  for (let i = 0, { length } = array; i < length; i++) {
    const term = f(plain !== undefined ? plain[i] : array[i], i)
    if (typeof term !== 'number') throw new ArgumentError('sumBy', `a number for index ${i}`, term)
    sum += term
  }
  return sum
}
