// Shares a product among threads. Each task is one tile of C, and every thread, the caller's too, takes tasks until
// none is left. A tile is summed in the same order whoever takes it, so no result depends on the number of threads.
import { JOB, SCRATCH_BYTES, THIN_STRIP, UNCLAIMED, UNFINISHED } from '../../src/memory/scratch'
import { gemm } from '../gemm'
import { gemv } from '../gemv'
import { gemvT } from '../matrix-vector'
import { moveScratch } from '../scratch'

/** How often an idle worker looks for work before it sleeps. That is about 0.3 ms, and bridges a serial step. */
const SPINS = 500000

/** Never constructed: it only names the fields at the address `JOB`. */
class Job {
  alpha: f64
  size: usize
  keep: bool
  thin: bool
  transposeA: bool
  transposeB: bool
  m: usize
  n: usize
  k: usize
  a: usize
  lda: usize
  b: usize
  ldb: usize
  c: usize
  ldc: usize
  tileRows: usize
  tileCols: usize
  /** Where the workers' scratches lie, one after the other. */
  scratches: usize
}

function runTask(job: Job, task: usize): void {
  const down = (job.m + job.tileRows - 1) / job.tileRows
  const i = (task % down) * job.tileRows
  const j = (task / down) * job.tileCols
  gemm(
    job.size,
    job.keep,
    job.transposeA,
    job.transposeB,
    min(job.tileRows, job.m - i),
    min(job.tileCols, job.n - j),
    job.k,
    job.alpha,
    job.a + (job.transposeA ? i * job.lda : i),
    job.lda,
    job.b + (job.transposeB ? j : j * job.ldb),
    job.ldb,
    job.c + i + j * job.ldc,
    job.ldc,
  )
}

/** Some rows of a product with a few columns, by the same steps as in src/product/thin.ts. */
function runThinTask(job: Job, task: usize): void {
  const i = task * job.tileRows
  const rows = min(job.tileRows, job.m - i)
  const width = job.transposeA ? rows : job.k
  for (let j: usize = 0; j < width; j += THIN_STRIP) {
    const count = min<usize>(THIN_STRIP, width - j)
    for (let column: usize = 0; column < job.n; column++) {
      const from = job.b + column * job.ldb
      const to = job.c + i + column * job.ldc
      if (job.transposeA) gemvT(job.k, count, 1, job.a + (i + j) * job.lda, job.lda, from, to + j, 1)
      else gemv(rows, count, 1, job.a + i + j * job.lda, job.lda, from + j, 1, to)
    }
  }
}

/**
 * On return every task is taken, but some may still be running. Thread 0 is the caller. The job is read only after
 * a task is won, when it can no longer be replaced.
 */
export function takeTasks(thread: usize): void {
  const job = changetype<Job>(JOB)
  for (let left = atomic.load<i32>(UNCLAIMED); left > 0; left = atomic.load<i32>(UNCLAIMED)) {
    if (atomic.cmpxchg<i32>(UNCLAIMED, left, left - 1) !== left) continue
    moveScratch(thread === 0 ? 0 : job.scratches + (thread - 1) * SCRATCH_BYTES)
    if (job.thin) runThinTask(job, left - 1)
    else runTask(job, left - 1)
    if (atomic.sub<i32>(UNFINISHED, 1) === 1 && thread !== 0) atomic.notify(UNFINISHED, 1)
  }
}

/** A worker's whole life. */
export function serve(thread: usize): void {
  while (atomic.load<i32>(UNCLAIMED) >= 0) {
    takeTasks(thread)
    let spins = SPINS
    while (spins > 0 && atomic.load<i32>(UNCLAIMED) === 0) spins--
    if (spins === 0) atomic.wait<i32>(UNCLAIMED, 0, -1)
  }
}

/** Offers a product to the workers. */
export function offer(
  size: usize,
  keep: bool,
  transposeA: bool,
  transposeB: bool,
  m: usize,
  n: usize,
  k: usize,
  alpha: f64,
  a: usize,
  lda: usize,
  b: usize,
  ldb: usize,
  c: usize,
  ldc: usize,
  tileRows: usize,
  tileCols: usize,
  scratches: usize,
  thin: bool,
): void {
  const job = changetype<Job>(JOB)
  job.size = size
  job.keep = keep
  job.transposeA = transposeA
  job.transposeB = transposeB
  job.m = m
  job.n = n
  job.k = k
  job.alpha = alpha
  job.a = a
  job.lda = lda
  job.b = b
  job.ldb = ldb
  job.c = c
  job.ldc = ldc
  job.tileRows = tileRows
  job.tileCols = tileCols
  job.scratches = scratches
  job.thin = thin
  const tasks = <i32>(((m + tileRows - 1) / tileRows) * ((n + tileCols - 1) / tileCols))
  atomic.store<i32>(UNFINISHED, tasks)
  atomic.store<i32>(UNCLAIMED, tasks)
  atomic.notify(UNCLAIMED, tasks)
}
