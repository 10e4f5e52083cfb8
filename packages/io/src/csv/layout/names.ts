// Rows beside the names that belong to the header too.
import { filledCells, isEmpty, type JudgedRow, kindOf } from '../cells.js'
import { isComment, isPhraseLike } from '../comments.js'
import type { Settings } from '../options.js'

/** This many rows of words between the names and the numbers describe the columns. Fewer may be data. */
const DESCRIPTION_ROWS = 4

/** A row such as `(mm),[°C]` under the names, with a dash for a column that has no unit. */
function isUnits(row: JudgedRow): boolean {
  const isDash = (cell: string): boolean => row.cells.length > 1 && cell.trim() === '-'
  return filledCells(row).every((cell) => isDash(cell) || /^(?:\(.*\)|\[.*\])$/.test(cell.trim()))
}

/** Whether a row gives a group to each name in the row below, with none above the labels, as pandas writes it. */
function isUpperLevel(row: JudgedRow | undefined, header: JudgedRow): row is JudgedRow {
  if (row?.lastLine !== header.line - 1 || row.cells.length !== header.cells.length) return false
  const start = row.cells.findIndex((cell) => !isEmpty(cell))
  return start > 0 && !row.cells.slice(start).some(isEmpty)
}

/** Of the rows `between` the names and the first numbers, those that go on with the header. */
export function headingRows(
  header: JudgedRow,
  above: JudgedRow | undefined,
  between: readonly JudgedRow[],
): readonly JudgedRow[] {
  const isDescription = ({ cells, numbers }: JudgedRow): boolean =>
    numbers === 0 && cells.length === header.cells.length
  const values = between.flatMap(({ cells, kinds }) => (kinds[1] === 'text' ? [cells[1]] : []))
  if (new Set(values).size >= DESCRIPTION_ROWS && between.every(isDescription)) return between

  let isLevelled = isUpperLevel(above, header)
  const end = between.findIndex((row) => {
    if (row.numbers > 0) return true
    // Words with no label beside them are one more level of names.
    const isLevel = isEmpty(row.cells[0]) && isEmpty(header.cells[0]) && row.kinds.includes('text')
    // Under several levels, pandas gives the names of the labels a row of their own.
    const isLabelNames = isLevelled && isEmpty(row.cells.at(-1) ?? '')
    isLevelled = isLevel
    return !(isLevel || isLabelNames || (row === between[0] && isUnits(row)))
  })
  return end < 0 ? between : between.slice(0, end)
}

/** Names that repeat are told apart by the level above, as in `x min` and `y min`. */
export function qualifiedNames(header: JudgedRow, above: JudgedRow | undefined): JudgedRow {
  if (!isUpperLevel(above, header)) return header
  const names = filledCells(header)
  if (new Set(names).size === names.length) return header
  return { ...header, cells: header.cells.map((name, j) => `${above.cells[j]} ${name}`) }
}

/** Names in a comment, as NumPy's `savetxt` writes them. */
export function commentedNames(
  row: JudgedRow | undefined,
  width: number,
  settings: Settings,
): JudgedRow | undefined {
  if (!row || !isComment(row.text, settings) || !/\p{L}/u.test(row.text)) return undefined
  const [first, ...rest] = row.cells
  const isMarkApart = /^(?:#+|%|\/\/)$/.test(first) && rest.length === width
  const name = isPhraseLike(first, settings) ? first : first.replace(/^\s*#\s*(?=\S)/, '')
  const cells = isMarkApart ? rest : [name, ...rest]
  const isNames = cells.every((cell) => kindOf(cell, settings) === 'text')
  return width > 1 && cells.length === width && isNames ? { ...row, cells } : undefined
}
