// Chooses the transform on which Lanczos looks for the lowest eigenvalues of B, and changes it if progress is slow.
import type { AnySparse } from '@shapewise/dim'
import type { Product } from '../krylov/operator.js'
import type { Space } from '../krylov/space.js'
import { diagonalOf } from '../matrix/access.js'
import { filtered, Inverter, negated, type Transform } from './transforms.js'

/** A symmetric matrix. Only one whose entries are known can be factored. */
export interface Symmetric {
  readonly n: number
  readonly apply: Product
  readonly matrix: AnySparse | undefined
}

/** What the iteration knows about the eigenvalues of B so far. */
export interface Estimates {
  readonly lowest: number
  /** About how far below `lowest` the true one may be. */
  readonly uncertainty: number
  /** At least as many eigenvalues as are wanted lie at or below this. */
  readonly wanted: number
  /** At or a little above the highest. */
  readonly highest: number
}

/** The products that a hard problem is expected to take without a factorization. */
const EXPECTED_PRODUCTS = 3000

export class Strategy {
  transform: Transform
  /** A bound on the eigenvalues' magnitude, and 0 for a function. */
  readonly norm: number = 0
  /** The median sum of magnitudes in a column, which a few huge entries do not move. It is 0 for a function. */
  readonly typical: number = 0
  /** Gershgorin's bound: no eigenvalue is lower. */
  private readonly floor: number = -Infinity
  private readonly scratch: readonly Float64Array[]
  private inverter: Inverter | undefined
  /** How far a shift stays from an eigenvalue: enough to outweigh the rounding of a pivot. */
  private clearance = Number.MIN_VALUE
  private shift = -Infinity
  private products = 0

  constructor(
    private readonly space: Space,
    private readonly problem: Symmetric,
    private readonly maxBytes: number,
  ) {
    this.transform = negated(space, this.apply)
    const { matrix, n } = problem
    this.scratch = [space.vector(n), space.vector(n)]
    if (!matrix) return
    const diagonal = diagonalOf(matrix)
    const sums = new Float64Array(n)
    for (let p = 0; p < matrix.values.length; p++) sums[matrix.rowIndices[p]] += Math.abs(matrix.values[p])
    this.floor = diagonal.reduce((least, d, j) => Math.min(least, d + Math.abs(d) - sums[j]), Infinity)
    const sorted = sums.filter((sum) => sum > 0).sort()
    this.norm = sorted.at(-1) ?? 0
    this.typical = sorted[sorted.length >> 1] ?? 0
    this.clearance += 2 ** -42 * this.typical
    // A Laplacian or a stiffness matrix has no negative eigenvalue, and its lowest are close together near 0.
    const mayBeSemidefinite = this.norm > 0 && diagonal.every((d, j) => d > 0 || sums[j] === 0)
    if (mayBeSemidefinite && this.canInvert()) this.invertAt(Math.max(this.floor, 0) - this.clearance)
  }

  /** Looks for a better transform, and says whether it took one. */
  improve({ lowest, uncertainty, wanted, highest }: Estimates): boolean {
    if (this.canInvert()) {
      let margin = Math.max(uncertainty, (wanted - lowest) / 10, this.clearance)
      for (; ; margin *= 4) {
        const shift = Math.max(lowest - margin, this.floor - this.clearance)
        // A new factorization has to bring the shift much closer to be worth its cost.
        if (4 * (wanted - shift) > wanted - this.shift) return false
        if (this.invertAt(shift)) return true
        // Below the floor only rounding can be at fault, as it is where the entries differ widely in size.
        if (shift <= this.floor) this.clearance *= 256
      }
    }
    const next =
      this.transform.kind === 'negated' &&
      filtered(this.space, this.scratch, this.apply, lowest, wanted, highest)
    if (next) this.transform = next
    return Boolean(next)
  }

  private readonly apply: Product = (x, y) => {
    this.products++
    this.problem.apply(x, y)
  }

  private canInvert(): boolean {
    const { matrix } = this.problem
    if (!matrix || this.maxBytes < 8 * matrix.cols) return false
    this.inverter ??= new Inverter(this.space.w.operation, matrix, this.maxBytes)
    return this.inverter.isCheaperThan(EXPECTED_PRODUCTS + 2 * this.products)
  }

  private invertAt(shift: number): boolean {
    const inverted = this.inverter?.at(shift)
    if (!inverted) return false
    this.transform = inverted
    this.shift = shift
    return true
  }
}
