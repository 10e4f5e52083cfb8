// A back end takes over the large calls. It offers any of the operations below, and the caller runs its own
// algorithm for those that are missing or that return false. One that fails halfway calls `restartAlone`.
import type { Arena } from './memory/arena.js'
import type { Block } from './memory/block.js'
import type { Workspace } from './memory/workspace.js'

/** Whole factorizations of 64-bit matrices, in place, in the packed forms that LAPACK uses. */
export interface Factorizations {
  /** P·A = L·U for a square A. Step j swaps row j with row `i32[pivots + j]`, counted from 0. */
  lu(w: Workspace<unknown>, a: Block, pivots: number): boolean
  /** A = L·Lᵀ, from and into the lower triangle. Every pivot is positive, though it may be tiny. */
  cholesky(w: Workspace<unknown>, a: Block): boolean
  /** A = Q·R, with R in the upper triangle and Q as reflectors below it, whose factors go to `tau`. */
  qr(w: Workspace<unknown>, a: Block, tau: number): boolean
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

export interface Backend extends Partial<Factorizations> {
  readonly info: BackendInfo
  /** A workspace that expects fewer elements than this is left to the built-in kernels. */
  readonly minElements: number
  /** Memory of its own, of at least `needed` bytes, or `undefined` if it has none that large. */
  arena?(needed: number, wanted: number): Arena | undefined
  /** C = alpha · A · B, added to what C held if `keep` is set. */
  gemm?(w: Workspace<unknown>, alpha: number, a: Block, b: Block, c: Block, keep: boolean): boolean
}
