// One call's share of an arena, handed out from the bottom up.
//
// No algorithm states how much it needs: its allocations are the only record of that. Where one does not fit,
// the call starts again in a larger arena, so memory never moves under an algorithm. Arenas at least double,
// and the caller's guess makes the first one roomy, so a process sees few restarts, and nearly all come before
// any arithmetic.
import type { Backend, Effort } from '../backend.js'
import type { DenseKernels } from '../dense/kernels.js'
import { MAX_BYTES, TooLargeError } from '../errors.js'
import { currentBackend, settings } from '../settings.js'
import {
  type Arena,
  arenaBytes,
  BOTTOM,
  createArena,
  type ElementType,
  elementBytes,
  OVERREAD_BYTES,
} from './arena.js'
import { type KernelFactory, kernelsOf } from './binding.js'
import { fill } from './copy.js'
import type { PendingResult } from './result.js'

export interface Workspace<Kernels = DenseKernels> {
  /** The public function at work, for error messages. */
  readonly operation: string
  readonly arena: Arena
  /** Short for `arena.f64`. */
  readonly heap: Float64Array
  readonly kernels: Kernels
  /** What has taken over this call's large steps, if anything. */
  readonly backend: Backend | undefined
  /** The next free position of `heap`. Setting it back to an earlier one frees all that came after. */
  top: number
  /** The array that the call will end by filling, if it has named one. */
  result: PendingResult | undefined
}

/** Thrown to {@link withWorkspace} from inside its own body. It is not an `Error`, as it needs no stack trace. */
class Restart {
  constructor(
    /** The 64-bit elements that the call is known to need. */
    readonly elements: number,
    readonly backend: Backend | undefined,
  ) {}
}

/** How many workspaces are open. */
let depth = 0
/** The bytes that each arena was meant to have. Where the platform gave fewer, asking again would be no use. */
const asked = new WeakMap<Arena, number>()

function privateArena(operation: string, needed: number, wanted: number): Arena {
  const held = settings.arenas[depth]
  const size = held?.u8.length ?? 0
  if (size >= wanted || (size >= needed && (asked.get(held) ?? 0) >= wanted)) return held
  // Pages that are never touched cost nothing, and spare a rising series of problems a new arena for each.
  const roomy = Math.max(1.25 * wanted, 2 * size)
  const arena = createArena(needed, roomy, settings.simd)
  if (arena) asked.set(arena, roomy)
  else if (size >= needed) return held
  else throw new TooLargeError(operation, needed, MAX_BYTES)
  settings.arenas[depth] = arena
  return arena
}

/**
 * Runs `body` in working memory, and returns what it returns. `guess` is about how many 64-bit elements it will
 * allocate, and decides how much is set aside at first.
 *
 * The body may be abandoned and run again. So it must let every exception pass, and change nothing outside the
 * workspace until its last allocation and its last product are done.
 *
 * @throws {@link TooLargeError}
 */
export function withWorkspace<Kernels, Result>(
  operation: string,
  factory: KernelFactory<Kernels>,
  guess: number,
  body: (w: Workspace<Kernels>) => Result,
): Result {
  return run(operation, factory, guess, undefined, body)
}

/** As {@link withWorkspace}, for a body that is mostly products. A back end takes them over if it would gain. */
export function withProducts<Kernels, Result>(
  operation: string,
  factory: KernelFactory<Kernels>,
  effort: Effort,
  body: (w: Workspace<Kernels>) => Result,
): Result {
  const backend = depth === 0 ? currentBackend() : undefined
  return run(operation, factory, effort.elements, backend?.gains(effort) ? backend : undefined, body)
}

function run<Kernels, Result>(
  operation: string,
  factory: KernelFactory<Kernels>,
  guess: number,
  backend: Backend | undefined,
  body: (w: Workspace<Kernels>) => Result,
): Result {
  for (let elements = 0; ; ) {
    const needed = arenaBytes(elements)
    if (needed > MAX_BYTES) throw new TooLargeError(operation, needed, MAX_BYTES)
    const hoped = arenaBytes(Math.max(guess, 2 * elements))
    // A guess above the limit often ends in a refusal, so it is given no memory until an allocation asks.
    const wanted = hoped <= MAX_BYTES ? hoped : elements > 0 ? MAX_BYTES : needed
    let arena = backend?.arena?.(needed, wanted)
    if (!arena && backend?.arena) backend = undefined
    arena ??= privateArena(operation, needed, wanted)
    const kernels = kernelsOf(arena, factory)
    depth++
    try {
      return body({ operation, arena, heap: arena.f64, kernels, backend, top: BOTTOM, result: undefined })
    } catch (error) {
      if (!(error instanceof Restart)) throw error
      elements = Math.max(elements, error.elements)
      backend = error.backend
    } finally {
      depth--
    }
  }
}

/** Abandons what a back end has half done, and runs the call again on the built-in kernels. */
export function restartAlone(w: Workspace<unknown>): never {
  throw new Restart(w.top - BOTTOM, undefined)
}

/** Whether this many more 64-bit elements are within the limit, for an algorithm that can do with less. */
export function withinLimit(w: Workspace<unknown>, elements: number): boolean {
  return arenaBytes(w.top - BOTTOM + elements) <= MAX_BYTES
}

/** The position of `length` elements that hold anything. It is an index into the arena's view of that type. */
export function allocate(w: Workspace<unknown>, length: number, type: ElementType = 'f64'): number {
  const size = elementBytes(type)
  const at = (8 * w.top) / size
  w.top += size === 8 ? length : Math.ceil((size * length) / 8)
  if (w.top + OVERREAD_BYTES / 8 > w.heap.length) throw new Restart(w.top - BOTTOM, w.backend)
  return at
}

export function allocateZeros(w: Workspace<unknown>, length: number, type: ElementType = 'f64'): number {
  const { top } = w
  const at = allocate(w, length, type)
  fill(w.heap, top, w.top - top, 0)
  return at
}
