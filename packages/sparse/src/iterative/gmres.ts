// Restarted GMRES (Saad and Schultz, 1986), preconditioned from the right, so that the residual it minimizes is
// the true one. Rotations keep the projected matrix triangular, and g is the right side of the projected problem.
import type { Sparse, VecLike } from '@shapewise/dim'
import { vectorLength } from '@shapewise/dim/internal'
import { amount, checkSystem } from '../core/checks.js'
import { maxAbs } from '../core/vectors.js'
import { multiply } from '../kernels/apply.js'
import { Basis } from '../krylov/basis.js'
import { checkedProduct, type Operator, type Product } from '../krylov/operator.js'
import type { Space } from '../krylov/space.js'
import { type IterativeOptions, type IterativeSolution, iterate, type Method } from './iterate.js'

const OPERATION = 'sparse.gmres'

/** The options of {@link gmres}. */
export interface GmresOptions<N extends number> extends IterativeOptions<N> {
  /** The steps after which it starts again. It keeps a vector for each, and more may end a stall. The default is 50. */
  readonly restart?: number | undefined
}

/** Solves with the triangle whose columns these are, in place. */
function backSubstitute(columns: readonly Float64Array[], g: Float64Array): void {
  for (let j = columns.length - 1; j >= 0; j--) {
    g[j] /= columns[j][j]
    for (let i = 0; i < j; i++) g[i] -= g[j] * columns[j][i]
  }
}

function minimalResiduals(
  space: Space,
  n: number,
  restart: number,
  apply: Product,
  precondition: Product | undefined,
): Method {
  const basis = new Basis(space, n, restart + 1)
  const z = space.vector(n)
  const preconditioned = (j: number): Float64Array => {
    precondition?.(basis.vector(j), z)
    return precondition ? z : basis.vector(j)
  }
  const g = new Float64Array(restart + 1)
  const cosines = new Float64Array(restart)
  const sines = new Float64Array(restart)
  return {
    run(x, r, isDone) {
      const columns: Float64Array[] = []
      g[0] = space.normalize(r)
      basis.vector(0).set(r)
      for (let j = 0; j < restart; j++) {
        const h = new Float64Array(j + 1)
        apply(preconditioned(j), basis.vector(j + 1))
        const below = basis.orthonormalize(j + 1, h)
        for (let i = 0; i < j; i++) {
          const upper = h[i]
          h[i] = cosines[i] * upper + sines[i] * h[i + 1]
          h[i + 1] = cosines[i] * h[i + 1] - sines[i] * upper
        }
        const pivot = Math.hypot(h[j], below)
        // The matrix is singular on this space, and the new direction cannot help.
        if (!(pivot > Number.EPSILON * maxAbs(h))) break
        cosines[j] = h[j] / pivot
        sines[j] = below / pivot
        h[j] = pivot
        columns.push(h)
        g[j + 1] = -sines[j] * g[j]
        g[j] *= cosines[j]
        if (isDone(Math.abs(g[j + 1]))) break
      }
      backSubstitute(columns, g)
      basis.rotate(0, columns.length, 1, g.subarray(0, columns.length))
      space.combine(1, preconditioned(0), 1, x)
    },
  }
}

/**
 * Solves A·x = b by restarted GMRES, for any square matrix or a function that applies one.
 *
 * @throws {@link NotConvergedError} if it stalls or reaches `maxIterations` before the tolerance.
 * @throws {@link NotFiniteError} if an input is not finite.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDiagonals(3, 3, { [-1]: -2, 0: 4, 1: -1 })
 * const { x } = sparse.gmres(a, [2, 3, 8], { preconditioner: sparse.incompleteLu(a) })
 * console.log(x.map(Math.round)) // => [ 1, 2, 3 ]
 * ```
 */
export function gmres<N extends number, M extends N = N>(
  a: (Sparse<N, NoInfer<N>> & { readonly rows: NoInfer<M> }) | Operator<NoInfer<M>>,
  b: VecLike<M>,
  options?: GmresOptions<NoInfer<M>>,
): IterativeSolution<M> {
  if (typeof a !== 'function') checkSystem(OPERATION, a)
  const n = typeof a === 'function' ? vectorLength(OPERATION, b) : a.rows
  const apply: Product =
    typeof a === 'function' ? checkedProduct(OPERATION, a, n) : (x, y) => multiply(OPERATION, a, false, x, y)
  const restart = Math.min(n, Math.floor(amount(OPERATION, 'restart', options?.restart, 50, 1)))
  return iterate(OPERATION, { rows: n, cols: n, apply }, b, options, (space, precondition) =>
    minimalResiduals(space, n, restart, apply, precondition),
  )
}
