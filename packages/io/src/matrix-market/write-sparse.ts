import { type AnySparse, ArgumentError } from '@shapewise/dim'
import { checkSparse, elementAt, flag, type OptionOf, type OptionsArgument } from '@shapewise/dim/internal'
import { Gzip } from 'fflate'
import { concat } from '../bytes.js'
import { optionsFor } from '../shape.js'
import { Layout, type LayoutOptions } from './layout.js'

/** How to write a sparse matrix as a Matrix Market file. */
export interface SparseMatrixMarketWriteOptions<Compress extends boolean = boolean> extends LayoutOptions {
  /** Gives the bytes of a .mtx.gz file in place of text. The default is `false`. */
  readonly compress?: Compress | undefined
}

const OPERATION = 'writeSparseMatrixMarket'

/** The lines that are joined into one piece of text at a time. */
const PIECE = 4096

/** Checks every entry, and then gives the file in pieces. */
function* piecesOf(a: AnySparse, layout: Layout): Generator<string> {
  const { rows, cols, colStarts, rowIndices, values } = a
  const read = (i: number, j: number): number => elementAt(a, i, j)
  const isListed = (p: number, j: number): boolean =>
    layout.lists(rowIndices[p], j) && (layout.field !== 'pattern' || values[p] !== 0)
  let count = 0
  for (let j = 0, p = 0; j < cols; j++) {
    for (; p < colStarts[j + 1]; p++) {
      layout.check(rowIndices[p], j, values[p], read)
      if (isListed(p, j)) count++
    }
  }
  const lines = [layout.header('coordinate', [rows, cols, count])]
  for (let j = 0, p = 0; j < cols; j++) {
    for (; p < colStarts[j + 1]; p++) {
      if (isListed(p, j)) lines.push(layout.entry(rowIndices[p], j, values[p]))
      if (lines.length === PIECE) yield lines.splice(0).join('')
    }
  }
  yield lines.join('')
}

function gzipped(pieces: Iterable<string>): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder()
  const parts: Uint8Array[] = []
  // With no time in the header, the same matrix gives the same bytes.
  const packer = new Gzip({ mtime: 0 }, (part) => parts.push(part))
  for (const piece of pieces) packer.push(encoder.encode(piece))
  packer.push(new Uint8Array(0), true)
  return concat(parts)
}

/**
 * Writes a sparse matrix as a Matrix Market file of coordinates that reads back exactly: text, or with `compress`
 * gzipped bytes.
 *
 * @throws {@link ArgumentError} if the matrix does not have the stated `field` or `symmetry`, or its text would be
 * longer than a string can be.
 * @throws {@link DimensionError} if it is to be symmetric and is not square.
 * @example
 * ```ts
 * import { writeSparseMatrixMarket } from '@shapewise/io'
 * import * as sparse from '@shapewise/sparse'
 *
 * const text = writeSparseMatrixMarket(sparse.identity(1000), { symmetry: 'symmetric' }) // string
 * const bytes = writeSparseMatrixMarket(sparse.identity(1000), { compress: true }) // Uint8Array
 * ```
 */
export function writeSparseMatrixMarket<Compress extends boolean = false, Given = { compress: Compress }>(
  matrix: AnySparse,
  ...options: OptionsArgument<SparseMatrixMarketWriteOptions<Compress>, Given>
): { true: Uint8Array<ArrayBuffer>; false: string }[`${OptionOf<Given, 'compress', Compress, false>}`]
export function writeSparseMatrixMarket(
  matrix: AnySparse,
  given?: SparseMatrixMarketWriteOptions,
): Uint8Array<ArrayBuffer> | string {
  checkSparse(OPERATION, matrix)
  const options = optionsFor(OPERATION, given)
  const pieces = piecesOf(matrix, new Layout(OPERATION, matrix.rows, matrix.cols, options))
  if (flag(OPERATION, 'compress', options.compress)) return gzipped(pieces)
  const parts = [...pieces]
  try {
    return parts.join('')
  } catch {
    throw new ArgumentError(
      OPERATION,
      'compress to be true, for more text than a string holds',
      options.compress,
    )
  }
}
