// The blocking that the bidiagonal, tridiagonal and Hessenberg reductions share, after Dongarra, Hammarling
// and Sorensen. Each reflection changes the matrix by an outer product. These are collected as the columns of
// two panels, so that the true matrix is A - L·Rᵀ, and reach A a block at a time as one matrix product.
//
// (i, j) is the corner of the trailing part that a method works on. Reflectors are as in householder.ts.
import {
  addLowerProduct,
  addProduct,
  allocate,
  allocateZeros,
  block,
  fill,
  transposed,
  type Workspace,
} from '@shapewise/kernels/internal'

/** The outer products in a block. Every step of a reduction adds two. */
const PANEL_WIDTH = 32

export class DeferredMatrix {
  private count = 0
  private readonly left: number
  private readonly right: number

  constructor(
    private readonly w: Workspace,
    private readonly m: number,
    private readonly n: number,
    private readonly a: number,
    /** Whether A is symmetric. Then only its lower triangle is read and kept up to date. */
    private readonly symmetric = false,
  ) {
    const width = Math.min(PANEL_WIDTH, 2 * n)
    this.left = allocate(w, width * m)
    this.right = allocate(w, width * n)
  }

  /** Brings column j up to date from row i down, and returns its position. Later calls must leave it out. */
  settleColumn(i: number, j: number): number {
    const { w, m, n, a, left, right, count } = this
    const column = a + i + j * m
    w.kernels.gemv(m - i, count, -1, left + i, m, right + j, n, column)
    return column
  }

  /** Writes out row i, from column j on. */
  copyRow(i: number, j: number, to: number): void {
    const { w, m, n, a, left, right, count } = this
    w.kernels.copy(n - j, a + i + j * m, m, to, 1)
    w.kernels.gemv(n - j, count, -1, right + j, n, left + i, m, to)
  }

  /** H·A, which is A - v·(tau·Aᵀ·v)ᵀ. */
  reflectLeft(i: number, j: number, reflector: number, tau: number): void {
    const { w, m, n, a, left, right, count } = this
    const [v, y] = this.addTerm(i, j)
    this.expand(m - i, reflector, v)
    const weights = allocateZeros(w, count)
    w.kernels.gemvT(m - i, n - j, tau, a + i + j * m, m, v, y, 1)
    w.kernels.gemvT(m - i, count, tau, left + i, m, v, weights, 1)
    w.kernels.gemv(n - j, count, -1, right + j, n, weights, 1, y)
    w.top = weights
  }

  /** A·H, which is A - (tau·A·v)·vᵀ. Returns the positions of those two vectors. */
  reflectRight(i: number, j: number, reflector: number, tau: number): [x: number, v: number] {
    const { w, m, n, a, left, right, count } = this
    const [x, v] = this.addTerm(i, j)
    this.expand(n - j, reflector, v)
    const weights = allocateZeros(w, count)
    if (this.symmetric) w.kernels.symv(n - j, tau, a + i + j * m, m, v, x)
    else w.kernels.gemv(m - i, n - j, tau, a + i + j * m, m, v, 1, x)
    w.kernels.gemvT(n - j, count, tau, right + j, n, v, weights, 1)
    w.kernels.gemv(m - i, count, -1, left + i, m, weights, 1, x)
    w.top = weights
    return [x, v]
  }

  /** H·A·H for a symmetric A, where one product with A serves both sides: it is A - x·vᵀ - v·xᵀ. */
  reflectSymmetric(i: number, reflector: number, tau: number): void {
    const { kernels } = this.w
    const length = this.n - i
    const [x, v] = this.reflectRight(i, i, reflector, tau)
    kernels.axpy(length, (-tau / 2) * kernels.dot(length, x, v), v, x)
    const [column, row] = this.addTerm(i, i)
    kernels.copy(length, v, 1, column, 1)
    kernels.copy(length, x, 1, row, 1)
  }

  /** Ends a step of the reduction, and applies the panels if they are full. */
  endStep(i: number, j: number): void {
    const { w, m, n, a, left, right, count } = this
    if (count < PANEL_WIDTH) return
    const columns = block(left + i, m - i, count, m)
    const rows = transposed(block(right + j, n - j, count, n))
    const rest = block(a + i + j * m, m - i, n - j, m)
    if (this.symmetric) addLowerProduct(w, -1, columns, rows, rest)
    else addProduct(w, -1, columns, rows, rest)
    this.count = 0
  }

  /** Adds a column of zeros to each panel, and returns the positions of their elements i and j. */
  private addTerm(i: number, j: number): [number, number] {
    const { w, m, n } = this
    const column = this.left + this.count * m
    const row = this.right + this.count++ * n
    fill(w.heap, column, m, 0)
    fill(w.heap, row, n, 0)
    return [column + i, row + j]
  }

  private expand(length: number, reflector: number, to: number): void {
    this.w.kernels.copy(length, reflector, 1, to, 1)
    this.w.heap[to] = 1
  }
}
