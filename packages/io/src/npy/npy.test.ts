import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../../scripts/shared-data.js'
import { ArgumentError, DimensionError, FormatError, readNpy, readNpyVector, writeNpy } from '../index.js'
import { anyMatrix, ascii, numpyFile, rowsOf, seeded, thrownBy } from '../testing/support.js'

const bothOrders = (codes) => codes.split(' ').flatMap((code) => [`<${code}`, `>${code}`])

const withHeader = (dictionary, data = '') =>
  ascii(`\x93NUMPY\x01\0${String.fromCharCode(dictionary.length)}\0${dictionary}${data}`)

test.each(['|u1', ...bothOrders('u2 u4 u8'), 'column-major', 'version 2', 'version 3'])(
  'reads %s',
  (name) => {
    expect(rowsOf(readNpy(numpyFile(name)))).toEqual([
      [1, 2, 3],
      [4, 5, 100],
    ])
  },
)

test.each(['|i1', ...bothOrders('i2 i4 i8 f2 f4 f8')])('reads %s', (name) => {
  expect(rowsOf(readNpy(numpyFile(name)))).toEqual([
    [1, -2, 3],
    [4, -5, 100],
  ])
})

test('reads booleans, vectors, scalars and empty arrays', () => {
  expect(rowsOf(readNpy(numpyFile('bool'))).flat()).toEqual([0, 1, 0, 1, 0, 1])
  expect(rowsOf(readNpy(numpyFile('vector')))).toEqual([[0.5], [-2], [Infinity]])
  expect(readNpyVector(numpyFile('2^53'), { length: 2 })).toEqual(Float64Array.of(2 ** 53, -(2 ** 53)))
  expect(rowsOf(readNpy(numpyFile('scalar')))).toEqual([[7]])
  expect(readNpy(numpyFile('empty'))).toMatchObject({ rows: 0, cols: 3 })
})

test('reads the headers of other writers', () => {
  const file = withHeader('{"shape":(2L,1L),"fortran_order":False,"descr":"u1"}', '\x05\x06')
  expect(rowsOf(readNpy(file))).toEqual([[5], [6]])
})

test.each([
  ["'|b1'", '\xff\0', [1, 0]],
  ["'?'", '\0\x02', [0, 1]],
  ["'b'", '\xff\x01', [-1, 1]],
  ["'>h'", '\x01\0\xff\xfe', [256, -2]],
  ["u'uint16'", '\x01\0\0\x01', [1, 256]],
  ["'|u1'", '\x05\x06 and what was saved next', [5, 6]],
])('reads %s holding %j as NumPy does', (descr, data, values) => {
  const file = withHeader(`{'descr':${descr},'fortran_order':False,'shape':(2,)}`, data)
  expect([...readNpyVector(file)]).toEqual(values)
})

test('reads at an odd offset, and shares no memory with the input', () => {
  const file = numpyFile('vector')
  expect(readNpy(Uint8Array.of(0, ...file).subarray(1))).toEqual(readNpy(file))
  const vector = readNpyVector(file)
  file.fill(0)
  expect(vector[0]).toBe(0.5)
})

test.each([
  [numpyFile('complex'), 'complex numbers'],
  [numpyFile('3 axes'), 'at most 2 axes, received 3 (1x2x1)'],
  [numpyFile('2^53 + 1'), '9007199254740993 at index 1'],
  [numpyFile('pickle'), 'pickled Python objects'],
  [numpyFile('records'), 'records'],
  [numpyFile('strings'), 'strings'],
  [numpyFile('long double'), 'long doubles'],
  [numpyFile('savez'), '.npz'],
  [ascii('\x93NUMPY\x04\0\0\0'), 'received 4.0'],
  [ascii('\x93NUMPY\x02\0\xff\xff\xff\xff'), 'a whole header'],
  [withHeader("{'descr':'<f8','fortran_order':False,'shape':(9000,9000)}"), '648000000 bytes of data'],
  [withHeader("{'descr':'<f8','fortran_order':False,'shape':(99999999999999,0)}"), 'maxElements'],
  [withHeader("{'descr':'<f8','fortran_order':False,'shape':(-1,)}"), 'a valid shape'],
  [withHeader("{'descr':'|u1','fortran_order':False,'shape':(3,)}", 'ab'), 'received 2'],
])('refusal %#', (file, message) => {
  const error = thrownBy(() => readNpy(file))
  expect(error).toBeInstanceOf(FormatError)
  expect(error.message).toContain(message)
})

test('a file cut anywhere is refused', () => {
  const file = numpyFile('<f8')
  for (let end = 0; end < file.length; end++)
    expect(() => readNpy(file.subarray(0, end))).toThrow(FormatError)
})

test('a stated shape is checked', () => {
  expect(() => readNpy(numpyFile('<f8'), { rows: 3 })).toThrow(DimensionError)
  expect(() => readNpyVector(numpyFile('<f8'))).toThrow('expected a vector, received 2x3')
  expect(() => readNpyVector(numpyFile('vector'), { length: 2 })).toThrow(DimensionError)
})

test('numbers read back exactly', () => {
  fc.assert(
    fc.property(anyMatrix, (matrix) => {
      expect(readNpy(writeNpy(matrix))).toEqual(matrix)
    }),
    seeded,
  )
})

test.each([null, 'text', [[1, 2]], [1, undefined]])('%j is not written', (array) => {
  expect(() => writeNpy(array)).toThrow(ArgumentError)
})

describe.skipIf(!hasSharedData)('public files', () => {
  // The sum of each element times its place in column-major order, from 1, as NumPy reads the file.
  test.each([
    ['10-float16', 5378.0],
    ['10-float32', 4694.0],
    ['10-int64', 5578.0],
    ['65x65-float64', 1114735629.0],
  ])('%s', (name, weightedSum) => {
    const { data } = readNpy(readSharedData(`npy/${name}.npy`))
    expect(data.reduce((total, value, i) => total + value * (i + 1), 0) / weightedSum).toBeCloseTo(1, 12)
  })

  test.each(['10-complex128', '4x4x4x4x4-float64', 'c-order', 'f-order'])('%s is refused', (name) => {
    expect(() => readNpy(readSharedData(`npy/${name}.npy`))).toThrow(FormatError)
  })
})
