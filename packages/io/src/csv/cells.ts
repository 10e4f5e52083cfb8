// What cells and rows hold.
import { POINT, parsePlain } from '../text/plain-number.js'
import { parseSpelled } from '../text/spelled-number.js'
import type { Settings } from './options.js'
import type { Row } from './tokenize.js'

export type Kind = 'number' | 'missing' | 'text'

const MISSING = /^(?:|""|[-+]?nan|n\/?a|n\.a\.|#n\/a|<na>|null|none|nil|missing|\\n|[?:…–—]|--?|\.{1,3})$/i

/** A formula's failure in any language, such as `#DIV/0!`, and the `[x]` of British official statistics. */
const UNAVAILABLE = /^(?:#[¡¿]?[\p{Lu}/0]+[!?]|#NV|#N\/D|Err:5\d\d|\[[cxz]\])$/u

export function isMissing(cell: string, { missingMarkers }: Settings): boolean {
  const text = cell.trim()
  return MISSING.test(text) || UNAVAILABLE.test(text) || (missingMarkers?.includes(text) ?? false)
}

/** A number with either decimal mark counts, as the file's own is not yet known. */
export function kindOf(cell: string, settings: Settings): Kind {
  if (!settings.missingMarkers && !Number.isNaN(parsePlain(cell, POINT))) return 'number'
  if (isMissing(cell, settings)) return 'missing'
  return (parseSpelled(cell, '.') ?? parseSpelled(cell, ',')) === undefined ? 'text' : 'number'
}

export function isEmpty(cell: string): boolean {
  return cell.trim() === ''
}

export function isInteger(cell: string): boolean {
  return /^\s*-?\d+\s*$/.test(cell)
}

export function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= 1800 && value < 2200
}

export function filledCells({ cells }: Row): string[] {
  return cells.filter((cell) => !isEmpty(cell))
}

/** A row with each of its cells judged. */
export interface JudgedRow extends Row {
  readonly kinds: readonly Kind[]
  /** How many of the cells are numbers. */
  readonly numbers: number
}

export function judge(row: Row, settings: Settings): JudgedRow {
  let numbers = 0
  const kinds = row.cells.map((cell) => {
    const kind = kindOf(cell, settings)
    if (kind === 'number') numbers++
    return kind
  })
  return { ...row, kinds, numbers }
}

/** The number of cells in the rows that hold most of the numbers. The earliest wins a tie. */
export function usualWidth(rows: readonly JudgedRow[]): number {
  const weights = new Map<number, number>()
  for (const { cells, numbers } of rows) weights.set(cells.length, (weights.get(cells.length) ?? 0) + numbers)
  let [usual, most] = [0, -1]
  for (const [width, weight] of weights) if (weight > most) [usual, most] = [width, weight]
  return usual
}

/** The number of cells up to the last one that any row fills. */
export function dataWidth(rows: readonly Row[]): number {
  return rows.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex((cell) => !isEmpty(cell)) + 1),
    0,
  )
}

/** For each column, whether at least half of what it holds is numbers. */
export function numericColumns(rows: readonly JudgedRow[], width: number): boolean[] {
  const leads = new Array<number>(width).fill(0)
  for (const { kinds } of rows) {
    for (let j = 0; j < Math.min(width, kinds.length); j++) {
      if (kinds[j] !== 'missing') leads[j] += kinds[j] === 'number' ? 1 : -1
    }
  }
  return leads.map((lead) => lead >= 0)
}

/** Whether a column counts its rows, from 0 or from 1. */
export function countsRows(rows: readonly Row[], position: number): boolean {
  const first = rows[0]?.cells[position]?.trim() === '0' ? 0 : 1
  return rows.length > 1 && rows.every(({ cells }, i) => cells[position]?.trim() === `${first + i}`)
}
