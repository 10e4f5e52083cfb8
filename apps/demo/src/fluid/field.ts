import { type Grid, grid } from '@shapewise/collections'

/** Cells on each side. A power of two, so that a mask wraps an index around the edges. */
export const SIZE = 128

export type Field = Grid<number, [typeof SIZE, typeof SIZE], Float32Array>

export function createField(): Field {
  return grid.zeros(Float32Array, [SIZE, SIZE])
}

/** Where a cell is in a field's data. What leaves by one edge comes back by the other. */
export function cell(x: number, y: number): number {
  return (y & (SIZE - 1)) * SIZE + (x & (SIZE - 1))
}

/** The value between cells, blended from the four around it. */
export function sample({ data }: Field, x: number, y: number): number {
  const left = Math.floor(x)
  const top = Math.floor(y)
  const across = x - left
  const down = y - top
  const above = data[cell(left, top)] * (1 - across) + data[cell(left + 1, top)] * across
  const below = data[cell(left, top + 1)] * (1 - across) + data[cell(left + 1, top + 1)] * across
  return above * (1 - down) + below * down
}

/** Adds a bell of the given height around a point. */
export function splat({ data }: Field, x: number, y: number, radius: number, height: number): void {
  const reach = 3 * radius
  for (let j = Math.ceil(y - reach); j <= y + reach; j++) {
    for (let i = Math.ceil(x - reach); i <= x + reach; i++) {
      data[cell(i, j)] += height * Math.exp(-((i - x) ** 2 + (j - y) ** 2) / radius ** 2)
    }
  }
}

/** Blends a field up to a finer grid. Coloring comes after, so that the edges of bands stay sharp. */
export function enlarge<N extends number>(
  field: Field,
  { shape: [size], data }: Grid<number, [N, N], Float32Array>,
): void {
  const scale = SIZE / size
  const line = new Float32Array(SIZE + 1)
  for (let y = 0; y < size; y++) {
    for (let x = 0; x <= SIZE; x++) line[x] = sample(field, x, y * scale)
    for (let x = 0; x < size; x++) {
      const left = (x * scale) | 0
      data[y * size + x] = line[left] + (line[left + 1] - line[left]) * (x * scale - left)
    }
  }
}
