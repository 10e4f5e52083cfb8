import { ArgumentError } from '@shapewise/dim'
import type { AnyCodec, Codec, Infer, InferInput, ReferencesOf } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import type { FilledPaths, OptionalAt, Outward, Problems } from '../core/field-reference.js'
import type { Member } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import type { ByteSize, Total } from '../core/size.js'
import { type Arrangement, orderedEntries, record } from './record.js'

/** The fields of a struct, in the order of their bytes. */
export type Fields = Readonly<Record<string, AnyCodec>>

/** A rule for where the fields of a struct lie, such as {@link cLayout} or {@link std140}. */
export interface LayoutRule<Keys extends string = never> {
  /** For the library only. */
  readonly '~arrange': unknown
  /** For the compiler only: the fields that the rule names. */
  readonly '~keys'?: Keys
}

export type Arrange = (members: readonly Member[]) => Arrangement

// Fields are sorted by marker properties, and never by their values, so that generic values need not wait.
type Hidden = { readonly '~hidden': true }
type Optional = { readonly '~optional': true }

// `& {}` makes hovers and messages show the properties, as `Flat` does, without mapping them a second time.
type ValueOf<F extends Fields> = {
  -readonly [K in keyof F as F[K] extends Hidden ? never : K]: Infer<F[K]>
} & {}

type InputOf<F extends Fields> = OptionalAt<
  { -readonly [K in keyof F as F[K] extends Hidden ? never : K]: InferInput<F[K]> } & {},
  FilledPaths<ReferencesOf<F[keyof F]>> | { [K in keyof F]: F[K] extends Optional ? K : never }[keyof F]
>

type IntegerKey = number | `${bigint}`

type ProblemOf<F extends Fields, K extends keyof F> = K extends IntegerKey
  ? 'a field cannot be named like an integer: JavaScript would reorder it'
  : Problems<ReferencesOf<F[K]>, ValueOf<F>>

/** Asks each faulty field for a property named by its problem: the compiler's message then opens with that text. */
type Reported<F extends Fields> = {
  [K in keyof F]: [ProblemOf<F, K>] extends [never] ? F[K] : Record<ProblemOf<F, K>, never>
}

/** `infer` keeps the compiler from working through `Reported` for a struct that has no problem. */
type Checked<F extends Fields> = [
  Extract<keyof F, IntegerKey> | Problems<ReferencesOf<F[keyof F]>, ValueOf<F>>,
] extends [never]
  ? F
  : F extends infer Faulty extends Fields
    ? Reported<Faulty>
    : never

/** Alignment depends on the order of the fields, which the compiler does not know. */
type StructSize<F extends Fields, Rule> = [Rule] extends [never]
  ? Total<{ [K in keyof F]: F[K]['size'] }>
  : undefined extends F[keyof F]['size']
    ? Total<{ [K in keyof F]: F[K]['size'] }>
    : number

/**
 * Named fields, one after another with no gaps unless a `layout` says otherwise. A field refers to an earlier
 * one by name: `'count'`, `'header.count'` inside it, or `'../count'` in the struct around this one.
 *
 * @throws {@link ArgumentError} if a field is named like an integer, or refers to no earlier field.
 * @example
 * ```ts
 * import { array, struct, u8, u16be } from '@shapewise/codec'
 *
 * const Readings = struct({ count: u8, sensor: u8, values: array(u16be, 'count') })
 * Readings.encode({ sensor: 7, values: [300, 301] }) // fills in the count
 * ```
 */
export function struct<F extends Fields, Rule extends LayoutRule<keyof F & string> = never>(
  fields: Checked<F>,
  options?: { readonly layout?: Rule | undefined },
): Codec<ValueOf<F>, InputOf<F>, Extract<StructSize<F, Rule>, ByteSize>, Outward<ReferencesOf<F[keyof F]>>> {
  const members = orderedEntries('struct', fields as Fields).map(([key, codec]) => ({
    key,
    node: nodeOf(`struct field ${key}`, codec),
  }))
  const rule = optionsOf('struct', options).layout
  const arrange = rule?.['~arrange'] as Arrange | undefined
  if (rule !== undefined && !arrange) throw new ArgumentError('struct', 'a layout rule', rule)
  return define(record('struct', arrange?.(members) ?? { members }))
}
