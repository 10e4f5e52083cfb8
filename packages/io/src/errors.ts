/** Where a fault lies in a file, and what the caller can do about it. */
interface Circumstances {
  readonly line?: number | undefined
  readonly column?: number | undefined
  readonly option?: string | undefined
  /** A clause for the end of the message. */
  readonly advice?: string | undefined
  readonly cause?: unknown
}

/** A file that is malformed, ambiguous, over a limit, or holds something that a matrix cannot. */
export class FormatError extends Error {
  override readonly name = 'FormatError'
  /** The function that refused, such as `readCsv`. */
  readonly operation: string
  /** What would have been read, in words. */
  readonly expected: string
  /** What the file has in its place. */
  readonly received: string
  /** The line of a text file, counted from 1. */
  readonly line: number | undefined
  /** The cell of that line, counted from 1. */
  readonly column: number | undefined
  /** The option that settles it, if there is one. */
  readonly option: string | undefined

  constructor(operation: string, expected: string, received: string, circumstances: Circumstances = {}) {
    const { line, column, option, advice, cause } = circumstances
    const place =
      line === undefined ? '' : `line ${line}${column === undefined ? '' : `, column ${column}`}: `
    super(
      `${operation}: ${place}expected ${expected}, received ${received}${advice ? `; ${advice}` : ''}`,
      cause === undefined ? undefined : { cause },
    )
    this.operation = operation
    this.expected = expected
    this.received = received
    this.line = line
    this.column = column
    this.option = option
  }
}

/** Text from a file, fit for a one-line message: short, and with no control characters. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text).replace(/\p{Cc}/gu, '\ufffd')
}

/** Such as `1 cell` or `3 cells`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}

/** The first few of some names from a file, for a message. */
export function list(names: readonly string[]): string {
  return `[${names.slice(0, 12).map(quote).join(', ')}${names.length > 12 ? ', …' : ''}]`
}
