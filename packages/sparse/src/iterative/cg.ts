// Conjugate gradients (Hestenes and Stiefel, 1952): r is the residual, z is r preconditioned, p is the direction.
import { type AnySparse, ArgumentError, type Sparse, type VecLike } from '@shapewise/dim'
import { vectorLength } from '@shapewise/dim/internal'
import { NotPositiveDefiniteError } from '@shapewise/linalg'
import { type SymmetricOptions, triangleOf } from '@shapewise/linalg/internal'
import { symmetricMatrix } from '../core/symmetry.js'
import { indexOfLargest } from '../core/vectors.js'
import { multiply } from '../kernels/apply.js'
import { checkedProduct, type Operator, type Product } from '../krylov/operator.js'
import type { Space } from '../krylov/space.js'
import { diagonalOf } from '../matrix/access.js'
import {
  type IterativeOptions,
  type IterativeSolution,
  iterate,
  type Method,
  type Problem,
} from './iterate.js'

const OPERATION = 'sparse.cg'

/** The options of {@link cg}. */
export interface CgOptions<N extends number> extends IterativeOptions<N>, SymmetricOptions {}

function conjugateGradients(
  space: Space,
  { cols: n, apply }: Problem,
  precondition: Product | undefined,
): Method {
  const p = space.vector(n)
  const q = space.vector(n)
  return {
    run(x, r, isDone) {
      // q is free whenever z is needed.
      const z = precondition ? q : r
      for (let squares = space.dot(r, r), before = Infinity; ; ) {
        precondition?.(r, z)
        const rho = precondition ? space.dot(r, z) : squares
        if (precondition && rho <= 0) {
          throw new ArgumentError(OPERATION, 'a positive definite preconditioner, with rᵀ·M·r above 0', rho)
        }
        space.combine(1, z, rho / before, p)
        before = rho
        apply(p, q)
        const curvature = space.dot(p, q)
        if (curvature <= 0)
          throw new NotPositiveDefiniteError(OPERATION, indexOfLargest(p), curvature / space.dot(p, p))
        space.combine(rho / curvature, p, 1, x)
        space.combine(-rho / curvature, q, 1, r)
        squares = space.dot(r, r)
        if (isDone(Math.sqrt(squares))) return
      }
    },
  }
}

function problemOf(given: AnySparse, triangle: SymmetricOptions['triangle']): Problem {
  const symmetric = symmetricMatrix(OPERATION, given, triangle)
  // The residual has to be that of the caller's own matrix, with whatever rounding it has.
  const a = triangle ? symmetric : given
  const diagonal = diagonalOf(a)
  const negative = diagonal.findIndex((element) => element < 0)
  if (negative >= 0) throw new NotPositiveDefiniteError(OPERATION, negative, diagonal[negative])
  return { rows: a.rows, cols: a.cols, apply: (x, y) => multiply(OPERATION, a, false, x, y) }
}

/**
 * Solves A·x = b by conjugate gradients, for a symmetric positive definite matrix or a function that applies one.
 *
 * @throws {@link NotConvergedError} if it stalls or reaches `maxIterations` before the tolerance.
 * @throws {@link NotSymmetricError} or {@link NotPositiveDefiniteError} if it finds that `a` is not.
 * @throws {@link NotFiniteError} if an input is not finite.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDiagonals(3, 3, { [-1]: -1, 0: 2, 1: -1 })
 * const { x, iterations } = sparse.cg(a, [1, 0, 1], { tolerance: 1e-12 })
 * console.log(x, iterations) // => [ 1, 1, 1 ] 2
 * ```
 */
export function cg<N extends number, M extends N = N>(
  a: (Sparse<N, NoInfer<N>> & { readonly rows: NoInfer<M> }) | Operator<NoInfer<M>>,
  b: VecLike<M>,
  options?: CgOptions<NoInfer<M>>,
): IterativeSolution<M> {
  const n = vectorLength(OPERATION, b)
  const problem =
    typeof a === 'function'
      ? { rows: n, cols: n, apply: checkedProduct(OPERATION, a, n) }
      : problemOf(a, triangleOf(OPERATION, options))
  return iterate(OPERATION, problem, b, options, (space, precondition) =>
    conjugateGradients(space, problem, precondition),
  )
}
