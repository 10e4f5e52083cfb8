// The five layouts that `scipy.sparse.save_npz` writes. Each lists its entries from the arrays that it has.
import { FormatError } from '../errors.js'

export const OPERATION = 'readSparseNpz'

export interface Stored {
  readonly rows: number
  readonly cols: number
  /** The array of this name, row by row, checked to have this many axes. */
  array(name: string, axes: number): { readonly shape: readonly number[]; readonly data: Float64Array }
  has(name: string): boolean
  add(i: number, j: number, value: number): void
}

function checkLength(name: string, length: number, expected: number): void {
  if (length !== expected) throw new FormatError(OPERATION, `${expected} elements in "${name}"`, `${length}`)
}

function checkRange(name: string, array: Float64Array, k: number, least: number, most: number): number {
  if (Number.isInteger(array[k]) && array[k] >= least && array[k] <= most) return array[k]
  const expected = `${least === most ? least : `a whole number from ${least} to ${most}`} in "${name}" at ${k}`
  throw new FormatError(OPERATION, expected, `${array[k]}`)
}

/** Calls `visit` for each item of a compressed layout, with its row or column, its index there, and its place. */
function forEachCompressed(
  stored: Stored,
  lines: number,
  length: number,
  items: number,
  visit: (line: number, index: number, p: number) => void,
): void {
  const indptr = stored.array('indptr', 1).data
  const indices = stored.array('indices', 1).data
  checkLength('indptr', indptr.length, lines + 1)
  checkLength('indices', indices.length, items)
  // As in SciPy, the other two arrays may have room to spare after the last line.
  for (let line = 0, p = checkRange('indptr', indptr, 0, 0, 0); line < lines; line++) {
    for (const end = checkRange('indptr', indptr, line + 1, p, items); p < end; p++) {
      visit(line, checkRange('indices', indices, p, 0, length - 1), p)
    }
  }
}

function csr(stored: Stored): void {
  const { data } = stored.array('data', 1)
  forEachCompressed(stored, stored.rows, stored.cols, data.length, (i, j, p) => stored.add(i, j, data[p]))
}

function csc(stored: Stored): void {
  const { data } = stored.array('data', 1)
  forEachCompressed(stored, stored.cols, stored.rows, data.length, (j, i, p) => stored.add(i, j, data[p]))
}

/** Compressed rows of dense blocks. The zeros that fill a block are left out. */
function bsr(stored: Stored): void {
  const { shape, data } = stored.array('data', 3)
  const [blocks, height, width] = shape
  if (stored.rows % height !== 0 || stored.cols % width !== 0) {
    throw new FormatError(OPERATION, `blocks that tile ${stored.rows}x${stored.cols}`, `${height}x${width}`)
  }
  forEachCompressed(stored, stored.rows / height, stored.cols / width, blocks, (row, col, p) => {
    for (let k = 0; k < height * width; k++) {
      const value = data[p * height * width + k]
      if (value !== 0) stored.add(row * height + Math.floor(k / width), col * width + (k % width), value)
    }
  })
}

/** Triplets, with the indices in two arrays or in the two rows of one. */
function coo(stored: Stored): void {
  const { data } = stored.array('data', 1)
  const both = stored.has('coords') ? stored.array('coords', 2).data : undefined
  const [i, j] = ['row', 'col'].map((name, axis) => {
    const indices =
      both?.subarray((axis * both.length) / 2, ((axis + 1) * both.length) / 2) ?? stored.array(name, 1).data
    checkLength(name, indices.length, data.length)
    return indices
  })
  for (let p = 0; p < data.length; p++) {
    stored.add(
      checkRange('row', i, p, 0, stored.rows - 1),
      checkRange('col', j, p, 0, stored.cols - 1),
      data[p],
    )
  }
}

/** Diagonals, each indexed by its column. Their zeros, and what lies outside the matrix, are left out. */
function dia(stored: Stored): void {
  const { shape, data } = stored.array('data', 2)
  const [count, length] = shape
  const offsets = stored.array('offsets', 1).data
  checkLength('offsets', offsets.length, count)
  for (let k = 0; k < count; k++) {
    const offset = checkRange('offsets', offsets, k, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)
    for (let j = Math.max(0, offset); j < Math.min(length, stored.cols, stored.rows + offset); j++) {
      if (data[k * length + j] !== 0) stored.add(j - offset, j, data[k * length + j])
    }
  }
}

export const LAYOUTS: Readonly<Record<string, (stored: Stored) => void>> = { csr, csc, coo, dia, bsr }
