import { type AnySparse, ArgumentError, DimensionError } from '@shapewise/dim'
import {
  checkNumbers,
  checkSparse,
  describe,
  isSparse,
  shapeOf,
  tagOf,
  vectorLength,
} from '@shapewise/dim/internal'
import { NotFiniteError } from '@shapewise/linalg'

/** For the `rowIndices` of each matrix that {@link checkSparseOnce} has passed, what else it had at the time. */
let checked: WeakMap<Int32Array, Pick<AnySparse, 'rows' | 'colStarts'>> | undefined

/** As `checkSparse`, but reads a pattern only the first time. It is for calls that cost no more than the check. */
export function checkSparseOnce(operation: string, a: AnySparse): void {
  checked ??= new WeakMap()
  if (isSparse(a) && a.colStarts.length === a.cols + 1 && a.values.length === a.rowIndices.length) {
    const known = checked.get(a.rowIndices)
    if (known?.colStarts === a.colStarts && known.rows === a.rows) return
  }
  checkSparse(operation, a)
  checked.set(a.rowIndices, { rows: a.rows, colStarts: a.colStarts })
}

/** Checks that `a` is a sparse matrix with no NaN and no infinity. */
export function checkFiniteSparse(operation: string, a: AnySparse): void {
  checkSparse(operation, a)
  const p = firstNotFinite(a.values)
  if (p < 0) return
  const col = a.colStarts.findIndex((start) => start > p) - 1
  throw new NotFiniteError(operation, a.rowIndices[p], col, a.values[p])
}

/** Checks the matrix of a square system: sparse, finite and square. */
export function checkSystem(operation: string, a: AnySparse): void {
  checkFiniteSparse(operation, a)
  checkSquare(operation, a)
}

export function checkSquare(operation: string, a: Pick<AnySparse, 'rows' | 'cols'>): void {
  if (a.rows !== a.cols) throw new DimensionError(operation, 'a square matrix', shapeOf(a))
}

function firstNotFinite(values: Float64Array): number {
  for (let p = 0; p < values.length; p++) if (!Number.isFinite(values[p])) return p
  return -1
}

/** Checks a vector, or the columns of a dense matrix with this many rows, for NaN and the infinities. */
export function checkFinite(
  operation: string,
  data: Float64Array,
  source: 'input' | 'result',
  rows: number = data.length,
): void {
  const p = firstNotFinite(data)
  if (p >= 0) throw new NotFiniteError(operation, p % rows, Math.floor(p / rows), data[p], source)
}

/** The numbers of an array in a new `Float64Array`. */
export function copyOfNumbers(operation: string, numbers: ArrayLike<number>): Float64Array {
  vectorLength(operation, numbers)
  if (!tagOf(numbers)?.startsWith('Float')) checkNumbers(operation, numbers)
  return new Float64Array(numbers)
}

/** The numbers of an array as a `Float64Array` to read from: the array itself, if it is one. */
export function asFloats(operation: string, numbers: ArrayLike<number>): Float64Array {
  return tagOf(numbers) === 'Float64Array' ? (numbers as Float64Array) : copyOfNumbers(operation, numbers)
}

export function isIndex(index: number, size: number): boolean {
  return Number.isInteger(index) && index >= 0 && index < size
}

/** Throws the error for an index that is out of range. `place` says where the caller has it. */
export function refuseIndex(
  operation: string,
  line: 'row' | 'column',
  index: number,
  size: number,
  place: string,
): never {
  throw new DimensionError(operation, `a ${line} below ${size} ${place}`, describe(index))
}

/** A copy of a list of rows or columns, each checked. `placeOf` says where the caller has element k. */
export function copyOfIndices(
  operation: string,
  line: 'row' | 'column',
  indices: ArrayLike<number>,
  size: number,
  placeOf: (k: number) => string = (k) => `at position ${k}`,
): Int32Array {
  const copy = new Int32Array(vectorLength(operation, indices))
  for (let k = 0; k < copy.length; k++) {
    if (!isIndex(indices[k], size)) refuseIndex(operation, line, indices[k], size, placeOf(k))
    copy[k] = indices[k]
  }
  return copy
}

/** The value of an option that is one of a few words, or `undefined`. */
export function choice<Word extends string>(
  operation: string,
  name: string,
  value: Word | undefined,
  words: readonly Word[],
): Word | undefined {
  if (value === undefined || words.includes(value)) return value
  throw new ArgumentError(operation, `${name} to be ${words.map((word) => `'${word}'`).join(' or ')}`, value)
}

/** The value of an option that is a number of at least `least`, or else its default. */
export function amount(
  operation: string,
  name: string,
  value: number | undefined,
  otherwise: number,
  least = 0,
): number {
  if (value === undefined) return otherwise
  if (Number.isFinite(value) && value >= least) return value
  throw new ArgumentError(operation, `${name} to be a finite number, ${least} or more`, value)
}
