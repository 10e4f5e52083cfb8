// Each format of the codec suite, written for every library, with a value to check the results against.
import {
  array,
  ascii,
  bits,
  f32le,
  f64le,
  i16le,
  struct,
  u8,
  u16be,
  u16le,
  u32be,
  u32le,
  utf8,
} from '@shapewise/codec'
import { Parser } from 'binary-parser'
import * as packed from 'micro-packed'
import protodef from 'protodef'

export const TABLE_ROWS = 1000

export const Sample = struct({
  id: u32le,
  kind: u8,
  flags: u8,
  level: i16le,
  x: f32le,
  y: f32le,
  z: f32le,
  count: u32le,
  time: f64le,
})
export const Version = struct({
  name: ascii(8),
  stamp: ascii(14),
  size: u32be,
  status: u8,
  slot: u8,
  crc: u32be,
})
export const Headers = struct({
  head: bits({ version: 4, words: 4 }),
  service: u8,
  length: u16be,
  id: u16be,
  fragment: bits({ flags: 3, offset: 13 }),
  ttl: u8,
  protocol: u8,
  checksum: u16be,
  source: u32be,
  destination: u32be,
  sourcePort: u16be,
  destinationPort: u16be,
  sequence: u32be,
  acknowledgment: u32be,
  control: bits({ words: 4, reserved: 4, flags: 8 }),
  window: u16be,
  tcpChecksum: u16be,
  urgent: u16be,
})
export const Table = array(Sample, TABLE_ROWS)
export const Users = array(struct({ id: u32le, name: utf8(u8), score: u16le }), u16le)

export function sampleAt(i: number): ReturnType<typeof Sample.decode> {
  return {
    id: 1000 + i,
    kind: i % 7,
    flags: i % 256,
    level: (i % 600) - 300,
    x: (i % 999) + 0.5,
    y: -1.25,
    z: 0.75,
    count: 3 * i,
    time: 1.7e9 + i / 3,
  }
}

export const version = {
  name: 'bootload',
  stamp: '20240131120000',
  size: 482133,
  status: 1,
  slot: 2,
  crc: 0xcbf43926,
}

export const headers = {
  head: { version: 4, words: 5 },
  service: 0,
  length: 1500,
  id: 16230,
  fragment: { flags: 2, offset: 0 },
  ttl: 64,
  protocol: 6,
  checksum: 30439,
  source: 0xc0a8010a,
  destination: 0xc0a80214,
  sourcePort: 60706,
  destinationPort: 443,
  sequence: 0x9f38404e,
  acknowledgment: 0x1badb002,
  control: { words: 5, reserved: 0, flags: 0x18 },
  window: 29200,
  tcpChecksum: 46221,
  urgent: 0,
}

export const users = Array.from({ length: TABLE_ROWS }, (_, i) => ({
  id: i,
  name: `user-${'abcdefghijkl'.slice(i % 12)}${i}`,
  score: (7 * i) % 65536,
}))

const sampleParser = new Parser()
  .uint32le('id')
  .uint8('kind')
  .uint8('flags')
  .int16le('level')
  .floatle('x')
  .floatle('y')
  .floatle('z')
  .uint32le('count')
  .doublele('time')

/** binary-parser is quickest with bit fields left flat, and with no nested parser for them. */
export const parsers = {
  sample: sampleParser,
  version: new Parser()
    .string('name', { length: 8 })
    .string('stamp', { length: 14 })
    .uint32be('size')
    .uint8('status')
    .uint8('slot')
    .uint32be('crc'),
  headers: new Parser()
    .bit4('version')
    .bit4('words')
    .uint8('service')
    .uint16be('length')
    .uint16be('id')
    .bit3('fragmentFlags')
    .bit13('offset')
    .uint8('ttl')
    .uint8('protocol')
    .uint16be('checksum')
    .uint32be('source')
    .uint32be('destination')
    .uint16be('sourcePort')
    .uint16be('destinationPort')
    .uint32be('sequence')
    .uint32be('acknowledgment')
    .bit4('tcpWords')
    .bit4('reserved')
    .uint8('flags')
    .uint16be('window')
    .uint16be('tcpChecksum')
    .uint16be('urgent'),
  table: new Parser().array('rows', { type: sampleParser, length: TABLE_ROWS }),
  users: new Parser().uint16le('count').array('rows', {
    type: new Parser().uint32le('id').uint8('length').string('name', { length: 'length' }).uint16le('score'),
    length: 'count',
  }),
}

const container = (fields: Record<string, unknown>): unknown => [
  'container',
  Object.entries(fields).map(([name, type]) => ({ name, type })),
]
const bitfield = (fields: Record<string, number>): unknown => [
  'bitfield',
  Object.entries(fields).map(([name, size]) => ({ name, size, signed: false })),
]

/** The part of a compiled protodef protocol that its own methods call, with no lookup by name in between. */
interface CompiledProtocol {
  readonly readCtx: Record<string, (buffer: Buffer, offset: number) => { value: unknown }>
  createPacketBuffer(type: string, value: unknown): Buffer
}

function compileProtocol(): CompiledProtocol {
  const compiler = new protodef.Compiler.ProtoDefCompiler()
  const types = {
    sample: container({
      id: 'lu32',
      kind: 'u8',
      flags: 'u8',
      level: 'li16',
      x: 'lf32',
      y: 'lf32',
      z: 'lf32',
      count: 'lu32',
      time: 'lf64',
    }),
    version: container({
      name: ['pstring', { count: 8, encoding: 'latin1' }],
      stamp: ['pstring', { count: 14, encoding: 'latin1' }],
      size: 'u32',
      status: 'u8',
      slot: 'u8',
      crc: 'u32',
    }),
    headers: container({
      head: bitfield({ version: 4, words: 4 }),
      service: 'u8',
      length: 'u16',
      id: 'u16',
      fragment: bitfield({ flags: 3, offset: 13 }),
      ttl: 'u8',
      protocol: 'u8',
      checksum: 'u16',
      source: 'u32',
      destination: 'u32',
      sourcePort: 'u16',
      destinationPort: 'u16',
      sequence: 'u32',
      acknowledgment: 'u32',
      control: bitfield({ words: 4, reserved: 4, flags: 8 }),
      window: 'u16',
      tcpChecksum: 'u16',
      urgent: 'u16',
    }),
    table: ['array', { count: TABLE_ROWS, type: 'sample' }],
    user: container({ id: 'lu32', name: ['pstring', { countType: 'u8' }], score: 'lu16' }),
    users: ['array', { countType: 'lu16', type: 'user' }],
  }
  compiler.addProtocol({ types } as never, [])
  return compiler.compileProtoDefSync() as never
}

export const protocol = compileProtocol()

const { U8, I16LE, U32LE, U32BE, F32LE, F64LE } = packed
export const packedSample = packed.struct({
  id: U32LE,
  kind: U8,
  flags: U8,
  level: I16LE,
  x: F32LE,
  y: F32LE,
  z: F32LE,
  count: U32LE,
  time: F64LE,
})
export const packedVersion = packed.struct({
  name: packed.string(8),
  stamp: packed.string(14),
  size: U32BE,
  status: U8,
  slot: U8,
  crc: U32BE,
})
