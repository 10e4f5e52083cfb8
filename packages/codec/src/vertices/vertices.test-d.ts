import { expectError, expectType } from 'tsd'
import * as c from '../index.js'

declare const bytes: Uint8Array

const Vertex = c.struct({
  position: c.vector(c.f32le, 3),
  normal: c.unorm10_10_10_2,
  uv: c.vector(c.unorm16le, 2),
})
expectType<20>(Vertex.size)
expectType<{ position: c.Vec<3>; normal: c.Vec<4>; uv: c.Vec<2> }>(Vertex.decode(bytes))
expectType<Float32Array>(c.typedArray(c.snorm8, c.toEnd).decode(bytes))
expectError(c.unorm8x4_bgra.encode([1, 1, 1]))

expectType<c.Attribute<Float32Array>>(c.attribute(Vertex, bytes, 'position'))
expectType<c.Attribute<Uint16Array>>(c.attribute(Vertex, bytes, 'uv', Uint16Array))
expectError(c.attribute(Vertex, bytes, 'color'))

expectType<c.VertexLayout>(c.vertexLayout(Vertex))
expectError(c.vertexLayout(c.struct({ name: c.utf8(c.u8) })))
expectError(c.toWgsl(Vertex))
