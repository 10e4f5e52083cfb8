// A line of bare numbers needs no tokenizer, and reading it in place saves a string for each cell.
import { type Cursor, scanPlain } from '../../text/plain-number.js'
import type { RowStore } from './row-store.js'

const LINE_END = 0x0a
const SPACE = 0x20

/** The character codes of the delimiter and the decimal mark, and how many cells of each row are an index. */
export interface PlainFormat {
  readonly delimiter: number
  readonly mark: number
  readonly indexCells: number
}

function scanRow(ascii: Uint8Array, cursor: Cursor, format: PlainFormat, store: RowStore): boolean {
  const { delimiter, mark, indexCells } = format
  const { block, offset, cols } = store
  for (let j = 0 - indexCells; j < cols; j++) {
    while (ascii[cursor.at] === SPACE) cursor.at++
    const value = scanPlain(ascii, cursor, mark)
    if (Number.isNaN(value) || ascii[cursor.at++] !== (j < cols - 1 ? delimiter : LINE_END)) return false
    if (j >= 0) block[offset + j] = value
  }
  return true
}

let scratch: Uint8Array | undefined

/**
 * Stores the lines at the start of `text` that hold one plain number for each column and nothing else.
 * Returns where the first other line starts.
 */
export function scanPlainRows(text: string, format: PlainFormat, store: RowStore): number {
  scratch ??= new Uint8Array(1 << 17)
  // A character takes up to three bytes, and all must fit, or the scan could run on into older text.
  const ascii = 3 * text.length <= scratch.length ? scratch : new Uint8Array(3 * text.length)
  // Bytes and characters keep step as far as the scan goes, since it stops at anything but ASCII.
  new TextEncoder().encodeInto(text, ascii)
  const cursor = { at: 0 }
  let end = 0
  while (end < text.length && scanRow(ascii, cursor, format, store)) {
    store.commit()
    end = cursor.at
  }
  return end
}
