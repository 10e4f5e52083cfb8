import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ArgumentError, DimensionError, readCsv, writeCsv } from '../index.js'
import { anyMatrix, matrixOf, seeded } from '../testing/support.js'

test('numbers read back exactly, with no options', () => {
  const style = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|', ' '),
    decimal: fc.constantFrom('.', ','),
  })
  fc.assert(
    fc.property(anyMatrix, style, fc.boolean(), (matrix, options, isNamed) => {
      const columns = isNamed ? ['a', 'b c', 'd,e', 'f'].slice(0, matrix.cols) : undefined
      expect(readCsv(writeCsv(matrix, { ...options, columns })).matrix).toEqual(matrix)
    }),
    { ...seeded, numRuns: 1000 },
  )
})

test.each([
  ['=1+1', `"'=1+1"`],
  ['+x', `"'+x"`],
  ['-x', `"'-x"`],
  ['@SUM(A1)', `"'@SUM(A1)"`],
  ['\t=x', `"'\t'=x"`],
  ['a;=x', `"a;'=x"`],
  ["'=x", `"''=x"`],
  ['say "hi"', '"say ""hi"""'],
  ['# of items', '"# of items"'],
])('the name %j stays text, and reads back', (name, written) => {
  const text = writeCsv(matrixOf([[1, 2]]), { columns: [name, 'y'] })
  expect(text).toBe(`${written},y\n1,2\n`)
  expect(readCsv(text).columns).toEqual([name, 'y'])
})

test('any names read back, with no options', () => {
  const piece = fc.constantFrom(
    ...'a1 ,;|\t"\'#%=-.(\n\r\ufeffé',
    ...[
      '',
      '2020',
      '2021',
      '0',
      '1,5',
      'NA',
      'NaN',
      'Infinity',
      'Total',
      'sep=',
      '//',
      '---',
      '```',
      'Source:',
      '(2 rows)',
    ],
  )
  const name = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''))
  const delimiter = fc.constantFrom(',', ';', '\t', '|', ' ')
  const names = fc.array(name, { minLength: 4, maxLength: 4 })
  fc.assert(
    fc.property(anyMatrix, names, delimiter, fc.constantFrom('.', ','), (matrix, all, delimiter, decimal) => {
      const columns = all.slice(0, matrix.cols)
      const table = readCsv(writeCsv(matrix, { columns, delimiter, decimal }))
      expect([table.columns, table.matrix]).toEqual([columns, matrix])
    }),
    { ...seeded, numRuns: 500 },
  )
})

test.each([
  [['2020', '2021', '2022'], '"2020","2021","2022"\n'],
  [['NA', 'NaN', 'inf'], '"NA","NaN","inf"\n'],
  [['1,5', '2,5', '3,5'], '"1,5","2,5","3,5"\n\n'],
  [undefined, ''],
])('the names %j are told from a first row of years', (columns, header) => {
  const matrix = matrixOf([
    [2019, 2020, 2021],
    [1, 2, 3],
  ])
  const text = writeCsv(matrix, { columns })
  expect(text).toBe(`${header}2019${columns ? '' : '.0'},2020,2021\n1,2,3\n`)
  expect(readCsv(text).matrix).toEqual(matrix)
})

test('bad arguments are refused', () => {
  const matrix = matrixOf([[1, 2]])
  expect(() => writeCsv(matrix, { columns: ['x'] })).toThrow(DimensionError)
  expect(() => writeCsv({ ...matrix, rows: 2 })).toThrow(DimensionError)
  expect(() => writeCsv({ rows: 1, cols: 1, data: ['=1'] })).toThrow(ArgumentError)
  expect(() => writeCsv(matrix, { delimiter: '-' })).toThrow(ArgumentError)
})
