// The back end that shares large products among workers. assembly/modules/pool.ts hands out the tasks.
import type { Backend, BackendInfo, Effort } from '../backend.js'
import { type Arena, elementBytes } from '../memory/arena.js'
import { compileModule } from '../memory/binding.js'
import type { Block } from '../memory/block.js'
import { UNCLAIMED, UNFINISHED } from '../memory/scratch.js'
import { restartAlone, type Workspace } from '../memory/workspace.js'
import { POOL_MODULE } from '../modules/pool.generated.js'
import type { ProductKernels } from '../product/gemm.js'
import { settings } from '../settings.js'
import { SharedMemory } from './shared-memory.js'
import { chooseThinTile, chooseTile } from './tiles.js'
import { startWorker, type WorkerHandle } from './workers.js'

interface PoolKernels {
  offer(
    ...args: [
      ...Parameters<ProductKernels['gemm']>,
      tileRows: number,
      tileCols: number,
      scratches: number,
      thin: number,
    ]
  ): void
  takeTasks(thread: number): void
}

/** C = alpha · A · B, added to what C held if `keep` is set. A `thin` one takes the steps of `setThinProduct`. */
interface Job {
  readonly alpha: number
  readonly a: Block
  readonly b: Block
  readonly c: Block
  readonly keep: boolean
  readonly thin: boolean
}

/**
 * What sharing costs, in multiplications: waking the workers, and the slower copies to and from shared memory. The
 * threads repay that from a product of about 150 by 150, or a decomposition of 280.
 */
const COST_PER_CALL = 2.5e6
const COST_PER_ELEMENT = 8
/** A worker that has not started after this long is given up. */
const START_MS = 20_000
/** A worker that holds a task for this long, plus the time that a very slow machine would need, is taken for dead. */
const PATIENCE_MS = 2000
const SLOWEST_MULTIPLICATIONS_PER_MS = 1e5
/** The last tasks usually end within this time, which is less than waking from sleep would cost. */
const SPIN_MS = 0.2

/** About how many multiplications take as long as getting a fresh page from the system. */
const MULTIPLICATIONS_PER_PAGE = 2 ** 15

/** A browser does not let its main thread sleep. */
function maySleep(counters: Int32Array): boolean {
  try {
    Atomics.wait(counters, UNFINISHED / 4, -1, 0)
    return true
  } catch {
    return false
  }
}

export class Pool implements Backend {
  private readonly shared: SharedMemory
  private readonly module: WebAssembly.Module
  private readonly kernels: PoolKernels
  private readonly counters: Int32Array
  private readonly sleeps: boolean
  private readonly workers = new Set<WorkerHandle>()
  private abandonStart?: (reason: Error) => void

  constructor(private readonly threads: number) {
    this.shared = new SharedMemory(threads - 1)
    const { memory } = this.shared
    this.module = compileModule(POOL_MODULE, memory)
    this.kernels = new WebAssembly.Instance(this.module, { env: { memory } })
      .exports as unknown as PoolKernels
    this.counters = new Int32Array(memory.buffer)
    this.sleeps = maySleep(this.counters)
  }

  get info(): BackendInfo & { readonly threads: number } {
    return { name: 'threads', threads: this.workers.size + 1 }
  }

  /** Starts the workers and takes over large calls, or rejects with the first reason that it cannot. */
  start(): Promise<void> {
    let timer: ReturnType<typeof setTimeout>
    return new Promise<void>((resolve, reject) => {
      this.abandonStart = reject
      timer = setTimeout(() => reject(new Error(`no answer in ${START_MS / 1000} s`)), START_MS)
      const started = Array.from({ length: this.threads - 1 }, (_, i) => this.addWorker(i + 1))
      Promise.all(started).then(() => {
        if (this.workers.size > 0) settings.threads = this
        resolve()
      }, reject)
    }).finally(() => clearTimeout(timer))
  }

  private async addWorker(thread: number): Promise<void> {
    // A worker that ends between tasks is only missed: the others take its share.
    const worker = startWorker({ module: this.module, memory: this.shared.memory, thread }, () => {
      if (this.workers.delete(worker) && this.workers.size === 0) this.stop()
    })
    this.workers.add(worker)
    await worker.ready
  }

  stop(): void {
    if (settings.threads === this) settings.threads = undefined
    this.abandonStart?.(new Error('the threads were stopped or replaced first'))
    Atomics.store(this.counters, UNCLAIMED / 4, -1)
    Atomics.notify(this.counters, UNCLAIMED / 4)
    for (const worker of this.workers) worker.terminate()
    this.workers.clear()
  }

  gains({ elements, multiplications }: Effort): boolean {
    return multiplications >= COST_PER_CALL + COST_PER_ELEMENT * elements
  }

  arena(needed: number, wanted: number): Arena | undefined {
    return this.shared.arena(needed, wanted)
  }

  gemm(w: Workspace<unknown>, alpha: number, a: Block, b: Block, c: Block, keep: boolean): boolean {
    return this.shareOut(w, { alpha, a, b, c, keep, thin: false })
  }

  addThinProduct(w: Workspace<unknown>, a: Block, x: Block, y: Block): boolean {
    return this.shareOut(w, { alpha: 1, a, b: x, c: y, keep: true, thin: true })
  }

  private shareOut(w: Workspace<unknown>, { alpha, a, b, c, keep, thin }: Job): boolean {
    const { rows: m, cols: n } = c
    const k = a.cols
    const threads = this.workers.size + 1
    const [rows, cols] = (thin ? chooseThinTile : chooseTile)(m, n, k, threads)
    if (rows >= m && cols >= n) return false
    const scratches = w.arena.u8.length
    this.kernels.offer(
      elementBytes(c.type),
      Number(keep),
      Number(a.transposed),
      Number(b.transposed),
      m,
      n,
      k,
      alpha,
      a.at,
      a.stride,
      b.at,
      b.stride,
      c.at,
      c.stride,
      rows,
      cols,
      scratches,
      Number(thin),
    )
    w.result?.prepare((m * n * k) / threads / MULTIPLICATIONS_PER_PAGE)
    this.kernels.takeTasks(0)
    if (!this.finishes(PATIENCE_MS + (rows * cols * k) / SLOWEST_MULTIPLICATIONS_PER_MS)) {
      // Its tile may be half written, and if it is only slow it will write again, so this memory is given up.
      this.stop()
      restartAlone(w)
    }
    return true
  }

  /** Waits for the tasks that workers still hold. A blocked thread hears no events, so only time shows a death. */
  private finishes(patience: number): boolean {
    const start = performance.now()
    for (;;) {
      const waited = performance.now() - start
      const left = Atomics.load(this.counters, UNFINISHED / 4)
      if (left === 0) return true
      if (waited > patience) return false
      if (this.sleeps && waited > SPIN_MS) Atomics.wait(this.counters, UNFINISHED / 4, left, 100)
    }
  }
}
