// The ways in which a well-shaped problem can still have no answer.

const ALLOW = "; to go on all the same, pass { illConditioned: 'allow' }"

/** A matrix has no inverse, or is so close to having none that no digit of a solution could be trusted. */
export class SingularMatrixError extends Error {
  override readonly name = 'SingularMatrixError'
  /** The function that refused, such as `solve`. */
  declare readonly operation: string
  /** The column of the smallest pivot, counted from 0. It is 0 for a Sylvester or Lyapunov equation. */
  declare readonly pivot: number
  /** An estimate of 1 / condition number, after scaling rows and columns. It is 0 where a pivot is 0. */
  declare readonly rcond: number

  /**
   * @param problem Replaces the usual words about a singular matrix.
   * @param hasOption Whether the function takes the option `illConditioned`, which the message then names.
   */
  constructor(operation: string, pivot: number, rcond: number, problem?: string, hasOption = true) {
    const condition = `reciprocal condition number ${Number(rcond.toPrecision(2))}`
    const message = problem
      ? `${problem} (${condition})`
      : `expected an invertible matrix, received a singular one (pivot ${pivot}, ${condition})`
    super(`${operation}: ${message}${hasOption && rcond > 0 ? ALLOW : ''}`)
    Object.assign(this, { operation, pivot, rcond })
  }
}

/** A symmetric matrix has an eigenvalue that is negative, or zero to working precision. */
export class NotPositiveDefiniteError extends Error {
  override readonly name = 'NotPositiveDefiniteError'
  /** The function that refused, such as `cholesky`. */
  declare readonly operation: string
  /** The column at which the factorization stopped, counted from 0. */
  declare readonly pivot: number
  /** What was left of that column's diagonal element. */
  declare readonly value: number

  constructor(operation: string, pivot: number, value: number) {
    const problem = `expected a positive definite matrix, received one whose pivot ${pivot} is ${value}`
    super(`${operation}: ${problem}${value > 0 ? ALLOW : ''}`)
    Object.assign(this, { operation, pivot, value })
  }
}

/** A matrix differs from its transpose by more than rounding explains. */
export class NotSymmetricError extends Error {
  override readonly name = 'NotSymmetricError'
  /** The function that refused, such as `eigh`. */
  declare readonly operation: string
  /** The row of an element that differs from its mirror image. */
  declare readonly row: number
  /** The column of that element. */
  declare readonly col: number
  /** Element (row, col) less element (col, row). */
  declare readonly difference: number

  constructor(operation: string, row: number, col: number, difference: number) {
    super(
      `${operation}: expected a symmetric matrix, received one whose elements ` +
        `(${row}, ${col}) and (${col}, ${row}) differ by ${Math.abs(difference)}; ` +
        "to read one triangle alone, pass { triangle: 'lower' } or { triangle: 'upper' }",
    )
    Object.assign(this, { operation, row, col, difference })
  }
}

/** A matrix has no real principal square root or logarithm. */
export class NoRealResultError extends Error {
  override readonly name = 'NoRealResultError'
  /** The function that refused, such as `sqrtm`. */
  declare readonly operation: string
  /** The eigenvalue that rules a result out, or `undefined` where rounding has blurred it. */
  declare readonly eigenvalue: number | undefined

  constructor(operation: string, eigenvalue?: number) {
    const result = operation === 'logm' ? 'logarithm' : 'square root'
    const flaw = eigenvalue === 0 && operation !== 'logm' ? ', repeated and short of eigenvectors' : ''
    const received =
      eigenvalue === undefined
        ? `one that is within rounding of having none${ALLOW}`
        : `one with the eigenvalue ${eigenvalue}${flaw}`
    super(`${operation}: expected a matrix with a real principal ${result}, received ${received}`)
    Object.assign(this, { operation, eigenvalue })
  }
}

/** An input holds NaN or an infinity, or a result is too large for its numbers. */
export class NotFiniteError extends Error {
  override readonly name = 'NotFiniteError'
  /** The function that refused, such as `svd`. */
  declare readonly operation: string
  /** The row of the first such element, or its index in a vector. */
  declare readonly row: number
  /** The column of that element, and 0 in a vector. */
  declare readonly col: number
  /** The element. */
  declare readonly received: number
  /** Whether the element belongs to an input, or to a result that overflowed. */
  declare readonly source: 'input' | 'result'

  constructor(
    operation: string,
    row: number,
    col: number,
    received: number,
    source: 'input' | 'result' = 'input',
  ) {
    const problem = source === 'input' ? 'expected finite numbers, received' : 'the result overflows, with'
    super(`${operation}: ${problem} ${received} at (${row}, ${col})`)
    Object.assign(this, { operation, row, col, received, source })
  }
}

/** An iteration reached its limit before it reached an answer. */
export class NotConvergedError extends Error {
  override readonly name = 'NotConvergedError'
  /** The function that gave up, such as `eig`. */
  declare readonly operation: string
  /** How many iterations it ran. */
  declare readonly iterations: number
  /** The relative residual that it had reached, where the method has one. */
  declare readonly residual?: number

  constructor(operation: string, iterations: number, residual?: number) {
    const reached = residual === undefined ? '' : `: the relative residual is ${residual.toPrecision(2)}`
    super(`${operation}: did not converge in ${iterations} iterations${reached}`)
    Object.assign(this, { operation, iterations }, residual === undefined ? {} : { residual })
  }
}
