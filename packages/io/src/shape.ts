import {
  type AnyMat,
  ArgumentError,
  checkSize,
  type Dim,
  DimensionError,
  type Mat,
  type Size,
} from '@shapewise/dim'
import { FormatError } from './errors.js'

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

/** The size that an option gives: itself for a number, a `Dim` for a name, the length for a list. */
// The compiler infers nothing through an index, so `const m: Mat<2, 3> = ...` cannot supply unchecked sizes.
export type SizeOf<S> = { number: S & number; other: Derived<S> }[Same<S & number> extends Same<S>
  ? 'number'
  : 'other']

/** The type of an option that states a size. A negative or fractional literal does not compile. */
export type Stated<S> = S & NoInfer<Size<S & number> | string | readonly string[]>

/** The limit that every reader takes. */
export interface LimitOptions {
  /** The most numbers that the result may hold. The default is 2^27, which takes 1 GiB. */
  readonly maxElements?: number | undefined
}

/** What the caller expects of a matrix. A number is checked; a string names the size that the file has. */
export interface ShapeOptions<R extends number | string = number, C extends number | string = number>
  extends LimitOptions {
  readonly rows?: Stated<R> | undefined
  readonly cols?: Stated<C> | undefined
}

/** The same options with no sizes in their types. */
export interface Expectation extends LimitOptions {
  readonly rows?: unknown
  readonly cols?: unknown
  readonly length?: unknown
}

const MAX_ELEMENTS = 2 ** 27

/** A value in the place of the options, such as a list of columns, would otherwise be ignored. */
export function checkOptions(operation: string, options: unknown): void {
  if (typeof options !== 'object' || options === null || Symbol.iterator in options) {
    throw new ArgumentError(operation, 'an object of options', options)
  }
}

export function checkShapeOptions(operation: string, options: Expectation): void {
  checkOptions(operation, options)
  for (const size of [options.rows, options.cols, options.length]) {
    if (size !== undefined && typeof size !== 'string') checkSize(operation, size)
  }
  const { maxElements = 0 } = options
  if (typeof maxElements !== 'number' || !(maxElements >= 0)) {
    throw new ArgumentError(operation, 'maxElements to be 0 or more', maxElements)
  }
}

/** Compares a file's size with the one that the caller stated, if any. */
export function checkExtent(
  operation: string,
  noun: string,
  stated: unknown,
  found: number,
  note = '',
): void {
  if (typeof stated === 'number' && stated !== found) {
    throw new DimensionError(operation, stated, found, `expected ${stated} ${noun}, received ${found}${note}`)
  }
}

export function elementLimit(options: LimitOptions): number {
  return options.maxElements ?? MAX_ELEMENTS
}

export function limitError(operation: string, limit: number, received: string): FormatError {
  return new FormatError(operation, `at most ${limit} elements`, received, {
    option: 'maxElements',
    advice: 'raise maxElements to allow it',
  })
}

export function checkLimit(operation: string, rows: number, cols: number, options: LimitOptions): void {
  const limit = elementLimit(options)
  // An empty matrix of 2^50 rows holds nothing, but would stall any loop over it.
  if (Math.max(rows * cols, rows, cols) > limit) throw limitError(operation, limit, `${rows}x${cols}`)
}

/** Zeros for a matrix that a file declares, once its shape has met the caller's expectation and limit. */
export function allocate(operation: string, rows: number, cols: number, options: Expectation): Float64Array {
  checkExtent(operation, 'rows', options.rows, rows)
  checkExtent(operation, 'columns', options.cols, cols)
  checkLimit(operation, rows, cols, options)
  try {
    return new Float64Array(rows * cols)
  } catch (cause) {
    throw new FormatError(operation, 'a matrix that fits in memory', `${rows}x${cols}`, { cause })
  }
}

/** Gives a matrix the sizes that {@link allocate} has checked. */
export function asStated<R, C>(matrix: AnyMat): Mat<SizeOf<R>, SizeOf<C>> {
  return matrix as Mat<SizeOf<R>, SizeOf<C>>
}

/** Checks that every element of something to be written is a number. */
export function checkNumbers(operation: string, data: ArrayLike<unknown>): void {
  for (let i = 0; i < data.length; i++) {
    if (typeof data[i] !== 'number') throw new ArgumentError(operation, `a number at index ${i}`, data[i])
  }
}

/** Checks a matrix before it is written. */
export function checkMatrix(operation: string, matrix: AnyMat): void {
  if (typeof matrix?.data?.length !== 'number') throw new ArgumentError(operation, 'a matrix', matrix)
  checkSize(operation, matrix.rows)
  checkSize(operation, matrix.cols)
  checkExtent(operation, 'elements', matrix.rows * matrix.cols, matrix.data.length)
  checkNumbers(operation, matrix.data)
}
