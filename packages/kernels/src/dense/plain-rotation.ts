// The rotation kernels in plain JavaScript. kernels.ts documents them.
import type { Arena } from '../memory/arena.js'
import type { RotationKernels } from './kernels.js'

export function plainRotationKernels({ f64: heap }: Arena): RotationKernels {
  function rot(n: number, x: number, y: number, inc: number, c: number, s: number): void {
    for (; n > 0; n--, x += inc, y += inc) {
      const first = heap[x]
      const second = heap[y]
      heap[x] = c * first + s * second
      heap[y] = c * second - s * first
    }
  }

  function rotateColumns(n: number, a: number, lda: number, count: number, list: number): void {
    for (; count > 0; count--, list += 4) {
      rot(n, a + (heap[list] | 0) * lda, a + (heap[list + 1] | 0) * lda, 1, heap[list + 2], heap[list + 3])
    }
  }

  return { rot, rotateColumns }
}
