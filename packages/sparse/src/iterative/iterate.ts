// What the iterative solvers share. A method runs until its own estimate of the error is small. The residual is
// then computed afresh, and only that decides: if rounding has led the estimate astray, the method starts again.
import type { Vec, VecLike } from '@shapewise/dim'
import { checkFunction, checkLength, holdsData, optionsOf, vectorLength } from '@shapewise/dim/internal'
import { NotConvergedError } from '@shapewise/linalg'
import { asColumns, unitScale } from '@shapewise/linalg/internal'
import { amount, checkFinite, choice, copyOfNumbers } from '../core/checks.js'
import { toVector } from '../core/storage.js'
import { maxAbs } from '../core/vectors.js'
import { checkedProduct, type Operator, type Product } from '../krylov/operator.js'
import { type Space, withSpace } from '../krylov/space.js'

/** How far an iterative solver has come. */
export interface Progress {
  /** The steps so far. Each takes one product with the matrix, and in {@link lsqr} one with its transpose. */
  readonly iterations: number
  /** The method's running estimate of ‖b - A·x‖ / ‖b‖. */
  readonly residual: number
}

/** The options of {@link cg}, {@link gmres} and {@link lsqr}, for N unknowns. */
export interface IterativeOptions<N extends number> {
  /** It stops once ‖b - A·x‖ is at most this share of ‖b‖. The default is 1e-8. */
  readonly tolerance?: number | undefined
  /** The default is 10 for each unknown, and at least 100. */
  readonly maxIterations?: number | undefined
  /** A first guess at x, such as that of the last time step. The default is zeros. */
  readonly start?: VecLike<N> | undefined
  /** Multiplies by something near the inverse of the matrix, such as {@link incompleteCholesky} gives. */
  readonly preconditioner?: Operator<N> | undefined
  /** Called after each step. An exception that it throws ends the solver. */
  readonly onProgress?: ((progress: Progress) => void) | undefined
  /** With `'allow'`, an answer that misses the tolerance is returned with `converged: false`, and not refused. */
  readonly unconverged?: 'allow' | 'refuse' | undefined
}

/** What an iterative solver found. */
export interface IterativeSolution<N extends number> {
  readonly x: Vec<N>
  /** The steps that it took. */
  readonly iterations: number
  /** ‖b - A·x‖ / ‖b‖, computed from `x` itself. */
  readonly residual: number
  /** True, unless the option `unconverged` let a miss through. */
  readonly converged: boolean
}

/** One method's work on one problem. */
export interface Method {
  /**
   * Improves `x`, whose residual `r` it may overwrite. It calls `isDone` after each step, with its estimates of
   * ‖r‖ and of any other measure that may meet the tolerance, and returns when that says so or sooner.
   */
  run(x: Float64Array, r: Float64Array, isDone: (residual: number, other?: number) => boolean): void
  /** That other measure, computed from a true residual. */
  otherMeasure?(r: Float64Array): number
}

export interface Problem {
  readonly rows: number
  readonly cols: number
  readonly apply: Product
}

/** A run that leaves more than this share of the error has stalled, and so would the next. */
const STALLED = 0.9999

function finiteCopy(operation: string, v: ArrayLike<number>): Float64Array {
  const copy = copyOfNumbers(operation, v)
  checkFinite(operation, copy, 'input')
  return copy
}

export function iterate<N extends number>(
  operation: string,
  problem: Problem,
  rightSide: ArrayLike<number>,
  given: IterativeOptions<N> | undefined,
  methodFor: (space: Space, precondition: Product | undefined) => Method,
): IterativeSolution<N> {
  const options = optionsOf(operation, given, holdsData)
  const { start, preconditioner, onProgress } = options
  const tolerance = amount(operation, 'tolerance', options.tolerance, 1e-8)
  const maxIterations = amount(
    operation,
    'maxIterations',
    options.maxIterations,
    Math.max(100, 10 * problem.cols),
  )
  const allowsMiss = choice(operation, 'unconverged', options.unconverged, ['allow', 'refuse']) === 'allow'
  if (onProgress !== undefined) checkFunction(operation, onProgress)
  if (start !== undefined) checkLength(operation, start, problem.cols)
  vectorLength(operation, rightSide)
  const rightCopy = finiteCopy(operation, asColumns(operation, problem, rightSide).data)
  const startCopy = start === undefined ? [] : finiteCopy(operation, start)
  const precondition =
    preconditioner === undefined ? undefined : checkedProduct(operation, preconditioner, problem.cols)

  return withSpace(operation, (space) => {
    const [b, r, x] = [problem.rows, problem.rows, problem.cols].map((length) => space.vector(length))
    const method = methodFor(space, precondition)
    b.set(rightCopy)
    x.set(startCopy)
    // With b near 1 in size, no inner product overflows or underflows.
    const scale = unitScale(maxAbs(b))
    space.scale(b, scale)
    const size = space.length(b)
    space.scale(x, size === 0 ? 0 : scale)
    let iterations = 0
    for (let before = Infinity; ; ) {
      problem.apply(x, r)
      space.combine(1, b, -1, r)
      const residual = size === 0 ? 0 : space.length(r) / size
      const error =
        residual <= tolerance ? residual : Math.min(residual, method.otherMeasure?.(r) ?? Infinity)
      const converged = error <= tolerance
      if (converged || iterations >= maxIterations || !(error < STALLED * before)) {
        if (!converged && !allowsMiss) throw new NotConvergedError(operation, iterations, residual)
        space.scale(x, 1 / scale)
        checkFinite(operation, x, 'result')
        return { x: toVector(operation, x) as Vec<N>, iterations, residual, converged }
      }
      before = error
      method.run(x, r, (estimate, other = Infinity) => {
        iterations++
        onProgress?.({ iterations, residual: estimate / size })
        const hasDiverged = !(estimate / size < residual / Number.EPSILON)
        // An estimate goes on falling where the true residual no longer can.
        const goal = Math.max(tolerance, Number.EPSILON * error)
        return Math.min(estimate / size, other) <= goal || iterations >= maxIterations || hasDiverged
      })
    }
  })
}
