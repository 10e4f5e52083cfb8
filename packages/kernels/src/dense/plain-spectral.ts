// The kernels of the eigenvalue algorithms in plain JavaScript. kernels.ts documents them.
import type { Arena } from '../memory/arena.js'
import type { SpectralKernels } from './kernels.js'

export function plainSpectralKernels({ f64: heap }: Arena): SpectralKernels {
  /** Reflects `count` triples, whose elements lie `within` apart. */
  function reflect(
    count: number,
    a: number,
    within: number,
    between: number,
    tau: number,
    v1: number,
    v2: number,
  ): void {
    for (; count > 0; count--, a += between) {
      const sum = tau * (heap[a] + v1 * heap[a + within] + v2 * heap[a + 2 * within])
      heap[a] -= sum
      heap[a + within] -= sum * v1
      heap[a + 2 * within] -= sum * v2
    }
  }

  return {
    reflectRows: (count, a, lda, tau, v1, v2) => reflect(count, a, 1, lda, tau, v1, v2),
    reflectColumns: (count, a, lda, tau, v1, v2) => reflect(count, a, lda, 1, tau, v1, v2),
    symv(n, alpha, a, lda, x, y) {
      for (let j = 0; j < n; j++, a += lda) {
        const factor = alpha * heap[x + j]
        let sum = heap[a + j] * heap[x + j]
        for (let i = j + 1; i < n; i++) {
          heap[y + i] += factor * heap[a + i]
          sum += heap[a + i] * heap[x + i]
        }
        heap[y + j] += alpha * sum
      }
    },
  }
}
