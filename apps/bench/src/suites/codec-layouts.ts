// Vertex formats, C unions and C bit fields. No other library has them, so each races the loop that a user would write.
import * as c from '@shapewise/codec'
import { rowsOf, viaLoop } from '../codec/field-rows.js'
import { kind } from '../codec/plain-kinds.js'
import { type Group, group, row } from '../harness/index.js'

export { useOtherSchemas as warmUp } from '../codec/other-schemas.js'

type Four = [number, number, number, number]

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
}

/** The bytes of a table with its count filled in, and a view of them. */
function table(count: number, size: number): [Uint8Array, DataView] {
  const bytes = new Uint8Array(2 + count * size)
  const data = viewOf(bytes)
  data.setUint16(0, count, true)
  return [bytes, data]
}

const fraction = (i: number): number => (i % 101) / 100

const normalized = kind(
  'unorm8 snorm8 unorm16le snorm16le',
  'normalized numbers',
  c.struct({ a: c.unorm8, b: c.snorm8, c: c.unorm16le, d: c.snorm16le }),
  (i) => ({ a: fraction(i), b: -fraction(i), c: fraction(3 * i), d: fraction(7 * i) - 0.5 }),
  viaLoop<Record<'a' | 'b' | 'c' | 'd', number>>(
    (bytes) => {
      const data = viewOf(bytes)
      const rows = new Array(data.getUint16(0, true))
      for (let i = 0, at = 2; i < rows.length; i++, at += 6) {
        rows[i] = {
          a: data.getUint8(at) / 255,
          b: Math.max(-1, data.getInt8(at + 1) / 127),
          c: data.getUint16(at + 2, true) / 65535,
          d: Math.max(-1, data.getInt16(at + 4, true) / 32767),
        }
      }
      return rows
    },
    (rows) => {
      const [bytes, data] = table(rows.length, 6)
      for (let i = 0, at = 2; i < rows.length; i++, at += 6) {
        data.setUint8(at, Math.round(255 * rows[i].a))
        data.setInt8(at + 1, Math.round(127 * rows[i].b))
        data.setUint16(at + 2, Math.round(65535 * rows[i].c), true)
        data.setInt16(at + 4, Math.round(32767 * rows[i].d), true)
      }
      return bytes
    },
  ),
)

const packed = kind(
  'unorm10_10_10_2 snorm10_10_10_2 unorm8x4_bgra',
  'packed vectors',
  c.struct({ weights: c.unorm10_10_10_2, normal: c.snorm10_10_10_2, color: c.unorm8x4_bgra }),
  (i) => {
    const four: Four = [fraction(i), fraction(3 * i), fraction(7 * i), 1]
    return { weights: four, normal: four, color: four }
  },
  viaLoop<Record<'weights' | 'normal' | 'color', Four>>(
    (bytes) => {
      const data = viewOf(bytes)
      const rows = new Array(data.getUint16(0, true))
      const signed = (word: number): number => Math.max(-1, (word >> 22) / 511)
      for (let i = 0, at = 2; i < rows.length; i++, at += 12) {
        const w = data.getInt32(at, true)
        const n = data.getInt32(at + 4, true)
        rows[i] = {
          weights: [(w & 1023) / 1023, ((w >> 10) & 1023) / 1023, ((w >> 20) & 1023) / 1023, (w >>> 30) / 3],
          normal: [signed(n << 22), signed(n << 12), signed(n << 2), Math.max(-1, n >> 30)],
          color: [bytes[at + 10] / 255, bytes[at + 9] / 255, bytes[at + 8] / 255, bytes[at + 11] / 255],
        }
      }
      return rows
    },
    (rows) => {
      const [bytes, data] = table(rows.length, 12)
      const word = (v: Four, max: number, last: number): number =>
        (Math.round(max * v[0]) & 1023) |
        ((Math.round(max * v[1]) & 1023) << 10) |
        ((Math.round(max * v[2]) & 1023) << 20) |
        (Math.round(last * v[3]) << 30)
      for (let i = 0, at = 2; i < rows.length; i++, at += 12) {
        const { weights, normal, color } = rows[i]
        data.setInt32(at, word(weights, 1023, 3), true)
        data.setInt32(at + 4, word(normal, 511, 1), true)
        bytes[at + 8] = Math.round(255 * color[2])
        bytes[at + 9] = Math.round(255 * color[1])
        bytes[at + 10] = Math.round(255 * color[0])
        bytes[at + 11] = Math.round(255 * color[3])
      }
      return bytes
    },
  ),
)

