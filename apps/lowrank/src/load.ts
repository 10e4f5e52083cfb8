import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { Mat } from '@shapewise/dim'
import { type CsvOptions, readCsv, readMatrixMarket, readNpy, readNpz } from '@shapewise/io'
import { mat } from '@shapewise/linalg'
import type { Options } from './options.js'
import { printField } from './report.js'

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

function fromNpz(bytes: Buffer, name: string | undefined): Mat<number, number> {
  const archive = readNpz(bytes)
  if (name !== undefined || archive.names.length === 1) return archive.matrix(name ?? archive.names[0])
  throw new Error(`expected one array, received [${archive.names.join(', ')}]; choose with --array`)
}

/** Goes by the first bytes, and by the name only to say what a damaged file was meant to be. */
function read(path: string, options: Options): Mat<number, number> {
  const bytes = readFileSync(path)
  const start = bytes.toString('latin1', 0, 64).replaceAll('\0', '')
  const is = (signature: RegExp, extension: RegExp): boolean => signature.test(start) || extension.test(path)
  if (is(/^\x93NUMPY/, /\.npy$/i)) return readNpy(bytes)
  if (is(/^PK.*\.npy/s, /\.npz$/i)) return fromNpz(bytes, options.array)
  if (is(/%MatrixMarket/i, /\.(?:mtx|mm)$/i)) return readMatrixMarket(bytes)
  return fromCsv(bytes, options.csv)
}

/** A matrix that has an SVD, from any file that @shapewise/io reads. */
export function loadFile(path: string, options: Options): Mat<number, number> {
  try {
    const a = read(path, options)
    if (a.data.length === 0) throw new Error(`expected some numbers, received a ${a.rows}x${a.cols} matrix`)
    const at = a.data.findIndex((value) => !Number.isFinite(value))
    if (at >= 0) {
      const place = `row ${(at % a.rows) + 1}, column ${Math.floor(at / a.rows) + 1} of the matrix`
      throw new Error(`expected finite numbers, received ${a.data[at]} in ${place}`)
    }
    printField('Source', basename(path))
    return a
  } catch (cause) {
    throw new Error(basename(path), { cause })
  }
}
