import { cholesky, inverse, mat, qr, solve } from '@shapewise/linalg'
import { randomPositiveDefinite } from './matrices.js'

/** A real program has met other sizes and kinds of storage before. */
export function useOtherMatrices(): void {
  for (const n of [2, 3, 4, 9, 40, 100]) {
    const { data } = randomPositiveDefinite(n)
    for (const storage of [data, Float32Array.from(data), Array.from(data), Array.from(data, Math.round)]) {
      const a = { rows: n, cols: n, data: storage }
      for (let i = 0; i < 200 / n; i++) {
        mat.apply(mat.mul(a, inverse(a)), solve(a, storage.slice(0, n)))
        inverse(a, mat.mul(a, a))
        qr(cholesky(a).l)
      }
    }
  }
}
