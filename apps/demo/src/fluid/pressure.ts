import { type Field, SIZE } from './field.js'

/**
 * Brings `pressure` closer to the field whose Laplacian is `outflow`, by Gauss-Seidel sweeps. Each half of a sweep
 * takes one color of a checkerboard, so that no cell waits for the one before it.
 */
export function relax(pressure: Field, outflow: Field, sweeps: number): void {
  const [p, source, size, mask] = [pressure.data, outflow.data, SIZE, SIZE - 1]
  for (let half = 0; half < 2 * sweeps; half++) {
    for (let y = 0; y < size; y++) {
      const row = y * size
      const above = ((y - 1) & mask) * size
      const below = ((y + 1) & mask) * size
      const first = (y + half) & 1
      let west = p[row + ((first - 1) & mask)]
      for (let x = first; x < size; x += 2) {
        const east = p[row + ((x + 1) & mask)]
        p[row + x] = 0.25 * (west + east + p[above + x] + p[below + x] - source[row + x])
        west = east
      }
    }
  }
}
