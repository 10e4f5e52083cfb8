// How a reader's options decide the sizes in the type of its result.
import type { Dim, Size } from '@shapewise/dim'
import type { Presence } from '@shapewise/dim/internal'

/** Comparing two of these resolves even for a type parameter, where `S extends number` would wait. */
interface Same<in out T> {
  same(value: T): T
}

type Derived<S> = S extends number
  ? S
  : S extends string
    ? string extends S
      ? number
      : Dim<S>
    : S extends { readonly length: infer N extends number }
      ? N
      : never

/** An intersection with `undefined` resolves to `never` even for a type parameter, if that is a number. */
type KindOf<S> = [S & undefined] extends [never]
  ? Same<S & number> extends Same<S>
    ? 'number'
    : 'other'
  : 'optional'

/**
 * The size that an option gives: itself for a number, a `Dim` for a name, the length for a list, and `number`
 * for one that may be undefined.
 */
// The compiler infers nothing through an index, so `const m: Mat<2, 3> = ...` cannot supply unchecked sizes.
export type SizeOf<S> = { number: S & number; other: Derived<S>; optional: number }[KindOf<S>]

/** The type of an option that states a size. A negative or fractional literal does not compile. */
export type Stated<S> = S & NoInfer<Size<S & number> | string | readonly string[]>

/** Marks the option types that take sizes. A value annotated with one is taken to state the sizes that it names. */
export interface Annotated {
  /** Exists only in the type. */
  readonly '~annotated'?: undefined
}

/** Whether options that are not `undefined` state the size `Key`, whose type is `S`. */
type PresenceIn<Options, Key extends string, S> =
  Options extends Record<Key, unknown>
    ? Presence<Options[Key], S>
    : keyof Annotated extends keyof Options
      ? 'given'
      : 'optional'

/** The size that the option `Key` of the options `Given` states: that of `S`, or `number` if it may be absent. */
// Where `Given` is a type parameter the index waits, and the compiler judges it by that parameter's constraint.
export type SizeIn<Given, Key extends string, S> = {
  given: SizeOf<S>
  optional: number
}[PresenceIn<keyof Annotated extends keyof NonNullable<Given> ? NonNullable<Given> : Given, Key, S>]
