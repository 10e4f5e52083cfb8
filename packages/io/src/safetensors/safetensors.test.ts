import { expect, test } from 'vitest'
import { ArgumentError, DimensionError, FormatError, readSafetensors, writeSafetensors } from '../index.js'
import { ascii } from '../testing/support.js'
import { counting, tensorFile } from '../testing/tensors.js'

const KINDS = {
  uint8: Uint8Array,
  int8: Int8Array,
  uint16: Uint16Array,
  int16: Int16Array,
  uint32: Uint32Array,
  int32: Int32Array,
  uint64: BigUint64Array,
  int64: BigInt64Array,
  float32: Float32Array,
  float64: Float64Array,
}

const RECORDED = {
  ...Object.fromEntries(Object.entries(KINDS).map(([name, kind]) => [name, counting([1, 2, 3], kind)])),
  é: { shape: [], data: Float32Array.of(2.5) },
  empty: counting([0, 2], Float32Array),
}

function fileOf(header, data = '') {
  const json = typeof header === 'string' ? header : JSON.stringify(header)
  return ascii(`${String.fromCharCode(json.length)}\0\0\0\0\0\0\0${json}${data}`)
}

const entry = (dtype, count, start, end) => ({ dtype, shape: [count], data_offsets: [start, end] })

test('reads what the reference library wrote, and writes the same bytes', () => {
  const { names, metadata, tensor } = readSafetensors(tensorFile('safetensors'))
  expect(Object.fromEntries(names.map((name) => [name, tensor(name)]))).toEqual(RECORDED)
  expect(metadata).toEqual({ format: 'np' })
  expect(writeSafetensors(RECORDED, { metadata })).toEqual(tensorFile('safetensors'))
})

test('reads 16-bit floats and booleans', () => {
  const { tensor, metadata } = readSafetensors(tensorFile('narrow safetensors'))
  expect(tensor('half').data).toEqual(Float32Array.of(1.5, -2, 65504))
  expect(tensor('mask').data).toEqual(Uint8Array.of(1, 0))
  expect(metadata).toEqual({})
})

// The smallest, 1, the largest and the special values of each format.
test.each([
  ['BF16', '\x01\0\x80\x3f\x7f\xff\x80\x7f', [2 ** -133, 1, -255 * 2 ** 120, Infinity]],
  ['F8_E4M3', '\x01\x08\x38\xfe\x7f', [2 ** -9, 2 ** -6, 1, -448, Number.NaN]],
  ['F8_E5M2', '\x01\x04\x3c\x7b\xfc\x7d', [2 ** -16, 2 ** -14, 1, 57344, -Infinity, Number.NaN]],
])('reads %s', (dtype, data, values) => {
  const file = fileOf({ x: entry(dtype, values.length, 0, data.length) }, data)
  expect(Array.from(readSafetensors(file).tensor('x', { kind: Float64Array }).data)).toEqual(values)
})

test('checks what is expected of a tensor', () => {
  const { tensor } = readSafetensors(tensorFile('safetensors'))
  expect(tensor('int64', { shape: [1, 'n', 3], kind: Int32Array })).toEqual(RECORDED.int32)
  expect(() => tensor('int64', { shape: [1, 3, 2] })).toThrow(DimensionError)
  expect(() => tensor('int64', { maxElements: 5 })).toThrow('at most 5 elements')
  expect(() => tensor('toString')).toThrow('expected a tensor named "toString"')
})

test('one tensor that cannot be read spoils no other', () => {
  const header = { a: entry('F4', 2, 0, 1), b: entry('U8', 2, 1, 2), c: entry('U8', 1, 2, 3) }
  const { tensor } = readSafetensors(fileOf(header, 'abc'))
  expect(() => tensor('a')).toThrow('received "F4"')
  expect(() => tensor('b')).toThrow('expected 2 bytes for "b"')
  expect(tensor('c').data).toEqual(Uint8Array.of(99))
})

test.each([
  ['nothing', new Uint8Array(0), 'a safetensors file'],
  ['a .npy file', tensorFile('<f4'), 'received a NumPy .npy file'],
  ['half a header', tensorFile('safetensors').subarray(0, 20), 'a header of'],
  ['half the data', tensorFile('safetensors').subarray(0, -1), 'a file of'],
  ['bytes after the data', fileOf({}, 'x'), 'a file of 10 bytes, received 11'],
  ['broken JSON', fileOf('{"a"'), 'a JSON object'],
  ['broken UTF-8', fileOf('{"\xff":1}'), 'a JSON object'],
  ['a list', fileOf([]), 'a JSON object'],
  ['a negative size', fileOf({ a: entry('U8', -1, 0, 0) }), 'a dtype, a shape and two data_offsets for "a"'],
  ['a gap', fileOf({ a: entry('U8', 1, 1, 2) }, 'ab'), '"a" to start at byte'],
  ['an overlap', fileOf({ a: entry('U8', 2, 0, 2), b: entry('U8', 1, 1, 2) }, 'ab'), '"b" to start at byte'],
  ['a number as metadata', fileOf({ __metadata__: { epoch: 1 } }), 'values are strings'],
])('refuses %s', (_, file, words) => {
  expect(() => readSafetensors(file)).toThrow(FormatError)
  expect(() => readSafetensors(file)).toThrow(words)
})

test('any text can be a name, but for what the format cannot hold', () => {
  const names = ['', '__proto__', 'a"b\n', '😀']
  const tensors = Object.fromEntries(names.map((name) => [name, RECORDED.int8]))
  expect(readSafetensors(writeSafetensors(tensors)).names).toEqual(names)
  for (const wrong of [
    { __metadata__: RECORDED.int8 },
    { '\ud800': RECORDED.int8 },
    { a: [1] },
    [RECORDED.int8],
  ]) {
    expect(() => writeSafetensors(wrong as never)).toThrow(ArgumentError)
  }
  expect(() => writeSafetensors({}, { metadata: { epoch: 1 } as never })).toThrow(ArgumentError)
})