const bitFields = kind(
  'cBitField cBitPadding',
  'C bit fields',
  c.struct(
    {
      mode: c.cBitField(c.u32le, 3),
      gap: c.cBitPadding(c.u32le, 2),
      rate: c.cBitField(c.u32le, 14),
      trim: c.cBitField(c.i32le, 13),
    },
    { layout: c.cLayout },
  ),
  (i) => ({ mode: i % 8, rate: 7 * i, trim: 500 - i }),
  viaLoop<Record<'mode' | 'rate' | 'trim', number>>(
    (bytes) => {
      const data = viewOf(bytes)
      const rows = new Array(data.getUint16(0, true))
      for (let i = 0; i < rows.length; i++) {
        const word = data.getInt32(2 + 4 * i, true)
        rows[i] = { mode: word & 7, rate: (word >> 5) & 16383, trim: word >> 19 }
      }
      return rows
    },
    (rows) => {
      const [bytes, data] = table(rows.length, 4)
      for (let i = 0; i < rows.length; i++) {
        data.setInt32(2 + 4 * i, rows[i].mode | (rows[i].rate << 5) | (rows[i].trim << 19), true)
      }
      return bytes
    },
  ),
)

const union = kind(
  'cUnion',
  'a C union',
  c.cUnion({ word: c.u32le, real: c.f32le }),
  (i) => ({ real: i / 8 }),
  viaLoop<{ word: number; real: number }>(
    (bytes) => {
      const data = viewOf(bytes)
      const rows = new Array(data.getUint16(0, true))
      for (let i = 0; i < rows.length; i++) {
        rows[i] = { word: data.getUint32(2 + 4 * i, true), real: data.getFloat32(2 + 4 * i, true) }
      }
      return rows
    },
    (rows) => {
      const [bytes, data] = table(rows.length, 4)
      for (let i = 0; i < rows.length; i++) data.setFloat32(2 + 4 * i, rows[i].real, true)
      return bytes
    },
  ),
)

// A value that was decoded has every member, and encoding checks that they agree.
const wholeUnion = {
  ...union,
  about: 'a C union with all its members',
  value: (i: number) => ({ real: i / 8, word: new Uint32Array(Float32Array.of(i / 8).buffer)[0] }),
}

const VERTICES = 10_000
const vertices = Uint8Array.from({ length: 16 * VERTICES }, (_, i) => i % 251)
const Uv = c.struct({ u: c.unorm16le, v: c.unorm16le })

function sumWithCursor(): number {
  const uvs = c.cursor(Uv, vertices, { offset: 12, stride: 16 })
  let sum = 0
  for (let i = 0; i < uvs.length; i++) sum += uvs.at(i).v
  return sum
}

function sumWithLoop(): number {
  const data = viewOf(vertices)
  let sum = 0
  for (let at = 14; at < vertices.length; at += 16) sum += data.getUint16(at, true) / 65535
  return sum
}

export default (): Group[] => [
  group('codec', 'Vertex formats and C types', [
    ...[normalized, packed, bitFields, union].flatMap(rowsOf),
    rowsOf(wholeUnion)[1],
    row(
      'decode cursor',
      'sum one normalized field, with a stride',
      sumWithCursor,
      { 'a plain loop': sumWithLoop },
      { items: VERTICES },
    ),
  ]),
]
