import type { Backend } from './backend.js'
import type { Arena } from './memory/arena.js'

export interface Settings {
  /** Whether to try WebAssembly. */
  simd: boolean
  /** The arenas that calls reuse. A call that is made from inside another takes the next one. */
  arenas: Arena[]
  /** Set while `useThreads` is in force. */
  threads?: Backend | undefined
  /** Set while `useBlas` is in force. It comes before `threads`. */
  native?: Backend | undefined
}

/** All the state that lasts from one call to the next. */
export const settings: Settings = { simd: true, arenas: [] }

/** The back end that takes large calls, if there is one. Threads run only the SIMD kernels. */
export function currentBackend(): Backend | undefined {
  return settings.native ?? (settings.simd ? settings.threads : undefined)
}
