// Fields that depend on others, look ahead, or lie elsewhere.
import * as c from '@shapewise/codec'
import { Parser } from 'binary-parser'
import * as packed from 'micro-packed'
import { container, type Kind, viaBinaryParser, viaLoop, viaMicroPacked, viaProtodef } from './field-rows.js'
import { kind } from './plain-kinds.js'

const filled = (length: number, i: number): Uint8Array => new Uint8Array(length).fill(1 + (i % 200))
const choice = (compareTo: string, fields: object, otherwise = 'void') => [
  'switch',
  { compareTo, fields, default: otherwise },
]
const shortOrLong = (i: number) =>
  i % 3 === 0 ? ({ kind: 'short', value: i % 100 } as const) : ({ kind: 'long', value: i } as const)

type Tree = { label: number; children: Tree[] }
const Tree: c.Codec<Tree> = c.struct({
  label: c.u8,
  children: c.array(
    c.lazy(() => Tree),
    c.u8,
  ),
})
const leaf = (label: number): Tree => ({ label, children: [] })

/** A plain loop over records of `size` bytes, with Buffer's own checked reads and writes. */
function records<Value>(
  size: number,
  read: (bytes: Buffer, at: number) => Value,
  write: (bytes: Buffer, at: number, value: Value) => void,
) {
  return viaLoop<Value>(
    (bytes) => {
      const rows = []
      for (let at = 2; at < bytes.length; at += size) rows.push(read(bytes, at))
      return rows
    },
    (rows) => {
      const bytes = Buffer.alloc(2 + size * rows.length)
      bytes.writeUInt16LE(rows.length)
      for (let i = 0; i < rows.length; i++) write(bytes, 2 + size * i, rows[i])
      return bytes
    },
  )
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1
  return crc
})

function plainCrc(bytes: Buffer, start: number, end: number): number {
  let crc = -1
  for (let i = start; i < end; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8)
  return ~crc >>> 0
}

function plainSum(bytes: Buffer, start: number, end: number): number {
  let sum = 0
  for (let i = start; i < end; i += 2) sum += (bytes[i] << 8) | bytes[i + 1]
  while (sum > 0xffff) sum = (sum & 0xffff) + (sum >>> 16)
  return 0xffff - sum
}

function checksummed(
  covers: string,
  about: string,
  algorithm: (bytes: Uint8Array) => number,
  plain: typeof plainCrc,
): Kind<unknown> {
  const loop = records<{ data: Uint8Array; sum: number }>(
    132,
    (bytes, at) => {
      const sum = bytes.readUInt32BE(at + 128)
      if (sum !== plain(bytes, at, at + 128)) throw new Error('wrong checksum')
      return { data: bytes.subarray(at, at + 128), sum }
    },
    (bytes, at, { data }) => {
      bytes.set(data, at)
      bytes.writeUInt32BE(plain(bytes, at, at + 128), at + 128)
    },
  )
  return kind(
    covers,
    about,
    c.struct({ data: c.bytes(128), sum: c.checksum(c.u32be, algorithm) }),
    (i) => ({ data: filled(128, i) }),
    loop,
  )
}

/** The bit reader and writer that one writes for a codec, a bit at a time. Each row starts at a whole byte. */
function bitLoop(
  length: number,
  read: (take: (width: number) => number) => number,
  write: (put: (width: number, bits: number) => void, value: number) => void,
) {
  return viaLoop<number[]>(
    (bytes) => {
      let at = 16
      const take = (width: number): number => {
        let bits = 0
        for (let i = 0; i < width; i++, at++) bits = (bits << 1) | ((bytes[at >> 3] >> (7 - (at & 7))) & 1)
        return bits
      }
      const rows = []
      for (; at < 8 * bytes.length; at = (at + 7) & ~7) {
        const row = []
        for (let i = 0; i < length; i++) row.push(read(take))
        rows.push(row)
      }
      return rows
    },
    (rows) => {
      const bytes = Buffer.alloc(2 + 4 * length * rows.length)
      let at = 8 * bytes.writeUInt16LE(rows.length)
      const put = (width: number, bits: number): void => {
        for (let i = width - 1; i >= 0; i--, at++) bytes[at >> 3] |= ((bits >> i) & 1) << (7 - (at & 7))
      }
      for (const row of rows) {
        for (const value of row) write(put, value)
        at = (at + 7) & ~7
      }
      return bytes.subarray(0, at >> 3)
    },
  )
}

