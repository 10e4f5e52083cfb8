import { expect, test } from 'vitest'
import { f16be, u16be } from '../index.js'

// Recorded from numpy.float16.
test.each([
  [0.1, 0x2e66],
  [1.00048828125, 0x3c00],
  [1.00146484375, 0x3c02],
  [1.0004882812509095, 0x3c01],
  [2.9802322387695312e-8, 0x0000],
  [8.940696716308594e-8, 0x0002],
  [2047.9, 0x6800],
  [65519.9, 0x7bff],
  [-6.1e-5, 0x83ff],
])('%d rounds to the nearest half, ties to even', (value, bits) => {
  expect(u16be.decode(f16be.encode(value))).toBe(bits)
})

test('every half but NaN survives a round trip', () => {
  const changed = Array.from({ length: 65536 }, (_, bits) => bits).filter(
    (bits) => u16be.decode(f16be.encode(f16be.decode(u16be.encode(bits)))) !== bits,
  )
  expect(changed.filter((bits) => (bits & 0x7fff) <= 0x7c00)).toEqual([])
})
