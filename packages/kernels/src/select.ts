// The user's choice between the two sets of built-in kernels, and the reports of what is in use.

import { ArgumentError } from '@shapewise/dim'
import type { BackendInfo } from './backend.js'
import { withWorkspace } from './memory/workspace.js'
import { productKernels } from './product/gemm.js'
import { currentBackend, settings } from './settings.js'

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
 * What large calls run on: the kernels that {@link activeKernels} names, unless `useThreads` or `useBlas` is in force.
 *
 * @example
 * ```ts
 * import { activeBackend } from '@shapewise/kernels'
 *
 * console.log(activeBackend()) // => { name: 'simd', threads: 1 }
 * ```
 */
export function activeBackend(): BackendInfo {
  return currentBackend()?.info ?? { name: activeKernels(), threads: 1 }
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
