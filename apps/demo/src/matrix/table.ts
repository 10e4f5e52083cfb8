import { init } from '@shapewise/collections'
import { type Dim, dim, type Mat } from '@shapewise/dim'
import { type CsvTable, FormatError, readCsvStream, readMatrixMarket, readNpy } from '@shapewise/io'
import { mat } from '@shapewise/linalg'
import type { Report } from '../progress.js'

export type Rows = Dim<'rows'>
export type Cols = Dim<'cols'>

/** A file's numbers. Their sizes are known only at run time, so they go by name. */
export interface Table {
  readonly matrix: Mat<Rows, Cols>
  readonly columns: readonly string[]
  /** Of every cell, where it is known. */
  readonly unit?: string
  /** What the reader should know of how the file was understood. */
  readonly notes: readonly string[]
}

const named = { rows: 'rows', cols: 'cols' } as const
const MAX_ELEMENTS = 10_000_000

function numbered(matrix: Mat<Rows, Cols>): Table {
  return { matrix, columns: init(matrix.cols, (j) => `column ${j + 1}`), notes: [] }
}

function describe({
  matrix,
  columns,
  textColumns,
  skippedColumns,
  skippedLines,
}: CsvTable<Rows, Cols>): Table {
  const notes = []
  if (textColumns.length > 0)
    notes.push(`Text columns, left out: ${textColumns.map(({ name }) => name).join(', ')}.`)
  if (skippedColumns.length > 0) notes.push(`Index or empty columns, left out: ${skippedColumns.join(', ')}.`)
  if (skippedLines.length > 0) notes.push(`Lines outside the table: ${skippedLines.length}.`)
  return { matrix, columns, notes }
}

async function read(file: Blob, report: Report): Promise<Table> {
  report('Reading', 0)
  const options = { ...named, maxElements: MAX_ELEMENTS }
  const start = await file.slice(0, 32).text()
  if (start.startsWith('NUMPY', 1)) return numbered(readNpy(await file.arrayBuffer(), options))
  if (/^\s*%%MatrixMarket/i.test(start)) return numbered(readMatrixMarket(await file.arrayBuffer(), options))
  return describe(
    await readCsvStream(file.stream(), {
      ...options,
      onProgress: ({ bytes }) => report('Reading', bytes / (file.size || 1)),
    }),
  )
}

/** Reads a .npy, Matrix Market or delimited file, told apart by how it starts. */
export async function readTable(file: Blob, report: Report): Promise<Table> {
  try {
    return await read(file, report)
  } catch (error) {
    if (!(error instanceof FormatError)) throw error
    // Its own message goes on to name options, which are of no use to a visitor.
    const { line, column, expected, received } = error
    const place = line ? `Line ${line}${column ? `, column ${column}` : ''}: expected` : 'Expected'
    throw new Error(`${place} ${expected}, received ${received}.`, { cause: error })
  }
}

/** The grid of apps/lowrank, whose cells come row by row from 180° W. */
export function precipitation(grid: { width: number; height: number; values: number[] }): Table {
  const matrix = mat.transpose(mat.from(dim('cols', grid.width), dim('rows', grid.height), grid.values))
  const longitude = (j: number): string => (j < 180 ? `${180 - j}° W` : `${j - 180}° E`)
  return {
    matrix,
    columns: init(matrix.cols, longitude),
    unit: 'mm a year',
    notes: ['Data: NOAA Climate Forecast System, public domain.'],
  }
}
