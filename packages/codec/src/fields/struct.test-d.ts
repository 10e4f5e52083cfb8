import { expectError, expectType } from 'tsd'
import * as c from '../index.js'

declare const data: Uint8Array
declare function inputOf<C extends c.AnyCodec>(codec: C): c.InferInput<C>

const Firmware = c.struct({ name: c.ascii(8), stamp: c.ascii(14), size: c.u32be, status: c.u8 })
type Firmware = { name: string; stamp: string; size: number; status: number }
expectType<c.Codec<Firmware, Firmware, 27>>(Firmware)
expectType<{ value: Firmware; end: number }>(Firmware.read(data, 1))
expectType<Uint8Array<ArrayBuffer>>(Firmware.encode(Firmware.decode(new SharedArrayBuffer(27))))
expectType<number>(Firmware.write(Firmware.decode(data), new DataView(data.buffer)))
expectError(Firmware.encode({ name: '', stamp: '', size: 1 }))
expectError(Firmware.decode([1, 2]))

// Sizes: a literal, known only at run time, or varying.
expectType<0>(c.struct({}).size)
expectType<number>(c.struct({ a: c.u8, b: c.bytes(data.length) }).size)
expectType<number>(c.struct({ a: c.u8, b: c.bytes(data.length ? 2 : 4) }).size)
declare function many<Key extends string>(): Record<Key, typeof c.u16le>
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
expectType<number>(c.struct(many<string>()).size)
expectType<14>(c.struct(many<`f${Exclude<Digit, 7 | 8 | 9>}`>()).size)
expectType<16>(c.struct(many<`f${Exclude<Digit, 8 | 9>}`>()).size)
expectType<18>(c.struct(many<`f${Exclude<Digit, 9>}`>()).size)
expectType<601>(c.struct({ a: c.u8, ...many<`f${0 | 1 | 2}${Digit}${Digit}`>() }).size)
expectType<undefined>(c.struct({ a: c.u8, b: c.varuint }).size)
expectType<number>(c.struct({ a: c.u8 }, { layout: c.cLayout }).size)
expectType<undefined>(c.struct({ a: c.array(c.u8, c.toEnd) }, { layout: c.cLayout }).size)

// Encoding does not ask for what it can fill in, and padding is in neither type.
const Report = c.struct({
  kind: c.constant(c.u8, 9),
  gap: c.padding(1),
  count: c.u8,
  list: c.bytes('count'),
  crc: c.checksum(c.u32be, c.crc32),
})
expectType<{ kind: 9; count: number; list: Uint8Array; crc: number }>(Report.decode(data))
expectType<{ list: Uint8Array; kind?: 9; count?: number; crc?: number }>(inputOf(Report))
const Nested = c.struct({
  head: c.bits({ on: 'flag', n: 7 }),
  body: c.struct({ text: c.utf8('../head.n') }),
})
expectType<{ head: { on: boolean; n?: number }; body: { text: string } }>(inputOf(Nested))
expectType<{ n: number; list: Uint8Array; x?: number }>(
  inputOf(c.struct({ n: c.u8, x: c.when('n', c.u8), list: c.bytes('n') })),
)
expectType<{ list: Uint8Array; head?: { n?: number } }>(
  inputOf(c.struct({ head: c.bits({ n: 8 }), list: c.bytes('head.n') })),
)
const Versioned = c.struct({ v: c.u8, x: c.dependent(['v'], (v) => (v > 1 ? c.u8 : undefined)) })
expectType<{ v: number; x: number | undefined }>(Versioned.decode(data))
expectType<{ v: number; x?: number }>(inputOf(Versioned))

// References are checked.
expectError(c.struct({ count: c.u8, list: c.bytes('cuont') }))
expectError(c.struct({ name: c.ascii(1), list: c.bytes('name') }))
expectError(c.struct({ head: c.bits({ n: 8 }), list: c.bytes('head.m') }))
expectError(c.struct({ n: c.u8, body: c.struct({ list: c.bytes('../m') }) }))
expectError(c.struct({ a: c.u8, sum: c.checksum(c.u32be, c.crc32, { from: 'b' }) }))
expectError(c.struct({ a: c.u8, b: c.when('x', c.u8) }))
expectError(c.struct({ a: c.u8, b: c.dependent(['a'], (a: string) => c.ascii(a.length)) }))
expectError(c.struct({ a: c.u8, b: c.union('a', { x: ['text', c.u8] }) }))
expectError(c.struct({ a: c.u8 }, { layout: c.offsets({ b: 0 }) }))
expectError(c.struct({ b: c.u8, 7: c.u8 }))
expectError(c.struct({ n: c.u8, text: c.utf8('m') }))
expectType<{ text: string; n?: number }>(inputOf(c.struct({ n: c.u8, text: c.ascii('n') })))
// @ts-expect-error: nothing around it has the field
c.struct({ list: c.bytes('../count') }).decode(data)
