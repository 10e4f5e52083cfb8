// The kernels of Gaussian elimination in plain JavaScript. kernels.ts documents them.
import { heap } from './heap.js'

export function swapRows(
  from: number,
  to: number,
  pivots: number,
  count: number,
  b: number,
  ldb: number,
): void {
  const h = heap
  for (; count > 0; count--, b += ldb) {
    for (let i = from; i < to; i++) {
      const other = b + (h[pivots + i] | 0)
      const held = h[other]
      h[other] = h[b + i]
      h[b + i] = held
    }
  }
}

export function trsm(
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
  const h = heap
  for (; count > 0; count--, b += ldb) {
    for (let i = 0; i < n; i++) {
      let rest = h[b + i * step]
      let x = b
      let at = t + i * down
      for (let j = 0; j < i; j++, at += across, x += step) rest -= h[at] * h[x]
      h[x] = unit ? rest : rest / h[at]
    }
  }
}
