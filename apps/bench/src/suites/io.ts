// A 100 MB numeric CSV, streamed in the 64 kB chunks of a file stream.
import { deepStrictEqual, strictEqual } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { Readable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { readCsv, readCsvStream } from '@shapewise/io'
import Papa from 'papaparse'
import { COLS, type CsvFile, csvFile, type Digits } from '../csv-file.js'
import { type Figure, type Group, group, preparedRow, type Race } from '../harness/index.js'

/** The last row and the number of rows, which every entrant can give. */
interface Summary {
  readonly rows: number
  readonly last: readonly unknown[]
}

async function withShapewise(file: CsvFile): Promise<Summary> {
  const { rows, cols, data } = (await readCsvStream(Readable.from(file.chunks()))).matrix
  return { rows, last: Array.from({ length: cols }, (_, j) => data[rows - 1 + j * rows]) }
}

/** With its fast mode off, papaparse is faster still. */
function withPapaparse(file: CsvFile, take: (rows: unknown[][]) => void): Promise<Summary> {
  return new Promise((resolve, error) => {
    let summary: Summary = { rows: 0, last: [] }
    Papa.parse<unknown[]>(Readable.from(file.chunks()), {
      delimiter: ',',
      newline: '\n',
      fastMode: false,
      chunk({ data }) {
        take(data)
        summary = { rows: summary.rows + data.length, last: data.at(-1)?.map(Number) ?? summary.last }
      },
      complete: () => resolve(summary),
      error,
    })
  })
}

/** The least that a papaparse user must do to have the numbers, given the count in advance. */
function withPapaparseAndNumber(file: CsvFile): Promise<Summary> {
  const numbers = new Float64Array(file.rows * COLS)
  let at = 0
  return withPapaparse(file, (rows) => {
    for (const row of rows) for (const cell of row) numbers[at++] = Number(cell)
  })
}

function speed(digits: Digits): Race {
  return preparedRow('readCsvStream', `100 MB, ${digits}`, () => {
    const file = csvFile(digits)
    return {
      ours: () => withShapewise(file),
      peers: { 'papaparse and Number': () => withPapaparseAndNumber(file) },
      check({ rows, last }: Summary) {
        strictEqual(rows, file.rows)
        deepStrictEqual(last, file.lastRow)
      },
    }
  })
}

/** A process's peak memory never falls, so each measure takes a new process. */
function memory(digits: Digits): Figure {
  const script = fileURLToPath(import.meta.url.replace(/suites\/io(\.\w+)$/, 'csv-memory$1'))
  return {
    name: `stream a 100 MB CSV, ${digits}: peak memory`,
    unit: 'times the matrix',
    measure: () =>
      Number(execFileSync(process.execPath, [...process.execArgv, script, digits], { encoding: 'utf8' })),
  }
}

export function warmUp(): void {
  for (const text of ['a;b\n1,5;"x"\n', '1 2e3\n3 4\n', 'name\tvalue\nZürich\t(1,200.5)\n']) readCsv(text)
}

const KINDS = ['4 decimals', 'full precision'] as const

export default (): Group[] => [group('io', 'Files', [...KINDS.map(speed), ...KINDS.map(memory)])]
