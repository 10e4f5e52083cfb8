import type { Add, AnyMat, LessOrEqual, Require } from '@shapewise/dim'
import { copyStrided } from '../core/ranges.generated.js'

/** Refuses a block that would reach past the matrix along one axis. */
export type Fits<Start extends number, Count extends number, N extends number, Noun extends string> = Require<
  LessOrEqual<Add<Start, Count>, N>,
  `${Count} ${Noun} from ${Start} do not fit in ${N}`
>

/** A column of this many elements is copied faster by the built-in `set`, even with a view to make first. */
const LONG = 64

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
    if (rows < LONG || !ArrayBuffer.isView(source) || !ArrayBuffer.isView(target)) {
      copyStrided(source, read, 1, rows, target, write, 1)
    } else target.set(source.subarray(read, read + rows), write)
  }
}
