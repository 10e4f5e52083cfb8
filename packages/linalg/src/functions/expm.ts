// The matrix exponential by scaling and squaring with the [13/13] Padé approximant, after Al-Mohy and Higham
// (2009): exp(A) = ((V - U)⁻¹·(V + U)) ^ (2 ^ s), where U and V are the odd and even terms in A / 2 ^ s.
import type { Mat } from '@shapewise/dim'
import { addProduct, allocate, allocateZeros, block, type Workspace } from '@shapewise/kernels/internal'
import { checkSquare } from '../core/checks.js'
import { balanceWhole, bitsAtStake, rescale } from '../decompositions/eig/schur-form.js'
import { factorWithoutGrowth, solvePacked } from '../decompositions/lu/growth.js'
import { norm1 } from '../primitives/condition.js'
import { checkFinite, load, store } from '../primitives/transfer.js'
import { withWorkspaceFor } from '../primitives/workspace.js'
import { triangularBlocks } from './block-order.js'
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
 * The halvings that bring the first error term, taken with |A|, below 2 ^ -precision. They matter where the
 * powers of A are small only through cancellation, or through balancing.
 */
function halvingsForRounding(w: Workspace, n: number, a: number, precision: number): number {
  const { heap, kernels } = w
  const norm = norm1(w, n, a)
  if (norm === 0) return 0
  const magnitudes = allocate(w, n * n)
  for (let i = 0; i < n * n; i++) heap[magnitudes + i] = Math.abs(heap[a + i])
  const sums = allocate(w, 2 * n)
  heap.fill(1, sums, sums + n)
  // The column sums of |A|²⁷, renormalized at each step, with their size kept in bits.
  let bits = Math.log2(ERROR_COEFFICIENT / norm) + precision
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
function scaleDown(
  w: Workspace,
  n: number,
  a: number,
  powers: readonly number[],
  spare: number,
  precision: number,
): number {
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
  const s = Math.max(halvingsToReach(size, THETA), halvingsForRounding(w, n, a, precision))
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

/** (V - U)⁻¹·2U, which is the approximant less the identity. It takes the place of `powers[0]`. */
function approximateChange(
  w: Workspace,
  n: number,
  a: number,
  powers: readonly number[],
  spare: number,
): number {
  const { heap, kernels } = w
  const size = n * n
  const [change, denominator] = powers
  const v = alternateTerms(w, n, powers, 0, spare)
  multiplySquare(w, n, a, alternateTerms(w, n, powers, 1, spare), change)
  kernels.axpy(size, -1, change, v)
  kernels.scal(size, 2, change)
  const copyDenominator = (): void => void heap.copyWithin(denominator, v, v + size)
  copyDenominator()
  solvePacked(w, factorWithoutGrowth(w, n, denominator, kernels.maxAbs(size, v), copyDenominator), n, change)
  return change
}

/**
 * Writes X² to `square`. `changes` holds the diagonal of X less 1, and is brought up to date. A slow rate beside
 * a fast one is scaled down until 1 plus it rounds to 1, so it survives only there.
 */
function squareKeepingSlowRates(w: Workspace, n: number, x: number, changes: number, square: number): void {
  const { heap } = w
  multiplySquare(w, n, x, x, square)
  for (let i = 0; i < n; i++) {
    const diagonal = square + i + i * n
    let change = heap[diagonal] - 1
    if (Math.abs(change) < 0.5) {
      change = heap[changes + i] * (2 + heap[changes + i])
      for (let k = 0; k < n; k++) if (k !== i) change += heap[x + i + k * n] * heap[x + k + i * n]
      heap[diagonal] = 1 + change
    }
    heap[changes + i] = change
  }
}

/** Calls `visit` with the place of each element in the reordered matrix, and its place in the original. */
function forEachPlace(order: readonly number[], visit: (reordered: number, original: number) => void): void {
  let at = 0
  for (const j of order) for (const i of order) visit(at++, i + j * order.length)
}

/**
 * The matrix exponential, which solves x' = A·x as x(t) = expm(t·A)·x(0).
 *
 * @throws {@link NotFiniteError} if `a` is not finite or the result overflows.
 * @example
 * ```ts
 * import { expm, mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(expm(mat.of([[0, 3], [0, 0]])))) // => [ [ 1, 3 ], [ 0, 1 ] ]
 * ```
 */
export function expm<N extends number>(a: Mat<N, NoInfer<N>>): Mat<N, N> {
  checkSquare('expm', a)
  const n = a.rows
  const size = n * n
  return withWorkspaceFor('expm', a, (w) => {
    const { heap } = w
    const original = load(w, a)
    const scaled = allocate(w, size)
    const powers = [allocate(w, size), allocate(w, size), allocate(w, size)]
    const changes = allocate(w, n)
    const units = balanceWhole(w, n, original)
    // In block triangular order, no pivot mixes a state with one that it cannot reach, so zeros stay exact.
    const blocks = triangularBlocks(a)
    const order = blocks.flat()
    const lone = new Set(blocks.flatMap((states) => (states.length === 1 ? states : [])))
    forEachPlace(order, (to, from) => {
      heap[scaled + to] = heap[original + from]
    })

    let spare = original
    const squarings = scaleDown(w, n, scaled, powers, spare, 53 + bitsAtStake(units))
    let result = approximateChange(w, n, scaled, powers, spare)
    w.kernels.copy(n, result, n + 1, changes, 1)
    for (let i = 0; i < size; i += n + 1) heap[result + i] += 1
    for (let left = squarings; ; left--) {
      // A block of one state has a known exponential, with none of the error that squaring doubles.
      for (const [i, state] of order.entries()) {
        if (!lone.has(state)) continue
        const rate = a.data[state + state * n] * 2 ** -left
        heap[result + i + i * n] = Math.exp(rate)
        heap[changes + i] = Math.expm1(rate)
      }
      if (left === 0 || !Number.isFinite(w.kernels.maxAbs(size, result))) break
      squareKeepingSlowRates(w, n, result, changes, spare)
      ;[result, spare] = [spare, result]
    }
    forEachPlace(order, (from, to) => {
      heap[spare + to] = heap[result + from]
    })
    rescale(w, block(spare, n, n), units, units)
    checkFinite(w, n, n, spare, 'result')
    return store(w, n, n, spare)
  })
}
