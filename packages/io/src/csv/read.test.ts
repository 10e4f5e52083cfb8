import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../../scripts/shared-data.js'
import { ArgumentError, DimensionError, FormatError, readCsv, readCsvStream, writeNpy } from '../index.js'
import { ascii, rowsOf, seeded, thrownBy } from '../testing/support.js'

test('everything in the file is accounted for', () => {
  expect(readCsv('Survey\nname;x;y;z\na;1,5;;3\n# checked\nb;4;5;6\n', { cols: ['Y', 'x'] })).toEqual({
    matrix: { rows: 2, cols: 2, data: Float64Array.of(Number.NaN, 5, 1.5, 4) },
    columns: ['y', 'x'],
    textColumns: [{ name: 'name', values: ['a', 'b'] }],
    skippedColumns: ['z'],
    skippedLines: [
      { line: 1, text: 'Survey' },
      { line: 4, text: '# checked' },
    ],
    missingCount: 1,
    header: true,
    delimiter: ';',
    decimal: ',',
  })
})

test('an empty column at the edge is listed as skipped', () => {
  expect(readCsv(',1,\n,2,').skippedColumns).toEqual(['column 1', 'column 3'])
})

test('a missing cell is NaN, a stated value or an error', () => {
  const text = 'x,y\n1,\n#N/A,2\n-999,NA'
  expect(rowsOf(readCsv(text).matrix).flat()).toEqual([1, Number.NaN, Number.NaN, 2, -999, Number.NaN])
  expect(rowsOf(readCsv(text, { missing: 7, missingMarkers: ['-999'] }).matrix).flat()).toEqual([
    1, 7, 7, 2, 7, 7,
  ])
  expect(thrownBy(() => readCsv(text, { missing: 'error' }))).toMatchObject({ line: 2, column: 2 })
  expect(rowsOf(readCsv('x\n1\n""\n2').matrix).flat()).toEqual([1, Number.NaN, 2])
})

test('options override what would be detected', () => {
  expect(readCsv('zip,y\n007,1', { textColumns: ['zip'] }).textColumns[0].values).toEqual(['007'])
  expect(readCsv('7,1', { textColumns: [1] }).columns).toEqual(['column 2'])
  expect(readCsv('2019,2020,2021\n1,2,3', { header: false }).matrix.rows).toBe(2)
  expect(readCsv('1,2\n! note\n3,4', { comment: '!' }).matrix.rows).toBe(2)
  expect(() => readCsv('1,2\n#3,4', { comment: false })).toThrow('line 2, column 1')
})

const LONG = '1,2\n'.repeat(30_000)

test.each([
  ['a,b,c\n1,2\n3,4,5', 2, 3],
  ['a,b\n1,2,3\n4,5,6', 2, 3],
  ['1,2\n3,4,5\n6,7,8', 2, 3],
  ['1,2\n3\n4,5', 2, 2],
  ['a,b\r\n\r\n1,x\r\n2,3', 3, 2],
  ['a,b\n1,"x\ny"\n2,z\nq,w\n3,e', 5, 1],
  ['1,2\n####,3\n4,5', 2, 1],
  ['1,2\n1e999,3', 2, 1],
  ['1.5;2.5\n3,5;4', 2, 1],
  ['a,b\n1,2\n3,"x', 3, 2],
  [`${LONG}3,4x\n${LONG}`, 30_001, 2],
  [`${LONG}3,4,5\n`, 30_001, 3],
  [`${LONG}3,"4\n${LONG}`, 30_001, 2],
])('fault %# has its line and column', (text, line, column) => {
  const error = thrownBy(() => readCsv(text))
  expect(error).toBeInstanceOf(FormatError)
  expect(error).toMatchObject({
    line,
    column,
    message: expect.stringContaining(`line ${line}, column ${column}`),
  })
})

test('a file that is not a table says what it is', () => {
  expect(() => readCsv(' \n')).toThrow('expected a table, received no rows')
  expect(() => readCsv(writeNpy([1]))).toThrow('a NumPy .npy file')
  expect(() => readCsv(ascii('PK\x03\x04....'))).toThrow('.xlsx')
})

test('a stated shape is checked', () => {
  expect(() => readCsv('1,2', { cols: 3 })).toThrow(DimensionError)
  expect(() => readCsv('n,x\na,2', { cols: 2 })).toThrow('received 1 beside the text columns ["n"]')
  expect(() => readCsv('1,2', { rows: 2 })).toThrow('readCsv: expected 2 rows, received 1')
  expect(() => readCsv('a,b\n1,2', { cols: ['c'] })).toThrow('one column named "c", received ["a", "b"]')
  expect(() => readCsv('a,a\n1,2', { cols: ['a'] })).toThrow(FormatError)
  expect(() => readCsv('a,b\nx,2', { cols: ['a'] })).toThrow('line 2, column 1')
  expect(thrownBy(() => readCsv(LONG, { maxElements: 1000 }))).toMatchObject({ option: 'maxElements' })
})

test.each([
  { delimiter: '' },
  { decimal: ';' },
  { header: 1 },
  { missing: 'zero' },
  { maxElements: Number.NaN },
])('the options %j are refused', (options) => expect(() => readCsv('1', options)).toThrow(ArgumentError))

