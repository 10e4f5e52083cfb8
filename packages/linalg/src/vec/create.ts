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
import { copyChecked } from '../core/ranges.generated.js'
import { copyInto, newVector } from '../core/storage.js'

/** `of` for any number of values. They are copied, because a rest parameter holds each number in a slow, boxed form. */
function ofAny(...values: number[]): number[] {
  const result = newVector('vec.of', values.length)
  for (let i = 0; i < values.length; i++) {
    checkNumber('vec.of', values[i])
    result[i] = values[i]
  }
  return result
}

/**
 * A vector of these numbers: `vec.of(1, 2, 3)` is a `Vec<3>`.
 *
 * @throws {@link ArgumentError} if one is not a number.
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * const position = vec.of(1, 2, 3) // Vec<3>
 * console.log(position) // => [ 1, 2, 3 ]
 * ```
 */
export function of<Values extends number[]>(...values: Values): Vec<Values['length']> {
  if (values.length !== 3) return ofAny(...values) as never
  checkNumber('vec.of', values[0])
  checkNumber('vec.of', values[1])
  checkNumber('vec.of', values[2])
  return [values[0], values[1], values[2]] as never
}

/**
 * A vector of zeros.
 *
 * @throws {@link DimensionError} if `length` is not a size, as every function that takes one does.
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.zeros(3)) // => [ 0, 0, 0 ]
 * ```
 */
export function zeros<N extends number>(length: Size<N>): Vec<N> {
  checkSize('vec.zeros', length)
  return newVector('vec.zeros', length) as Vec<N>
}

/**
 * A vector whose elements are all `value`.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.filled(3, 7)) // => [ 7, 7, 7 ]
 * ```
 */
export function filled<N extends number>(length: Size<N>, value: number): Vec<N> {
  checkSize('vec.filled', length)
  const result = newVector('vec.filled', length)
  if (length > 0) checkNumber('vec.filled', value)
  for (let i = 0; i < length; i++) result[i] = value
  return result as Vec<N>
}

/**
 * The vector whose element `i` is `f(i)`.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.init(4, (i) => i * i)) // => [ 0, 1, 4, 9 ]
 * ```
 */
export function init<N extends number>(length: Size<N>, f: (index: number) => number): Vec<N> {
  checkFunction('vec.init', f)
  checkSize('vec.init', length)
  const result = newVector('vec.init', length)
  for (let i = 0; i < length; i++) {
    const value = f(i)
    checkNumber('vec.init', value)
    result[i] = value
  }
  return result as Vec<N>
}

/**
 * A copy in a `Float32Array` that keeps its length in its type, for the GPU or for use as `out`.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.toFloat32([1, 2, 3])) // => Float32Array(3) [ 1, 2, 3 ]
 * ```
 */
export function toFloat32<N extends number>(a: VecLike<N>): Sized<Float32Array<ArrayBuffer>, N> {
  const result = new Float32Array(vectorLength('vec.toFloat32', a))
  copyInto(a, result)
  return result as Sized<Float32Array<ArrayBuffer>, N>
}

/**
 * The element at an index. Unlike `a[index]`, it throws where there is none.
 *
 * @throws {@link DimensionError} if the index is out of range.
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.get([4, 5, 6], 2)) // => 6
 * ```
 */
export function get<N extends number, I extends number>(a: VecLike<N>, index: Within<I, NoInfer<N>>): number {
  if (Array.isArray(a) && Number.isInteger(index) && index >= 0 && index < a.length) return a[index]
  checkIndex('vec.get', index, vectorLength('vec.get', a))
  // The plus sign tells the engine that both results are numbers, which it then need not allocate.
  return +a[index]
}

/**
 * The elements of `a` and then those of `b`: `vec.concat(position, [1])` makes a point homogeneous.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.concat([4, 5, 6], [1])) // => [ 4, 5, 6, 1 ]
 * ```
 */
export function concat<N extends number, M extends number>(a: VecLike<N>, b: VecLike<M>): Vec<Add<N, M>> {
  const n = vectorLength('vec.concat', a)
  const m = vectorLength('vec.concat', b)
  const result = newVector('vec.concat', n + m)
  copyChecked('vec.concat', a, 0, n, result, 0, 1)
  copyChecked('vec.concat', b, 0, m, result, n, 1)
  return result as never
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
  const result = newVector('vec.segment', length)
  copyChecked('vec.segment', a, start, length, result, 0, 1)
  return result as Vec<M>
}
