import type { AnySparse, Sparse } from '@shapewise/dim'
import type { OptionsArgument } from '@shapewise/dim/internal'
import { EntryList, findEntry } from '@shapewise/dim/internal'
import type { Bytes } from '../bytes.js'
import { type Expectation, expectationOf, type ShapeOptions } from '../shape.js'
import { asStatedSparse, checkSparseShape } from '../sparse-shape.js'
import type { SizeIn } from '../stated.js'
import { bothTrianglesError, type Sink } from './entries.js'
import type { Banner, Sizes } from './header.js'
import { scanFile } from './scan.js'

const OPERATION = 'readSparseMatrixMarket'

class SparseSink implements Sink {
  readonly #listed = new EntryList()
  readonly #banner: Banner
  readonly #sizes: Sizes
  readonly #options: Expectation

  constructor(banner: Banner, sizes: Sizes, options: Expectation) {
    checkSparseShape(OPERATION, sizes.rows, sizes.cols, sizes.entries, options)
    this.#banner = banner
    this.#sizes = sizes
    this.#options = options
  }

  add(i: number, j: number, value: number): void {
    if (value !== 0 || this.#banner.format === 'coordinate') this.#listed.add(i, j, value)
  }

  finish(): AnySparse {
    const { field, symmetry } = this.#banner
    const listed = this.#listed.toSparse(this.#sizes.rows, this.#sizes.cols)
    // Repeated entries have been added up, which makes no sense for a pattern.
    if (field === 'pattern') listed.values.fill(1)
    return symmetry === 'general' ? listed : this.#mirrored(listed)
  }

  #mirrored(listed: AnySparse): AnySparse {
    const { rows, cols, colStarts, rowIndices, values } = listed
    const isSkew = this.#banner.symmetry === 'skew-symmetric'
    const whole = new EntryList()
    for (let j = 0, p = 0; j < cols; j++) {
      for (; p < colStarts[j + 1]; p++) {
        const i = rowIndices[p]
        whole.add(i, j, values[p])
        if (i === j) continue
        if (i < j && findEntry(listed, j, i) >= 0) throw bothTrianglesError(OPERATION, this.#banner, i, j)
        whole.add(j, i, isSkew ? 0 - values[p] : values[p])
      }
    }
    checkSparseShape(OPERATION, rows, cols, whole.count, this.#options)
    return whole.toSparse(rows, cols)
  }
}

/**
 * Reads a Matrix Market file, plain or gzipped, into a sparse matrix. It takes every file that
 * {@link readMatrixMarket} does. A symmetric one gives both triangles, and repeated entries are summed.
 *
 * @throws {@link FormatError} for a malformed or complex file, or one with more entries than `maxElements`.
 * @throws {@link DimensionError} if the matrix is not of the stated `rows` or `cols`.
 * @example
 * ```ts
 * import { readSparseMatrixMarket } from '@shapewise/io'
 *
 * const text = '%%MatrixMarket matrix coordinate real symmetric\n100000 100000 1\n2 1 0.5\n'
 * const graph = readSparseMatrixMarket(text, { rows: 'nodes', cols: 'nodes' }) // Sparse<Dim<'nodes'>, Dim<'nodes'>>
 * console.log(graph.values.length) // => 2
 * ```
 */
export function readSparseMatrixMarket<
  const R extends number | string = number,
  const C extends number | string = number,
  const Given = ShapeOptions<R, C>,
>(
  input: string | Bytes,
  ...[given]: OptionsArgument<ShapeOptions<R, C>, Given>
): Sparse<SizeIn<Given, 'rows', R>, SizeIn<Given, 'cols', C>> {
  const options = expectationOf(OPERATION, given)
  const sink = scanFile(OPERATION, input, (banner, sizes) => new SparseSink(banner, sizes, options))
  return asStatedSparse(sink.finish())
}
