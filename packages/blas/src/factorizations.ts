// Whole factorizations, on LAPACK. The scaling, the checks and the errors around them stay those of the caller.
// So does the product of the reflectors, whose wider blocks are quicker on BLAS than LAPACK's own.
import {
  allocate,
  type Block,
  type Factorizations,
  restartAlone,
  type TriangleForm,
  type Workspace,
  withinLimit,
} from '@shapewise/kernels/internal'
import type { Argument, Library } from './library.js'
import { integers, matrix, vector } from './operands.js'

type AnyWorkspace = Workspace<unknown>

const ROUTINES = 'ilaver dtrsv dgetrf dpotrf dgeqrf dsytrd dsterf dstedc dgebrd dlasq1 dbdsdc dgehrd dhseqr'

/** LAPACK overtakes the built-in steps of `eig` only at this many times the size at which it does the others. */
const EIG_MARGIN = 1.5

class Lapack implements Factorizations {
  /** Where each routine reports how it ended. */
  private readonly status = new Int32Array(new ArrayBuffer(8))

  constructor(
    private readonly library: Library,
    private readonly minSize: number,
  ) {}

  private takes({ rows, cols }: Block, margin = 1): boolean {
    return Math.min(rows, cols) >= margin * this.minSize
  }

  /** Where a routine fails, the built-in algorithm has the last word, so errors are the same on every back end. */
  private run(w: AnyWorkspace, routine: string, ...args: Argument[]): true {
    this.library.call(routine, ...args, this.status)
    return this.status[0] === 0 || restartAlone(w)
  }

  /** Calls `use` with scratch for numbers and for integers, unless that would pass the limit on working memory. */
  private withScratch(
    w: AnyWorkspace,
    length: number,
    count: number,
    use: (work: Float64Array, iwork: Int32Array) => true,
  ): boolean {
    if (!withinLimit(w, length + count)) return false
    const { top } = w
    const words = this.library.integerWords * count
    use(vector(w, allocate(w, length), length), integers(w, allocate(w, words, 'i32'), words))
    w.top = top
    return true
  }

  /** Runs a routine whose last arguments are its scratch and the length of that, which it is first asked for. */
  private runBlocked(w: AnyWorkspace, routine: string, ...args: Argument[]): boolean {
    const wanted = new Float64Array(1)
    this.run(w, routine, ...args, wanted, -1)
    return this.withScratch(w, Math.max(1, wanted[0]), 1, (work) =>
      this.run(w, routine, ...args, work, work.length),
    )
  }

  lu(w: AnyWorkspace, a: Block, pivots: number): boolean {
    if (!this.takes(a) || !this.library.roomyStack) return false
    const n = a.rows
    return this.withScratch(w, 1, n, (_, rows) => {
      // A zero pivot is no failure here: the caller finds it in the factors.
      this.library.call('dgetrf', n, n, ...matrix(w, a), rows, this.status)
      integers(w, pivots, n).set(Array.from({ length: n }, (_, j) => rows[j * this.library.integerWords] - 1))
      // Some libraries multiply by the reciprocal of a pivot, which overflows where the quotients would not.
      for (let j = 0; j < n; j++) {
        const pivot = Math.abs(w.heap[a.at + j + j * a.stride])
        if (pivot !== 0 && !(pivot > 1e-300)) restartAlone(w)
      }
      return true
    })
  }

  substitute(w: AnyWorkspace, { upper, transpose, unit }: TriangleForm, t: Block, x: number): boolean {
    if (!this.takes(t)) return false
    const form = [upper ? 'U' : 'L', transpose ? 'T' : 'N', unit ? 'U' : 'N']
    this.library.call('dtrsv', ...form, t.rows, ...matrix(w, t), vector(w, x, t.rows), 1)
    return true
  }

  cholesky(w: AnyWorkspace, a: Block): boolean {
    return this.takes(a) && this.run(w, 'dpotrf', 'L', a.rows, ...matrix(w, a))
  }

