import { type AnyMat, ArgumentError, checkSize, DimensionError, type Mat } from '@shapewise/dim'
import { checkMatrix, checkNumbers, isIterable, optionsOf } from '@shapewise/dim/internal'
import { FormatError } from './errors.js'
import type { Annotated, Stated } from './stated.js'

/** The limit that every reader takes. */
export interface LimitOptions {
  /** The most numbers that the result may hold. The default is 2^27, which takes 1 GiB. */
  readonly maxElements?: number | undefined
}

/** What the caller expects of a matrix. A number is checked; a string names the size that the file has. */
export interface ShapeOptions<R extends number | string = number, C extends number | string = number>
  extends LimitOptions,
    Annotated {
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

/** A call's options. A value in their place, such as a list of columns, would otherwise be ignored. */
export function optionsFor<T extends object>(operation: string, options: T | undefined): Partial<T> {
  return optionsOf(operation, options, isIterable)
}

/** A reader's options, with the sizes and the limit checked. */
export function expectationOf(operation: string, given: Expectation | undefined): Expectation {
  const options = optionsFor(operation, given)
  for (const size of [options.rows, options.cols, options.length]) {
    if (size !== undefined && typeof size !== 'string') checkSize(operation, size)
  }
  const { maxElements = 0 } = options
  if (typeof maxElements !== 'number' || !(maxElements >= 0)) {
    throw new ArgumentError(operation, 'maxElements to be 0 or more', maxElements)
  }
  return options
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
export function asStated<R extends number, C extends number>(matrix: AnyMat): Mat<R, C> {
  return matrix as Mat<R, C>
}

/** Checks a matrix before it is written. */
export function checkWritable(operation: string, matrix: AnyMat): void {
  checkMatrix(operation, matrix)
  checkNumbers(operation, matrix.data)
}
