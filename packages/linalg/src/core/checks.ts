// The run-time half of every signature. JavaScript callers, casts and `push` get past the compiler.
// The checks that a render loop meets are a few comparisons, small enough to be inlined, and leave the
// wording of a refusal to another function.
import { type AnyMat, ArgumentError, DimensionError, type MatData } from '@shapewise/dim'

/** A shape as messages spell it, such as `2x3`. */
export function shapeOf({ rows, cols }: { readonly rows: number; readonly cols: number }): string {
  return `${rows}x${cols}`
}

/** Unlike `instanceof`, the tag also recognizes an array from another realm, such as an iframe. */
export function tagOf(array: unknown): string | undefined {
  return (array as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag]
}

function hasFloatTag(value: unknown): boolean {
  return tagOf(value) === 'Float64Array' || tagOf(value) === 'Float32Array'
}

/** Whether fractions can be written to this value. An integer array would truncate them. */
export function isStorage(value: unknown): value is MatData {
  return Array.isArray(value) || value instanceof Float32Array || hasFloatTag(value)
}

/** Checks that `value` is a number. NaN and the infinities are numbers. */
export function checkNumber(operation: string, value: unknown): asserts value is number {
  if (typeof value !== 'number') throw new ArgumentError(operation, 'a number', value)
}

/** Checks a parameter, such as an angle, for which NaN and the infinities make no sense. */
export function checkFiniteNumber(operation: string, name: string, value: number): void {
  if (!Number.isFinite(value)) throw new ArgumentError(operation, `a finite number for ${name}`, value)
}

/** Checks that `f` can be called. */
export function checkFunction(operation: string, f: unknown): void {
  if (typeof f !== 'function') throw new ArgumentError(operation, 'a function', f)
}

/** Checks that `options` is an options object, and not a number or an `out` that was put in its place. */
export function checkOptions(operation: string, options: object): void {
  if (typeof options !== 'object' || options === null || 'length' in options || 'data' in options) {
    throw new ArgumentError(operation, 'an object of options', options)
  }
}

/** Plain arrays are read apart: an engine slows down where one line has met more than four kinds of array. */
function lengthOf(v: { readonly length: number }): number | undefined {
  return Array.isArray(v) ? v.length : otherLength(v)
}

function otherLength(v: { readonly length: number }): number | undefined {
  return typeof v === 'object' ? v?.length : undefined
}

/** The length of an argument that has to be a vector. */
export function vectorLength(operation: string, v: { readonly length: number }): number {
  const length = lengthOf(v)
  if (typeof length !== 'number') throw new ArgumentError(operation, 'a vector', v)
  return length
}

function refuseLength(operation: string, v: { readonly length: number }, length: number): never {
  const received = vectorLength(operation, v)
  throw new DimensionError(operation, length, received, `expected length ${length}, received ${received}`)
}

/** Checks that `v` is a vector of this length. */
export function checkLength(operation: string, v: { readonly length: number }, length: number): void {
  if (lengthOf(v) !== length) refuseLength(operation, v, length)
}

/** `v`, once it is checked to be a vector of this length. */
export function vectorOf(operation: string, v: ArrayLike<number>, length: number): ArrayLike<number> {
  if (lengthOf(v) !== length) refuseLength(operation, v, length)
  return v
}

function refuseMatrix(operation: string, a: AnyMat): never {
  const length = lengthOf(a?.data)
  if (length === undefined) throw new ArgumentError(operation, 'a matrix', a)
  const { rows, cols } = a
  if (!(Number.isInteger(rows) && Number.isInteger(cols) && rows >= 0 && cols >= 0)) {
    throw new DimensionError(operation, 'whole numbers of rows and columns', shapeOf(a))
  }
  const problem = `expected ${rows * cols} elements in a ${shapeOf(a)} matrix, received ${length}`
  throw new DimensionError(operation, rows * cols, length, problem)
}

/** Checks that `a` is a matrix, and that its data is as long as its shape says. */
export function checkMatrix(operation: string, a: AnyMat): void {
  const rows = a?.rows
  const cols = a?.cols
  const whole = Number.isInteger(rows) && Number.isInteger(cols) && rows >= 0 && cols >= 0
  if (!whole || lengthOf(a.data) !== rows * cols) refuseMatrix(operation, a)
}

function refuseShape(operation: string, a: AnyMat, rows: number, cols: number): never {
  checkMatrix(operation, a)
  throw new DimensionError(operation, shapeOf({ rows, cols }), shapeOf(a))
}

/** Checks that `a` is a matrix of this shape, whose sizes are known to be whole numbers. */
export function checkShape(operation: string, a: AnyMat, rows: number, cols: number): void {
  if (a?.rows !== rows || a.cols !== cols || lengthOf(a.data) !== rows * cols)
    refuseShape(operation, a, rows, cols)
}

/** The data of `a`, once it is checked to be a matrix of `size` by `size`. */
export function dataOf(operation: string, a: AnyMat, size: number): MatData {
  checkShape(operation, a, size, size)
  return a.data
}

/** Checks that `a` is a square matrix. */
export function checkSquare(operation: string, a: AnyMat): void {
  checkMatrix(operation, a)
  if (a.rows !== a.cols) throw new DimensionError(operation, 'a square matrix', shapeOf(a))
}

/** An option that is off unless it is `true`. */
export function flag(operation: string, name: string, value: boolean | undefined): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true
  throw new ArgumentError(operation, `${name} to be true or false`, value)
}
