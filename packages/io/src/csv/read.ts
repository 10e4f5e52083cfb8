import { ArgumentError } from '@shapewise/dim'
import type { OptionsArgument } from '@shapewise/dim/internal'
import type { Bytes } from '../bytes.js'
import { optionsFor } from '../shape.js'
import type { SizeIn } from '../stated.js'
import type { ColumnChoice, CsvOptions, CsvTable } from './options.js'
import { CsvReader } from './reader.js'

/** A path would otherwise read as a header with no rows. */
const PATH = /^[^\n\r,;\t|]{1,4096}\.(?:csv|tsv|txt|dat)$/i

/**
 * Reads the numbers of delimited text into a matrix, and works out its encoding, delimiter, decimal mark and
 * header.
 *
 * @throws {@link FormatError} with the line and column of a ragged row or a bad number, or with the option
 * that settles an ambiguous file.
 * @throws {@link DimensionError} if the table is not of the stated `rows` or `cols`.
 * @example
 * ```ts
 * import { readCsv } from '@shapewise/io'
 *
 * const { matrix } = readCsv('x;y\n1,5;2\n3;4,25\n', { rows: 'samples', cols: ['x', 'y'] })
 * // matrix: Mat<Dim<'samples'>, 2>
 * ```
 */
export function readCsv<
  const R extends number | string = number,
  const C extends ColumnChoice = number,
  const Given = CsvOptions<R, C>,
>(
  input: string | Bytes,
  ...[options]: OptionsArgument<CsvOptions<R, C>, Given>
): CsvTable<SizeIn<Given, 'rows', R>, SizeIn<Given, 'cols', C>> {
  if (typeof input === 'string' && PATH.test(input)) {
    throw new ArgumentError('readCsv', "a file's text or bytes, not its path", input)
  }
  const reader = new CsvReader('readCsv', optionsFor('readCsv', options))
  reader.push(input)
  return asStated(reader.end())
}

/** The part of a web `ReadableStream` that is used. Not every browser makes one iterable. */
interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: string | Bytes | undefined }>
    cancel(): Promise<void>
    releaseLock(): void
  }
}

/** Chunks of a file: a web stream, a Node stream, or any async iterable of text or bytes. */
export type CsvSource = WebStream | AsyncIterable<string | Bytes>

/** How far a stream has been read. */
export interface CsvProgress {
  /** For chunks of text, their length. */
  readonly bytes: number
  readonly rows: number
}

/** The options of {@link readCsv}, and a progress callback. */
export interface CsvStreamOptions<R extends number | string = number, C extends ColumnChoice = number>
  extends CsvOptions<R, C> {
  /** Called after each chunk and at the end. To stop reading, throw from it. */
  readonly onProgress?: ((progress: CsvProgress) => void) | undefined
}

/**
 * {@link readCsv} for a stream. It keeps the numbers and not the text, and cancels the stream if it fails.
 *
 * @throws What {@link readCsv} or the stream throws, as a rejection.
 * @example
 * ```ts
 * import { readCsvStream } from '@shapewise/io'
 *
 * declare const file: File
 * const { matrix } = await readCsvStream(file.stream(), {
 *   onProgress: ({ bytes }) => console.log(bytes / file.size),
 * })
 * ```
 */
export async function readCsvStream<
  const R extends number | string = number,
  const C extends ColumnChoice = number,
  const Given = CsvStreamOptions<R, C>,
>(
  source: CsvSource,
  ...[given]: OptionsArgument<CsvStreamOptions<R, C>, Given>
): Promise<CsvTable<SizeIn<Given, 'rows', R>, SizeIn<Given, 'cols', C>>> {
  const options = optionsFor<CsvStreamOptions<R, C>>('readCsvStream', given)
  const reader = new CsvReader('readCsvStream', options)
  let bytes = 0
  for await (const chunk of chunksOf(source)) {
    reader.push(chunk)
    bytes += typeof chunk === 'string' ? chunk.length : chunk.byteLength
    options.onProgress?.({ bytes, rows: reader.rows })
  }
  const table = reader.end()
  options.onProgress?.({ bytes, rows: table.matrix.rows })
  return asStated(table)
}

function chunksOf(source: CsvSource): AsyncIterable<string | Bytes> {
  if (typeof source === 'object' && source !== null) {
    if ('getReader' in source) return drain(source)
    if (Symbol.asyncIterator in source) return source
  }
  throw new ArgumentError('readCsvStream', 'a stream or an async iterable', source)
}

async function* drain(stream: WebStream): AsyncIterable<string | Bytes> {
  const reader = stream.getReader()
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value ?? ''
  } finally {
    // A failure to cancel must not hide the error that led to it.
    reader.cancel().catch(() => {})
    reader.releaseLock()
  }
}

/** The reader has checked the table against the options. */
function asStated<R extends number, C extends number>(table: CsvTable): CsvTable<R, C> {
  return table as unknown as CsvTable<R, C>
}
