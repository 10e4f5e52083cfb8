import { survived, tagOf } from './checks/arrays.js'
import { ArgumentError, DimensionError } from './errors.js'
import { checkSize, type Size } from './size.js'
import { type Sized, tryLength } from './sized.js'

/** A typed array's constructor, such as `Float32Array`. */
interface Kind<A extends ArrayLike<number | bigint>> {
  new (length: number): A
  of(...items: never[]): A
  readonly prototype: ArrayLike<number | bigint>
  readonly name: string
}

type Writable = { [index: number]: unknown; readonly length: number }

function allocate<A extends ArrayLike<number | bigint>>(operation: string, kind: Kind<A>, length: number): A {
  try {
    return new kind(length)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    throw new DimensionError(operation, `a ${kind.name} that fits in memory`, length)
  }
}

/**
 * A new typed array of zeros, with its length in its type.
 *
 * @throws {@link DimensionError} if `length` is not a size, or is more than memory allows.
 * @example
 * ```ts
 * import { sizedZeros } from '@shapewise/dim'
 *
 * const line = sizedZeros(Uint32Array, 1280) // Sized<Uint32Array, 1280>
 * ```
 */
export function sizedZeros<A extends ArrayLike<number | bigint>, N extends number>(
  kind: Kind<A>,
  length: Size<N>,
): Sized<A, N> {
  checkSize('sizedZeros', length)
  return allocate('sizedZeros', kind, length) as Sized<A, N>
}

/**
 * A new typed array that holds a copy of these values, with their count in its type.
 *
 * @throws {@link ArgumentError} if a value does not fit, where the language would wrap or truncate it.
 * Rounding to a float's precision is allowed; overflow to infinity is not.
 * @example
 * ```ts
 * import { sizedFrom } from '@shapewise/dim'
 *
 * const tint = sizedFrom(Float32Array, [1, 0.5, 0, 1]) // Sized<Float32Array, 4>
 * ```
 */
export function sizedFrom<A extends ArrayLike<number | bigint>, N extends number>(
  kind: Kind<A>,
  values: ArrayLike<NoInfer<A[number]>> & { readonly length: N; readonly 0?: NoInfer<A[number]> },
): Sized<A, N> {
  const length = tryLength(values)
  if (length === undefined) throw new ArgumentError('sizedFrom', 'an array or a typed array', values)
  const array: Writable = allocate('sizedFrom', kind, length)
  const tag = tagOf(array) ?? ''
  for (let i = 0; i < length; i++) {
    const value = values[i]
    if (typeof value === typeof array[i]) {
      array[i] = value
      if (survived(tag, value, array[i])) continue
    }
    throw new ArgumentError('sizedFrom', `a value that fits ${kind.name} at index ${i}`, value)
  }
  return array as Sized<A, N>
}

/**
 * Whether a value of unknown type is a typed array of this kind and length.
 *
 * @throws {@link DimensionError} if `length` is not a size.
 * @example
 * ```ts
 * import { isSized } from '@shapewise/dim'
 *
 * declare const message: unknown
 * if (isSized(message, Float32Array, 16)) message.length // 16
 * ```
 */
export function isSized<A extends ArrayLike<number | bigint>, N extends number>(
  value: unknown,
  kind: { readonly prototype: A; readonly name: string },
  length: Size<N>,
): value is Sized<A, N> {
  checkSize('isSized', length)
  return tagOf(value) === kind.name && tryLength(value) === length
}
