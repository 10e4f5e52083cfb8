import { expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../../scripts/shared-data.js'
import {
  ArgumentError,
  DimensionError,
  FormatError,
  readNpyTensor,
  readNpz,
  writeNpy,
  writeNpz,
} from '../index.js'
import { ascii } from '../testing/support.js'
import { counting, tensorFile } from '../testing/tensors.js'

const SHAPE = [2, 3, 4]

const declaring = (shape) => {
  const dictionary = `{'descr':'<f8','fortran_order':False,'shape':(${shape},)}`
  return ascii(`\x93NUMPY\x01\0${String.fromCharCode(dictionary.length)}\0${dictionary}`)
}

test.each([
  ['|u1', Uint8Array],
  ['|i1', Int8Array],
  ['<u2', Uint16Array],
  ['<i2', Int16Array],
  ['<u4', Uint32Array],
  ['<i4', Int32Array],
  ['<u8', BigUint64Array],
  ['<i8', BigInt64Array],
  ['<f4', Float32Array],
  ['<f8', Float64Array],
])('reads %s, and writes the bytes that NumPy does', (name, kind) => {
  expect(readNpyTensor(tensorFile(name))).toEqual(counting(SHAPE, kind))
  expect(writeNpy(counting(SHAPE, kind))).toEqual(tensorFile(name))
})

test.each([
  ['<f2', Float32Array],
  ['>i2', Int16Array],
  ['>i8', BigInt64Array],
  ['>f4', Float32Array],
  ['column-major', Int16Array],
])('reads %s', (name, kind) => {
  expect(readNpyTensor(tensorFile(name))).toEqual(counting(SHAPE, kind))
})

test('reads booleans, and reads and writes no axes and no elements', () => {
  expect(readNpyTensor(tensorFile('bool')).data.join('')).toBe('100'.repeat(8))
  for (const [name, tensor] of Object.entries({
    scalar: { shape: [], data: Int32Array.of(7) },
    empty: { shape: [2, 0, 3], data: new Float32Array(0) },
  })) {
    expect(readNpyTensor(tensorFile(name))).toEqual(tensor)
    expect(writeNpy(tensor)).toEqual(tensorFile(name))
  }
})

test('shares no memory with the file, and writes only its own part of a buffer', () => {
  const file = tensorFile('<f4')
  expect(readNpyTensor(file).data.buffer).not.toBe(file.buffer)
  const part = { shape: [2], data: Int16Array.of(1, 2, 3, 4).subarray(1, 3) }
  expect(readNpyTensor(writeNpy(part)).data).toEqual(Int16Array.of(2, 3))
})

test('converts to the kind that is asked for, unless a value does not fit', () => {
  expect(readNpyTensor(tensorFile('<i8'), { kind: Float32Array })).toEqual(counting(SHAPE, Float32Array))
  expect(readNpyTensor(tensorFile('<f8'), { kind: Uint8Array })).toEqual(counting(SHAPE, Uint8Array))
  const file = writeNpy({ shape: [3], data: Float64Array.of(1, 1e300, 0.5) })
  expect(() => readNpyTensor(file, { kind: Float32Array })).toThrow(
    'readNpyTensor: expected values that fit Float32Array, received 1e+300 at index 1',
  )
  expect(() => readNpyTensor(file, { kind: Int32Array })).toThrow(FormatError)
})

test('checks the stated shape', () => {
  const file = tensorFile('<f4')
  expect(readNpyTensor(file, { shape: ['images', 3, 4] }).shape).toEqual(SHAPE)
  expect(() => readNpyTensor(file, { shape: ['images', 4, 3] })).toThrow(
    'readNpyTensor: sizes differ on axis 1: 4 and 3 (expected [images, 4, 3], received [2, 3, 4])',
  )
  expect(() => readNpyTensor(file, { shape: [2, 3] })).toThrow('numbers of axes differ: 2 and 3')
  expect(() => readNpyTensor(file, { shape: [2, 'n', 'n'] })).toThrow('sizes differ for the name n: 3 and 4')
  expect(() => readNpyTensor(file, { shape: [2, -1, 4] })).toThrow(DimensionError)
  for (const options of [{ shape: 3 }, { kind: 'float32' }, SHAPE]) {
    expect(() => readNpyTensor(file, options as never)).toThrow(ArgumentError)
  }
})

test('refuses from the header what is too large or cut short', () => {
  expect(() => readNpyTensor(tensorFile('<f4'), { maxElements: 23 })).toThrow('at most 23 elements')
  expect(() => readNpyTensor(tensorFile('<f4').subarray(0, -1))).toThrow(
    '96 bytes of data for [2, 3, 4], received 95',
  )
  for (const shape of ['9999,9999,9999', '0,1125899906842624', Array(65).fill(1)]) {
    expect(() => readNpyTensor(declaring(shape))).toThrow(FormatError)
  }
})

test('reads and writes tensors in a .npz file', () => {
  const archive = readNpz(tensorFile('npz'))
  const labels = { shape: [2], data: BigInt64Array.of(2n ** 62n + 1n, -1n) }
  expect(archive.tensor('images', { shape: ['n', 3, 4] })).toEqual(counting(SHAPE, Uint8Array))
  expect(archive.tensor('labels')).toEqual(labels)
  expect(readNpz(writeNpz({ labels, bias: [1] }, { compress: true })).tensor('labels')).toEqual(labels)
})

test.skipIf(!hasSharedData)('reads public files', () => {
  expect(readNpyTensor(readSharedData('npy/4x4x4x4x4-float64.npy')).shape).toEqual([4, 4, 4, 4, 4])
  // Both hold 1 to 6, each four times along the last axis.
  for (const name of ['c-order', 'f-order']) {
    expect(readNpyTensor(readSharedData(`npy/${name}.npy`), { shape: SHAPE }).data.join('')).toBe(
      '111122223333444455556666',
    )
  }
  expect(() => readNpyTensor(readSharedData('npy/10-complex128.npy'))).toThrow('complex numbers')
})
