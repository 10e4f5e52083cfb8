import { FormatError, quote } from '../errors.js'

const WORDS = {
  object: ['matrix'],
  format: ['array', 'coordinate'],
  field: ['real', 'double', 'integer', 'unsigned-integer', 'pattern'],
  // A real Hermitian matrix is a symmetric one.
  symmetry: ['general', 'symmetric', 'skew-symmetric', 'hermitian'],
} as const

/** What the first line declares. */
export type Banner = { readonly [Part in keyof typeof WORDS]: (typeof WORDS)[Part][number] }

/** What the line of sizes declares. */
export interface Sizes {
  readonly rows: number
  readonly cols: number
  /** How many entries follow. */
  readonly entries: number
}

export function parseBanner(operation: string, text: string, line: number): Banner {
  const [tag, ...words] = text.toLowerCase().split(/\s+/)
  if (!/^%%?matrixmarket$/.test(tag))
    throw new FormatError(operation, '"%%MatrixMarket"', quote(text), { line })
  const word = <Word extends string>(index: number, allowed: readonly Word[]): Word => {
    const found = allowed.find((choice) => choice === words[index])
    if (found) return found
    const received = index < words.length ? quote(words[index]) : 'the end of the line'
    throw new FormatError(operation, allowed.join(' or '), received, { line, column: index + 2 })
  }
  const format = word(1, WORDS.format)
  const fields = WORDS.field.filter((field) => field !== 'pattern' || format === 'coordinate')
  return { object: word(0, WORDS.object), format, field: word(2, fields), symmetry: word(3, WORDS.symmetry) }
}

export function parseSizes(
  operation: string,
  text: string,
  line: number,
  { format, symmetry }: Banner,
): Sizes {
  const words = text.split(/\s+/)
  const isSize = (word: string): boolean => /^\d{1,15}$/.test(word)
  if (words.length !== (format === 'array' ? 2 : 3) || !words.every(isSize)) {
    const expected = format === 'array' ? 'rows and columns' : 'rows, columns and entries'
    throw new FormatError(operation, `the numbers of ${expected}`, quote(text), { line })
  }
  const [rows, cols, listed] = words.map(Number)
  if (symmetry === 'general') return { rows, cols, entries: listed ?? rows * cols }
  if (rows !== cols)
    throw new FormatError(operation, `a ${symmetry} matrix to be square`, `${rows}x${cols}`, { line })
  return { rows, cols, entries: listed ?? (rows * (symmetry === 'skew-symmetric' ? rows - 1 : rows + 1)) / 2 }
}
