import type { Sparse } from '@shapewise/dim'
import type { OptionsArgument } from '@shapewise/dim/internal'
import { EntryList } from '@shapewise/dim/internal'
import type { Bytes } from '../bytes.js'
import { FormatError, list, quote } from '../errors.js'
import { readHeader } from '../npy/header.js'
import { decodeTensor } from '../npy/tensor.js'
import { type Archive, openArchive } from '../npz/archive.js'
import { expectationOf, type ShapeOptions } from '../shape.js'
import { asStatedSparse, checkSparseShape } from '../sparse-shape.js'
import type { SizeIn } from '../stated.js'
import { LAYOUTS, OPERATION, type Stored } from './layouts.js'

/** The name of the layout, which is a string of bytes or, in some old files, of four-byte characters. */
function formatOf(archive: Archive): string {
  if (!archive.names.includes('format')) {
    throw new FormatError(
      OPERATION,
      'a file from scipy.sparse.save_npz',
      `the arrays ${list(archive.names)}`,
      {
        advice: 'read dense arrays with readNpz',
      },
    )
  }
  const member = archive.open('format', { maxElements: 0 })
  const { end } = readHeader(OPERATION, member)
  return String.fromCharCode(
    ...member
      .whole()
      .subarray(end)
      .filter((byte) => byte !== 0),
  )
}

/**
 * Reads a file from `scipy.sparse.save_npz`, in any of its layouts: CSR, CSC, COO, DIA or BSR. Repeated entries
 * are summed.
 *
 * @throws {@link FormatError} for a malformed or complex file, or one with more entries than `maxElements`.
 * @throws {@link DimensionError} if the matrix is not of the stated `rows` or `cols`.
 * @example
 * ```ts
 * import { readSparseNpz } from '@shapewise/io'
 *
 * declare const bytes: Uint8Array
 * const counts = readSparseNpz(bytes, { rows: 'documents', cols: 50000 }) // Sparse<Dim<'documents'>, 50000>
 * ```
 */
export function readSparseNpz<
  const R extends number | string = number,
  const C extends number | string = number,
  const Given = ShapeOptions<R, C>,
>(
  input: Bytes,
  ...[given]: OptionsArgument<ShapeOptions<R, C>, Given>
): Sparse<SizeIn<Given, 'rows', R>, SizeIn<Given, 'cols', C>> {
  const options = expectationOf(OPERATION, given)
  const archive = openArchive(OPERATION, input)
  const format = formatOf(archive)
  if (!Object.hasOwn(LAYOUTS, format))
    throw new FormatError(OPERATION, Object.keys(LAYOUTS).join(' or '), quote(format))

  const array: Stored['array'] = (name, axes) => {
    const limit = { maxElements: options.maxElements }
    const { shape, data } = decodeTensor(OPERATION, archive.open(name, limit), {
      ...limit,
      kind: Float64Array,
    })
    if (shape.length !== axes)
      throw new FormatError(OPERATION, `"${name}" to have rank ${axes}`, `${shape.length}`)
    return { shape, data: data as Float64Array }
  }
  const shape = array('shape', 1).data
  if (shape.length !== 2 || !shape.every((size) => Number.isInteger(size) && size >= 0)) {
    throw new FormatError(OPERATION, 'a shape of two sizes', `(${shape.slice(0, 8).join(', ')})`)
  }
  const [rows, cols] = shape
  checkSparseShape(OPERATION, rows, cols, 0, options)
  const entries = new EntryList()
  LAYOUTS[format]({
    rows,
    cols,
    array,
    has: (name) => archive.names.includes(name),
    add: (i, j, value) => entries.add(i, j, value),
  })
  return asStatedSparse(entries.toSparse(rows, cols))
}
