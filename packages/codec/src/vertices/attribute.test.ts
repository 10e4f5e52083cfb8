import { expect, test } from 'vitest'
import * as c from '../index.js'

const Vertex = c.struct({
  joints: c.vector(c.u8, 4),
  position: c.vector(c.f32le, 3),
  uv: c.vector(c.unorm16le, 2),
})

test('an attribute shares the bytes, and counts in elements', () => {
  const bytes = new Uint8Array(48).subarray(8)
  const { data, stride, offset } = c.attribute(Vertex, bytes, 'position')
  data[stride + offset + 2] = 7
  expect([data.length, c.cursor(Vertex, bytes).at(1).position[2]]).toEqual([10, 7])
  expect(c.attribute(Vertex, bytes, 'joints', Uint8Array)).toEqual({ data: bytes, stride: 20, offset: 0 })
})

test.each([
  ['the numbers of a Float32Array', () => c.attribute(Vertex, new Uint8Array(20), 'uv')],
  ['a field of the struct', () => c.attribute(Vertex, new Uint8Array(20), 'normal' as never)],
  ['a multiple of 20 bytes', () => c.attribute(Vertex, new Uint8Array(24), 'position')],
  ['byteOffset', () => c.attribute(Vertex, new Uint8Array(21).subarray(1), 'position')],
  ['the size of a vertex', () => c.attribute(c.struct({ x: c.f32le, id: c.u8 }), new Uint8Array(5), 'x')],
  [
    'the numbers of',
    () =>
      c.attribute(c.struct({ m: c.matrix(c.f32le, 3, 3) }, { layout: c.std430 }), new Uint8Array(48), 'm'),
  ],
])('expected %s', (message, action) => {
  expect(action).toThrow(message)
})
