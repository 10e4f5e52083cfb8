// The k lowest eigenpairs of a symmetric matrix. Its highest are the lowest of its negative.
//
// The space that grows from one vector holds only one eigenvector for each distinct eigenvalue. So once k pairs
// are locked, the search starts again from noise, beside them, and goes on until it finds nothing lower.
import { eigh, NotConvergedError } from '@shapewise/linalg'
import { newFloats } from '../core/storage.js'
import { columnOf } from '../core/vectors.js'
import { Basis } from '../krylov/basis.js'
import { type Space, withSpace } from '../krylov/space.js'
import { scale } from '../matrix/arithmetic.js'
import { Lanczos, sizeFor } from './lanczos.js'
import type { Request } from './request.js'
import { Strategy, type Symmetric } from './strategy.js'
import { negated } from './transforms.js'

export interface Pairs {
  /** Ascending. */
  readonly values: number[]
  /** One column for each value. */
  readonly vectors: Float64Array
}

/** After this many cycles on one transform, it is time to look for a better one. */
const PATIENCE = 5
/** A value below this share of the largest in its space has lost too many digits to it. */
const OVERSHADOWED = 1e-5
/**
 * A Ritz vector's part along a missed eigenvector is at most its residual over the gap between their values, and
 * Lanczos only enlarges that part. So below this ratio, the noise would have had to be that poor in it.
 */
const CONVINCING = 1e-5

function capacityFor(k: number): number {
  return k + sizeFor(k) + 1
}

class Search {
  /** The eigenvalue of each locked vector. */
  private readonly values: number[] = []
  private readonly lanczos: Lanczos
  private readonly strategy: Strategy
  private readonly basis: Basis
  private readonly image: Float64Array
  private cycles = 0
  /** The highest Ritz value that has been seen without a transform. */
  private highest = -Infinity
  /** A bound on the eigenvalues' magnitude, or for a function the largest that has been seen. */
  private norm: number

  constructor(
    private readonly space: Space,
    private readonly problem: Symmetric,
    private readonly request: Request,
  ) {
    this.basis = new Basis(space, problem.n, capacityFor(request.k))
    this.image = space.vector(problem.n)
    this.lanczos = new Lanczos(space, this.basis)
    this.strategy = new Strategy(space, problem, request.maxBytes)
    this.norm = this.strategy.norm
  }

  /** The pairs of `sign` times the matrix that was searched. */
  run(sign: number): Pairs {
    const { basis, values, problem } = this
    const { operation, k, tolerance } = this.request
    this.lockFirst()
    while (this.replaceMissed());
    const order = values.map((_, j) => j).sort((i, j) => sign * (values[i] - values[j]))
    const vectors = newFloats(operation, problem.n * k)
    for (const [place, j] of order.entries()) {
      // The estimates assume symmetry, which a caller's function may lack, so the matrix itself has the last word.
      const error = this.measure(j).residual / this.norm
      if (error > Math.max(100 * tolerance, 1e-10))
        throw new NotConvergedError(operation, this.lanczos.steps, error)
      vectors.set(basis.vector(j), place * problem.n)
    }
    return { values: order.map((j) => sign * values[j]), vectors }
  }

  /** Locks k pairs, which are the lowest but for further copies of a repeated value. */
  private lockFirst(): void {
    const { lanczos, values } = this
    const { k } = this.request
    lanczos.start(0)
    while (values.length < k) {
      this.cycle(k - values.length)
      while (values.length < k && this.isConverged(0)) {
        values.push(this.measure(lanczos.locked).value)
        lanczos.lock()
      }
      if (values.length < k && this.isOvershadowed(0)) lanczos.start(0)
    }
  }

