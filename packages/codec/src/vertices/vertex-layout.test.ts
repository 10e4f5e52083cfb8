import { expect, test } from 'vitest'
import * as c from '../index.js'

test('a matrix takes a location for each column, and padding takes none', () => {
  const Instance = c.struct({
    id: c.u16le,
    gap: c.padding(2),
    turn: c.matrix(c.f32le, 3, 2),
    tint: c.unorm8x4_bgra,
  })
  expect(c.vertexLayout(Instance, { stepMode: 'instance', firstLocation: 2 })).toEqual({
    arrayStride: 32,
    stepMode: 'instance',
    attributes: [
      { format: 'uint16', offset: 0, shaderLocation: 2 },
      { format: 'float32x3', offset: 4, shaderLocation: 3 },
      { format: 'float32x3', offset: 16, shaderLocation: 4 },
      { format: 'unorm8x4-bgra', offset: 28, shaderLocation: 5 },
    ],
  })
})

test.each<[string, c.Codec<object, never, number>]>([
  ['a to have a vertex format', c.struct({ a: c.vector(c.unorm8, 3), b: c.u8 })],
  ['a to have a vertex format', c.struct({ a: c.f32be })],
  ['a to have a vertex format', c.struct({ a: c.snorm10_10_10_2 })],
  ['a to have a vertex format', c.struct({ a: c.array(c.f32le, 2) }, { layout: c.std140 })],
  ['b at a multiple of 4', c.struct({ a: c.u16le, b: c.f32le, z: c.u16le })],
  ['a size that is a multiple of 4', c.struct({ a: c.u16le })],
  ['a struct of fixed size', c.vector(c.f32le, 2)],
])('expected %s', (message, vertex) => {
  expect(() => c.vertexLayout(vertex)).toThrow(message)
})
