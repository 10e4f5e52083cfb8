// Numbers as people and spreadsheets write them.

export type DecimalMark = '.' | ','

const INFINITY = /^(?:inf|infinity|∞)$/i

/** Thousands in threes or, as in India, twos and then a three; one separator throughout. */
const WITH_POINT = /^(\d*|[1-9]\d{0,2}([, '])(?:(?:\d{3}\2)*|(?:\d\d\2)+)\d{3})(?:\.(\d*))?$/
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([. '])(?:\d{3}\2)*\d{3})(?:,(\d*))?$/

/** Fortran's `D` needs its sign, or an identifier such as `12d3` would pass. */
const EXPONENT = /(?:e|d(?=[-+]))([-+]?\d{1,6})$/i

const CURRENCY = /^(?:[A-Z]{1,2}\$|\p{Sc}) ?| ?\p{Sc}$/u

const LONGEST = 2000

function toAscii(text: string): string {
  if (!/[^ -~]/.test(text)) return text
  return text
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/[\u200b\u200e\u200f]/g, '')
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'")
    .replace(/\s/g, ' ')
}

/** Takes off `-1`, `+1`, and the accountant's `(1)` and `1-`. */
function splitSign(text: string): [sign: string, rest: string] {
  if (text.startsWith('(') && text.endsWith(')')) return ['-', text.slice(1, -1).trim()]
  if (text.startsWith('-') || text.startsWith('+')) return [text[0], text.slice(1).trimStart()]
  return text.endsWith('-') ? ['-', text.slice(0, -1)] : ['', text]
}

/** The value of a cell such as `1.234,5`, `($12.50)`, `−3` or `12%`, or `undefined` if it is not a number. */
export function parseSpelled(cell: string, mark: DecimalMark): number | undefined {
  if (cell.length > LONGEST) return undefined
  const text = toAscii(cell).trim()
  // A currency symbol may stand outside the sign or inside it.
  const signed = text.replace(CURRENCY, '').trim()
  // A spreadsheet's accounting format shows zero as a symbol and a dash.
  if (signed === '-' && text !== '-') return 0
  const [sign, unsigned] = splitSign(signed)
  if (INFINITY.test(unsigned)) return sign === '-' ? -Infinity : Infinity
  const isPercent = unsigned.endsWith('%')
  const amount = isPercent ? unsigned.slice(0, -1).trimEnd() : unsigned.replace(CURRENCY, '')

  const exponent = EXPONENT.exec(amount)
  const parts = (mark === '.' ? WITH_POINT : WITH_COMMA).exec(amount.slice(0, exponent?.index))
  if (!parts) return undefined
  const [, whole, , fraction = ''] = parts
  const power = Number(exponent?.[1] ?? 0) - (isPercent ? 2 : 0)
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${power}`)
  return Number.isFinite(value) ? value : undefined
}
