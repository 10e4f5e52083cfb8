// A back end takes over the large calls. It offers any of the operations below, and the caller runs its own
// algorithm for those that are missing or that return false. One that fails halfway calls `restartAlone`.
import type { MatData } from '@shapewise/dim'
import type { Arena } from './memory/arena.js'
import type { Block } from './memory/block.js'
import type { Workspace } from './memory/workspace.js'
import type { Operand } from './product/multiply.js'

/** Whole factorizations of 64-bit matrices, in place, in the packed forms that LAPACK uses. */
export interface Factorizations {
  /** P·A = L·U for a square A. Step j swaps row j with row `i32[pivots + j]`, counted from 0. */
  lu(w: Workspace<unknown>, a: Block, pivots: number): boolean
  /** x = op(T)⁻¹ · x, for a triangular factor and the vector at `x`. */
  substitute(w: Workspace<unknown>, form: TriangleForm, t: Block, x: number): boolean
  /** A = L·Lᵀ, from and into the lower triangle. Every pivot is positive, though it may be tiny. */
  cholesky(w: Workspace<unknown>, a: Block): boolean
  /** A = Q·R, with R in the upper triangle and Q as reflectors below it, whose factors go to `tau`. */
  qr(w: Workspace<unknown>, a: Block, tau: number): boolean
  /** A = Q·T·Qᵀ from the lower triangle. T goes to `d` and `e`, and Q's reflectors start below the diagonal. */
  tridiagonalize(w: Workspace<unknown>, a: Block, d: number, e: number, tau: number): boolean
  /** Turns `d` into the eigenvalues of T. */
  tridiagonalValues(w: Workspace<unknown>, n: number, d: number, e: number): boolean
  /** Does that, and writes the eigenvectors to `z`. It takes the sizes that `tridiagonalValues` takes. */
  tridiagonalVectors(w: Workspace<unknown>, d: number, e: number, z: Block): boolean
  /** A = Q·B·Pᵀ for a tall A. B goes to `d` and `e`, Q's reflectors to the columns of A, and P's to its rows. */
  bidiagonalize(w: Workspace<unknown>, a: Block, d: number, e: number, tauQ: number, tauP: number): boolean
  /** Turns `d` into the singular values of B. */
  bidiagonalValues(w: Workspace<unknown>, n: number, d: number, e: number): boolean
  /** Does that, and writes the vectors to the square `u` and `vt`. It takes the sizes that `bidiagonalValues` takes. */
  bidiagonalVectors(w: Workspace<unknown>, d: number, e: number, u: Block, vt: Block): boolean
  /** A = Q·H·Qᵀ, with H in the upper Hessenberg part and Q's reflectors below it. */
  hessenberg(w: Workspace<unknown>, a: Block, tau: number): boolean
  /** Takes H to real Schur form, and multiplies `z` by the transformation. Without `z`, it may finish the diagonal blocks only. */
  schur(w: Workspace<unknown>, h: Block, z: Block | undefined): boolean
}

/** How to read a triangular matrix. Its other triangle is never touched. */
export interface TriangleForm {
  readonly upper: boolean
  readonly transpose: boolean
  /** Take the diagonal to be all ones. */
  readonly unit: boolean
}

/** What large calls run on, as {@link activeBackend} reports it. */
export interface BackendInfo {
  /** The built-in kernels on one thread, or what `useThreads` or `useBlas` has started. */
  readonly name: 'plain' | 'simd' | 'threads' | 'blas'
  /** How many threads share a call. It is absent where a native library does not tell. */
  readonly threads?: number
  /** For `'blas'`, the library that was loaded. */
  readonly library?: string
}

/** Rough measures of a call, before it starts. */
export interface Effort {
  /** The 64-bit elements that it will allocate. */
  readonly elements: number
  readonly multiplications: number
}

export interface Backend extends Partial<Factorizations> {
  readonly info: BackendInfo
  /** Whether a call would be quicker here than on the built-in kernels. */
  gains(effort: Effort): boolean
  /** Memory of its own, of at least `needed` bytes, or `undefined` if it has none that large. */
  arena?(needed: number, wanted: number): Arena | undefined
  /** A · B on the caller's own arrays, as `multiply` gives it, or `undefined` to have them copied to a workspace. */
  multiply?(a: Operand, b: Operand, out: MatData | undefined): MatData | undefined
  /** Y += A · X, where X has a few columns. */
  addThinProduct?(w: Workspace<unknown>, a: Block, x: Block, y: Block): boolean
  /** C = alpha · A · B, added to what C held if `keep` is set. */
  gemm?(w: Workspace<unknown>, alpha: number, a: Block, b: Block, c: Block, keep: boolean): boolean
}
