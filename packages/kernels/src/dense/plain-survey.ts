// The passes before a factorization in plain JavaScript. kernels.ts documents them.
import type { Arena } from '../memory/arena.js'
import type { SurveyKernels } from './kernels.js'

export function plainSurveyKernels({ f64: heap }: Arena): SurveyKernels {
  function measure(n: number, a: number, sizes: number): number {
    heap.fill(0, sizes, sizes + n)
    let norm = 0
    for (let j = 0; j < n; j++, a += n) {
      let sum = 0
      let largest = 0
      for (let i = 0; i < n; i++) {
        const magnitude = Math.abs(heap[a + i])
        sum += magnitude
        if (magnitude > largest) largest = magnitude
        if (magnitude > heap[sizes + i]) heap[sizes + i] = magnitude
      }
      heap[sizes + n + j] = largest
      norm = Math.max(norm, sum)
    }
    return norm
  }

  function symmetrize(n: number, a: number): number {
    let gap = 0
    // Bands of eight columns, so that the reads along a row use whole cache lines.
    for (let band = 0; band < n; band += 8) {
      for (let i = band; i < n; i++) {
        for (let j = band, end = Math.min(band + 8, i + 1); j < end; j++) {
          const below = heap[a + i + j * n]
          const above = heap[a + j + i * n]
          if (below - above === 0) continue
          gap = Math.max(gap, Math.abs(below - above))
          heap[a + i + j * n] = heap[a + j + i * n] = below / 2 + above / 2
        }
      }
    }
    return gap
  }

  return { measure, symmetrize }
}
