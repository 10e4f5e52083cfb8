import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { Mat, Sparse } from '@shapewise/dim'
import {
  type CsvOptions,
  readCsv,
  readMatrixMarket,
  readNpy,
  readNpz,
  readSparseMatrixMarket,
  readSparseNpz,
} from '@shapewise/io'
import { mat } from '@shapewise/linalg'
import * as sparse from '@shapewise/sparse'
import type { Options } from './options.js'
import { printField } from './report.js'

type Loaded = Mat<number, number> | Sparse<number, number>

/** A sparse file with up to this many elements, zeros included, is made dense. */
const SMALL = 1e6

/** The file lists the grid row by row, which is the column-major data of its transpose. */
export function loadPrecipitation(): Mat<168, 360> {
  const file = new URL('../data/annual-precip.json', import.meta.url)
  const grid: { values: number[] } = JSON.parse(readFileSync(file, 'utf8'))
  printField('Source', 'global precipitation in 2016')
  return mat.transpose(mat.from(360, 168, grid.values))
}

const DELIMITER_NAMES: Readonly<Record<string, string>> = { '\t': 'tab', ' ': 'spaces' }

/** Reads delimited text, and says how. */
function fromCsv(bytes: Buffer, options: CsvOptions): Mat<number, number> {
  const table = readCsv(bytes, options)
  const { matrix, delimiter, missingCount } = table
  printField('Header', table.header ? table.columns : 'none')
  printField('Delimiter', DELIMITER_NAMES[delimiter] ?? `"${delimiter}"`)
  printField('Decimal mark', table.decimal === ',' ? 'comma' : 'point')
  const leftOut = {
    'Columns left out': table.skippedColumns.map((name) => `${name} (an index, or empty)`),
    'Text left out': table.textColumns.map(({ name }) => name),
    'Lines left out': table.skippedLines.map(({ line }) => `${line}`),
  }
  for (const [label, items] of Object.entries(leftOut)) if (items.length > 0) printField(label, items)
  if (missingCount > 0) printField('Missing cells', `${missingCount}, taken as ${options.missing}`)
  return matrix
}

function fromNpz(bytes: Buffer, name: string | undefined): Loaded {
  const archive = readNpz(bytes)
  const isSparse = ['format', 'shape', 'data'].every((array) => archive.names.includes(array))
  if (isSparse && name === undefined) return readSparseNpz(bytes)
  if (name !== undefined || archive.names.length === 1) return archive.matrix(name ?? archive.names[0])
  throw new Error(`expected one array, received [${archive.names.join(', ')}]; choose with --array`)
}

/** Goes by the first bytes, and by the name only to say what a damaged file was meant to be. */
function read(path: string, options: Options): Loaded {
  const bytes = readFileSync(path)
  const start = bytes.toString('latin1', 0, 64).replaceAll('\0', '')
  const is = (signature: RegExp, extension: RegExp): boolean => signature.test(start) || extension.test(path)
  if (is(/^\x93NUMPY/, /\.npy$/i)) return readNpy(bytes)
  if (is(/^PK.*\.npy/s, /\.npz$/i)) return fromNpz(bytes, options.array)
  if (/%MatrixMarket\s+matrix\s+array/i.test(start)) return readMatrixMarket(bytes)
  if (is(/%MatrixMarket/i, /\.(?:mtx|mm)(?:\.gz)?$/i)) return readSparseMatrixMarket(bytes)
  return fromCsv(bytes, options.csv)
}

/** Where the stored number at this position lies, counted from 1. */
function placeOf(a: Loaded, at: number): string {
  if ('data' in a) return `row ${(at % a.rows) + 1}, column ${Math.floor(at / a.rows) + 1}`
  return `row ${a.rowIndices[at] + 1}, column ${a.colStarts.findIndex((start) => start > at)}`
}

/** A matrix that has an SVD, from any file that @shapewise/io reads. */
export function loadFile(path: string, options: Options): Loaded {
  try {
    const a = read(path, options)
    if (a.rows * a.cols === 0) throw new Error(`expected some numbers, received a ${a.rows}x${a.cols} matrix`)
    const numbers = 'data' in a ? a.data : a.values
    const at = numbers.findIndex((value) => !Number.isFinite(value))
    if (at >= 0)
      throw new Error(`expected finite numbers, received ${numbers[at]} in ${placeOf(a, at)} of the matrix`)
    printField('Source', basename(path))
    return 'data' in a || a.rows * a.cols > SMALL ? a : sparse.toDense(a)
  } catch (cause) {
    throw new Error(basename(path), { cause })
  }
}