  /** Searches afresh, and puts what is lower than the highest locked pairs in their place. Says whether it did. */
  private replaceMissed(): boolean {
    const { basis, lanczos, values, strategy } = this
    lanczos.start(0)
    do {
      this.cycle(1)
      const { value, coupling } = lanczos.ritz[0]
      if (Math.abs(coupling) < CONVINCING * (strategy.transform.image(Math.max(...values)) - value))
        return false
    } while (!this.isConverged(0))
    let found = 0
    for (; found < lanczos.ritz.length && this.isConverged(found); found++) {
      const worst = Math.max(...values)
      const { value } = this.measure(lanczos.locked + found)
      const noise =
        this.request.tolerance * Math.abs(worst) + 16 * Number.EPSILON * (strategy.typical || this.norm)
      if (value >= worst - noise) break
      const place = values.indexOf(worst)
      basis.vector(place).set(basis.vector(lanczos.locked + found))
      values[place] = value
    }
    return found > 0
  }

  private cycle(wanted: number): void {
    const { lanczos, strategy } = this
    const { operation, maxIterations } = this.request
    if (lanczos.steps >= maxIterations) throw new NotConvergedError(operation, lanczos.steps)
    if (lanczos.ritz.length >= wanted && ++this.cycles % PATIENCE === 0) this.reconsider(wanted)
    lanczos.cycle(strategy.transform.apply, wanted)
    if (strategy.transform.kind !== 'negated') return
    this.highest = Math.max(this.highest, -lanczos.lowest)
    this.norm = Math.max(this.norm, -lanczos.lowest, lanczos.highest)
  }

  private reconsider(wanted: number): void {
    const { lanczos, values } = this
    const first = this.measure(lanczos.locked)
    const lowest = Math.min(first.value, ...values)
    const isBetter = this.strategy.improve({
      lowest,
      uncertainty: lowest < first.value ? 0 : first.residual,
      wanted: Math.max(this.measure(lanczos.locked + wanted - 1).value, ...values),
      highest: this.highest + 0.05 * (this.highest - lowest),
    })
    if (isBetter) lanczos.start(wanted)
  }

  private isOvershadowed(index: number): boolean {
    const { ritz, highest } = this.lanczos
    return this.strategy.transform.kind !== 'negated' && ritz[index].value < OVERSHADOWED * highest
  }

  private isConverged(index: number): boolean {
    const { ritz, lowest, highest } = this.lanczos
    const { value, coupling } = ritz[index]
    const rounding =
      4 *
      Number.EPSILON *
      (this.strategy.transform.kind === 'negated' ? this.norm : Math.max(highest, -lowest))
    return (
      !this.isOvershadowed(index) &&
      Math.abs(coupling) <= Math.max(this.request.tolerance * Math.abs(value), rounding)
    )
  }

  /** The Rayleigh quotient of a vector of the basis, and the length of its residual, both by the matrix itself. */
  private measure(j: number): { value: number; residual: number } {
    const [x, y] = [this.basis.vector(j), this.image]
    this.problem.apply(x, y)
    const value = this.space.dot(x, y)
    this.space.combine(-value, x, 1, y)
    return { value, residual: this.space.length(y) }
  }
}

/** All the pairs of the dense matrix, cut to those that are wanted. */
function pairsOfDense({ n, apply }: Symmetric, { operation, k, which }: Request): Pairs {
  const data = newFloats(operation, n * n)
  const unit = new Float64Array(n)
  for (let j = 0; j < n; j++) {
    unit.fill(0)[j] = 1
    apply(unit, columnOf(data, n, j))
  }
  const { values, vectors } = eigh({ rows: n, cols: n, data })
  const first = which === 'smallest' ? 0 : n - k
  return {
    values: values.slice(first, first + k),
    vectors: new Float64Array(vectors.data.slice(n * first, n * (first + k))),
  }
}

export function extremePairs(problem: Symmetric, request: Request): Pairs {
  const { operation, k, which } = request
  const { n, matrix } = problem
  if (k === 0) return { values: [], vectors: new Float64Array(0) }
  if (n <= 2 * capacityFor(k)) return pairsOfDense(problem, request)
  if (which === 'smallest') return withSpace(operation, (space) => new Search(space, problem, request).run(1))
  const opposite = matrix && scale(matrix, -1)
  return withSpace(operation, (space) => {
    const { apply } = negated(space, problem.apply)
    return new Search(space, { n, apply, matrix: opposite }, request).run(-1)
  })
}
