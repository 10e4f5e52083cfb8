import { DimensionError, describe } from './errors.js'

// Where the compiler takes a `Dim` apart, it prints this part under the same name: `number & Dim<"samples">`.
// The key is a string so that a user's declaration files can spell it out.
declare namespace Brand {
  type Dim<Name extends string> = { readonly '~dim': Name }
}

/**
 * A size known only at run time, told apart from other sizes by its name. Make one with {@link dim}.
 */
export type Dim<Name extends string> = number & Brand.Dim<Name>

export type NameOf<N> = N extends Brand.Dim<infer Name> ? Name : never

/** Sorts each member of N. Of the literals, only 0, 1, 2, ... are sizes. */
export type KindOf<N extends number> = N extends object
  ? N extends Brand.Dim<string>
    ? 'named'
    : 'unknown'
  : number extends N
    ? 'unknown'
    : `${N}` extends `-${string}` | `${string}${'.' | 'e'}${string}`
      ? 'invalid'
      : 'literal'

/**
 * A rule on a parameter, written `value: N & Require<Condition, 'what is wrong'>`. The call fails, showing
 * the message, where the condition is `false`. Where it is `boolean`, or waits on a type parameter, the call
 * compiles and the check is left to the run time.
 *
 * @example
 * ```ts
 * import type { LessOrEqual, Require } from '@shapewise/dim'
 *
 * declare function skip<N extends number>(bits: N & Require<LessOrEqual<N, 32>, 'at most 32 bits'>): void
 * ```
 */
// Nothing is assignable to a conditional type that waits, but an index that waits is judged by its constraint.
export type Require<Condition extends boolean, Message extends string> =
  { met: unknown }[true extends Condition ? 'met' : never] | { error: Message }

export type IsSize<N extends number> = 'invalid' extends KindOf<N> ? false : true

/**
 * The type of a parameter that takes a size: a negative or fractional literal does not compile.
 * {@link checkSize} is its run-time half.
 *
 * @example
 * ```ts
 * import { checkSize, type Size, sized, type Vec } from '@shapewise/dim'
 *
 * function ones<N extends number>(n: Size<N>): Vec<N> {
 *   checkSize('ones', n)
 *   return sized<number[], N>(new Array<number>(n).fill(1), n)
 * }
 * ```
 */
export type Size<N extends number> = N & Require<IsSize<N>, 'a size is a whole number, 0 or more'>

/**
 * Checks that a value is a size: a safe integer, 0 or more.
 *
 * @throws {@link DimensionError} naming `operation`, for anything else.
 */
export function checkSize(operation: string, size: unknown): void {
  if (!Number.isSafeInteger(size) || (size as number) < 0) {
    throw new DimensionError(operation, 'a size (a whole number, 0 or more)', describe(size))
  }
}

/**
 * Gives a run-time size a name, so that the compiler can follow it. Use one name for one size: two sizes
 * under the same name pass the compiler and are caught only at run time.
 *
 * @throws {@link DimensionError} if `size` is negative, fractional or NaN.
 * @example
 * ```ts
 * import { dim, sized } from '@shapewise/dim'
 *
 * const readings = [0.5, 0.7, 0.6]
 * const samples = dim('samples', readings.length) // Dim<'samples'>
 * const signal = sized(readings, samples)
 * ```
 */
export function dim<Name extends string, N extends number = number>(name: Name, size: Size<N>): Dim<Name> {
  checkSize(`dim('${name}')`, size)
  return size as number as Dim<Name>
}
