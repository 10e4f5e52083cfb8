// Seeded random tensors. They are not fit for secrets.
import { type AnyTensor, ArgumentError, type Floats, type Size, type Tensor } from '@shapewise/dim'
import {
  askedKind,
  checkFiniteNumber,
  holdsData,
  type Kind,
  type MadeBy,
  optionsOf,
} from '@shapewise/dim/internal'
import { normalSource, seedOf, uniformSource } from '@shapewise/kernels/internal'
import { isFloat } from '../core/elements.js'
import { newTensor } from '../core/storage.js'
import type { Given, Sizes } from '../types/rules.js'
import { generated } from './filled.js'

/** What every random function takes. */
export interface RandomOptions {
  /** A whole number from 0 to 2^32 - 1. The same seed gives the same numbers. By default one is chosen at random. */
  readonly seed?: number | undefined
}

/** The options of {@link randomUniform}. */
export interface UniformOptions extends RandomOptions {
  /** The default is 0. */
  readonly min?: number | undefined
  /** The default is 1. Only rounding can make a number reach it. */
  readonly max?: number | undefined
}

/** The options of {@link randomNormal}. */
export interface NormalOptions extends RandomOptions {
  /** The default is 0. */
  readonly mean?: number | undefined
  /** The standard deviation. The default is 1. */
  readonly deviation?: number | undefined
}

function floatKind(operation: string, asked: Kind | undefined): Kind {
  const kind = askedKind(operation, asked)
  if (!isFloat(kind)) throw new ArgumentError(operation, 'Float32Array or Float64Array', asked?.name)
  return kind
}

/**
 * Uniform random numbers. For a given seed they are those of NumPy's `RandomState(seed).uniform`.
 *
 * @throws {@link ArgumentError} unless `min` and `max` are finite and in order.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const noise = tensor.randomUniform([2, 3], { seed: 0 })
 * console.log(tensor.get(noise, [0, 0]).toFixed(4)) // => 0.5488
 * ```
 */
export function randomUniform<const S extends readonly number[], K extends [kind?: Kind<Floats>] = []>(
  shape: Sizes<S>,
  options?: UniformOptions,
  ...kind: K
): Tensor<Given<S>, MadeBy<K[0]>>
export function randomUniform(shape: readonly number[], options?: UniformOptions, kind?: Kind): AnyTensor {
  const operation = 'tensor.randomUniform'
  const { seed, min = 0, max = 1 } = optionsOf(operation, options, holdsData)
  checkFiniteNumber(operation, 'min', min)
  checkFiniteNumber(operation, 'max', max)
  checkFiniteNumber(operation, 'max - min', max - min)
  if (min > max) throw new ArgumentError(operation, 'min to be at most max', [min, max])
  const next = uniformSource(seedOf(operation, seed))
  return generated(operation, shape, floatKind(operation, kind), () => min + (max - min) * next())
}

/**
 * Normally distributed random numbers. For a given seed they are those of NumPy's `RandomState(seed).normal`.
 *
 * @throws {@link ArgumentError} unless the mean is finite, and the deviation finite and 0 or more.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const weights = tensor.randomNormal([784, 128], { seed: 1, deviation: 0.05 }, Float32Array)
 * ```
 */
export function randomNormal<const S extends readonly number[], K extends [kind?: Kind<Floats>] = []>(
  shape: Sizes<S>,
  options?: NormalOptions,
  ...kind: K
): Tensor<Given<S>, MadeBy<K[0]>>
export function randomNormal(shape: readonly number[], options?: NormalOptions, kind?: Kind): AnyTensor {
  const operation = 'tensor.randomNormal'
  const { seed, mean = 0, deviation = 1 } = optionsOf(operation, options, holdsData)
  checkFiniteNumber(operation, 'mean', mean)
  checkFiniteNumber(operation, 'deviation', deviation)
  if (deviation < 0) throw new ArgumentError(operation, 'a deviation of 0 or more', deviation)
  const next = normalSource(seedOf(operation, seed))
  return generated(operation, shape, floatKind(operation, kind), () => mean + deviation * next())
}

/**
 * The whole numbers from 0 to `count - 1`, in a random order. With {@link gather} it shuffles an axis.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const order = tensor.randomPermutation(150, { seed: 7 })
 * const shuffled = tensor.gather(tensor.zeros([150, 4]), order, 0) // Tensor<[150, 4]>
 * ```
 */
export function randomPermutation<N extends number>(
  count: Size<N>,
  options?: RandomOptions,
): Tensor<[N], Int32Array<ArrayBuffer>>
export function randomPermutation(count: number, options?: RandomOptions): AnyTensor {
  const operation = 'tensor.randomPermutation'
  const next = uniformSource(seedOf(operation, optionsOf(operation, options, holdsData).seed))
  const result = newTensor(operation, [count], Int32Array)
  const { data } = result
  // Fisher and Yates's shuffle, in the form that fills the array as it goes.
  for (let i = 0; i < count; i++) {
    const j = Math.floor(next() * (i + 1))
    data[i] = data[j]
    data[j] = i
  }
  return result
}