  qr(w: AnyWorkspace, a: Block, tau: number): boolean {
    const k = Math.min(a.rows, a.cols)
    return this.takes(a) && this.runBlocked(w, 'dgeqrf', a.rows, a.cols, ...matrix(w, a), vector(w, tau, k))
  }

  tridiagonalize(w: AnyWorkspace, a: Block, d: number, e: number, tau: number): boolean {
    if (!this.takes(a)) return false
    const outputs = [d, e, tau].map((at) => vector(w, at, a.rows))
    return this.runBlocked(w, 'dsytrd', 'L', a.rows, ...matrix(w, a), ...outputs)
  }

  tridiagonalValues(w: AnyWorkspace, n: number, d: number, e: number): boolean {
    return n >= this.minSize && this.run(w, 'dsterf', n, vector(w, d, n), vector(w, e, n))
  }

  tridiagonalVectors(w: AnyWorkspace, d: number, e: number, z: Block): boolean {
    const n = z.rows
    if (!this.takes(z)) return false
    const args = ['I', n, vector(w, d, n), vector(w, e, n), ...matrix(w, z)]
    return this.withScratch(w, n * (n + 4) + 1, 5 * n + 3, (work, iwork) =>
      this.run(w, 'dstedc', ...args, work, work.length, iwork, 5 * n + 3),
    )
  }

  bidiagonalize(w: AnyWorkspace, a: Block, d: number, e: number, tauQ: number, tauP: number): boolean {
    if (!this.takes(a)) return false
    const outputs = [d, e, tauQ, tauP].map((at) => vector(w, at, a.cols))
    return this.runBlocked(w, 'dgebrd', a.rows, a.cols, ...matrix(w, a), ...outputs)
  }

  bidiagonalValues(w: AnyWorkspace, n: number, d: number, e: number): boolean {
    if (n < this.minSize) return false
    return this.withScratch(w, 4 * n, 1, (work) =>
      this.run(w, 'dlasq1', n, vector(w, d, n), vector(w, e, n), work),
    )
  }

  bidiagonalVectors(w: AnyWorkspace, d: number, e: number, u: Block, vt: Block): boolean {
    const n = u.rows
    if (!this.takes(u)) return false
    const args = ['U', 'I', n, vector(w, d, n), vector(w, e, n), ...matrix(w, u), ...matrix(w, vt)]
    // The two zeros stand for the compact form of the vectors, which is not asked for.
    return this.withScratch(w, n * (3 * n + 4), 8 * n, (work, iwork) =>
      this.run(w, 'dbdsdc', ...args, 0, 0, work, iwork),
    )
  }

  hessenberg(w: AnyWorkspace, a: Block, tau: number): boolean {
    const n = a.rows
    return (
      this.takes(a, EIG_MARGIN) && this.runBlocked(w, 'dgehrd', n, 1, n, ...matrix(w, a), vector(w, tau, n))
    )
  }

  schur(w: AnyWorkspace, h: Block, z: Block | undefined): boolean {
    const n = h.rows
    if (!this.takes(h, EIG_MARGIN)) return false
    // The caller reads the eigenvalues from the diagonal blocks, which only the full form promises.
    const [re, im] = [new Float64Array(n), new Float64Array(n)]
    return this.runBlocked(
      w,
      'dhseqr',
      'S',
      z ? 'V' : 'N',
      n,
      1,
      n,
      ...matrix(w, h),
      re,
      im,
      ...(z ? matrix(w, z) : [0, 1]),
    )
  }
}

/** The factorizations of matrices with at least `minSize` rows and columns, or none for a library without LAPACK. */
export function factorizations(library: Library, minSize: number): Factorizations | undefined {
  return ROUTINES.split(' ').every((routine) => library.has(routine))
    ? new Lapack(library, minSize)
    : undefined
}
