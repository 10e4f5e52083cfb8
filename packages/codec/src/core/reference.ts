// References between the fields of a struct, for the compiler. Their run-time half is scope.ts.

/**
 * A field's need for another field, named by `Path` and holding a `Value`. `Fills` is true where encoding
 * computes that field. The struct around it checks the need, and a codec with none left can run.
 */
export interface Reference<Path extends string = string, Value = unknown, Fills extends boolean = boolean> {
  readonly path: Path
  readonly value: Value
  readonly fills: Fills
}

/** One reference for each of these paths, holding the matching argument of a callback. */
export type Reads<Paths extends readonly string[], Values extends readonly unknown[]> = {
  [I in keyof Paths]: Reference<
    Paths[I],
    I extends keyof Values ? Values[I] : number extends Values['length'] ? Values[number] : unknown,
    false
  >
}[number]

/** The references that pass through a struct, as the struct around it sees them. */
export type Outward<R> =
  R extends Reference<`../${infer Path}`, infer Value, infer Fills> ? Reference<Path, Value, Fills> : never

/** The paths that encoding computes. One that a callback also reads must be given. */
export type FilledPaths<R> = Exclude<
  R extends Reference<infer Path, unknown, true> ? Path : never,
  R extends Reference<infer Path, unknown, false> ? Path : never
>

type At<T, Path> = Path extends keyof T
  ? [T[Path]]
  : Path extends `${infer Head extends keyof T & string}.${infer Rest}`
    ? At<T[Head], Rest>
    : 'missing'

/** What is wrong with each reference into a struct of these values, as text for the compiler to show. */
export type Problems<R, Values> =
  R extends Reference<infer Path, infer Wanted>
    ? Path extends `../${string}`
      ? never
      : At<Values, Path> extends [infer Found]
        ? [Found] extends [Wanted]
          ? never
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
