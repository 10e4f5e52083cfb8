import type { Difference, FromDigits, Order, Product, Quotient, Sum, ToDigits } from './decimal.js'
import type { Derived, Operator } from './names.js'
import type { KindOf } from './size.js'

type OfLiterals<A, Op extends Operator, B> = Op extends '+'
  ? Sum<A, B>
  : Op extends '-'
    ? Difference<A, B>
    : Op extends '*'
      ? Product<A, B>
      : Op extends '/'
        ? Quotient<A, B>
        : [Op, Order<A, B>] extends [' min ', -1] | [' max ', 1]
          ? A
          : B

type OfPair<A extends number, Op extends Operator, B extends number, Kinds = KindOf<A> | KindOf<B>> = [
  Op,
  B,
] extends ['/', 0]
  ? never
  : 'invalid' extends Kinds
    ? never
    : 'unknown' extends Kinds
      ? number
      : 'named' extends Kinds
        ? [Op, A] extends ['+', 0] | ['*', 1] | [' max ', 0]
          ? B
          : [Op, 0] extends ['*' | ' min ', A | B] | ['/', A]
            ? 0
            : Derived<A, Op, B>
        : FromDigits<OfLiterals<ToDigits<A>, Op, ToDigits<B>>>

/**
 * Arithmetic that waits for a type parameter: the compiler prints `Add<N, 1>` as `Calculate<N, '+', 1>`. It is
 * exported so that your declaration files can name it. In your own code, write {@link Add} and its siblings.
 */
// It takes every pairing of the members of A and B. The last step tells generic code that the result is a size.
export type Calculate<A extends number, Op extends Operator, B extends number> = A extends unknown
  ? B extends unknown
    ? OfPair<A, Op, B> extends infer Result extends number
      ? Result
      : never
    : never
  : never

/** Comparing two of these resolves even for a type parameter, where `A extends B` would wait. */
interface Exactly<in out N> {
  same(n: N): N
}

/**
 * The sum of two sizes. Literals are exact up to 2^53, a name gives a derived name, `number` gives `number`,
 * and a union gives every possible result. The other operations follow the same rules.
 *
 * @example
 * ```ts
 * import type { Add, Dim } from '@shapewise/dim'
 *
 * type Five = Add<2, 3> // 5
 * type Longer = Add<Dim<'n'>, 1> // Dim<'(n+1)'>
 * type Either = Add<1 | 2, 10> // 11 | 12
 * ```
 */
export type Add<A extends number, B extends number> = [B] extends [0] ? A : Calculate<A, '+', B>

/** A less B, or `never` where that would be negative. See {@link Add} for named and unknown sizes. */
export type Sub<A extends number, B extends number> = [B] extends [0] ? A : Calculate<A, '-', B>

/** The product of two sizes. See {@link Add} for named and unknown sizes. */
export type Mul<A extends number, B extends number> = [B] extends [1] ? A : Calculate<A, '*', B>

/** A over B, rounded down, or `never` where B is 0. See {@link Add} for named and unknown sizes. */
export type Div<A extends number, B extends number> = [B] extends [1] ? A : Calculate<A, '/', B>

/** The smaller of two sizes. `Min<N, N>` is `N`, in generic code too. */
export type Min<A extends number, B extends number> =
  Exactly<A> extends Exactly<B> ? A : Calculate<A, ' min ', B>

/** The larger of two sizes. `Max<N, N>` is `N`, in generic code too. */
export type Max<A extends number, B extends number> =
  Exactly<A> extends Exactly<B> ? A : Calculate<A, ' max ', B>

type CompareEach<A extends number, B extends number> = A extends unknown
  ? B extends unknown
    ? KindOf<A> | KindOf<B> extends 'literal'
      ? Order<ToDigits<A>, ToDigits<B>>
      : -1 | 0 | 1
    : never
  : never

/** -1 where A is less than B, 0 where they are equal, 1 where A is greater; a union where it cannot be known. */
// The condition waits for both sizes, so that a user's declaration files show this name and not its insides.
export type Compare<A extends number, B extends number> = [A, B] extends [unknown, unknown]
  ? CompareEach<A, B>
  : never

type IsAmong<Outcome, Wanted> = Outcome extends Wanted ? true : false

/** Whether A is less than B: `true`, `false`, or `boolean` where it cannot be known. */
export type LessThan<A extends number, B extends number> = IsAmong<Compare<A, B>, -1>

/** Whether A is at most B: `true`, `false`, or `boolean` where it cannot be known. */
export type LessOrEqual<A extends number, B extends number> = IsAmong<Compare<A, B>, -1 | 0>
