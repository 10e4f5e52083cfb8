// School arithmetic on decimal digits, so that the compiler's work grows with the length of a number
// and not with its value. A number is a list of digits, least significant first, and zero is `[]`.

export type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9

/** `Tally[3]` is a tuple of three: joining tallies adds single digits. */
type Tally = [
  [],
  [0],
  [0, 0],
  [0, 0, 0],
  [0, 0, 0, 0],
  [0, 0, 0, 0, 0],
  [0, 0, 0, 0, 0, 0],
  [0, 0, 0, 0, 0, 0, 0],
  [0, 0, 0, 0, 0, 0, 0, 0],
  [0, 0, 0, 0, 0, 0, 0, 0, 0],
]
type Ten = [0, ...Tally[9]]

type Lowest<A> = A extends [infer D extends Digit, ...unknown[]] ? Tally[D] : []
type Higher<A> = A extends [unknown, ...infer Rest] ? Rest : []
type WithoutLeadingZeros<A> = A extends [...infer Rest, 0] ? WithoutLeadingZeros<Rest> : A
type Shifted<A, D> = A extends unknown[] ? WithoutLeadingZeros<[D, ...A]> : never

type Parse<Text, Digits extends Digit[] = []> = Text extends `${infer D extends Digit}${infer Rest}`
  ? Parse<Rest, [D, ...Digits]>
  : WithoutLeadingZeros<Digits>
type Print<A, Text extends string = ''> = A extends [infer D extends Digit, ...infer Rest]
  ? Print<Rest, `${D}${Text}`>
  : Text

export type ToDigits<N extends number> = Parse<`${N}`>

/** Past 2^53, where a literal can no longer be exact, this gives `number`. */
export type FromDigits<A> = A extends [] ? 0 : Print<A> extends `${infer N extends number}` ? N : never

export type Sum<A, B, Carry extends 0[] = [], Out extends unknown[] = []> = [A, B, Carry] extends [[], [], []]
  ? Out
  : [...Lowest<A>, ...Lowest<B>, ...Carry] extends infer Column extends 0[]
    ? Column extends [...Ten, ...infer Units]
      ? Sum<Higher<A>, Higher<B>, [0], [...Out, Units['length']]>
      : Sum<Higher<A>, Higher<B>, [], [...Out, Column['length']]>
    : never

/** `never` where B is larger than A. */
export type Difference<A, B, Borrow extends 0[] = [], Out extends unknown[] = []> = A extends []
  ? [B, Borrow] extends [[], []]
    ? WithoutLeadingZeros<Out>
    : never
  : [...Ten, ...Lowest<A>] extends [...Lowest<B>, ...Borrow, ...infer Column]
    ? Column extends [...Ten, ...infer Units]
      ? Difference<Higher<A>, Higher<B>, [], [...Out, Units['length']]>
      : Difference<Higher<A>, Higher<B>, [0], [...Out, Column['length']]>
    : never

type Repeated<A, Times, Total = []> = Times extends [0, ...infer Left]
  ? Repeated<A, Left, Sum<Total, A>>
  : Total

export type Product<A, B, Total = []> = B extends []
  ? Total
  : Product<Shifted<A, 0>, Higher<B>, Sum<Total, Repeated<A, Lowest<B>>>>

/** How often B fits into A, and what is left, for an answer of one digit. */
type Fit<A, B, Times extends 0[] = []> = [Difference<A, B>] extends [never]
  ? [Times['length'], A]
  : Fit<Difference<A, B>, B, [...Times, 0]>

/** Long division, rounding down. B must not be zero. */
export type Quotient<A, B, Left = [], Out = []> = A extends [...infer Rest, infer Top]
  ? Fit<Shifted<Left, Top>, B> extends [infer Times, infer Remainder]
    ? Quotient<Rest, B, Remainder, Shifted<Out, Times>>
    : never
  : Out

export type Order<A, B> = A extends B ? 0 : [Difference<A, B>] extends [never] ? -1 : 1

/** The digits larger than D. */
export type Above<D extends Digit, E extends Digit = Digit> = E extends unknown
  ? Tally[E] extends [...Tally[D], 0, ...0[]]
    ? E
    : never
  : never
