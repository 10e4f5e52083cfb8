import { type Grid, grid } from '@shapewise/collections'
import type { Mul } from '@shapewise/dim'

/** Cells on each side. A power of two, so that a mask wraps an index around the edges. */
export const SIZE = 128

const ZOOM = 4
/** Pixels on each side of the picture. */
export const PIXELS: Mul<typeof SIZE, typeof ZOOM> = 512

export type Field = Grid<number, [typeof SIZE, typeof SIZE], Float32Array>
export type Enlarged = Grid<number, [typeof PIXELS, typeof PIXELS], Float32Array>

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
export function enlarge(field: Field, { data }: Enlarged): void {
  const [size, zoom] = [SIZE, ZOOM]
  for (let y = 0, i = 0; y < size * zoom; y++) {
    const top = Math.floor(y / zoom)
    const down = y / zoom - top
    const [above, below] = [cell(0, top), cell(0, top + 1)]
    let left = field.data[above] * (1 - down) + field.data[below] * down
    for (let x = 1; x <= size; x++) {
      const column = x & (size - 1)
      const right = field.data[above + column] * (1 - down) + field.data[below + column] * down
      const rise = (right - left) / zoom
      for (let part = 0; part < zoom; part++) data[i++] = left + rise * part
      left = right
    }
  }
}
