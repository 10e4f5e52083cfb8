// The one memory that all threads work in. A shared memory grows without detaching its buffer, so it is never
// replaced, and the workers need to be given it only once. Their scratches lie above the arena.
import { MAX_BYTES } from '../errors.js'
import { type Arena, arenaBytes, arenaOver, largestGranted, PAGE_BYTES } from '../memory/arena.js'
import { SCRATCH_BYTES } from '../memory/scratch.js'

export class SharedMemory {
  readonly memory: WebAssembly.Memory
  private readonly scratchPages: number
  private current: Arena

  /** @throws if the platform has no shared memory to give. */
  constructor(workers: number) {
    this.scratchPages = Math.ceil((workers * SCRATCH_BYTES) / PAGE_BYTES)
    const initial = Math.ceil(arenaBytes(0) / PAGE_BYTES) + this.scratchPages
    const create = (maximum: number): WebAssembly.Memory =>
      new WebAssembly.Memory({ initial, maximum, shared: true })
    // If no maximum is granted, the last attempt throws the platform's own reason.
    this.memory = largestGranted(initial * PAGE_BYTES, MAX_BYTES, create) ?? create(initial)
    this.current = this.growTo(0)
  }

  /** An arena of at least `needed` bytes, or `undefined` if the memory cannot grow that far. */
  arena(needed: number, wanted: number): Arena | undefined {
    const size = this.current.u8.length
    if (size >= wanted) return this.current
    const grown = largestGranted(needed, Math.max(wanted, 2 * size), (pages) => this.growTo(pages))
    if (grown) this.current = grown
    return grown
  }

  private growTo(pages: number): Arena {
    const { memory, scratchPages } = this
    memory.grow(Math.max(0, pages + scratchPages - memory.buffer.byteLength / PAGE_BYTES))
    return arenaOver(memory.buffer, memory, memory.buffer.byteLength - scratchPages * PAGE_BYTES)
  }
}
