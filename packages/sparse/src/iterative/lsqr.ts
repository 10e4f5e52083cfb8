// LSQR (Paige and Saunders, 1982), with their letters. The bidiagonalization gives the vectors u and v and the
// numbers alpha and beta, and w is the direction. With a preconditioner M, v is M·p, and has length 1 where M⁻¹
// is the inner product (Arridge, Betcke and Harhanen, 2014).
import { ArgumentError, type Sparse, type VecLike } from '@shapewise/dim'
import { type Implicit, type Product, type Products, productsOf } from '../krylov/operator.js'
import type { Space } from '../krylov/space.js'
import { type IterativeOptions, type IterativeSolution, iterate, type Method } from './iterate.js'

const OPERATION = 'sparse.lsqr'

function leastSquares(
  space: Space,
  { rows, cols, apply, transposeApply }: Products,
  precondition: Product | undefined,
): Method {
  const image = space.vector(rows)
  const p = space.vector(cols)
  const v = space.vector(cols)
  const w = space.vector(cols)
  /** A lower bound on the norm of the matrix, so a test that divides by it errs on the safe side. */
  let norm = 0

  /** Sets p and v from Aᵀ·u - beta·p, and returns alpha. */
  function nextV(u: Float64Array, beta: number): number {
    transposeApply(u, v)
    space.combine(1, v, -beta, p)
    const size = space.normalize(p)
    if (!precondition || size === 0) {
      v.set(p)
      return size
    }
    precondition(p, v)
    const weight = space.dot(p, v)
    if (weight <= 0)
      throw new ArgumentError(OPERATION, 'a positive definite preconditioner, with rᵀ·M·r above 0', weight)
    space.scale(p, 1 / Math.sqrt(weight))
    space.scale(v, 1 / Math.sqrt(weight))
    return size * Math.sqrt(weight)
  }

  return {
    otherMeasure(r) {
      const slope = nextV(r, 0) / space.length(r)
      if (slope === 0) return 0
      apply(v, image)
      norm = Math.max(norm, space.length(image))
      return slope / norm
    },
    run(x, u, isDone) {
      let phiBar = space.normalize(u)
      let alpha = nextV(u, 0)
      let rhoBar = alpha
      w.set(v)
      for (;;) {
        apply(v, image)
        space.combine(1, image, -alpha, u)
        const beta = space.normalize(u)
        norm = Math.max(norm, Math.hypot(alpha, beta))
        alpha = nextV(u, beta)
        const rho = Math.hypot(rhoBar, beta)
        const c = rhoBar / rho
        const s = beta / rho
        space.combine((c * phiBar) / rho, w, 1, x)
        space.combine(1, v, (-s * alpha) / rho, w)
        rhoBar = -c * alpha
        phiBar *= s
        if (isDone(phiBar, Math.abs(rhoBar) / norm)) return
      }
    },
  }
}

/**
 * Solves a least-squares problem: finds the x that minimizes ‖b - A·x‖, for a matrix of any shape and rank.
 * With no `start` and no preconditioner, it is the shortest such x. It stops when the residual r meets the
 * tolerance, or when ‖Aᵀ·r‖ is at most that share of ‖A‖·‖r‖. A preconditioner stands for the inverse of
 * Aᵀ·A.
 *
 * @throws {@link NotConvergedError} if it stalls or reaches `maxIterations` before the tolerance.
 * @throws {@link NotFiniteError} if an input is not finite.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromTriplets(3, 2, [0, 1, 2], [0, 0, 1], [1, 1, 1]) // the first unknown is measured twice
 * console.log(sparse.lsqr(a, [1, 3, 5]).x.map(Math.round)) // => [ 2, 5 ]
 * ```
 */
export function lsqr<R extends number, C extends number, M extends R = R>(
  a: (Sparse<R, C> | Implicit<R, C>) & { readonly rows: NoInfer<M> },
  b: VecLike<M>,
  options?: IterativeOptions<NoInfer<C>>,
): IterativeSolution<C> {
  const products = productsOf<R, C>(OPERATION, a)
  return iterate(OPERATION, products, b, options, (space, precondition) =>
    leastSquares(space, products, precondition),
  )
}
