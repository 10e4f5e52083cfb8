// The inner loops of element-wise operations and reductions.
//
// The engine slows down a loop that has met several kinds of array or several operations. So no loop here ever sees
// a caller's array. Elements pass through working memory a block at a time, converted on the way by the engine's
// own `set`, and each operation has a loop of its own over doubles. Where WebAssembly can run, most have a SIMD twin
// as well, which also works in single precision.
import type { TypedArray } from '@shapewise/dim'
import type { Elements } from '@shapewise/dim/internal'
import { type Arena, type FloatType, kernelsOf, startModule } from '@shapewise/kernels/internal'

type Export = (...args: number[]) => number | undefined

/** Gives the exports of a WebAssembly module, bound to an arena. */
export type Module = (arena: Arena) => Readonly<Record<string, Export | undefined>>

/** One loop. All its arguments are counts, or positions in the views of the arena. */
export interface Kernel {
  /** The module whose export of this name does the same work. It takes the bytes of an element first. */
  readonly simd?: readonly [module: Module, name: string]
  plain(arena: Arena, ...args: number[]): void
}

/**
 * About how many elements pass at a time: enough to hide the cost of a call, and few enough to stay in the cache. It
 * falls short of whole pages on purpose. AMD's Zen 3 copies several times more slowly between addresses that are a
 * few bytes apart within their pages, and this way that distance changes with every block.
 */
export const BLOCK = 8176

/**
 * The spare elements after a block, into which a SIMD kernel may read and write. They also keep the blocks from
 * competing for the same sets of the cache.
 */
export const ROOM = 80

/** A module that starts on first use. It has no exports where WebAssembly is missing or forbidden. */
export function embedded(hex: string): Module {
  return (arena) => startModule(arena, hex) ?? {}
}

/** For a workspace whose kernels are bound one by one, with {@link bind}. */
export function noKernels(): null {
  return null
}

function simdTwin(arena: Arena, { simd }: Kernel): Export | undefined {
  return simd && kernelsOf(arena, simd[0])[simd[1]]
}

/** The precision in which a kernel works: single only where that is wanted, and it has a SIMD twin. */
export function precisionOf(arena: Arena, kernel: Kernel, wantsSingle: boolean): FloatType {
  return wantsSingle && simdTwin(arena, kernel) ? 'f32' : 'f64'
}

/** A kernel as a function of its counts and positions. */
export function bind(arena: Arena, kernel: Kernel, type: FloatType): (...args: number[]) => void {
  const twin = simdTwin(arena, kernel)
  return twin ? twin.bind(undefined, type === 'f32' ? 4 : 8) : kernel.plain.bind(undefined, arena)
}

/** Copies `count` elements from one array to another, which may be of another kind. */
export function transfer(from: TypedArray, start: number, count: number, to: Elements, at: number): void {
  to.set(count === from.length ? from : from.subarray(start, start + count), at)
}
