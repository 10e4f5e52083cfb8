// Random tables, dressed as people and programs dress them.
import fc from 'fast-check'

const LOCALES = [
  { delimiter: ',', decimal: '.', group: '' },
  { delimiter: ',', decimal: '.', group: ',' },
  { delimiter: ',', decimal: ',', group: '' },
  { delimiter: ';', decimal: ',', group: '' },
  { delimiter: ';', decimal: ',', group: '.' },
  { delimiter: ';', decimal: ',', group: '\xa0' },
  { delimiter: ';', decimal: '.', group: "'" },
  { delimiter: '\t', decimal: '.', group: '' },
  { delimiter: '\t', decimal: ',', group: '' },
  { delimiter: '|', decimal: '.', group: '' },
  { delimiter: ' ', decimal: '.', group: '' },
]

const LABELS = [
  ['Oslo', 'Köln', 'New York', 'Lima, Peru', 'Total Recall', 'Rome'],
  ['Revenue', '% growth', 'Cost', '# of visits', '#1 seller', 'Tax'],
  ['01.2024', '02.2024', '03.2024', '04.2024', '05.2024', '06.2024'],
  ['2024-01-31', '2024-02-29', '2024-03-31', '2024-04-30', '2024-05-31', '2024-06-30'],
]

const HEADERS = [
  ['x', 'y', 'z', 'w'],
  ['mass (kg)', 'Größe', 'a, b', '% share'],
  ['2019', '2020', '2021', '2022'],
  ['2021', '2020', '2019', '2018'],
]

const outfit = fc.record({
  locale: fc.constantFrom(...LOCALES),
  decimals: fc.integer({ min: 0, max: 3 }),
  title: fc.constantFrom([], [], ['Rainfall'], ['Table 3: sales in 2024', ''], ['Survey, second wave', '']),
  header: fc.constantFrom(undefined, ...HEADERS),
  labels: fc.constantFrom(undefined, ['0', '1', '2', '3', '4', '5'], ...LABELS),
  comment: fc.constantFrom(undefined, undefined, '# checked', '# pipe, "wide', '// was 12"', '% 3 left'),
  total: fc.constantFrom(undefined, undefined, 'Total', 'Total sales', 'All', 'Insgesamt'),
  footer: fc.constantFrom([], [], ['Source: ONS'], ['(2 rows)'], ['', 'Figures are provisional']),
  isPadded: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  hasFinalLineEnd: fc.boolean(),
  encoding: fc.constantFrom('utf-8', 'utf-8 with a mark', 'utf-16le', 'latin1'),
})

type Outfit = typeof outfit extends fc.Arbitrary<infer T> ? T : never

function encode(text: string, encoding: Outfit['encoding']): Uint8Array {
  const units = (whole: string): number[] => Array.from(whole, (character) => character.charCodeAt(0))
  if (encoding === 'latin1') return Uint8Array.from(units(text))
  if (encoding === 'utf-16le') return new Uint8Array(Uint16Array.from(units(`\ufeff${text}`)).buffer)
  return new TextEncoder().encode(encoding === 'utf-8' ? text : `\ufeff${text}`)
}

/** @param units The numbers, in units of their last decimal. */
function dress(units: number[][], style: Outfit) {
  const { locale, decimals, header, comment, total, lineEnd } = style
  const { delimiter } = locale
  const cols = units[0].length
  const isIndex = style.labels?.[0] === '0'
  // Only the missing name above it shows that a column of integers is an index.
  const labels = isIndex && !header ? undefined : style.labels
  const format = (amount: number): string => {
    const [whole, fraction] = (amount / 10 ** decimals).toFixed(decimals).split('.')
    return whole.replace(/\B(?=(?:\d{3})+$)/g, locale.group) + (fraction ? locale.decimal + fraction : '')
  }
  const quote = (cell: string): string => (cell.includes(delimiter) ? `"${cell}"` : cell)
  const line = (label: string, cells: string[]): string =>
    (labels ? [label, ...cells] : cells).map(quote).join(delimiter)
  const padding = delimiter.repeat(labels ? cols : cols - 1)
  const note = (text: string): string =>
    style.isPadded && delimiter !== ' ' ? (text && quote(text)) + padding : text

  const body = units.map((row, i) => line(labels?.[i] ?? '', row.map(format)))
  if (comment) body.splice(1, 0, comment)
  const sums = units[0].map((_, j) => units.reduce((sum, row) => sum + row[j], 0))
  if (total && labels) body.push(line(total, sums.map(format)))
  const names = header ? [line(isIndex ? '' : 'name', header.slice(0, cols))] : []
  const lines = [...style.title.map(note), ...names, ...body, ...style.footer.map(note)]
  const text = lines.join(lineEnd) + (style.hasFinalLineEnd ? lineEnd : '')
  return {
    text,
    bytes: encode(text, style.encoding),
    numbers: units.map((row) => row.map((amount) => amount / 10 ** decimals)),
  }
}

const amount = fc.oneof(fc.integer({ min: 1, max: 99 }), fc.integer({ min: -999_999, max: 9_999_999 }))

const amounts = fc
  .integer({ min: 2, max: 4 })
  .chain((cols) =>
    fc.array(fc.array(amount, { minLength: cols, maxLength: cols }), { minLength: 2, maxLength: 6 }),
  )

/** Years with nothing above or beside them, in just the form that `writeCsv` gives a matrix, are a row of it. */
function mayBeOwnFile({ title, header, labels, lineEnd, hasFinalLineEnd }: Outfit): boolean {
  return title.length === 0 && /^\d/.test(header?.[0] ?? '') && !labels && lineEnd === '\n' && hasFinalLineEnd
}

/** A file, and the numbers that were put in it. */
export const dressedTable = fc
  .tuple(
    amounts,
    outfit.filter((style) => !mayBeOwnFile(style)),
  )
  .map(([units, style]) => dress(units, style))
