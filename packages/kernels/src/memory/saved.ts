// Keeps a factorization from one call to the next, outside the arenas.

import { BOTTOM } from './arena.js'
import type { KernelFactory } from './binding.js'
import { allocate, type Workspace, withProducts } from './workspace.js'

/** The memory of a workspace, in 32-bit words, since its elements may be of any type. */
export type SavedWorkspace = ArrayLike<number>

/** Up to this many words are kept in a plain array, which is far quicker to allocate. */
const MAX_PLAIN = 256

/** A copy of all that lies below the position `end`. */
export function saveWorkspace({ arena: { i32 } }: Workspace<unknown>, end: number): SavedWorkspace {
  const length = 2 * (end - BOTTOM)
  if (length > MAX_PLAIN) return new Int32Array(i32.subarray(2 * BOTTOM, 2 * end))
  const words = new Array<number>(length)
  for (let i = 0; i < length; i++) words[i] = i32[2 * BOTTOM + i]
  return words
}

/** As {@link withProducts}, in a workspace where a saved one's positions hold again, to solve for `count` columns. */
export function withSavedWorkspace<Kernels, Result>(
  operation: string,
  factory: KernelFactory<Kernels>,
  saved: SavedWorkspace,
  count: number,
  body: (w: Workspace<Kernels>) => Result,
): Result {
  const elements = saved.length / 2
  return withProducts(operation, factory, { elements, multiplications: elements * count }, (w) => {
    w.arena.i32.set(saved, allocate(w, saved.length, 'i32'))
    return body(w)
  })
}
