import { type DecimalMark, parseSpelled } from '../../text/spelled-number.js'
import { isAnnounced } from '../body/foot.js'
import type { JudgedRow } from '../cells.js'
import { doubtError } from '../evidence.js'
import type { Settings } from '../options.js'
import { type Columns, checkWidth, planColumns, type Rows } from './columns.js'
import { detectDecimal, holdsDates } from './decimal.js'
import { fallbackDelimiter, splitBest } from './delimiter.js'
import { findHead, type Head } from './head.js'
import { type OwnFile, recognizeOwnFile } from './own-file.js'
import { rowsAfterGaps, type Sample, splitSample } from './sample.js'

/** What the start of a file has shown about the rest. */
export interface Layout {
  readonly delimiter: string
  readonly decimal: DecimalMark | undefined
  readonly columns: Columns
  readonly headerLine: number | undefined
  /** The first line of data. */
  readonly firstLine: number
  /** Whether blank lines stand between rows of data, so that one does not mark the end of the table. */
  readonly hasGaps: boolean
}

/** The first line that Excel takes as an instruction. */
const SEP_LINE = /^"?sep=([^"\n])"?[,;\t ]*(?=\n)/i

/** `price` above `1,5` may be a title above two columns, or the name of one column with decimal commas. */
function checkNotOneColumn(operation: string, sample: Sample, body: readonly JudgedRow[]): void {
  const above = sample.rows.find(({ line }) => line === body[0]?.line - 1)
  const isOneNumber = ({ text }: JudgedRow): boolean =>
    (parseSpelled(text, ',') ?? parseSpelled(text, '.')) !== undefined
  if (above?.cells.length !== 1 || above.kinds[0] !== 'text' || !body.every(isOneNumber)) return
  const split = body.find(({ cells }) => cells.length > 1)
  if (!split) return
  throw doubtError(operation, {
    text: split.text,
    line: split.line,
    option: 'delimiter',
    readings: [
      ['one number', "';'"],
      [`${split.cells.length} cells`, `'${sample.delimiter}'`],
    ],
  })
}

function ownHead({ names }: OwnFile, sample: Sample): Head {
  if (!names) return { header: undefined, firstLine: 1 }
  // A row of empty names is blank, and so is not in the sample.
  const [first] = sample.all
  const lastLine = first?.line === 1 ? first.lastLine : 1
  const header = { cells: [...names], kinds: [], numbers: 0, quoted: [], text: '', line: 1, lastLine }
  return { header, firstLine: lastLine + 1 }
}

/** The rows of data in a sample, without the notes that may follow them. */
function bodyOf({ rows }: Sample, { header, firstLine }: Head): JudgedRow[] {
  const below = rows.filter(({ line }) => line >= firstLine)
  const announced = below.findIndex(
    (row, i) => isAnnounced(row) && (i > 0 ? !isAnnounced(below[0]) : header && row.numbers === 0),
  )
  const body = announced < 0 ? below : below.slice(0, announced)
  return body.slice(0, body.findLastIndex(({ numbers }) => numbers > 0) + 1 || undefined)
}

/** The columns and the decimal mark, which depend on each other where a column such as `10.2024` may be months. */
function planNumbers(
  operation: string,
  rows: Rows,
  delimiter: string,
  settings: Settings,
): Pick<Layout, 'columns' | 'decimal'> {
  const { header, body } = rows
  const dated = rows.exactNames ? [] : (body[0]?.cells ?? []).map((_, j) => holdsDates(body, j))
  const columns = planColumns(operation, rows, (j) => dated[j] === 'yes', settings)
  const mayBeDates = (j: number): boolean => dated[j] === 'yes' || dated[j] === 'maybe'
  const voters = columns.numeric.filter((j) => !mayBeDates(j))
  // R, which alone quotes an empty first name above quoted labels, never groups thousands.
  const isUngrouped =
    header?.cells[0] === '' && header.quoted[0] && body[0]?.quoted[0] && !body[0].quoted[voters[0]]
  const decimal = settings.decimal ?? detectDecimal(operation, body, voters, delimiter, isUngrouped)
  const areDates = decimal === ',' && dated.includes('maybe')
  return { columns: areDates ? planColumns(operation, rows, mayBeDates, settings) : columns, decimal }
}

/**
 * Works out from the first lines of a file whatever the options leave open.
 *
 * @param verbatim Those lines, and perhaps more, with their line ends as the file has them.
 */
export function detectLayout(operation: string, start: string, verbatim: string, settings: Settings): Layout {
  const own = recognizeOwnFile(operation, start, verbatim, settings)
  const [sepLine = '', declared] = (own ? undefined : SEP_LINE.exec(start)) ?? []
  const text = start.slice(sepLine.length)
  const stated = settings.delimiter ?? (own ? (own.delimiter ?? fallbackDelimiter(settings)) : declared)
  const sample =
    stated === undefined
      ? splitBest(operation, text, settings)
      : splitSample(operation, text, stated, settings)
  // After some data, a quote that is open may only have been cut by the end of the sample.
  if (sample.fault && !sample.all.some(({ numbers }) => numbers > 0)) throw sample.fault

  const head = own ? ownHead(own, sample) : findHead(operation, sample, settings)
  const { header, firstLine } = head
  const body = bodyOf(sample, head)
  if (!header && stated === undefined) checkNotOneColumn(operation, sample, body)
  const { delimiter } = sample
  const { columns, decimal } = planNumbers(
    operation,
    { header, exactNames: own?.names, body },
    delimiter,
    settings,
  )
  const textNames = columns.text.map((j) => columns.names[j])
  if (columns.blank.length === 0) checkWidth(operation, settings, columns.numeric.length, textNames)
  const lastLine = body.findLast(({ cells }) => cells.length === body[0].cells.length)?.line ?? 0
  return {
    delimiter,
    decimal,
    columns,
    headerLine: header?.line,
    firstLine,
    hasGaps: rowsAfterGaps(sample).some(({ line }) => line > body[0]?.line && line <= lastLine),
  }
}
