import type { Mat, Size, Sparse, VecLike, Within } from '@shapewise/dim'
import { checkNumber, checkShape, checkSparseSizes, EntryList, vectorLength } from '@shapewise/dim/internal'
import { isIndex, refuseIndex } from '../core/checks.js'

/** Collects the entries of a sparse matrix in any order. What lands in the same place is summed. */
export interface Builder<in out R extends number, in out C extends number> {
  /** Adds `value` to element (i, j). */
  add<I extends number, J extends number>(i: Within<I, R>, j: Within<J, C>, value: number): void
  /** Adds element (p, q) of `block` to element `(rows[p], cols[q])`, as in the assembly of finite elements. */
  addBlock<P extends number, Q extends number>(
    rows: VecLike<P>,
    cols: VecLike<Q>,
    block: Mat<NoInfer<P>, NoInfer<Q>>,
  ): void
  /** The matrix of all that has been added so far. More can be added afterwards, for another matrix. */
  build(): Sparse<R, C>
}

/**
 * Starts a matrix that is assembled piece by piece.
 *
 * @throws {@link DimensionError} from `add` and `addBlock` if an index is out of range. That call adds nothing.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const spring = mat.of([[1, -1], [-1, 1]])
 * const stiffness = sparse.builder(3, 3)
 * for (const k of [0, 1]) stiffness.addBlock([k, k + 1], [k, k + 1], spring)
 * stiffness.add(0, 0, 10)
 * console.log(sparse.diagonal(stiffness.build())) // => [ 11, 2, 1 ]
 * ```
 */
export function builder<R extends number, C extends number>(rows: Size<R>, cols: Size<C>): Builder<R, C> {
  checkSparseSizes('sparse.builder', rows, cols)
  const entries = new EntryList()
  const checkEntry = (operation: string, i: number, j: number, value: number): void => {
    if (!isIndex(i, rows)) refuseIndex(operation, 'row', i, rows, `in column ${j}`)
    if (!isIndex(j, cols)) refuseIndex(operation, 'column', j, cols, `in row ${i}`)
    checkNumber(operation, value)
  }
  return {
    add(i, j, value) {
      checkEntry('builder.add', i, j, value)
      entries.add(i, j, value)
    },
    addBlock(i, j, block) {
      const operation = 'builder.addBlock'
      const height = vectorLength(operation, i)
      const width = vectorLength(operation, j)
      checkShape(operation, block, height, width)
      const { data } = block
      for (let q = 0; q < width; q++)
        for (let p = 0; p < height; p++) checkEntry(operation, i[p], j[q], data[p + q * height])
      for (let q = 0; q < width; q++)
        for (let p = 0; p < height; p++) entries.add(i[p], j[q], data[p + q * height])
    },
    build: () => entries.toSparse(rows, cols) as never,
  }
}
