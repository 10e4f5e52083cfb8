// New vectors, and the parts of one.
import {
  type Add,
  checkIndex,
  checkSize,
  DimensionError,
  type LessOrEqual,
  type Require,
  type Size,
  type Sized,
  type Vec,
  type VecLike,
  type Within,
} from '@shapewise/dim'
import { checkFunction, checkNumber, vectorLength } from '../core/checks.js'
import { newVector } from '../core/storage.js'

function generate<N extends number>(operation: string, length: number, f: (i: number) => number): Vec<N> {
  checkSize(operation, length)
  const result = newVector(operation, length)
  for (let i = 0; i < length; i++) {
    const value = f(i)
    checkNumber(operation, value)
    result[i] = value
  }
  return result as Vec<N>
}

/**
 * A vector of these numbers: `vec.of(1, 2, 3)` is a `Vec<3>`.
 *
 * @throws {@link ArgumentError} if one is not a number.
 */
export function of<Values extends number[]>(...values: Values): Vec<Values['length']> {
  const n = values.length
  // The engine keeps a rest parameter as boxed numbers, so it is not the array to return.
  const result = newVector('vec.of', n)
  for (let i = 0; i < n; i++) {
    checkNumber('vec.of', values[i])
    result[i] = values[i]
  }
  return result as never
}

/**
 * A vector of zeros.
 *
 * @throws {@link DimensionError} if `length` is not a size, as every function that takes one does.
 */
export function zeros<N extends number>(length: Size<N>): Vec<N> {
  checkSize('vec.zeros', length)
  return newVector('vec.zeros', length) as Vec<N>
}

/** A vector whose elements are all `value`. */
export function filled<N extends number>(length: Size<N>, value: number): Vec<N> {
  return generate('vec.filled', length, () => value)
}

/** The vector whose element `i` is `f(i)`. */
export function init<N extends number>(length: Size<N>, f: (index: number) => number): Vec<N> {
  checkFunction('vec.init', f)
  return generate('vec.init', length, f)
}

/** A copy in a `Float32Array` that keeps its length in its type, for the GPU or for use as `out`. */
export function toFloat32<N extends number>(a: VecLike<N>): Sized<Float32Array<ArrayBuffer>, N> {
  vectorLength('vec.toFloat32', a)
  return new Float32Array(a) as Sized<Float32Array<ArrayBuffer>, N>
}

/**
 * One element, where `a[index]` would give `undefined` for a wrong index.
 *
 * @throws {@link DimensionError} if the index is out of range.
 */
export function get<N extends number, I extends number>(a: VecLike<N>, index: Within<I, NoInfer<N>>): number {
  checkIndex('vec.get', index, vectorLength('vec.get', a))
  return a[index]
}

/** The elements of `a` and then those of `b`: `vec.concat(position, [1])` makes a point homogeneous. */
export function concat<N extends number, M extends number>(a: VecLike<N>, b: VecLike<M>): Vec<Add<N, M>> {
  const n = vectorLength('vec.concat', a)
  return generate('vec.concat', n + vectorLength('vec.concat', b), (i) => (i < n ? a[i] : b[i - n]))
}

/**
 * A copy of `length` elements from `start` on.
 *
 * @throws {@link DimensionError} if they reach past the end.
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * const rgb = vec.segment([1, 0.5, 0, 1], 0, 3) // Vec<3>
 * ```
 */
export function segment<N extends number, Start extends number, M extends number>(
  a: VecLike<N>,
  start: Size<Start>,
  length: Size<M> & Require<LessOrEqual<Add<Start, M>, N>, `${M} elements from ${Start} do not fit in ${N}`>,
): Vec<M> {
  const n = vectorLength('vec.segment', a)
  checkSize('vec.segment', start)
  checkSize('vec.segment', length)
  if (start + length > n) throw new DimensionError('vec.segment', `a length of ${start + length} or more`, n)
  return generate('vec.segment', length, (i) => a[start + i])
}
