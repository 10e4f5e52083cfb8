// The matrix exponential by scaling and squaring with the [13/13] Padé approximant, after Al-Mohy and Higham
// (2009): exp(A) = ((V - U)⁻¹·(V + U)) ^ (2 ^ s), where U and V are the odd and even terms in A / 2 ^ s.
import type { Mat } from '@shapewise/dim'
import { addProduct, allocate, allocateZeros, block, type Workspace } from '@shapewise/kernels/internal'
import { checkSquare } from '../core/checks.js'
import { factorLu, solveLu } from '../decompositions/lu/factor.js'
import { norm1 } from '../primitives/condition.js'
import { checkFinite, load, store } from '../primitives/transfer.js'
import { withWorkspaceFor } from '../primitives/workspace.js'
import { multiplySquare } from './square.js'

/** The size of A up to which the approximant is exact to working precision. */
const THETA = 4.25
/** (13!)² / (26!·27!), the first coefficient of its error. */
const ERROR_COEFFICIENT = 8.829961602018678e-36

/** The coefficient of Aᵏ in the approximant's numerator. */
function coefficient(k: number): number {
  return k === 0 ? 1 : (coefficient(k - 1) * (14 - k)) / (k * (27 - k))
}

function halvingsToReach(size: number, limit: number): number {
  return Math.max(0, Math.ceil(Math.log2(size / limit)))
}

/**
 * The halvings that bring the first error term, taken with |A|, below rounding. They matter where the powers
 * of A are small only through cancellation.
 */
function halvingsForRounding(w: Workspace, n: number, a: number): number {
  const { heap, kernels } = w
  const norm = norm1(w, n, a)
  if (norm === 0) return 0
  const magnitudes = allocate(w, n * n)
  for (let i = 0; i < n * n; i++) heap[magnitudes + i] = Math.abs(heap[a + i])
  const sums = allocate(w, 2 * n)
  heap.fill(1, sums, sums + n)
  // The column sums of |A|²⁷, renormalized at each step, with their size kept in bits.
  let bits = Math.log2(ERROR_COEFFICIENT / norm) + 53
  for (let step = 0; step < 27 && bits > Number.NEGATIVE_INFINITY; step++) {
    heap.fill(0, sums + n, sums + 2 * n)
    kernels.gemvT(n, n, 1, magnitudes, n, sums, sums + n, 1)
    const largest = kernels.maxAbs(n, sums + n)
    for (let i = 0; i < n; i++) heap[sums + i] = heap[sums + n + i] / largest
    bits += Math.log2(largest)
  }
  w.top = magnitudes
  return bits > 0 ? Math.ceil(bits / 26) : 0
}

/** Scales A and fills `powers` with its powers 2, 4 and 6. Returns s. */
function scaleDown(w: Workspace, n: number, a: number, powers: readonly number[], spare: number): number {
  const [a2, a4, a6] = powers
  // Keeps the eighth power finite.
  const first = halvingsToReach(w.kernels.maxAbs(n * n, a), 1e30)
  w.kernels.scal(n * n, 2 ** -first, a)
  multiplySquare(w, n, a, a, a2)
  multiplySquare(w, n, a2, a2, a4)
  multiplySquare(w, n, a2, a4, a6)
  // Roots of the norms of powers can lie far below the norm of A, and each needless squaring loses digits.
  const a8 = multiplySquare(w, n, a4, a4, spare)
  const size = Math.max(norm1(w, n, a6) ** (1 / 6), norm1(w, n, a8) ** (1 / 8))
  const s = Math.max(halvingsToReach(size, THETA), halvingsForRounding(w, n, a))
  for (const [i, at] of [a, ...powers].entries()) w.kernels.scal(n * n, 2 ** (-s * (2 * i || 1)), at)
  return first + s
}

/** The sum of every other term from `lowest` on, over A ^ lowest. */
function alternateTerms(
  w: Workspace,
  n: number,
  powers: readonly number[],
  lowest: number,
  spare: number,
): number {
  const sum = allocateZeros(w, n * n)
  w.heap.fill(0, spare, spare + n * n)
  for (const [i, power] of powers.entries()) {
    w.kernels.axpy(n * n, coefficient(lowest + 2 * i + 2), power, sum)
    w.kernels.axpy(n * n, coefficient(lowest + 2 * i + 8), power, spare)
  }
  addProduct(w, 1, block(powers[2], n, n), block(spare, n, n), block(sum, n, n))
  for (let j = 0; j < n; j++) w.heap[sum + j + j * n] += coefficient(lowest)
  return sum
}

function isTriangular({ kernels }: Workspace, n: number, a: number): boolean {
  let above = 0
  let below = 0
  for (let j = 0; j < n; j++) {
    above += kernels.maxAbs(j, a + j * n)
    below += kernels.maxAbs(n - j - 1, a + j * n + j + 1)
  }
  return above === 0 || below === 0
}

/**
 * The matrix exponential, which solves x' = A·x as x(t) = expm(t·A)·x(0).
 *
 * @throws {@link NotFiniteError} if `a` is not finite or the result overflows.
 * @example
 * ```ts
 * import {expm} from '@shapewise/linalg'
 *
 * console.log(mat.toRows(expm(mat.of([[0, 3], [0, 0]])))) // => [ [ 1, 3 ], [ 0, 1 ] ]
 * ```
 */
export function expm<N extends number>(a: Mat<N, NoInfer<N>>): Mat<N, N> {
  checkSquare('expm', a)
  const n = a.rows
  const size = n * n
  return withWorkspaceFor('expm', a, (w) => {
    const scaled = load(w, a)
    const triangular = isTriangular(w, n, scaled)
    const powers = [allocate(w, size), allocate(w, size), allocate(w, size)]
    let spare = allocate(w, size)
    const squarings = scaleDown(w, n, scaled, powers, spare)

    const v = alternateTerms(w, n, powers, 0, spare)
    const u = multiplySquare(w, n, scaled, alternateTerms(w, n, powers, 1, spare), spare)
    let result = powers[0]
    w.heap.copyWithin(result, v, v + size)
    w.kernels.axpy(size, 1, u, result)
    w.kernels.axpy(size, -1, u, v)
    const pivots = allocate(w, n, 'i32')
    factorLu(w, n, v, pivots)
    solveLu(w, n, v, pivots, n, result)

    for (let left = squarings; left >= 0; left--) {
      // A triangle's diagonal is known exactly. Squaring would lose a slow rate beside a fast one.
      for (let j = 0; triangular && j < size; j += n + 1)
        w.heap[result + j] = Math.exp(a.data[j] * 2 ** -left)
      checkFinite(w, n, n, result, 'result')
      if (left > 0) [result, spare] = [multiplySquare(w, n, result, result, spare), result]
    }
    return store(w, n, n, result)
  })
}
