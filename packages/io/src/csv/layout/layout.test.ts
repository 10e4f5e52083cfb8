import { describe, expect, test } from 'vitest'
import { FormatError, readCsv } from '../../index.js'
import { ascii, rowsOf, thrownBy } from '../../testing/support.js'

const CLEAN = 'x,y\n1.5,-2\n3000.25,4\n'
const ROWS = [
  [1.5, -2],
  [3000.25, 4],
]

const utf16 = (text, isLittleEndian) =>
  ascii(
    [...text]
      .map((c) => [c.charCodeAt(0) >> 8, c.charCodeAt(0) & 255])
      .map((pair) => String.fromCharCode(...(isLittleEndian ? pair.reverse() : pair)))
      .join(''),
  )

describe('the same table', () => {
  test.each([
    ['clean', CLEAN],
    ['semicolons and decimal commas', 'x;y\n1,5;-2\n3.000,25;4\n'],
    ['tabs', 'x\ty\n1.5\t-2\n3,000.25\t4'],
    ['pipes', 'x|y\n1,5|-2\n3 000,25|4'],
    ['aligned with spaces', '      x   y\n    1.5  -2 \n3000.25\t  4\n'],
    ['spaces and decimal commas', 'x y\n1,5 -2\n3000,25 4'],
    ['quoted decimal commas', 'x,y\n"1,5",-2\n"3000,25",4'],
    ['quotes after spaces', '"x", "y"\n"1.5", "-2"\n"3,000.25", "4"'],
    ['Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
    ['mixed line ends', 'x,y\r1.5,-2\r\n3000.25,4\n\x1a'],
    ['a byte-order mark in text', `\ufeff${CLEAN}`],
    ['UTF-8 with a mark', ascii(`\xef\xbb\xbf${CLEAN}`)],
    ['UTF-16LE', utf16(`\ufeff${CLEAN}`, true)],
    ['UTF-16BE', utf16(`\ufeff${CLEAN}`, false)],
    ['UTF-16 without a mark', utf16(CLEAN, true)],
    ['an ArrayBuffer', ascii(CLEAN).buffer],
    ['part of a buffer', ascii(`9,9\n${CLEAN}9,9`).subarray(4, -3)],
    ['a title', `Rain, snow and hail, 2016\n${CLEAN}`],
    ['a title that Excel padded', `Rain,\n,\n${CLEAN}`],
    ['details of the export', `Source,gauge\nRows,2\n\n${CLEAN}`],
    ['comments', `# a,"b\n% c\n${CLEAN.replace('\n3', '\n// d\n#7,8\n3')}`],
    ['many comments', `${'# note 1\n'.repeat(3000)}${CLEAN}`],
    ["Excel's sep line", 'sep=:\nx:y\n1.5:-2\n3000.25:4'],
    ['names in a comment', '# x y\n1.5e+00 -2e+00\n3.00025e+03 4e+00'],
    ['blank rows', '\nx,y\n\n1.5,-2\n  \n,\n3000.25,4\n\n'],
    ['a delimiter at each end', ',x,y,\n,1.5,-2,\n,3000.25,4,'],
    ['units', 'x,y\n(m),-\n1.5,-2\n3000.25,4'],
    ['group names', 'place,\nx,y\n1.5,-2\n3000.25,4'],
    ['Markdown', '```\n| x | y |\n|--:|---|\n| 1.5 | -2 |\n| 3000.25 | 4 |\n```'],
    ['text columns', 'day,x,note,y\n31 Jan 2016,1.5,"a, ""b""\nc",-2\n1 Feb 2016,3000.25,d|e;f,4'],
    ["R's row labels", '"x" "y"\n"a" 1.5 -2\n"b" 3000.25 4'],
    ['labels that start like comments', 'color,x,y\n#ff8000,1.5,-2\n#0080ff,3000.25,4'],
  ])('%s', (_, input) => {
    const { matrix, columns } = readCsv(input)
    expect(rowsOf(matrix)).toEqual(ROWS)
    expect(columns).toEqual(['x', 'y'])
  })

  test.each([
    '1.5,-2\n3000.25,4',
    '1,5;-2\n3000,25;4',
    'A title\n1.5,-2\n3000.25,4',
    'A title of five words\n1.5 -2\n3000.25 4',
    'a 1,5 -2\nb 3000,25 4',
    '31 Jan 2016,1.5,-2\n1 Feb 2016,3000.25,4',
  ])('with no header: %j', (input) => {
    const { matrix, header } = readCsv(input)
    expect(rowsOf(matrix)).toEqual(ROWS)
    expect(header).toBe(false)
  })
})

test.each([
  ['7', [[7]]],
  [
    '100 200\n300 400',
    [
      [100, 200],
      [300, 400],
    ],
  ],
  [
    '1,234\n2,345',
    [
      [1, 234],
      [2, 345],
    ],
  ],
  ['1.234\t5.678', [[1.234, 5.678]]],
  [
    '0,1,2\n3,4,5',
    [
      [0, 1, 2],
      [3, 4, 5],
    ],
  ],
  ['country,2019,2020\nFR,1,2', [[1, 2]]],
  [',0,1\n0,5,6', [[5, 6]]],
  ['id,tags\n1,10|20|30', [[1]]],
  ['x,y\n', []],
])('%j', (input, rows) => expect(rowsOf(readCsv(input).matrix)).toEqual(rows))

test.each([
  ['x;y\n1.234;5', 'decimal', { decimal: ',' }, [[1234, 5]]],
  ['x,y\n"1,234",5', 'decimal', { decimal: '.' }, [[1234, 5]]],
  ['price\n1,5\n2,5', 'delimiter', { delimiter: ';' }, [[1.5], [2.5]]],
  [
    'price\n1,5\n2,5',
    'delimiter',
    { delimiter: ',' },
    [
      [1, 5],
      [2, 5],
    ],
  ],
  ['price\n1\n2\n3\n2,5', 'decimal', { decimal: ',' }, [[1], [2], [3], [2.5]]],
  ['x,10,20\n1,2,3', 'header', { header: true }, [[1, 2, 3]]],
  ['x:y\n1:2', 'delimiter', { delimiter: ':' }, [[1, 2]]],
  ['x,y\nm,s\n1,2', 'skipLines', { skipLines: [2] }, [[1, 2]]],
  ['"Big" title\nx,y\n1,2', 'skipLines', { skipLines: 1 }, [[1, 2]]],
  [
    'x,y\n1,2\n3,tbd',
    'missingMarkers',
    { missingMarkers: ['tbd'] },
    [
      [1, 2],
      [3, Number.NaN],
    ],
  ],
  ['name,y\na,2\nTotal,2', 'totals', { totals: 'skip' }, [[2]]],
  ['name,y\na,2\nTotal,2', 'totals', { totals: 'keep' }, [[2], [2]]],
  [ascii('\xe2\xe5\xf1\xe0\n1'), 'encoding', { encoding: 'windows-1251' }, [[1]]],
])('%j names the option %s, which settles it', (input, option, options, rows) => {
  const error = thrownBy(() => readCsv(input))
  expect(error).toBeInstanceOf(FormatError)
  expect(error).toMatchObject({ option, message: expect.stringContaining(option) })
  expect(rowsOf(readCsv(input, options).matrix)).toEqual(rows)
})

test('Windows-1252 is told from UTF-8 line by line', () => {
  const { columns, textColumns } = readCsv(ascii('city,\x80 \x96 \xb0C\nZ\xc3\xbcrich,1\nK\xf6ln,2'))
  expect(columns).toEqual(['€ – °C'])
  expect(textColumns[0].values).toEqual(['Zürich', 'Köln'])
})

test('a decimal mark that first shows after the sample is honored', () => {
  expect(readCsv(`${'1;2\n'.repeat(20_000)}3;4,5\n`).matrix.data.at(-1)).toBe(4.5)
})
