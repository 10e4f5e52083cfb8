import type { Mat } from '@shapewise/dim'
import type { OptionsArgument } from '@shapewise/dim/internal'
import type { Bytes } from '../bytes.js'
import { allocate, asStated, type Expectation, expectationOf, type ShapeOptions } from '../shape.js'
import type { SizeIn } from '../stated.js'
import { bothTrianglesError, type Sink } from './entries.js'
import type { Banner, Sizes } from './header.js'
import { scanFile } from './scan.js'

const OPERATION = 'readMatrixMarket'

class DenseSink implements Sink {
  readonly sizes: Sizes
  readonly data: Float64Array
  readonly #banner: Banner
  /** One bit for each place off the diagonal that a symmetric file has listed. */
  readonly #listed: Uint8Array

  constructor(banner: Banner, sizes: Sizes, options: Expectation) {
    this.sizes = sizes
    this.data = allocate(OPERATION, sizes.rows, sizes.cols, options)
    this.#banner = banner
    this.#listed = new Uint8Array(banner.symmetry === 'general' ? 0 : Math.ceil(this.data.length / 8))
  }

  add(i: number, j: number, value: number, line: number): void {
    const { data } = this
    const { symmetry, field } = this.#banner
    const place = i + j * this.sizes.rows
    // Repeated entries add up, as in an assembly of finite elements. Adding to 0 would lose the sign of -0.
    data[place] = data[place] === 0 || field === 'pattern' ? value : data[place] + value
    if (symmetry === 'general' || i === j) return
    const mirror = j + i * this.sizes.rows
    if (this.#listed[Math.floor(mirror / 8)] & (1 << (mirror % 8))) {
      throw bothTrianglesError(OPERATION, this.#banner, i, j, line)
    }
    this.#listed[Math.floor(place / 8)] |= 1 << (place % 8)
    data[mirror] = symmetry === 'skew-symmetric' ? 0 - data[place] : data[place]
  }
}

/**
 * Reads a Matrix Market file into a dense matrix: array or coordinate; real, integer or pattern; general,
 * symmetric or skew-symmetric; plain or gzipped. For a large one, see {@link readSparseMatrixMarket}.
 *
 * @throws {@link FormatError} for a malformed or complex file, or one past `maxElements`.
 * @throws {@link DimensionError} if the matrix is not of the stated `rows` or `cols`.
 * @example
 * ```ts
 * import { readMatrixMarket } from '@shapewise/io'
 *
 * const text = '%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 0.5\n'
 * const matrix = readMatrixMarket(text, { rows: 2, cols: 2 }) // Mat<2, 2>
 * ```
 */
export function readMatrixMarket<
  const R extends number | string = number,
  const C extends number | string = number,
  const Given = ShapeOptions<R, C>,
>(
  input: string | Bytes,
  ...[given]: OptionsArgument<ShapeOptions<R, C>, Given>
): Mat<SizeIn<Given, 'rows', R>, SizeIn<Given, 'cols', C>> {
  const options = expectationOf(OPERATION, given)
  const { sizes, data } = scanFile(OPERATION, input, (banner, sizes) => new DenseSink(banner, sizes, options))
  return asStated({ rows: sizes.rows, cols: sizes.cols, data })
}
