// Optional arguments that decide the type of a result. When the compiler infers from a parameter `out?: Out`, it
// drops `undefined`, so a forwarded argument that may be absent looks like one that was given. These signatures
// take the last argument as a rest parameter, and infer a second type from it, `Given`, which keeps `undefined`.
//
// Each condition compares object types that wrap the type parameters. Unlike a bare `Given extends Out`, such a
// condition is decided in generic code too.

/**
 * Stays undecided in a signature, where the compiler infers to both branches of a condition on it. It holds at a
 * call, and also in `Parameters<typeof f>`, which makes `Given` unknown.
 */
type IsCalled<Given> = { given: Given } extends { given: NonNullable<unknown> | undefined }
  ? true
  : unknown extends Given
    ? true
    : false

/** The parameter list `Last`, in which the caller sees a plain optional parameter. */
type Observed<Last extends unknown[], Given> =
  IsCalled<Given> extends true ? Last : [] | [Given & NoInfer<Last[0]>]

/** An optional `out`, written `...out: OutArgument<Out, Given>`. See `vec.add` for a whole signature. */
export type OutArgument<Out, Given> = Observed<[out?: Out | undefined], Given>

/** Optional options, written `...options: OptionsArgument<Options, Given>`. See `svd` for a whole signature. */
export type OptionsArgument<Options, Given> = Observed<[options?: Options | undefined], Given>

/**
 * The same as a plain parameter, for a method of an interface that users may implement: no function with fewer
 * parameters fits a generic rest parameter. `void` makes it optional, and unlike `?` leaves `undefined` to
 * `Given`. An editor's hints show the `void`, so other signatures use the rest parameter.
 */
export type OptionsParameter<Options, Given> =
  | (IsCalled<Given> extends true ? Options | undefined : Given & NoInfer<Options | undefined>)
  // biome-ignore lint/suspicious/noConfusingVoidType: it lets a caller leave the argument out.
  | void

/**
 * Whether `Given` is `Present` alone or may be undefined too. Taking `Present` out of the union leaves `Rest`,
 * which is never generic. The `null` keeps it from being empty.
 */
export type Presence<Given, Present> = { whole: Given; parts: Given | null } extends {
  whole: Present | undefined
  parts: Present | infer Rest
}
  ? undefined extends Rest
    ? 'optional'
    : 'given'
  : 'optional'

/** The type of `out`, joined by `Fresh`, the type of a new result, where `out` may be undefined. */
// The compiler infers nothing through an index, so the place where the result goes cannot choose `Out`.
export type Returned<Out, Given, Fresh> = { given: Out; optional: Out | Fresh }[Presence<Given, Out>]

/** The `Value` of the option `Key`, joined by its `Default` where the option or all the options may be undefined. */
export type OptionOf<Given, Key extends string, Value, Default> = {
  given: Value
  optional: Value | Default
}[{
  options: Given
} extends { options: Record<Key, Value> }
  ? 'given'
  : 'optional']
