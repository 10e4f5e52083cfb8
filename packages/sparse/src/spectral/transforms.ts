// Functions of a symmetric matrix B that have its eigenvectors, and turn its lowest eigenvalues into their largest.
// Lanczos converges at a rate set by the gaps between eigenvalues, as a share of their whole range. A fine mesh
// has tiny gaps at both ends, and these functions widen them.
import type { AnySparse } from '@shapewise/dim'
import { MAX_BYTES } from '@shapewise/kernels/internal'
import { NotPositiveDefiniteError } from '@shapewise/linalg'
import { type AssemblyTree, assemblyTree, listRows } from '../direct/assembly-tree.js'
import { type CholeskyPlan, factorCholesky } from '../direct/cholesky/factor.js'
import { bytesToFactor } from '../direct/factorization.js'
import { inverseOf } from '../direct/factors.js'
import type { Product } from '../krylov/operator.js'
import type { Space } from '../krylov/space.js'
import { merged } from '../matrix/arithmetic.js'
import { identity } from '../matrix/create.js'
import { type Graph, graphOf } from '../ordering/graph.js'
import { fillReducingOrder } from '../ordering/order.js'

export interface Transform {
  readonly kind: 'negated' | 'filtered' | 'inverted'
  readonly apply: Product
  /** What it makes of an eigenvalue of B. */
  image(value: number): number
}

/** -B */
export function negated(space: Space, apply: Product): Transform {
  return {
    kind: 'negated',
    apply(x, y) {
      apply(x, y)
      space.scale(y, -1)
    },
    image: (value) => -value,
  }
}

const MAX_DEGREE = 21
/** The most that a filter may magnify an eigenvector. The others lose as many digits beside it. */
const MAX_GAIN = 1e4

/**
 * A Chebyshev polynomial of B, which stays within ±1 from just above `wanted` to `highest`, and rises steeply
 * below. It saves no products, but does many for each step, and a step's orthogonalization costs far more than
 * one. It is `undefined` where `lowest` is so far below that no useful degree is safe.
 */
export function filtered(
  space: Space,
  [image, spare]: readonly Float64Array[],
  apply: Product,
  lowest: number,
  wanted: number,
  highest: number,
): Transform | undefined {
  const cut = wanted + 0.004 * (highest - wanted)
  const centre = (highest + cut) / 2
  const radius = (highest - cut) / 2
  const angleOf = (value: number): number => Math.acosh(Math.max(1, (centre - value) / radius))
  // An odd degree sends an eigenvalue that lies above `highest` to the far end, where it does no harm.
  const degree = (Math.min(MAX_DEGREE, Math.acosh(MAX_GAIN) / angleOf(lowest)) - 1) | 1
  if (!(radius > 0 && degree >= 3)) return undefined
  return {
    kind: 'filtered',
    apply(x, y) {
      let previous = y.fill(0)
      let current = spare
      current.set(x)
      for (let k = 0; k < degree; k++) {
        apply(current, image)
        // The next term of the recurrence replaces the one before the current.
        const factor = (k === 0 ? 1 : 2) / radius
        space.combine(factor * centre, current, -1, previous)
        space.combine(-factor, image, 1, previous)
        ;[previous, current] = [current, previous]
      }
    },
    image: (value) => Math.cosh(degree * angleOf(value)),
  }
}

const MOST_PRODUCTS = 30_000

/**
 * Makes (B - shift·I)⁻¹ for shifts below the spectrum, where a Cholesky factorization exists. That it exists
 * proves that no eigenvalue is lower, and it lets B be singular.
 */
export class Inverter {
  private readonly graph: Graph
  private readonly tree: AssemblyTree
  private plan: CholeskyPlan | undefined

  constructor(
    private readonly operation: string,
    private readonly matrix: AnySparse,
    private readonly maxBytes: number,
  ) {
    this.graph = graphOf(matrix)
    // One front of this size would cost more than any search that is still worth waiting for.
    const largestFront = Math.cbrt(24 * this.timeOf(MOST_PRODUCTS))
    this.tree = assemblyTree(this.graph, fillReducingOrder(this.graph, largestFront))
  }

  /** Whether the factor fits, and with its solves would take less time than this many steps of a filter. */
  isCheaperThan(products: number): boolean {
    const { tree } = this
    const fits = bytesToFactor(tree, 1) <= this.maxBytes && 8 * tree.peak <= MAX_BYTES
    // The nanoseconds of the factorization and a hundred solves, roughly.
    return fits && tree.work / 4 + 200 * tree.entries <= this.timeOf(products)
  }

  /** About how many nanoseconds a filter takes for this many products. */
  private timeOf(products: number): number {
    return 2 * products * (this.matrix.values.length + 3 * this.matrix.cols)
  }

  /** The transform, or `undefined` if an eigenvalue lies at or below the shift. */
  at(shift: number): Transform | undefined {
    const { operation, matrix, tree } = this
    this.plan ??= { tree, supernodes: listRows(this.graph, tree) }
    const shifted = merged(operation, matrix, identity(matrix.cols), -shift)
    const limits = { maxBytes: this.maxBytes, allowsIllConditioned: false }
    try {
      const invert = inverseOf(operation, factorCholesky(operation, shifted, this.plan, limits))
      return {
        kind: 'inverted',
        apply(x, y) {
          y.set(x)
          invert(y)
        },
        image: (value) => 1 / Math.abs(value - shift),
      }
    } catch (error) {
      if (error instanceof NotPositiveDefiniteError) return undefined
      throw error
    }
  }
}
