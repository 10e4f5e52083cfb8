// The one block of memory that all kernels work in, and the choice between the two sets of kernels.
// It grows to fit the largest problem so far, and every call reuses it from the start.
import { ArgumentError } from '@shapewise/dim'
import { MAX_BYTES, TooLargeError } from '../errors.js'
import { PRODUCT_MODULE } from './binaries.generated.js'

/** The two sets of kernels: WebAssembly SIMD, and plain JavaScript. */
export type KernelSet = 'simd' | 'plain'

const PAGE_BYTES = 65536

/**
 * The first free position. Below it `gemm` packs its operands: see assembly/memory.ts. It lies 256 bytes into
 * a page, because a large array starts 16 bytes into one, and AMD's Zen 3 copies up to 16 times more slowly to
 * an address that is 1 to 31 bytes further into its page than the source.
 */
export const RESERVED = 68128

/** Growth replaces this view, so read it after {@link reserve}. */
export let heap: Float64Array = /* @__PURE__ */ new Float64Array(0)

let plain = false

/** The memory under the heap, and the exports of the modules that work in it. The plain set has neither. */
let simd: { readonly memory: WebAssembly.Memory; readonly started: Map<string, unknown> } | undefined

/**
 * The exports of an embedded module, started on first use, or `undefined` where the plain set is in use.
 * They are bound to the heap, so ask after {@link reserve}.
 */
export function simdKernels<Exports>(hex: string): Exports | undefined {
  if (simd && !simd.started.has(hex)) {
    try {
      const bytes = new Uint8Array(hex.length / 2)
      for (let i = 0; i < bytes.length; i++) bytes[i] = Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16)
      simd.started.set(
        hex,
        new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory: simd.memory } }).exports,
      )
    } catch {
      // No SIMD, or a content security policy that forbids WebAssembly. The heap serves the plain set as well.
      plain = true
      simd = undefined
    }
  }
  return simd?.started.get(hex) as Exports | undefined
}

// `memory.grow` would detach a buffer, after which V8 checks each typed-array access in the whole program.
function newBuffer(pages: number): ArrayBuffer {
  try {
    if (!plain) {
      simd = { memory: new WebAssembly.Memory({ initial: pages }), started: new Map() }
      return simd.memory.buffer
    }
  } catch {
    // No WebAssembly, or no address space for it.
  }
  const buffer = new ArrayBuffer(pages * PAGE_BYTES)
  simd = undefined
  return buffer
}

/**
 * Makes room for this many elements from {@link RESERVED} on. What the heap held is lost.
 *
 * @throws {@link TooLargeError}
 */
export function reserve(operation: string, elements: number): void {
  // A kernel may load two whole vectors where one element is left.
  const bytes = 8 * (RESERVED + elements + 4)
  if (bytes <= 8 * heap.length) return
  try {
    // Pages that are never touched cost nothing, and spare a rising series of problems a new heap for each.
    if (bytes <= MAX_BYTES)
      heap = new Float64Array(newBuffer(Math.ceil(Math.min(1.5 * bytes, MAX_BYTES) / PAGE_BYTES)))
  } catch {
    // The platform has less to give than our limit.
  }
  if (bytes > 8 * heap.length) throw new TooLargeError(operation, bytes, MAX_BYTES)
}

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
  reserve('activeKernels', 0)
  return simdKernels(PRODUCT_MODULE) ? 'simd' : 'plain'
}

/**
 * Chooses the kernels, and lets go of the working memory that earlier calls have grown. With `'plain'` the
 * package never touches WebAssembly, so a page that forbids it files no violation report. `'simd'`, the
 * default, falls back to the plain set where it cannot start.
 *
 * @throws {@link ArgumentError} for any other name.
 */
export function setKernels(set: KernelSet): void {
  if (set !== 'simd' && set !== 'plain') throw new ArgumentError('setKernels', `'simd' or 'plain'`, set)
  plain = set === 'plain'
  simd = undefined
  heap = new Float64Array(0)
}
