// The kernels of Gaussian elimination in plain JavaScript. kernels.ts documents them.
import type { Arena } from '../memory/arena.js'
import type { EliminationKernels } from './kernels.js'

export function plainEliminationKernels({ f64: heap, i32 }: Arena): EliminationKernels {
  function swapRows(from: number, to: number, pivots: number, count: number, b: number, ldb: number): void {
    for (; count > 0; count--, b += ldb) {
      for (let i = from; i < to; i++) {
        const other = b + i32[pivots + i]
        const held = heap[other]
        heap[other] = heap[b + i]
        heap[b + i] = held
      }
    }
  }

  function trsm(
    n: number,
    count: number,
    unit: boolean,
    t: number,
    step: number,
    down: number,
    across: number,
    b: number,
    ldb: number,
  ): void {
    for (; count > 0; count--, b += ldb) {
      for (let i = 0; i < n; i++) {
        let rest = heap[b + i * step]
        let x = b
        let at = t + i * down
        for (let j = 0; j < i; j++, at += across, x += step) rest -= heap[at] * heap[x]
        heap[x] = unit ? rest : rest / heap[at]
      }
    }
  }

  return { swapRows, trsm }
}
