import { ArgumentError } from '@shapewise/dim'
import { activeKernels } from '../select.js'
import { Pool } from './pool.js'
import { countCores } from './workers.js'

/** What {@link useThreads} achieved. */
export interface ThreadsStatus {
  /** The threads that share a large call, counting the caller's. */
  readonly threads: number
  /** Why threads could not start, in a sentence for a developer. It is absent where they did. */
  readonly reason?: string
}

const MAX_THREADS = 256

/** The pool that is running, or starting. */
let pool: Pool | undefined

function obstacle(): string | undefined {
  if (activeKernels() === 'plain') return 'Threads need WebAssembly SIMD, and the plain kernels are in use.'
  if (typeof SharedArrayBuffer === 'function') return undefined
  return (
    'Threads need shared memory, which a browser gives only to a cross-origin-isolated page. Serve it with ' +
    '"Cross-Origin-Opener-Policy: same-origin" and "Cross-Origin-Embedder-Policy: require-corp".'
  )
}

/**
 * From now on, shares large products and decompositions among `count` threads, the caller's included. The default
 * is one for each core. Calls stay synchronous, and their results are the same to the last bit.
 *
 * Where threads cannot start, the program goes on with one, and the result says why. Calling it again replaces the
 * threads. They use no CPU while idle, and do not keep a process alive.
 *
 * @throws {@link ArgumentError} unless `count` is an integer from 1 to 256.
 * @example
 * ```ts
 * import { useThreads } from '@shapewise/kernels/threads'
 * import { mat } from '@shapewise/linalg'
 *
 * const { threads, reason } = await useThreads(2)
 * console.log(threads, reason) // => 2 undefined
 *
 * const a = mat.identity(500)
 * console.log(mat.trace(mat.mul(a, a))) // => 500
 * ```
 */
export async function useThreads(
  count: number = Math.min(countCores(), MAX_THREADS),
): Promise<ThreadsStatus> {
  if (!Number.isInteger(count) || count < 1 || count > MAX_THREADS) {
    throw new ArgumentError('useThreads', `a count of threads from 1 to ${MAX_THREADS}`, count)
  }
  stopThreads()
  if (count === 1) return { threads: 1 }
  const reason = obstacle()
  if (reason) return { threads: 1, reason }
  let own: Pool | undefined
  try {
    own = pool = new Pool(count)
    await own.start()
    return { threads: own.info.threads }
  } catch (error) {
    own?.stop()
    return {
      threads: 1,
      reason: `A worker could not start: ${error instanceof Error ? error.message : error}`,
    }
  }
}

/**
 * Ends the workers of {@link useThreads} and lets go of the memory that they shared. Later calls run on one thread.
 *
 * @example
 * ```ts
 * import { activeBackend } from '@shapewise/kernels'
 * import { stopThreads, useThreads } from '@shapewise/kernels/threads'
 *
 * await useThreads(2)
 * stopThreads()
 * console.log(activeBackend()) // => { name: 'simd', threads: 1 }
 * ```
 */
export function stopThreads(): void {
  pool?.stop()
  pool = undefined
}
