// School arithmetic on decimal digits, so that the compiler's work grows with the length of a number and not
// with its value. A number is a string of digits, least significant first, and zero is ''. Tuples of digits
// would cost more, as the compiler works out the methods of an array for each new one.

export type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9

/** A mark for each unit: joining tallies adds single digits, and taking one off another subtracts them. */
interface Tally {
  0: ''
  1: '|'
  2: '||'
  3: '|||'
  4: '||||'
  5: '|||||'
  6: '||||||'
  7: '|||||||'
  8: '||||||||'
  9: '|||||||||'
}
type Ten = `|${Tally[9]}`
type Digits = { [D in Digit as Tally[D]]: D }

/** The digits that are done, and after them the one that these marks stand for. */
type Append<Out extends string, Marks> = Marks extends keyof Digits ? `${Out}${Digits[Marks]}` : never

type Lowest<A> = A extends `${infer D extends Digit}${string}` ? Tally[D] : ''
type Higher<A> = A extends `${string}${infer Rest}` ? Rest : ''
type WithoutLeadingZeros<A> = A extends `${infer Rest}0` ? WithoutLeadingZeros<Rest> : A
type Shifted<A, D extends string> = A extends string ? WithoutLeadingZeros<`${D}${A}`> : never

type Reversed<Text, Out extends string = ''> = Text extends `${infer D}${infer Rest}`
  ? Reversed<Rest, `${D}${Out}`>
  : Out

export type ToDigits<N extends number> = N extends 0 ? '' : Reversed<`${N}`>

/** Past 2^53, where a literal can no longer be exact, this gives `number`. */
export type Parsed<Text> = Text extends `${infer N extends number}` ? N : never

export type FromDigits<A> = A extends '' ? 0 : Parsed<Reversed<A>>

export type Sum<A, B, Carry extends string = '', Out extends string = ''> = A | B | Carry extends ''
  ? Out
  : `${Lowest<A>}${Lowest<B>}${Carry}` extends infer Column
    ? Column extends `${Ten}${infer Units}`
      ? Sum<Higher<A>, Higher<B>, '|', Append<Out, Units>>
      : Sum<Higher<A>, Higher<B>, '', Append<Out, Column>>
    : never

/** `never` where B is larger than A. */
export type Difference<A, B, Borrow extends string = '', Out extends string = ''> = A extends ''
  ? B | Borrow extends ''
    ? WithoutLeadingZeros<Out>
    : never
  : `${Ten}${Lowest<A>}` extends `${Lowest<B>}${Borrow}${infer Column}`
    ? Column extends `${Ten}${infer Units}`
      ? Difference<Higher<A>, Higher<B>, '', Append<Out, Units>>
      : Difference<Higher<A>, Higher<B>, '|', Append<Out, Column>>
    : never

type Repeated<A, Times, Total = ''> = Times extends `|${infer Left}`
  ? Repeated<A, Left, Sum<Total, A>>
  : Total

export type Product<A, B, Total = ''> = B extends ''
  ? Total
  : Product<Shifted<A, '0'>, Higher<B>, Sum<Total, Repeated<A, Lowest<B>>>>

/** How often B fits into A, and what is left, for an answer of one digit. */
type Fit<A, B, Times extends string = ''> = [Difference<A, B>] extends [never]
  ? { digit: Append<'', Times>; remainder: A }
  : Fit<Difference<A, B>, B, `|${Times}`>

type LongDivision<Text, B, Left = '', Out = ''> = Text extends `${infer Top}${infer Rest}`
  ? Fit<Shifted<Left, Top>, B> extends { digit: infer D extends string; remainder: infer Remainder }
    ? LongDivision<Rest, B, Remainder, Shifted<Out, D>>
    : never
  : Out

/** Rounds down. B must not be zero. */
export type Quotient<A, B> = LongDivision<Reversed<A>, B>

export type Order<A, B> = A extends B ? 0 : [Difference<A, B>] extends [never] ? -1 : 1

/** The digits larger than D. */
export type Above<D extends Digit, E extends Digit = Digit> = E extends unknown
  ? Tally[E] extends `${Tally[D]}|${string}`
    ? E
    : never
  : never
