import { expect, test } from 'vitest'
import {
  readCsv,
  readMatrixMarket,
  readNpy,
  writeCsv,
  writeMatrixMarket,
  writeNpy,
  writeNpz,
} from './index.js'

const matrix = { rows: 1, cols: 2, data: [1, 2] }

test.each([
  ['readCsv', readCsv, '1,2'],
  ['readNpy', readNpy, writeNpy(matrix)],
  ['readMatrixMarket', readMatrixMarket, writeMatrixMarket(matrix)],
  ['writeCsv', writeCsv, matrix],
  ['writeMatrixMarket', writeMatrixMarket, matrix],
  ['writeNpz', writeNpz, { matrix }],
])('%s refuses a value in the place of its options', (name, f, input) => {
  for (const options of [true, ';', ['x', 'y']]) {
    expect(() => f(input, options)).toThrow(`${name}: expected an object of options`)
  }
  expect(f(input, null)).toEqual(f(input))
})
