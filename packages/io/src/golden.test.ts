// Files that have been written must open in every later release, so nothing here may change.
import { expect, test } from 'vitest'
import {
  readCsv,
  readMatrixMarket,
  readNpz,
  writeCsv,
  writeMatrixMarket,
  writeNpy,
  writeNpz,
} from './index.js'
import { fromBase64, matrixOf, numpyFile } from './testing/support.js'

const plain = matrixOf([
  [1, 2, 3],
  [4, 5, 100],
])
const awkward = matrixOf([
  [0.1, 1e21, Number.NaN],
  [-0, 1.125, -Infinity],
])

test.each([
  [{ columns: ['x', 'a, b', '=z'] }, `x,"a, b","'=z"\n0.1,1e+21,NaN\n-0,1.125,-Infinity\n`],
  [{ decimal: ',' }, '0,1;1e+21;NaN\n-0;1,1250;-Infinity\n'],
  [{ delimiter: '\t' }, '0.1\t1e+21\tNaN\n-0\t1.125\t-Infinity\n'],
])('delimited text with %j', (options, text) => {
  expect(writeCsv(awkward, options)).toBe(text)
  expect(readCsv(text).matrix).toEqual(awkward)
})

test.each([
  ['"2020","2021","2022"\n1,2,3\n4,5,100\n', ['2020', '2021', '2022']],
  ['"",y,z\n1,2,3\n4,5,100\n', ['', 'y', 'z']],
  ['"" "0" "1"\n1 2 3\n4 5 100\n', ['', '0', '1']],
  ['"# a";NA;Total\n1;2;3\n4;5;100\n', ['# a', 'NA', 'Total']],
])('delimited text with awkward names: %j', (text, columns) => {
  expect(readCsv(text)).toMatchObject({ matrix: plain, columns })
})

test('Matrix Market', () => {
  const text = '%%MatrixMarket matrix array real general\n2 3\n0.1\n-0\n1e+21\n1.125\nNaN\n-Infinity\n'
  expect(writeMatrixMarket(awkward)).toBe(text)
  expect(readMatrixMarket(text)).toEqual(awkward)
})

test.each([
  ['column-major', plain],
  ['column-major f4', { ...plain, data: Float32Array.from(plain.data) }],
  ['vector', [0.5, -2, Infinity]],
  ['empty', { rows: 0, cols: 3, data: [] }],
])('.npy has the bytes that NumPy writes: %s', (name, array) => {
  expect(writeNpy(array)).toEqual(numpyFile(name))
})

const STORED = fromBase64(
  'UEsDBBQAAAAAAAAAIQBPWQIysAAAALAAAAAFAAAAYS5ucHmTTlVNUFkBAHYAeydkZXNjcic6ICc8ZjgnLCAnZm9ydHJhbl9vcmRlcic6IFRydWUsICdzaGFwZSc6ICgyLCAzKSwgfSAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgCgAAAAAAAPA/AAAAAAAAEEAAAAAAAAAAQAAAAAAAABRAAAAAAAAACEAAAAAAAABZQFBLAwQUAAAAAAAAACEArFm8dZAAAACQAAAABQAAAHYubnB5k05VTVBZAQB2AHsnZGVzY3InOiAnPGY4JywgJ2ZvcnRyYW5fb3JkZXInOiBGYWxzZSwgJ3NoYXBlJzogKDIsKSwgfSAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgIAoAAAAAAADgPwAAAAAAAADAUEsBAhQAFAAAAAAAAAAhAE9ZAjKwAAAAsAAAAAUAAAAAAAAAAAAAAAAAAAAAAGEubnB5UEsBAhQAFAAAAAAAAAAhAKxZvHWQAAAAkAAAAAUAAAAAAAAAAAAAAAAA0wAAAHYubnB5UEsFBgAAAAACAAIAZgAAAIYBAAAAAA==',
)
const COMPRESSED = fromBase64(
  'UEsDBBQAAAAIAAAAIQBPWQIyWQAAALAAAAAFAAAAYS5ucHmb7BfqGxDJyFDGUK2eklqcXKRupaBuk2ahrqOgnpZfVFKUmBefX5SSChIPKSpNBQoXZyQWpAK5GkY6CsaaOgq1CuQDLgYw+GAPoQUcIDQDlBaB0hxQOtIBAFBLAwQUAAAACAAAACEArFm8dU0AAACQAAAABQAAAHYubnB5m+wX6hsQychQxlCtnpJanFykbqWgbpNmoa6joJ6WX1RSlJgXn1+UkgoSd0vMKU4FihdnJBakAvkaRjqaOgq1ChQALgYweGAPoRkOAABQSwECFAAUAAAACAAAACEAT1kCMlkAAACwAAAABQAAAAAAAAAAAAAAAAAAAAAAYS5ucHlQSwECFAAUAAAACAAAACEArFm8dU0AAACQAAAABQAAAAAAAAAAAAAAAAB8AAAAdi5ucHlQSwUGAAAAAAIAAgBmAAAA7AAAAAAA',
)

test.each([
  [false, STORED],
  [true, COMPRESSED],
])('.npz with compress %s', (compress, bytes) => {
  expect(writeNpz({ a: plain, v: [0.5, -2] }, { compress })).toEqual(bytes)
  expect(readNpz(bytes).matrix('a')).toEqual(plain)
})
