// An arena is one block of working memory, with a view for each element type and the kernels that work in it.
// It never grows: `memory.grow` would detach its buffer, after which V8 checks every typed-array access in the
// whole program. A problem that needs more room gets a new arena.
import { MAX_BYTES } from '../errors.js'
import { SCRATCH_BYTES } from './scratch.js'

/** The kinds of element that an operand may hold. Each names a view of an {@link Arena}. */
export type ElementType = FloatType | 'i32' | 'u8'
export type FloatType = 'f64' | 'f32'

export interface Arena {
  readonly f64: Float64Array
  readonly f32: Float32Array
  readonly i32: Int32Array
  readonly u8: Uint8Array
  /** The memory under the views, or `undefined` where only plain JavaScript can work in them. */
  readonly memory: WebAssembly.Memory | undefined
  /** The kernels that have been bound to this arena so far, by the function that made them. */
  readonly kernels: Map<unknown, unknown>
}

export function elementBytes(type: ElementType): number {
  return type === 'f64' ? 8 : type === 'u8' ? 1 : 4
}

export const PAGE_BYTES = 65536

/**
 * Operands start this far into a page of the processor's. A large array starts 16 bytes into one, and AMD's Zen 3
 * copies up to 16 times more slowly to an address that is 1 to 31 bytes further into its page than the source.
 */
const OFF_THE_EDGE = 256

/** A kernel may load two whole vectors where one element is left. */
export const OVERREAD_BYTES = 32

/** The first position of `f64` above the scratch. It is the same in all arenas, so saved positions hold in any. */
export const BOTTOM = (SCRATCH_BYTES + OFF_THE_EDGE) / 8

/** The bytes of an arena that holds this many 64-bit elements. */
export function arenaBytes(elements: number): number {
  return 8 * (BOTTOM + elements) + OVERREAD_BYTES
}

/** An arena over the first `bytes` of a buffer. */
export function arenaOver(
  buffer: ArrayBufferLike,
  memory?: WebAssembly.Memory,
  bytes: number = buffer.byteLength,
): Arena {
  return {
    f64: new Float64Array(buffer, 0, bytes / 8),
    f32: new Float32Array(buffer, 0, bytes / 4),
    i32: new Int32Array(buffer, 0, bytes / 4),
    u8: new Uint8Array(buffer, 0, bytes),
    memory,
    kernels: new Map(),
  }
}

/** Asks for `wanted` bytes, and then for less and less, down to `needed`. Gives `undefined` if all are refused. */
export function largestGranted<T>(
  needed: number,
  wanted: number,
  claim: (pages: number) => T,
): T | undefined {
  const least = Math.ceil(needed / PAGE_BYTES)
  for (let spare = Math.max(0, Math.ceil(Math.min(wanted, MAX_BYTES) / PAGE_BYTES) - least); ; spare >>= 1) {
    try {
      return claim(least + spare)
    } catch {
      if (spare === 0) return undefined
    }
  }
}

function simdArena(pages: number): Arena {
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages })
  return arenaOver(memory.buffer, memory)
}

/** An arena in WebAssembly memory if `simd` is set and the platform has any to give, and else in a plain buffer. */
export function createArena(needed: number, wanted: number, simd: boolean): Arena | undefined {
  return (
    (simd ? largestGranted(needed, wanted, simdArena) : undefined) ??
    largestGranted(needed, wanted, (pages) => arenaOver(new ArrayBuffer(pages * PAGE_BYTES)))
  )
}

// Only the DOM's library declares WebAssembly. These merge with its types, and stand in for them in a Node project.
declare global {
  namespace WebAssembly {
    interface Memory {}
    interface Module {}
  }
}
