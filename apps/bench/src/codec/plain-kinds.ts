// Numbers, text and the other fields that stand alone.
import * as c from '@shapewise/codec'
import * as packed from 'micro-packed'
import { container, type Kind, viaBinaryParser, viaLoop, viaMicroPacked, viaProtodef } from './field-rows.js'

export function kind<Value>(
  covers: string,
  about: string,
  codec: c.Codec<unknown, Value>,
  value: (i: number) => NoInfer<Value>,
  ...peers: Kind<Value>['peers']
): Kind<unknown> {
  return { covers, about, codec, value, peers } as Kind<unknown>
}

const EXPORTS = new Map<string, unknown>(Object.entries(c))

/** A record of these numbers, which protodef spells `lu16` where we have `u16le`, and `u16` for `u16be`. */
function numbers(covers: string, about: string, value: (i: number) => number | bigint): Kind<unknown> {
  const names = covers.split(' ')
  const each = <T>(make: (name: string) => T) => Object.fromEntries(names.map((name) => [name, make(name)]))
  const codec = c.struct(each((name) => EXPORTS.get(name)) as Record<string, c.Codec<unknown, unknown>>)
  const theirs = container(each((name) => name.replace(/(.*)le$/, 'l$1').replace(/be$/, '')))
  return kind(covers, about, codec, (i) => each(() => value(i)), viaProtodef(theirs))
}

const name = (i: number): string => `sensor-${i * 37}`
const filled = (length: number, i: number): Uint8Array => new Uint8Array(length).fill(1 + (i % 250))
const big = (i: number): bigint => BigInt(i) * 1_000_000_007n

const half = viaLoop<number[]>(
  (bytes) =>
    Array.from({ length: bytes.readUInt16LE(0) }, (_, i) =>
      [bytes.readUInt16LE(2 + 4 * i), bytes.readUInt16BE(4 + 4 * i)].map(
        (bits) => (bits & 0x8000 ? -1 : 1) * 2 ** (((bits >> 10) & 31) - 15) * (1 + (bits & 1023) / 1024),
      ),
    ),
  (rows) => {
    const bytes = Buffer.alloc(2 + 4 * rows.length)
    const bitsOf = (value: number): number => {
      const exponent = Math.floor(Math.log2(Math.abs(value)))
      return (
        (value < 0 ? 0x8000 : 0) |
        (((exponent + 14) << 10) + Math.round(Math.abs(value) * 2 ** (10 - exponent)))
      )
    }
    bytes.writeUInt16LE(rows.length)
    for (let i = 0; i < rows.length; i++) {
      bytes.writeUInt16LE(bitsOf(rows[i][0]), 2 + 4 * i)
      bytes.writeUInt16BE(bitsOf(rows[i][1]), 4 + 4 * i)
    }
    return bytes
  },
)

const utf16 = viaLoop<string[]>(
  (bytes) => {
    const rows = []
    for (let at = 2; at < bytes.length; at += 2 + 2 * bytes[at]) {
      const middle = at + 1 + bytes[at]
      const swapped = Buffer.from(bytes.subarray(middle + 1, middle + 1 + bytes[middle])).swap16()
      rows.push([bytes.toString('utf16le', at + 1, middle), swapped.toString('utf16le')])
    }
    return rows
  },
  (rows) => {
    const bytes = Buffer.alloc(
      rows.reduce((sum, [little, large]) => sum + 2 + 2 * (little.length + large.length), 2),
    )
    let at = bytes.writeUInt16LE(rows.length)
    for (const [little, large] of rows) {
      bytes[at] = bytes.write(little, at + 1, 'utf16le')
      at += 1 + bytes[at]
      bytes[at] = bytes.write(large, at + 1, 'utf16le')
      bytes.subarray(at + 1, at + 1 + bytes[at]).swap16()
      at += 1 + bytes[at]
    }
    return bytes
  },
)

const floats = (count: number) => ['array', { count, type: 'lf32' }]

