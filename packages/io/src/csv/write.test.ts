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

test('bad arguments are refused', () => {
  const matrix = matrixOf([[1, 2]])
  expect(() => writeCsv(matrix, { columns: ['x'] })).toThrow(DimensionError)
  expect(() => writeCsv({ ...matrix, rows: 2 })).toThrow(DimensionError)
  expect(() => writeCsv({ rows: 1, cols: 1, data: ['=1'] })).toThrow(ArgumentError)
  expect(() => writeCsv(matrix, { delimiter: '-' })).toThrow(ArgumentError)
})
