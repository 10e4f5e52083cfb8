// The rotation kernels in plain JavaScript. kernels.ts documents them.
import { heap } from './heap.js'

export function rot(n: number, x: number, y: number, inc: number, c: number, s: number): void {
  const h = heap
  for (; n > 0; n--, x += inc, y += inc) {
    const first = h[x]
    const second = h[y]
    h[x] = c * first + s * second
    h[y] = c * second - s * first
  }
}

export function rotateColumns(n: number, a: number, lda: number, count: number, list: number): void {
  const h = heap
  for (; count > 0; count--, list += 4) {
    rot(n, a + (h[list] | 0) * lda, a + (h[list + 1] | 0) * lda, 1, h[list + 2], h[list + 3])
  }
}