export const PLAIN_KINDS: readonly Kind<unknown>[] = [
  numbers('u8 i8 u16le u16be i16le i16be', 'six integers of 8 and 16 bits', (i) => i % 128),
  numbers('u32le u32be i32le i32be', 'four integers of 32 bits', (i) => i * 1_000_003),
  kind(
    'u64le u64be i64le i64be',
    'four integers of 64 bits, as bigints',
    c.struct({ a: c.u64le, b: c.u64be, c: c.i64le, d: c.i64be }),
    (i) => ({ a: big(i), b: big(i), c: -big(i), d: -big(i) }),
    viaBinaryParser((row) => row.uint64le('a').uint64be('b').int64le('c').int64be('d')),
    viaMicroPacked(packed.struct({ a: packed.U64LE, b: packed.U64BE, c: packed.I64LE, d: packed.I64BE })),
  ),
  numbers('f32le f32be f64le f64be', 'four floats', (i) => i / 8),
  kind(
    'u24le u24be i24le i24be tuple',
    'four integers of 24 bits in a tuple',
    c.tuple(c.u24le, c.u24be, c.i24le, c.i24be),
    (i) => [i, 999 * i, -i, -999 * i] as const,
    viaMicroPacked(
      packed.tuple([
        packed.int(3, true),
        packed.int(3),
        packed.int(3, true, true),
        packed.int(3, false, true),
      ]),
    ),
  ),
  kind(
    'f16le f16be',
    'two half floats',
    c.tuple(c.f16le, c.f16be),
    (i) => [1 + i / 4, -1 - i] as const,
    half,
  ),
  kind(
    'varuint zigzag',
    'two varints',
    c.struct({ a: c.varuint, b: c.zigzag }),
    (i) => ({ a: i * i, b: 500 - i }),
    viaProtodef(container({ a: 'varint', b: 'zigzag32' })),
  ),
  kind(
    'varuint64 varint64 zigzag64',
    'three varints, as bigints',
    c.struct({ a: c.varuint64, b: c.varint64, c: c.zigzag64 }),
    (i) => ({ a: big(i), b: BigInt(i), c: -big(i) }),
    viaProtodef(container({ a: 'varint64', b: 'varint64', c: 'zigzag64' })),
  ),
  kind('bool', 'a boolean', c.bool, (i) => i % 3 === 0, viaProtodef('bool')),
  kind(
    'enumOf',
    'an enum',
    c.enumOf(c.u8, { idle: 0, busy: 1, down: 2 }),
    (i) => (['idle', 'busy', 'down'] as const)[i % 3],
    viaProtodef(['mapper', { type: 'u8', mappings: { 0: 'idle', 1: 'busy', 2: 'down' } }]),
  ),
  kind(
    'flags',
    'three flags',
    c.flags(c.u8, { read: 1, write: 2, run: 4 }),
    (i) => ({ read: true, write: i % 2 === 0, run: i % 3 === 0 }),
    viaProtodef(['bitflags', { type: 'u8', flags: ['read', 'write', 'run'] }]),
  ),
  kind(
    'bits',
    'three bit fields',
    c.bits({ a: 3, b: 9, c: 4 }),
    (i) => ({ a: i % 8, b: i % 512, c: i % 16 }),
    viaProtodef(['bitfield', [3, 9, 4].map((size, i) => ({ name: 'abc'[i], size, signed: false }))]),
  ),
  kind(
    'constant magic bounded validated',
    'a signature, a constant and two checked numbers',
    c.struct({
      mark: c.magic([7, 7]),
      kind: c.constant(c.u8, 9),
      channel: c.bounded(c.u8, 1, 24),
      even: c.validated(c.u8, (n) => (n % 2 ? 'odd' : undefined)),
    }),
    (i) => ({ channel: 1 + (i % 24), even: 2 * (i % 100) }),
    viaBinaryParser((row) =>
      row
        .buffer('mark', {
          length: 2,
          assert: (mark) => (mark as never as Buffer)[0] === 7 && (mark as never as Buffer)[1] === 7,
        })
        .uint8('kind', { assert: 9 })
        .uint8('channel', { assert: (n) => (n as number) >= 1 && (n as number) <= 24 })
        .uint8('even', { assert: (n) => (n as number) % 2 === 0 }),
    ),
    viaMicroPacked(
      packed.struct({
        mark: packed.magicBytes(Uint8Array.of(7, 7)),
        kind: packed.magic(packed.U8, 9),
        channel: packed.validate(packed.U8, (n) => (n >= 1 && n <= 24 ? n : Number.NaN)),
        even: packed.validate(packed.U8, (n) => (n % 2 ? Number.NaN : n)),
      }),
    ),
  ),
  kind(
    'padding reserved alignTo',
    'a record with reserved bytes and padding',
    c.struct({ a: c.u8, gap: c.padding(1), spare: c.reserved(3), end: c.alignTo(8) }),
    (i) => ({ a: i % 256 }),
    viaProtodef(container({ a: 'u8', gap: 'u8', spare: ['buffer', { count: 3 }], end: 'u16', last: 'u8' })),
    viaBinaryParser((row) => row.uint8('a').seek(1).buffer('spare', { length: 3 }).seek(3)),
  ),
  kind(
    'ascii',
    'short ASCII after a length',
    c.ascii(c.u8),
    name,
    viaProtodef(['pstring', { countType: 'u8', encoding: 'latin1' }]),
  ),
  kind(
    'utf8',
    'short UTF-8 with accents',
    c.utf8(c.u8),
    (i) => `Zoë ${name(i)} à Orléans`,
    viaProtodef(['pstring', { countType: 'u8' }]),
  ),
  kind(
    'utf8',
    '500 characters of UTF-8',
    c.utf8(c.u16le),
    (i) => name(i).padEnd(500, 'shape '),
    viaProtodef(['pstring', { countType: 'lu16' }]),
  ),
  kind('until', 'text up to a NUL', c.utf8(c.until(0)), name, viaProtodef('cstring')),
  kind(
    'utf16le utf16be',
    'two strings of UTF-16',
    c.tuple(c.utf16le(c.u8), c.utf16be(c.u8)),
    (i) => [name(i), name(i)] as const,
    utf16,
  ),
  kind(
    'bytes',
    '40 bytes after a length',
    c.bytes(c.u8),
    (i) => filled(40, i),
    viaProtodef(['buffer', { countType: 'u8' }]),
  ),
  kind(
    'array vector',
    'a vector of 3 floats',
    c.vector(c.f32le, 3),
    (i) => [i, i / 2, i / 4] as const,
    viaProtodef(floats(3)),
  ),
  kind(
    'typedArray',
    'a typed array of 64 floats',
    c.typedArray(c.f32le, 64 as number),
    (i) => new Float32Array(64).fill(i / 2),
    viaProtodef(floats(64)),
  ),
  kind(
    'matrix',
    'a 4x4 matrix',
    c.matrix(c.f32le, 4, 4),
    (i) => ({ rows: 4, cols: 4, data: new Float32Array(16).fill(i / 2) }) as never,
    viaProtodef(floats(16)),
  ),
  kind(
    'transform',
    'a converted number',
    c.struct({
      volts: c.transform(c.u16le, { decode: (raw) => raw / 8, encode: (volts: number) => volts * 8 }),
    }),
    (i) => ({ volts: i / 8 }),
    viaBinaryParser((row) => row.uint16le('volts', { formatter: (raw) => raw / 8 })),
    viaMicroPacked(
      packed.apply(packed.U16LE, { encode: (raw: number) => raw / 8, decode: (volts: number) => volts * 8 }),
    ),
  ),
  kind(
    'custom',
    "a user's own field",
    c.custom({
      name: 'pair',
      size: 2,
      decode: (take) => take(2).reduce((sum, byte) => sum * 100 + byte),
      encode: (n: number) => Uint8Array.of(n / 100, n % 100),
    }),
    (i) => i,
    viaMicroPacked(
      packed.wrap<number>({
        size: 2,
        decodeStream: (reader) => reader.bytes(2).reduce((sum, byte) => sum * 100 + byte),
        encodeStream: (writer, n) => writer.bytes(Uint8Array.of(n / 100, n % 100)),
      }),
    ),
  ),
]
