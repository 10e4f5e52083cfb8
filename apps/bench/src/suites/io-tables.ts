// Whole tables of other shapes than the long, bare one that `io.ts` streams.
import { readCsv, writeCsv } from '@shapewise/io'
import Papa from 'papaparse'
import { entrant, figure, type Group, group, median, preparedRow, type Race } from '../harness/index.js'

function numbers(rows: number, cols: number): string[][] {
  return Array.from({ length: rows }, (_, i) =>
    Array.from({ length: cols }, (_, j) => (1000 * Math.sin(i * cols + j + 1)).toFixed(4)),
  )
}

const textOf = (rows: readonly string[][]): string => `${rows.join('\n')}\n`

/** The least that a papaparse user must do to have the numbers after some labels, column by column. */
function withPapaparse(text: string, labels: number): Float64Array {
  const { data } = Papa.parse<string[]>(text, { delimiter: ',', newline: '\n', fastMode: false })
  const rows = data.length - 1
  const cols = data[0].length - labels
  const result = new Float64Array(rows * cols)
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < cols; j++) result[i + j * rows] = Number(data[i][labels + j])
  return result
}

function read(detail: string, labels: number, makeRows: () => string[][]): Race {
  return preparedRow('readCsv', detail, () => {
    const text = textOf(makeRows())
    return {
      ours: () => readCsv(text).matrix.data,
      peers: { 'papaparse and Number': () => withPapaparse(text, labels) },
    }
  })
}

function write(): Race {
  return preparedRow('writeCsv', '20,000 x 10', () => {
    const rows = numbers(20_000, 10).map((row) => row.map(Number))
    const { matrix } = readCsv(rows.join('\n'))
    const papaparse = entrant(() => Papa.unparse(rows, { newline: '\n' }), { read: (text) => `${text}\n` })
    return { ours: () => writeCsv(matrix), peers: { papaparse } }
  })
}

function costOfWidth(): number {
  const [wide, tall] = [textOf(numbers(20, 100_000)), textOf(numbers(100_000, 20))]
  const time = (text: string): number => {
    const start = performance.now()
    readCsv(text)
    return performance.now() - start
  }
  return median(Array.from({ length: 7 }, () => time(wide) / time(tall)))
}

export default (): Group[] => [
  group('io', 'Files', [
    read('20,000 x 10 with quoted labels', 1, () =>
      numbers(20_000, 10).map((row, i) => [`"row ${i}"`, ...row]),
    ),
    read('20 x 100,000', 0, () => numbers(20, 100_000)),
    write(),
    figure('read a CSV of 20 x 100,000', 'times as long as 100,000 x 20', costOfWidth),
  ]),
]
