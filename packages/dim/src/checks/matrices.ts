import { ArgumentError, DimensionError } from '../errors.js'
import type { AnyMat } from '../shapes.js'
import { lengthOf } from './arrays.js'

/** A shape as messages spell it, such as `2x3`. */
export function shapeOf({ rows, cols }: { readonly rows: number; readonly cols: number }): string {
  return `${rows}x${cols}`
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
  // After an optional chain the engine would no longer know that the sizes are small whole numbers.
  if (a === undefined || a === null) refuseMatrix(operation, a)
  const { rows, cols } = a
  const whole = Number.isInteger(rows) && Number.isInteger(cols) && rows >= 0 && cols >= 0
  if (!whole || lengthOf(a.data) !== rows * cols) refuseMatrix(operation, a)
}

function refuseShape(operation: string, a: AnyMat, rows: number, cols: number): never {
  checkMatrix(operation, a)
  throw new DimensionError(operation, shapeOf({ rows, cols }), shapeOf(a))
}

/** Checks that `a` is a matrix of this shape, whose sizes are known to be whole numbers. */
export function checkShape(operation: string, a: AnyMat, rows: number, cols: number): void {
  if (a === undefined || a === null || a.rows !== rows || a.cols !== cols || lengthOf(a.data) !== rows * cols)
    refuseShape(operation, a, rows, cols)
}

/** Checks that `a` is a square matrix. */
export function checkSquare(operation: string, a: AnyMat): void {
  checkMatrix(operation, a)
  if (a.rows !== a.cols) throw new DimensionError(operation, 'a square matrix', shapeOf(a))
}
