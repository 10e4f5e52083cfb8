import { expect, test } from 'vitest'
import { ArgumentError, colors, DimensionError, image } from './index.js'

const blues = ({ data }) => [...data].filter((_, i) => i % 4 === 2)

test('pixels lie row by row', () => {
  const picture = image.create(3, 2)
  image.set(picture, 1, 1, [1, 0, 0.2])
  expect([...picture.data.subarray(16, 20)]).toEqual([255, 0, 51, 255])
  expect(image.get(picture, 1, 1)).toEqual([1, 0, 0.2, 1])
  expect(() => image.get(picture, 3, 0)).toThrow(DimensionError)
  expect(() => image.set(picture, 0, -1, colors.red)).toThrow(DimensionError)
})

test('from wraps bytes of the right length', () => {
  const data = new Uint8ClampedArray(8)
  expect(image.from(2, 1, data).data).toBe(data)
  expect(() => image.from(2, 2, data)).toThrow('image.from: expected 16 bytes for 2x2 pixels, received 8')
  expect(() => image.create(1e6, 1e6)).toThrow(DimensionError)
  expect(() => image.create(-1, -1)).toThrow(DimensionError)
})

test.each([0, 1, 7])('fill covers %d pixels', (width) => {
  const picture = image.create(width, 1)
  image.fill(picture, colors.blue)
  expect(blues(picture)).toEqual(Array(width).fill(255))
})

test('a scan line is a view, and is replaced whole', () => {
  const picture = image.create(2, 2)
  const line = image.scanLine(picture, 1)
  image.setScanLine(picture, 1, [0x01020304, 0x05060708], 'rgba')
  expect([...line]).toEqual([1, 2, 3, 4, 5, 6, 7, 8])
  expect(() => image.setScanLine(picture, 0, [1], 'rgb')).toThrow(DimensionError)
  expect(() => image.scanLine(picture, 2)).toThrow(DimensionError)
})

test('a run continues on the next line, and is written whole or not at all', () => {
  const picture = image.create(2, 2)
  image.writePacked(picture, [1, 2], 'rgb', { x: 1 })
  expect(() => image.writePacked(picture, [9, 9, 9], 'rgb', { y: 1 })).toThrow(DimensionError)
  expect(() => image.writePacked(picture, [9, 2 ** 24], 'rgb')).toThrow(ArgumentError)
  expect(blues(picture)).toEqual([0, 1, 2, 0])
})

test('a run may come from the image itself', () => {
  const picture = image.from(3, 1, new Uint8ClampedArray(Uint32Array.of(0x01010101, 0x02020202, 0).buffer))
  image.writePacked(picture, new Uint32Array(picture.data.buffer, 0, 2), 'abgr', { x: 1 })
  expect(blues(picture)).toEqual([1, 1, 2])
})

test('paste copies a block that fits', () => {
  const [picture, block] = [image.create(3, 3), image.create(2, 2)]
  image.writePacked(block, [1, 2, 3, 4], 'rgb')
  image.paste(picture, block, { x: 1, y: 1 })
  expect(blues(picture)).toEqual([0, 0, 0, 0, 1, 2, 0, 3, 4])
  expect(() => image.paste(picture, block, { x: 2 })).toThrow(DimensionError)
})

test('refuses a position that is not { x, y }', () => {
  const picture = image.create(2, 2)
  expect(() => image.paste(picture, image.create(1, 1), 1, 1)).toThrow('image.paste: expected a position')
  expect(() => image.writePacked(picture, [0], 'rgb', [1, 1])).toThrow(
    'image.writePacked: expected a position',
  )
})

test.each([0, 1])('packed pixels of every order reach bytes that start at offset %i', (offset) => {
  const pixels = { rgb: 0x010203, rgba: 0x010203ff, argb: 0xff010203, abgr: 0xff030201, bgra: 0x030201ff }
  for (const [order, pixel] of Object.entries(pixels)) {
    const picture = image.from(1, 2, new Uint8ClampedArray(new ArrayBuffer(9), offset, 8))
    image.setScanLine(picture, 1, [pixel], order)
    expect([...picture.data]).toEqual([0, 0, 0, 0, 1, 2, 3, 255])
  }
})
