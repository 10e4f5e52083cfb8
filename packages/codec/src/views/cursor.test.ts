import { expect, test } from 'vitest'
import * as c from '../index.js'
import { onBothPaths } from '../testing/paths.js'

const Normal = c.vector(c.f32le, 3)
const floats = Float32Array.from({ length: 12 }, (_, i) => i)

onBothPaths(() => {
  test.each([
    [0, [0, 1, 2, 6, 7, 8]],
    [12, [3, 4, 5, 9, 10, 11]],
  ])('the last record needs no whole stride, from byte %d', (offset, expected) => {
    const normals = c.cursor(Normal, floats, { offset, stride: 24 })
    expect(Array.from(normals, (normal) => [...normal]).flat()).toEqual(expected)
  })
})

test('a record that is cut, and records that overlap, are refused', () => {
  expect(() => c.cursor(Normal, floats, { offset: 16, stride: 24 })).toThrow(
    '[1] at byte 40: needs 12 bytes, 8 left',
  )
  expect(() => c.cursor(Normal, floats, { stride: 24, count: 3 })).toThrow(c.DecodeError)
  expect(() => c.cursor(Normal, floats, { stride: 8 })).toThrow('a stride of 12 or more')
})
