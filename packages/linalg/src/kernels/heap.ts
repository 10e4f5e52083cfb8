// The one block of memory that all kernels work in, and the choice between the two sets of kernels.
// It grows to fit the largest problem so far, and every call reuses it from the start.
import { ArgumentError } from '@shapewise/dim'
import { TooLargeError } from '../errors.js'
import { PRODUCT_MODULE } from './binaries.generated.js'

/** The two sets of kernels: WebAssembly SIMD, and plain JavaScript. */
export type KernelSet = 'simd' | 'plain'

const MAX_BYTES = 2147483648
const PAGE_BYTES = 65536

/** The first free position. Below it `gemm` packs its operands: see assembly/memory.ts. */
export const RESERVED = 68096

/** Growth replaces this view, so read it after {@link reserve}. */
export let heap: Float64Array = /* @__PURE__ */ new Float64Array(0)

/** `undefined` until first use, and `null` for the plain set. */
let memory: WebAssembly.Memory | null | undefined

/** The exports of the embedded modules that have started, which all work in `memory`. */
let started: Map<string, unknown> | undefined

/** The exports of an embedded module, started on first use, or `undefined` where the plain set is in use. */
export function simdKernels<Exports>(base64: string): Exports | undefined {
  if (memory !== null && !started?.has(base64)) {
    try {
      memory ??= new WebAssembly.Memory({ initial: 0 })
      const text = atob(base64)
      const bytes = new Uint8Array(text.length)
      for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i)
      const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory } })
      started = (started ?? new Map()).set(base64, exports)
    } catch {
      // No WebAssembly, no SIMD, or a content security policy that forbids them.
      restart(null)
    }
  }
  return started?.get(base64) as Exports | undefined
}

function restart(next: null | undefined): void {
  memory = next
  started = undefined
  heap = new Float64Array(0)
}

/**
 * Makes room for this many elements from {@link RESERVED} on. What the heap held is lost. Choose the
 * kernels first, since the heap lies in their memory.
 *
 * @throws {@link TooLargeError}
 */
export function reserve(operation: string, elements: number): void {
  // A kernel may load two whole vectors where one element is left.
  const bytes = 8 * (RESERVED + elements + 4)
  if (bytes <= 8 * heap.length) return
  if (bytes > MAX_BYTES) throw new TooLargeError(operation, bytes, MAX_BYTES)
  const pages = Math.ceil(bytes / PAGE_BYTES)
  try {
    memory?.grow(pages - memory.buffer.byteLength / PAGE_BYTES)
    heap = new Float64Array(memory?.buffer ?? new ArrayBuffer(pages * PAGE_BYTES))
  } catch {
    throw new TooLargeError(operation, bytes, MAX_BYTES)
  }
}

/**
 * Which kernels large products and decompositions run on. Unless {@link useKernels} has chosen the plain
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
  return simdKernels(PRODUCT_MODULE) ? 'simd' : 'plain'
}

/**
 * Chooses the kernels, and lets go of the working memory that earlier calls have grown. With `'plain'` the
 * package never touches WebAssembly, so a page that forbids it files no violation report. `'simd'`, the
 * default, falls back to the plain set where it cannot start.
 *
 * @throws {@link ArgumentError} for any other name.
 */
export function useKernels(set: KernelSet): void {
  if (set !== 'simd' && set !== 'plain') throw new ArgumentError('useKernels', `'simd' or 'plain'`, set)
  restart(set === 'simd' ? undefined : null)
}
