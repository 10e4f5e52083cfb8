// Reads the string of `einsum` as product/subscripts.ts does, and binds each letter to a size.
import type { Broadcast, Broadcasts } from './broadcast.js'
import type { Box, Equal, Mismatch, ShapeOf } from './rules.js'

/** What has been read: the size of each letter, the axes under `...`, and the rule that they all agree. */
interface Bound<Sizes, Dots, Rule> {
  readonly sizes: Sizes
  readonly dots: Dots
  readonly rule: Rule
}

type Alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'

type Has<Text, Letter extends string> = Text extends `${string}${Letter}${string}` ? true : false

type Unspaced<Text> = Text extends `${infer Before} ${infer After}` ? Unspaced<`${Before}${After}`> : Text

type Letters<Text> = Text extends `${infer Letter}${infer Rest}` ? [Letter, ...Letters<Rest>] : []

type Terms<Text> = Text extends `${infer Term},${infer Rest}` ? [Term, ...Terms<Rest>] : [Text]

/** Binds letters to the sizes in the same places. The first size that a letter meets is the one that counts. */
type BindLetters<Names, S, Sizes, Dots, Rule> = [Names, S] extends [
  [infer Letter extends string, ...infer OtherNames],
  [infer N, ...infer Rest],
]
  ? Letter extends keyof Sizes
    ? BindLetters<
        OtherNames,
        Rest,
        Sizes,
        Dots,
        Rule & Equal<`sizes differ for letter ${Letter}`, Sizes[Letter], N>
      >
    : BindLetters<OtherNames, Rest, Sizes & Record<Letter, N>, Dots, Rule & IsLetter<Letter>>
  : Bound<Sizes, Dots, Rule>

type IsLetter<Letter extends string> =
  Has<Alphabet, Letter> extends true ? unknown : Mismatch<'expected a letter', Letter, never>

/** Takes one size for each of the letters around `...` off the ends of S. */
type AroundDots<Front, Back, S, First extends unknown[] = [], Last extends unknown[] = []> = Front extends [
  unknown,
  ...infer Others,
]
  ? Box<S> extends Box<[infer N, ...infer Rest]>
    ? AroundDots<Others, Back, Rest, [...First, N], Last>
    : undefined
  : Back extends [unknown, ...infer Others]
    ? Box<S> extends Box<[...infer Rest, infer N]>
      ? AroundDots<[], Others, Rest, First, [N, ...Last]>
      : undefined
    : { readonly named: [...First, ...Last]; readonly dots: S }

type RankRule<Term extends string, Names extends unknown[], S extends unknown[]> = number extends S['length']
  ? unknown
  : Equal<`numbers of letters in '${Term}' and of axes differ`, Names['length'], S['length']>

type BindTerm<
  Term extends string,
  S extends unknown[],
  Sizes,
  Dots,
  Rule,
> = Term extends `${infer Front}...${infer Back}`
  ? AroundDots<Letters<Front>, Letters<Back>, S> extends {
      readonly named: infer Named
      readonly dots: infer Own
    }
    ? Dots extends Box<infer Earlier>
      ? BindLetters<
          Letters<`${Front}${Back}`>,
          Named,
          Sizes,
          Box<Broadcast<Earlier, Own, number>>,
          Rule & Broadcasts<Earlier, Own, number>
        >
      : BindLetters<Letters<`${Front}${Back}`>, Named, Sizes, Box<Own>, Rule>
    : Bound<Sizes, Box<number[]>, Rule & RankRule<Term, Letters<`${Front}${Back}`>, S>>
  : BindLetters<Letters<Term>, S, Sizes, Dots, Rule & RankRule<Term, Letters<Term>, S>>

type BindAll<List, Operands, State> = [List, Operands] extends [
  [infer Term extends string, ...infer OtherTerms],
  [infer Operand, ...infer Others],
]
  ? State extends Bound<infer Sizes, infer Dots, infer Rule>
    ? BindAll<OtherTerms, Others, BindTerm<Term, ShapeOf<Operand>, Sizes, Dots, Rule>>
    : never
  : State

/** The output that is meant where there is no `->`: `...`, then the letters that stand once, in order. */
type Implicit<
  Inputs,
  Rest = Alphabet,
  Done extends string = '...',
> = Rest extends `${infer Letter}${infer Others}`
  ? Implicit<
      Inputs,
      Others,
      Inputs extends `${string}${Letter}${infer After}`
        ? Has<After, Letter> extends true
          ? Done
          : `${Done}${Letter}`
        : Done
    >
  : Done

/** A letter that only operands of unknown rank have is of unknown size. */
type OutputShape<Output, Sizes, Dots, Done extends unknown[] = []> = Output extends `...${infer Rest}`
  ? OutputShape<Rest, Sizes, Dots, Dots extends Box<infer S extends unknown[]> ? [...Done, ...S] : Done>
  : Output extends `${infer Letter}${infer Rest}`
    ? OutputShape<Rest, Sizes, Dots, [...Done, Letter extends keyof Sizes ? Sizes[Letter] : number]>
    : Done

type OutputRule<Inputs, Output> = Output extends `...${infer Rest}`
  ? OutputRule<Inputs, Rest>
  : Output extends `${infer Letter}${infer Rest}`
    ? Has<Rest, Letter> extends true
      ? Mismatch<'a letter of the output repeats', Letter, Output>
      : Has<Inputs, Letter> extends true
        ? OutputRule<Inputs, Rest>
        : Mismatch<'a letter of the output is in no input', Letter, Inputs>
    : unknown

/** The rule that axes under `...` have a place in the output. */
type KeepsDots<Dots, Output> =
  Has<Output, '...'> extends true
    ? unknown
    : Dots extends Box<[unknown, ...unknown[]]>
      ? Mismatch<`expected an output that has '...', as the inputs do`, Output, never>
      : unknown

type Read<Inputs, Output, Operands extends unknown[]> =
  BindAll<Terms<Inputs>, Operands, Bound<unknown, undefined, unknown>> extends Bound<
    infer Sizes,
    infer Dots,
    infer Rule
  >
    ? {
        readonly shape: number extends Operands['length'] ? number[] : OutputShape<Output, Sizes, Dots>
        readonly rule: Rule &
          KeepsDots<Dots, Output> &
          OutputRule<Inputs, Output> &
          (number extends Operands['length']
            ? unknown
            : Equal<'numbers of terms and of operands differ', Terms<Inputs>['length'], Operands['length']>)
      }
    : never

/** The shape of an `einsum`, and its rule. A string that is not a literal leaves both to the run time. */
export type Einsum<Spec extends string, Operands extends unknown[]> = string extends Spec
  ? { readonly shape: number[]; readonly rule: unknown }
  : Unspaced<Spec> extends `${infer Inputs}->${infer Output}`
    ? Read<Inputs, Output, Operands>
    : Read<Unspaced<Spec>, Implicit<Spec>, Operands>
