// Cuts the result of a product into tasks.

/** Tiles are whole multiples of the kernel's own, in either element type. */
const ROW_STEP = 8
const COLUMN_STEP = 4
/** A larger tile would save no packing, and the thread with the last one would keep the others waiting. */
const MAX_SIDE = 256
/** Each tile packs its own part of A and of B, which below this side costs more than a tenth of its time. */
const MIN_SIDE = 32
/** Enough for threads of unequal speed to end together. */
const TASKS_PER_THREAD = 12
/** About 5 µs of multiplications, which still dwarfs the taking of a task. */
const MIN_TASK = 2 ** 15

export type Tile = [rows: number, cols: number]

/** The side of each of `count` equal parts. */
function sideOf(length: number, count: number, step: number): number {
  return step * Math.ceil(length / count / step)
}

/** The tile for an m by n result with the inner size k. It covers the whole where sharing would not pay. */
export function chooseTile(m: number, n: number, k: number, threads: number): Tile {
  const wanted = Math.min(TASKS_PER_THREAD * threads, (m * n * k) / MIN_TASK)
  if (wanted < 2) return [m, n]
  let down = Math.ceil(m / MAX_SIDE)
  let across = Math.ceil(n / MAX_SIDE)
  while (down * across < wanted && Math.max(m / (down + 1), n / (across + 1)) >= MIN_SIDE) {
    if (m / (down + 1) > n / (across + 1)) down++
    else across++
  }
  return [sideOf(m, down, ROW_STEP), sideOf(n, across, COLUMN_STEP)]
}

/** Likewise for a result of a few columns. Its tasks are few, since memory is quickest to read in long runs. */
export function chooseThinTile(m: number, n: number, k: number, threads: number): Tile {
  const count = Math.floor(Math.min(2 * threads, (m * n * k) / MIN_TASK))
  return [count < 2 ? m : sideOf(m, count, ROW_STEP), n]
}
