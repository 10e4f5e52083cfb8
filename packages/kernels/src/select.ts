// The user's choice between the two sets of built-in kernels.
import { ArgumentError } from '@shapewise/dim'
import { withWorkspace } from './memory/workspace.js'
import { productKernels } from './product/gemm.js'
import { settings } from './settings.js'

/** The two sets of kernels: WebAssembly SIMD, and plain JavaScript. */
export type KernelSet = 'simd' | 'plain'

/**
 * Which kernels large products and decompositions run on. Unless {@link setKernels} has chosen the plain
 * set, asking starts WebAssembly.
 *
 * @example
 * ```ts
 * import { activeKernels } from '@shapewise/linalg'
 *
 * console.log(activeKernels()) // => simd
 * ```
 */
export function activeKernels(): KernelSet {
  return withWorkspace('activeKernels', productKernels, 0, (w) =>
    w.arena.memory && settings.simd ? 'simd' : 'plain',
  )
}

/**
 * Chooses the kernels, and lets go of the working memory that earlier calls have grown. With `'plain'` no
 * package touches WebAssembly, so a page that forbids it files no violation report. `'simd'`, the default,
 * falls back to the plain set where it cannot start.
 *
 * @throws {@link ArgumentError} for any other name.
 */
export function setKernels(set: KernelSet): void {
  if (set !== 'simd' && set !== 'plain') throw new ArgumentError('setKernels', `'simd' or 'plain'`, set)
  settings.simd = set === 'simd'
  settings.arenas = []
}
