import { FormatError, quote } from '../errors.js'
import { parseSpelled } from '../text/spelled-number.js'
import type { Layout } from './body.js'
import { isRemark, type JudgedRow, judge, withoutRemarks } from './cells.js'
import { planColumns } from './columns.js'
import { detectDecimal } from './decimal.js'
import { detectDelimiter } from './delimiter.js'
import { findHead } from './head.js'
import type { Settings } from './options.js'
import { quoteError, tokenize } from './tokenize.js'

/** The first line that Excel takes as an instruction. */
const SEP_LINE = /^"?sep=([^"\n])"?[,;\t ]*\n/i

/** `price` above `1,5` may be a title above two columns, or the name of one column with decimal commas. */
function checkNotOneColumn(
  operation: string,
  above: JudgedRow | undefined,
  body: readonly JudgedRow[],
): void {
  const isOneNumber = ({ text }: JudgedRow): boolean =>
    (parseSpelled(text, ',') ?? parseSpelled(text, '.')) !== undefined
  if (above?.cells.length !== 1 || above.kinds[0] !== 'text' || !body.every(isOneNumber)) return
  const split = body.find(({ cells }) => cells.length > 1)
  if (!split) return
  throw new FormatError(
    operation,
    'a row with one reading',
    `${quote(split.text)}, which is one number or more`,
    {
      line: split.line,
      option: 'delimiter',
      advice: "set delimiter to what separates the cells, or to ';' for a single column",
    },
  )
}

/** Works out from the first lines of a file whatever the options leave open. */
export function detectLayout(operation: string, start: string, settings: Settings): Layout {
  const [sepLine = '', declared] = SEP_LINE.exec(start) ?? []
  const text = sepLine ? `\n${start.slice(sepLine.length)}` : start
  const stated = settings.delimiter ?? declared
  const delimiter = stated ?? detectDelimiter(text, settings)

  const { rows, fault } = tokenize(text, delimiter, 1, settings)
  const sample = rows.map((row) => judge(row, settings))
  // After some data, a quote that is open may only have been cut by the end of the sample.
  if (fault && !sample.some(({ numbers }) => numbers > 0)) throw quoteError(operation, fault)
  const { header, firstLine } = findHead(operation, sample, delimiter, settings)
  const body = withoutRemarks(sample, settings).filter(({ line }) => line >= firstLine)
  if (!header && stated === undefined) {
    const above = sample.find((row) => row.line === firstLine - 1 && !isRemark(row, settings))
    checkNotOneColumn(operation, above, body)
  }

  const columns = planColumns(operation, header, body, settings)
  const decimal = settings.decimal ?? detectDecimal(operation, body, columns.numeric, delimiter)
  return { delimiter, decimal, columns, headerLine: header?.line, firstLine }
}
