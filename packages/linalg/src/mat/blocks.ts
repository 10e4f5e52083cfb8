import type { AnyMat } from '@shapewise/dim'

/** Copies a block between two matrices, each given with the offset of the block's first element in its data. */
export function copyBlock(
  rows: number,
  cols: number,
  from: AnyMat,
  fromOffset: number,
  to: AnyMat,
  toOffset: number,
): void {
  const source = from.data
  const target = to.data
  for (let j = 0; j < cols; j++) {
    const read = fromOffset + j * from.rows
    const write = toOffset + j * to.rows
    for (let i = 0; i < rows; i++) target[write + i] = source[read + i]
  }
}