test('lines read in place and lines that are tokenized agree', () => {
  const cell = fc.constantFrom(
    '1',
    '-0',
    '2.5',
    '.5',
    '1e3',
    ' 4',
    '5 ',
    '',
    'NA',
    '+6',
    '7e',
    '"8"',
    '1.2.3',
    'é',
  )
  const outcome = (text, options) => {
    try {
      return readCsv(text, options).matrix.data.slice(-8)
    } catch (error) {
      return error.message
    }
  }
  fc.assert(
    fc.property(
      fc.array(cell, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(',', ' ', '\t'),
      (cells, between) => {
        const text = `${'1.5,2\n'.repeat(1000)}${cells.join()}\n`.replaceAll(',', between)
        // Any marker sends every line through the tokenizer.
        expect(outcome(text, {})).toEqual(outcome(text, { missingMarkers: [] }))
      },
    ),
    { ...seeded, numRuns: 100 },
  )
})

test('any text gives a table or a FormatError', () => {
  const piece = fc.constantFrom(...'12a,;.\t "#-|\n\n\n', 'sep=', 'NA')
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
      try {
        const { matrix, columns } = readCsv(pieces.join(''))
        return matrix.data.length === matrix.rows * columns.length
      } catch (error) {
        return error instanceof FormatError
      }
    }),
    { ...seeded, numRuns: 2000 },
  )
})

describe('a column that is empty in the sample', () => {
  const start = `x,notes,y\n1,NA,2\n${'1,,2\n'.repeat(1500)}`

  test('holds text if its first value is text', () => {
    const table = readCsv(`${start}3,checked,4\n5,7,6\n`, { cols: 2, missing: 'error' })
    expect(table).toMatchObject({ columns: ['x', 'y'], missingCount: 0 })
    expect(rowsOf(table.matrix).slice(-2).flat()).toEqual([3, 4, 5, 6])
    expect(table.textColumns).toEqual([
      { name: 'notes', values: ['NA', ...Array(1500).fill(''), 'checked', '7'] },
    ])
  })

  test('holds numbers otherwise', () => {
    expect(readCsv(`${start}3,9,4\n`)).toMatchObject({ columns: ['x', 'notes', 'y'], missingCount: 1501 })
    expect(readCsv(start)).toMatchObject({ columns: ['x', 'notes', 'y'], missingCount: 1501 })
    expect(thrownBy(() => readCsv(start, { missing: 'error' }))).toMatchObject({ line: 2, column: 2 })
    expect(() => readCsv(start, { cols: 2 })).toThrow(DimensionError)
  })
})

test.each([
  ['cells', '', '1,'],
  ['one cell', 'x\n', '1'],
  ['a quoted cell', 'x,y\n1,a\n2,"', `${'a'.repeat(999)}\n`],
])('an endless row of %s is refused early', async (_, start, unit) => {
  const chunk = ascii(unit.repeat(100_000 / unit.length))
  let chunks = 0
  async function* endless() {
    yield ascii(start)
    for (; chunks < 1000; chunks++) yield chunk
  }
  await expect(readCsvStream(endless(), { maxElements: 1000 })).rejects.toMatchObject({
    option: 'maxElements',
  })
  expect(chunks).toBeLessThan(200)
})

test('a table that is wider than its sample is tall', () => {
  const names = Array.from({ length: 20_000 }, (_, j) => `c${j}`)
  const rows = Array.from({ length: 10 }, (_, i) => names.map((_, j) => i + j / 4))
  const { matrix, columns } = readCsv([names, ...rows].join('\r\n'), { cols: names.toReversed() })
  expect([matrix.rows, columns[0], matrix.data[9], matrix.data.at(-1)]).toEqual([10, 'c19999', 5008.75, 9])
})

describe('readCsvStream', () => {
  async function* cut(whole, size) {
    for (let at = 0; at < whole.length; at += size) yield whole.slice(at, at + size)
  }
  const rows = Array.from({ length: 2500 }, (_, i) => `"Zürich\r\n😀 ${i}";${i},5`)
  const text = `\ufeffname;x\r\n${rows.join('\r\n')}`
  const utf16 = new Uint8Array(Uint16Array.from(text.split(''), (unit) => unit.charCodeAt(0)).buffer)

  test.each([1, 7, 4096, 1e6])('chunks of %d give what the whole gives', async (size) => {
    const whole = readCsv(text)
    expect(whole.matrix.data).toEqual(Float64Array.from(rows, (_, i) => i + 0.5))
    for (const form of [text, new TextEncoder().encode(text), utf16]) {
      expect(await readCsvStream(cut(form, size))).toEqual(whole)
    }
  })

  test('reports progress from a web stream', async () => {
    const seen = []
    await readCsvStream(new Blob([LONG, LONG]).stream(), { onProgress: (progress) => seen.push(progress) })
    expect(seen.length).toBeGreaterThan(1)
    expect(seen.at(-1)).toEqual({ bytes: 2 * LONG.length, rows: 60_000 })
  })

  test('stops and cancels an endless stream at its first fault', async () => {
    let isCancelled = false
    const stream = new ReadableStream({
      pull: (controller) => controller.enqueue(`${LONG}oops\n`),
      cancel() {
        isCancelled = true
      },
    })
    await expect(readCsvStream(stream)).rejects.toMatchObject({ operation: 'readCsvStream', line: 30_001 })
    expect(isCancelled).toBe(true)
  })

  test('refuses what is not a stream', () => expect(readCsvStream('1,2')).rejects.toThrow(ArgumentError))
})

describe.skipIf(!hasSharedData)('public files', () => {
  test.each([
    ['iris', 150, 5],
    ['wine', 178, 14],
  ])('%s', (name, rows, cols) => {
    const bytes = readSharedData(`csv/${name}.csv`)
    const lines = new TextDecoder().decode(bytes).trim().split('\n')
    expect(rowsOf(readCsv(bytes, { rows, cols }).matrix)).toEqual(
      lines.map((line) => line.split(',').map(Number)),
    )
  })
})

test('refuses a path, but not a header that looks like one', () => {
  expect(() => readCsv('data/wine.csv')).toThrow(
    `expected a file's text or bytes, not its path, received "data/wine.csv"`,
  )
  expect(readCsv('wine.csv\n1').columns).toEqual(['wine.csv'])
})
