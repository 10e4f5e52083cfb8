import { ArgumentError } from '@shapewise/dim'
import { optionsOf } from '@shapewise/dim/internal'
import type { BackendInfo } from '@shapewise/kernels'
import { settings } from '@shapewise/kernels/internal'
import { backendOf } from './backend.js'
import { findLibrary } from './find.js'

/** Which library {@link useBlas} loads, and how it runs. */
export interface BlasOptions {
  /**
   * The path or file name of a shared library. Loading one runs its code, so it must be one that you trust. The
   * default is the system's OpenBLAS, Accelerate or MKL.
   */
  readonly path?: string | undefined
  /** How many threads OpenBLAS or MKL may use. The default is their own choice, and other libraries always choose. */
  readonly threads?: number | undefined
}

const MAX_THREADS = 1024

/**
 * From now on, sends large products and decompositions to a native BLAS and LAPACK. Calls stay synchronous, with the
 * same types and errors. Small calls stay on the built-in kernels.
 *
 * @throws {@link BlasUnavailableError} if no library can be loaded. Calls then go on as before.
 * @throws {@link ArgumentError} for a path that is not a string, or a count of threads outside 1 to 1024.
 * @example
 * ```ts
 * import { useBlas } from '@shapewise/blas'
 * import { mat, svd } from '@shapewise/linalg'
 *
 * await useBlas()
 * const { u, s, vt } = svd(mat.identity(1000))
 * ```
 */
export async function useBlas(options?: BlasOptions): Promise<BackendInfo> {
  const { path, threads } = optionsOf('useBlas', options)
  if (path !== undefined && (typeof path !== 'string' || path === '' || path.includes('\0'))) {
    throw new ArgumentError('useBlas', 'the path of a shared library', path)
  }
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS)) {
    throw new ArgumentError('useBlas', `a count of threads from 1 to ${MAX_THREADS}`, threads)
  }
  const library = await findLibrary(path)
  if (threads !== undefined) library.setThreads(threads)
  settings.native = backendOf(library)
  return settings.native.info
}

/**
 * Takes large calls back from the library of {@link useBlas}, to the threads if any are running, and else to the
 * built-in kernels. The library stays loaded.
 *
 * @example
 * ```ts
 * import { stopBlas } from '@shapewise/blas'
 * import { activeBackend } from '@shapewise/kernels'
 *
 * stopBlas()
 * console.log(activeBackend().name) // => simd
 * ```
 */
export function stopBlas(): void {
  settings.native = undefined
}
