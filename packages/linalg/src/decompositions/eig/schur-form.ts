// A = D·Q·T·Qᵀ·D⁻¹: the real Schur form of a matrix that has been balanced first. The errors of the form are
// relative to the norm, so without D a matrix in mixed units could lose its eigenvalues altogether.
import { type Block, block, setProduct, transposed, type Workspace } from '@shapewise/kernels/internal'
import { largestOf, smallestOf } from '../../core/reductions.generated.js'
import { productOf } from '../../primitives/products.js'
import { reduceToSchurForm } from '../schur/schur.js'
import { balance } from './balance.js'

export interface SchurForm {
  readonly q: Block
  readonly t: Block
  /** The diagonal of D, which holds powers of two. */
  readonly units: readonly number[]
}

/** Replaces A with D⁻¹·A·D, and returns the diagonal of D. */
export function balanceWhole(w: Workspace, n: number, a: number): number[] {
  return balance(w, n, a, { low: 0, high: n - 1, swaps: [] })
}

/** How many bits an error can gain when the balance is undone. */
export function bitsAtStake(units: readonly number[]): number {
  return units.length === 0 ? 0 : Math.log2(largestOf(units) / smallestOf(units))
}

/** Turns the n by n matrix at `t` into T. Unless `balanced` is set, D is the identity. */
export function schurFormOf(w: Workspace, n: number, t: number, balanced: boolean): SchurForm {
  const units = balanced ? balanceWhole(w, n, t) : new Array<number>(n).fill(1)
  return { q: block(reduceToSchurForm(w, n, t), n, n), t: block(t, n, n), units }
}

/** X = R·X·C⁻¹, for the diagonals of R and C. */
export function rescale(
  { heap }: Workspace,
  x: Block,
  rows: readonly number[],
  cols: readonly number[],
): void {
  for (let j = 0, at = x.at; j < x.cols; j++) for (let i = 0; i < x.rows; i++) heap[at++] *= rows[i] / cols[j]
}

/** X = left·X·right. */
function changeBasis(w: Workspace, left: Block, x: Block, right: Block): void {
  const half = productOf(w, left, x)
  setProduct(w, 1, half, right, x)
  w.top = half.at
}

export function reciprocals(units: readonly number[]): number[] {
  return units.map((unit) => 1 / unit)
}

/** Takes the rows of X to the basis of one form, and its columns to that of another. */
export function toSchurBases(w: Workspace, left: SchurForm, x: Block, right: SchurForm): void {
  rescale(w, x, reciprocals(left.units), reciprocals(right.units))
  changeBasis(w, transposed(left.q), x, right.q)
}

/** Undoes {@link toSchurBases}. */
export function fromSchurBases(w: Workspace, left: SchurForm, x: Block, right: SchurForm): void {
  changeBasis(w, left.q, x, transposed(right.q))
  rescale(w, x, left.units, right.units)
}
