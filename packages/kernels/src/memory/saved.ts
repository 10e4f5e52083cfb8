// Keeps a factorization from one call to the next, outside the arenas.

import { BOTTOM } from './arena.js'
import type { KernelFactory } from './binding.js'
import { allocate, type Workspace, withProducts } from './workspace.js'

/** A copy of all that lies below the position `end`. It is of bytes, since the elements may be of any type. */
export function saveWorkspace({ arena }: Workspace<unknown>, end: number): Uint8Array {
  return new Uint8Array(arena.u8.subarray(8 * BOTTOM, 8 * end))
}

/** As {@link withProducts}, in a workspace where a saved one's positions hold again, to solve for `count` columns. */
export function withSavedWorkspace<Kernels, Result>(
  operation: string,
  factory: KernelFactory<Kernels>,
  saved: Uint8Array,
  count: number,
  body: (w: Workspace<Kernels>) => Result,
): Result {
  const elements = saved.length / 8
  return withProducts(operation, factory, { elements, multiplications: elements * count }, (w) => {
    w.arena.u8.set(saved, allocate(w, saved.length, 'u8'))
    return body(w)
  })
}
