// References between the fields of a struct, for the compiler. Their run-time half is dependency.ts.

/**
 * A field's need for another field, named by `Path` and holding a `Value`. `Fills` is true where encoding
 * computes that field, and `Tags` are the values that a union expects in it. The struct around it checks the
 * need, and a codec with none left can run.
 */
export interface FieldReference<
  Path extends string = string,
  Value = unknown,
  Fills extends boolean = boolean,
  Tags = unknown,
> {
  readonly path: Path
  readonly value: Value
  readonly fills: Fills
  readonly tags?: Tags
}

/**
 * The earlier name of {@link FieldReference}.
 *
 * @deprecated Use `FieldReference`, which is the same type.
 */
export type Reference<
  Path extends string = string,
  Value = unknown,
  Fills extends boolean = boolean,
> = FieldReference<Path, Value, Fills>

/**
 * One reference for each of these paths, holding the matching argument of a callback. With `Fills` as `boolean`
 * it has no say in whether the field must be given.
 */
export type Reads<
  Paths extends readonly string[],
  Values extends readonly unknown[],
  Fills extends boolean = false,
> = {
  [I in keyof Paths]: FieldReference<
    Paths[I],
    I extends keyof Values ? Values[I] : number extends Values['length'] ? Values[number] : unknown,
    Fills
  >
}[number]

/** The references that pass through a struct, as the struct around it sees them. */
export type Outward<R> =
  R extends FieldReference<`../${infer Path}`, infer Value, infer Fills, infer Tags>
    ? FieldReference<Path, Value, Fills, Tags>
    : never

/** A list whose every element is filled in is itself filled in. */
type WholeList<Path> = Path extends `${infer List}[i]` ? List : Path

/** The paths that encoding computes. One that a callback also reads must be given. */
export type FilledPaths<R> = Exclude<
  R extends FieldReference<infer Path, unknown, true> ? WholeList<Path> : never,
  R extends FieldReference<infer Path, unknown, false> ? WholeList<Path> : never
>

/** The type at a path, in a tuple so that it can be told from `'missing'`. */
type At<T, Path> = Path extends keyof T
  ? [T[Path]]
  : Path extends `${infer List}[i]${infer Rest}`
    ? InElement<At<T, List>, Rest>
    : Path extends `${infer Head extends keyof T & string}.${infer Rest}`
      ? At<T[Head], Rest>
      : 'missing'

type InElement<List, Rest> = List extends [ArrayLike<infer Element>]
  ? Rest extends `.${infer Path}`
    ? At<Element, Path>
    : [Element]
  : 'missing'

/** The names among `Tags` that the field never holds. A tag known only as `string` may be any of them. */
type Impossible<Tags, Found, Path extends string> = Tags extends string
  ? string extends Tags
    ? never
    : Tags extends Found
      ? never
      : `the field '${Path}' never holds '${Tags}'`
  : never

/** What is wrong with each reference into a struct of these values, as text for the compiler to show. */
export type Problems<R, Values> =
  R extends FieldReference<infer Path, infer Wanted, boolean, infer Tags>
    ? Path extends `../${string}` | '[i]'
      ? never
      : At<Values, Path> extends [infer Found]
        ? [Found] extends [Wanted]
          ? Impossible<Tags, Found, Path>
          : `the field '${Path}' has the wrong type`
        : `there is no field '${Path}'`
    : never

type Under<Paths, Key> = Paths extends `${Key & string}.${infer Rest}` ? Rest : never

/** The keys that these paths name, and those of parts in which they name every property. */
type Covered<T, Paths, Path = Paths> = Path extends `${infer Head extends keyof T & string}.${string}`
  ? Path | (keyof T[Head] extends Under<Paths, Head> ? Head : never)
  : Path

/** T with the properties at these paths made optional. */
export type OptionalAt<T, Paths> = [Paths] extends [never]
  ? T
  : Flat<
      { [K in keyof T as K extends Covered<T, Paths> ? never : K]: OptionalAt<T[K], Under<Paths, K>> } & {
        [K in keyof T as K extends Covered<T, Paths> ? K : never]?:
          | OptionalAt<T[K], Under<Paths, K>>
          | undefined
      }
    >

/** One object type, so that hovers and messages show the properties. */
export type Flat<T> = { [K in keyof T]: T[K] } & {}