function zerosBeforeOne(take: (width: number) => number): number {
  let count = 0
  while (take(1) === 0) count++
  return count
}

function bitKind(
  covers: string,
  about: string,
  code: c.Codec<number, number>,
  ...loop: [Parameters<typeof bitLoop>[1], Parameters<typeof bitLoop>[2]]
) {
  const values = (i: number): number[] =>
    Array.from({ length: 32 }, (_, j) => ((i * 31 + j * 17) % 201) - 100)
  return kind(covers, `32 ${about}`, c.bitStream(c.array(code, 32 as number)), values, bitLoop(32, ...loop))
}

export const DEPENDENT_KINDS: readonly Kind<unknown>[] = [
  kind(
    'union',
    'a union on an earlier field',
    c.struct({ tag: c.u8, body: c.union('tag', { short: [0, c.u8], long: [1, c.u32le] }) }),
    (i) => ({ body: shortOrLong(i) }),
    viaProtodef(container({ tag: 'u8', body: choice('tag', { 0: 'u8', 1: 'lu32' }) })),
  ),
  kind(
    'when',
    'a field that a flag turns on',
    c.struct({ timed: c.bool, time: c.when('timed', c.u32le) }),
    (i) => ({ timed: i % 2 === 0, time: i % 2 === 0 ? i : undefined }),
    viaProtodef(container({ timed: 'u8', time: choice('timed', { 1: 'lu32' }) })),
  ),
  kind(
    'dependent',
    'a codec chosen by a function',
    c.struct({ wide: c.u8, value: c.dependent(['wide'], (wide) => (wide ? c.u32le : c.u8)) }),
    (i) => ({ wide: i % 2, value: i % 256 }),
    viaProtodef(container({ wide: 'u8', value: choice('wide', { 0: 'u8', 1: 'lu32' }) })),
  ),
  kind(
    'lazy',
    'a tree of four nodes',
    Tree,
    (i) => ({ label: i % 256, children: [leaf(1), { label: 2, children: [leaf(3)] }] }),
    viaProtodef('tree', {
      tree: container({ label: 'u8', children: ['array', { countType: 'u8', type: 'tree' }] }),
    }),
  ),
  kind(
    'region toEnd lengthFrom',
    'numbers to the end of a region',
    c.struct({ size: c.u8, list: c.region(c.array(c.u16le, c.toEnd), c.lengthFrom('size', { unit: 2 })) }),
    (i) => ({ list: [i, 1, 2, 3, 4, 5] }),
    viaProtodef(container({ n: 'u8', list: ['array', { count: 'n', type: 'lu16' }] })),
  ),
  kind(
    'allBut optional',
    'bytes up to a footer, and an optional tail',
    c.struct({
      a: c.region(c.struct({ data: c.bytes(c.allBut(1)), last: c.u8 }), c.u8),
      b: c.region(c.optional(c.u8), c.u8),
    }),
    (i) => ({ a: { data: filled(20, i), last: 1 }, b: i % 2 ? 7 : undefined }),
    viaBinaryParser((row) =>
      row
        .uint8('size')
        .buffer('data', {
          length: function (this: { size: number }) {
            return this.size - 1
          } as never,
        })
        .uint8('last')
        .uint8('tail')
        .choice('b', { tag: 'tail', choices: { 0: new Parser(), 1: 'uint8' } as never }),
    ),
    viaMicroPacked(
      packed.struct({
        a: packed.prefix(packed.U8, packed.struct({ data: packed.bytes(20), last: packed.U8 })),
        b: packed.optional(packed.bool, packed.U8),
      }),
    ),
  ),
  kind(
    'repeatUntil',
    'bytes up to a last one',
    c.repeatUntil(c.u8, (byte) => byte === 0),
    (i) => [1 + (i % 200), 2, 3, 4, 0],
    viaBinaryParser((row) => row.array('list', { type: 'uint8', readUntil: (byte: number) => byte === 0 })),
    viaProtodef(['array', { count: 5, type: 'u8' }]),
  ),
  kind(
    'before',
    'bytes up to a marker',
    c.struct({ data: c.bytes(c.before([0])), mark: c.u8 }),
    (i) => ({ data: filled(30, i), mark: 0 }),
    viaBinaryParser((row) => row.buffer('data', { readUntil: (byte: number) => byte === 0 }).uint8('mark')),
    viaMicroPacked(packed.bytes(Uint8Array.of(0))),
  ),
  kind(
    'computed',
    'a length that is stored twice',
    c.struct({ size: c.u8, data: c.bytes('size'), again: c.computed(['size'], (size) => size, c.u8) }),
    (i) => ({ data: filled(20, i) }),
    viaProtodef(container({ n: 'u8', data: ['buffer', { count: 'n' }], again: 'u8' })),
  ),
  kind(
    'peek',
    'a look at the next byte',
    c.struct({ first: c.peek(c.u8), word: c.u16be }),
    (i) => ({ first: i >> 8, word: i }),
    viaBinaryParser((row) => row.uint8('first').seek(-1).uint16be('word')),
    records<{ first: number; word: number }>(
      2,
      (bytes, at) => ({ first: bytes.readUInt8(at), word: bytes.readUInt16BE(at) }),
      (bytes, at, { first, word }) => {
        bytes.writeUInt16BE(word, at)
        if (bytes[at] !== first) throw new Error('wrong first byte')
      },
    ),
  ),
  kind(
    'firstOf',
    'the first of two forms that fits, which 1 in 100 does not',
    c.firstOf({ usual: c.struct({ mark: c.constant(c.u8, 1), id: c.u16le }), odd: c.bytes(3) }),
    (i) =>
      i % 100
        ? ({ kind: 'usual', value: { id: i } } as const)
        : ({ kind: 'odd', value: new Uint8Array(3) } as const),
    records<{ kind: string; value: { mark: number; id: number } | Uint8Array }>(
      3,
      (bytes, at) =>
        bytes[at] === 1
          ? { kind: 'usual', value: { mark: 1, id: bytes.readUInt16LE(at + 1) } }
          : { kind: 'odd', value: bytes.subarray(at, at + 3) },
      (bytes, at, { value }) =>
        'id' in value ? bytes.writeUInt16LE(value.id, bytes.writeUInt8(1, at)) : bytes.set(value, at),
    ),
  ),
  kind(
    'eitherOrder',
    'a record in either byte order',
    c.eitherOrder(({ u16, u32 }) => c.struct({ mark: c.constant(u16, 0xfeff), id: u32 })),
    (i) => ({ byteOrder: i % 2 ? ('le' as const) : ('be' as const), id: i }),
    viaProtodef(container({ mark: 'u16', id: choice('mark', { 65279: 'u32', 65534: 'lu32' }) })),
  ),
  kind(
    'pointer',
    'a number behind an offset',
    c.region(c.struct({ value: c.pointer(c.u8, c.u32le, { from: 'region' }) }), 5),
    (i) => ({ value: i }),
    viaBinaryParser((row) =>
      row
        .saveOffset('start')
        .uint8('at')
        .pointer('value', {
          type: 'uint32le',
          offset: function (this: { start: number; at: number }) {
            return this.start + this.at
          } as never,
        })
        .seek(4),
    ),
    viaMicroPacked(packed.prefix(5, packed.struct({ value: packed.pointer(packed.U8, packed.U32LE) }))),
  ),
  checksummed('checksum crc32', '128 bytes and their CRC-32', c.crc32, plainCrc),
  checksummed('internetChecksum', '128 bytes and their Internet checksum', c.internetChecksum, plainSum),
  bitKind(
    'bitStream sbits',
    'signed numbers of 12 bits',
    c.sbits(12),
    (take) => (take(12) << 20) >> 20,
    (put, value) => put(12, value),
  ),
  bitKind(
    'signedRice',
    'Rice codes',
    c.signedRice(5),
    (take) => {
      const folded = (zerosBeforeOne(take) << 5) | take(5)
      return (folded >> 1) ^ -(folded & 1)
    },
    (put, value) => {
      const folded = (value << 1) ^ (value >> 31)
      put((folded >> 5) + 1, 1)
      put(5, folded)
    },
  ),
  bitKind(
    'signedExpGolomb',
    'exp-Golomb codes',
    c.signedExpGolomb,
    (take) => {
      const width = zerosBeforeOne(take)
      const code = (1 << width) | take(width)
      return code & 1 ? 0 - (code >> 1) : code >> 1
    },
    (put, value) => {
      const code = value > 0 ? 2 * value : 1 - 2 * value
      put(2 * (32 - Math.clz32(code)) - 1, code)
    },
  ),
]
