// The limit on the memory that one decode may fill. A byte of input can become an object of a hundred bytes, so
// checking counts against the input is not enough. Each field adds an estimate of what it builds.
import { checkSize } from '@shapewise/dim'

/** Below this, the platform is not asked how large its heap is. */
const ALWAYS_ALLOWED = 2 ** 24

/** Assumed where the platform does not say. */
const USUAL_HEAP = 2 ** 31

/** One element of an array, with the spare room that a growing array keeps. */
export const SLOT = 12

/** A number that is too large for its slot, or a bigint. */
export const BOX_WEIGHT = 16

/** A typed array over memory that is counted elsewhere, or that lies outside the heap. */
export const VIEW_WEIGHT = 104

let chosen: number | undefined
let allowed = ALWAYS_ALLOWED

interface Platform {
  process?: { getBuiltinModule?(name: 'v8'): { getHeapStatistics(): { heap_size_limit: number } } }
  performance?: { memory?: { jsHeapSizeLimit: number } }
}

function heapSize({ process, performance }: Platform): number {
  const inNode = process?.getBuiltinModule?.('v8').getHeapStatistics().heap_size_limit
  return inNode ?? performance?.memory?.jsHeapSizeLimit ?? USUAL_HEAP
}

/**
 * Sets about how many bytes of memory the values of one decode may take, for every codec. Past it, decoding
 * throws a {@link DecodeError} with the reason `limit`. `undefined` restores the default: half of the engine's
 * heap, or 1 GiB where the platform does not tell its size.
 *
 * @throws {@link DimensionError} if `bytes` is not a size.
 * @example
 * ```ts
 * import { setMemoryLimit } from '@shapewise/codec'
 *
 * setMemoryLimit(64 * 2 ** 20) // for a server that decodes what strangers send
 * ```
 */
export function setMemoryLimit(bytes: number | undefined): void {
  if (bytes !== undefined) checkSize('setMemoryLimit', bytes)
  chosen = bytes
  allowed = bytes ?? ALWAYS_ALLOWED
}

export function overLimit(bytes: number): boolean {
  if (bytes <= allowed) return false
  allowed = chosen ?? heapSize(globalThis as Platform) / 2
  return bytes > allowed
}
