import { type Dim, dim, type Mat, type Mat32, type Sized } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import {
  type CsvOptions,
  type CsvProgress,
  type CsvTable,
  readCsv,
  readCsvStream,
  readMatrixMarket,
  readNpy,
  readNpyVector,
  readNpz,
  type ShapeOptions,
  type SizeOf,
  writeCsv,
  writeMatrixMarket,
  writeNpy,
  writeNpz,
} from './index.js'

declare const bytes: Uint8Array
declare const count: number
declare const name: string
declare const names: string[]
declare const matrix: Mat<2, 3>
declare const single: Mat32<2, 3>
declare const stream: ReadableStream<Uint8Array>
declare const chunks: AsyncIterable<string>

expectType<CsvTable<number, number>>(readCsv(bytes))
expectType<Mat<number, 12>>(readCsv('', { cols: 12 }).matrix)
expectType<Mat<Dim<'samples'>, 2>>(readCsv('', { rows: 'samples', cols: ['x', 'y'] }).matrix)
expectType<Mat<Dim<'n'>, number>>(readCsv('', { rows: dim('n', count), cols: names }).matrix)
expectType<Mat<number, number>>(readCsv('', { rows: name, cols: count }).matrix)
expectType<[string, string]>(readCsv('', { cols: 2 }).columns)
expectType<[string]>(readCsv('', { rows: 1 }).textColumns[0].values)
expectError(readCsv('', { cols: -1 }))
expectError(readCsv('', { rows: 1.5 }))
expectError(readCsv('', { rows: ['x'] }))
expectError(readCsv('', { decimal: ';' }))
expectError(readCsv(stream))

expectType<Promise<CsvTable<number, 3>>>(readCsvStream(stream, { cols: 3 }))
readCsvStream(chunks, { onProgress: (progress) => expectType<CsvProgress>(progress) })
expectError(readCsvStream('1,2'))

expectType<Mat<number, number>>(readNpy(bytes))
expectType<Mat<Dim<'m'>, 3>>(readNpy(bytes.buffer, { rows: 'm', cols: 3 }))
expectType<Sized<Float64Array, 3>>(readNpyVector(bytes, { length: 3 }))
expectType<Mat<2, 3>>(readNpz(bytes).matrix('a', { rows: 2, cols: 3 }))
expectType<Sized<Float64Array, Dim<'n'>>>(readNpz(bytes).vector('a', { length: 'n' }))
expectType<Mat<number, number>>(readMatrixMarket(''))
expectType<Mat<4, 4>>(readMatrixMarket(bytes, { rows: 4, cols: 4 }))
expectError(readNpy('text'))
expectError(readNpy(bytes, { cols: ['x'] }))

// A size that was not stated cannot come from the type that the caller would like.
expectError<Mat<2, 3>>(readNpy(bytes))
expectError<CsvTable<2, 3>>(readCsv(bytes))
expectError<Mat<2, 3>>(readNpy(bytes, { rows: 2 }))
expectError<Mat<2, 3>>(readMatrixMarket(bytes))
expectError<Mat<2, 3>>(readNpz(bytes).matrix('a'))
expectError<Promise<CsvTable<2, 3>>>(readCsvStream(stream))
expectError<Sized<Float64Array, 3>>(readNpyVector(bytes))

export function generic<C extends number>(cols: C): Mat<number, C> {
  expectType<Mat<number, C>>(readCsv(bytes, { cols }).matrix)
  return readNpy(bytes, { cols })
}

// A size that may be undefined checks nothing, so it promises nothing.
export function forwarded(rows?: 2, name?: 'n', cols?: ['x', 'y'], options?: { rows: 2; cols: 3 }): void {
  expectType<Mat<number, 3>>(readCsv(bytes, { rows, cols: 3 }).matrix)
  expectType<Mat<2, number>>(readCsv(bytes, { rows: 2, cols }).matrix)
  expectType<Mat<number, number>>(readCsv(bytes, options).matrix)
  expectType<Promise<CsvTable<number, 3>>>(readCsvStream(stream, { rows: name, cols: 3 }))
  expectType<Mat<number, 3>>(readNpy(bytes, { rows, cols: 3 }))
  expectType<Mat<number, number>>(readNpy(bytes, count > 0 ? { rows: 2 } : {}))
  expectType<Mat<number, 3>>(readMatrixMarket(bytes, { rows, cols: 3 }))
  expectType<Mat<number, 3>>(readNpz(bytes).matrix('a', { rows, cols: 3 }))
  expectType<Sized<Float64Array, number>>(readNpyVector(bytes, { length: rows }))
  expectType<Sized<Float64Array, number>>(readNpz(bytes).vector('a', { length: rows }))
  expectType<Mat<number, 3>>(readCsv(bytes, { ...annotated, rows }).matrix)
}
declare const partial: { rows?: 2; cols: 3 }
expectType<Mat<number, 3>>(readNpy(bytes, partial))
expectType<Mat<number, number>>(readNpy(bytes, JSON.parse('{}')))
expectError(readNpy(bytes, { rows: 2, columns: 3 }))
export const forwardedGeneric = <C extends number>(cols?: C): Mat<number, number> => readNpy(bytes, { cols })

// A reader can be handed to a function that wraps any other.
declare function lift<A extends unknown[], R>(f: (...args: A) => R): (...args: A) => Promise<R>
expectType<Promise<Mat<number, number>>>(lift(readNpy)(bytes))
expectType<Promise<CsvTable<number, 3>>>(lift(readCsv)(bytes, { cols: 3 }))

// Sizes that are written in an annotation or as type arguments are taken at their word.
const annotated: CsvOptions<2, 3> = { rows: 2, cols: 3 }
expectType<Mat<2, 3>>(readCsv(bytes, annotated).matrix)
expectType<Mat<2, 3>>(readCsv(bytes, { ...annotated, header: true }).matrix)
expectType<Mat<2, 3>>(readNpy<2, 3>(bytes, { rows: 2, cols: 3 }))
export function wrapped<R extends number, C extends string>(
  options?: ShapeOptions<R, C>,
): Mat<SizeOf<R>, SizeOf<C>> {
  return readNpy(bytes, options)
}

expectType<string>(writeCsv(matrix, { columns: ['x', 'y', 'z'] }))
expectError(writeCsv(matrix, { columns: ['x', 'y'] }))
const table = readCsv('', { cols: 'features' })
expectType<string>(writeCsv(table.matrix, { columns: table.columns }))
expectType<string>(writeMatrixMarket(single, { format: 'coordinate' }))
expectType<Uint8Array<ArrayBuffer>>(writeNpy([1, 2]))
expectType<Uint8Array<ArrayBuffer>>(writeNpz({ matrix, vector: new Float32Array(2) }))
expectError(writeNpy([[1, 2]]))
expectError(writeNpz({ label: 'text' }))
