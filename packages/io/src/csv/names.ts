// Rows above the data that are not plain names, yet belong to the header.
import { filledCells, isEmpty, isRemark, type JudgedRow, kindOf } from './cells.js'
import type { Settings } from './options.js'

const isYear = (cell: string): boolean => /^\s*(?:1[89]|2[01])\d\d\s*$/.test(cell)

/** Numbers as names: `country,2019,2020` above other figures, or the `,0,1,2` that pandas writes. */
export function hasNumberedNames(row: JudgedRow, next: JudgedRow | undefined): boolean {
  const numbers = row.cells.filter((_, j) => row.kinds[j] === 'number')
  if (numbers.length < (row.kinds[0] === 'number' ? 3 : 2)) return false
  if (isEmpty(row.cells[0]) && row.cells.slice(1).every((cell, j) => cell === `${j}`)) return true
  const steps = numbers.slice(1).map((cell, j) => Number(cell) - Number(numbers[j]))
  const isSeries = steps.every((step) => (row.kinds[0] === 'number' ? step === 1 : step > 0))
  const hasYearsBelow = next?.cells.some((cell, j) => row.kinds[j] === 'number' && isYear(cell))
  return numbers.every(isYear) && isSeries && !hasYearsBelow
}

/** A row such as `(mm),[°C]` under the names, with a dash for a column that has no unit. */
export function isUnits(row: JudgedRow | undefined): boolean {
  if (row?.numbers !== 0) return false
  const isDash = (cell: string): boolean => row.cells.length > 1 && cell.trim() === '-'
  return filledCells(row).every((cell) => isDash(cell) || /^(?:\(.*\)|\[.*\])$/.test(cell.trim()))
}

/** Names in a comment, as NumPy's `savetxt` writes them. */
export function commentedNames(
  row: JudgedRow | undefined,
  width: number,
  settings: Settings,
): JudgedRow | undefined {
  if (!row || !isRemark(row, settings) || !/\p{L}/u.test(row.text)) return undefined
  const [first, ...rest] = row.cells
  const isMarkApart = /^(?:#+|%|\/\/)$/.test(first) && rest.length === width
  const cells = isMarkApart ? rest : [first.replace(/^\s*#\s*(?=\S)/, ''), ...rest]
  const isNames = cells.every((cell) => kindOf(cell, settings) === 'text')
  return width > 1 && cells.length === width && isNames ? { ...row, cells } : undefined
}
