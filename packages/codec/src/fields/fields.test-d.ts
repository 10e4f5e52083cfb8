import {
  type Dim,
  dim,
  type Mat,
  type Mat32,
  type Ranged,
  type Size,
  type Sized,
  type Vec,
} from '@shapewise/dim'
import { expectAssignable, expectError, expectType } from 'tsd'
import * as c from '../index.js'

declare const data: Uint8Array
const [m, n] = [dim('m', 2), dim('n', 3)]

expectType<number>(c.i24le.decode(data))
expectType<bigint>(c.u64be.decode(data))
expectType<2>(c.f16be.size)
expectType<c.Codec<bigint, bigint | number, undefined>>(c.zigzag64)
expectType<c.Codec<boolean, boolean, 4>>(c.boolOf(c.u32le))
expectType<Ranged<1, 24>>(c.bounded(c.u8, 1, 24).decode(data))
expectType<'a' | 'b'>(c.enumOf(c.u8, { a: 0, b: 1 }).decode(data))
expectType<'a' | number>(c.enumOf(c.u8, { a: 0 }, { open: true }).decode(data))
expectType<{ a: boolean; otherBits: number }>(c.flags(c.u8, { a: 1 }).decode(data))
expectType<{ a: boolean; otherBits: bigint }>(c.flags(c.u64le, { a: 1 }).decode(data))
expectError(c.enumOf(c.u8, { a: 'text' }))
expectError(c.constant(c.u8, 'text'))

const Bits = c.bits({ on: 'flag', small: { signed: 5 }, safe: 53, wide: 54 })
expectType<{ on: boolean; small: number; safe: number; wide: bigint }>(Bits.decode(data))
expectType<15>(Bits.size)

expectType<c.Codec<string, string, 8>>(c.ascii(8))
expectType<c.Codec<string, string, undefined>>(c.utf8(c.u8))
expectType<c.Codec<string, string, undefined>>(c.utf16le(c.until(0)))
expectType<Sized<Uint8Array, 4>>(c.bytes(4).decode(data))
expectType<Sized<Uint8Array, 4>>(c.reserved(4).decode(data))
expectType<2>(c.magic([1, 2]).size)
expectError(c.ascii(-1))
expectError(c.bytes(c.ascii(1)))

expectType<Vec<3>>(c.array(c.f32le, 3).decode(data))
expectType<12>(c.array(c.f32le, 3).size)
expectType<Vec<Dim<'n'>>>(c.array(c.f32le, n).decode(data))
expectType<Vec<921600>>(c.array(c.u8, 921600).decode(data))
expectType<number[]>(c.array(c.u8, c.u16be).decode(data))
expectType<Vec<3>>(c.vector(c.f32le, 3).decode(data))
expectType<[number, string]>(c.tuple(c.u8, c.ascii(2)).decode(data))
expectType<3>(c.tuple(c.u8, c.ascii(2)).size)
expectType<Sized<Int16Array, 512>>(c.typedArray(c.i16le, 512).decode(data))
expectType<BigUint64Array>(c.typedArray(c.u64le, c.toEnd).decode(data))
expectType<Int16Array | Float32Array>(c.typedArray(data.length ? c.i16le : c.f32le, c.toEnd).decode(data))
expectType<string[]>(c.repeatUntil(c.utf8(c.u8), (text) => text.length === 0).decode(data))
expectError(c.repeatUntil(c.u8, (text: string) => text === ''))
expectError(c.array(c.f32le, 3).encode([1, 2]))
expectError(c.array(c.f32le, 3).encode([] as number[]))
expectError(c.array(c.u8, 1.5))
expectError(c.vector(c.f32le, 5))
expectError(c.typedArray(c.varuint, 2))

declare const doubles: Mat<Dim<'m'>, Dim<'n'>>
expectType<Mat32<2, 3>>(c.matrix(c.f32le, 2, 3).decode(data))
expectType<24>(c.matrix(c.f32le, 2, 3).size)
expectType<Mat<Dim<'m'>, Dim<'n'>>>(c.matrix(c.f64le, m, n).decode(data))
expectType<Mat<number, 3>>(c.matrix(c.u8, c.u32le, 3).decode(data))
c.matrix(c.f32le, m, n).encode(doubles)
expectError(c.matrix(c.f32le, n, m).encode(doubles))
expectError(c.matrix(c.f32le, -1, 2))
expectError(c.matrix(c.u64le, 2, 2))

export function generic<R extends number, K extends number>(
  rows: Size<R>,
  rank: Size<K>,
  u: Mat<R, K>,
  s: Vec<K>,
): [Mat<R, K>, Vec<K>] {
  const Factors = c.struct({ u: c.matrix(c.f32le, rows, rank), s: c.array(c.f32le, rank) })
  const decoded = Factors.decode(Factors.encode({ u, s }))
  return [decoded.u, decoded.s]
}

const Message = c.union(c.u8, { ping: [1, c.u16be], chat: [2, c.ascii(2)] }, { otherwise: c.bytes(c.toEnd) })
expectType<
  | { kind: 'ping'; value: number }
  | { kind: 'chat'; value: string }
  | { kind: 'other'; tag: number; value: Uint8Array }
>(Message.decode(data))
expectType<3>(c.union(c.u8, { ping: [1, c.u16be], chat: [2, c.ascii(2)] }).size)
expectType<undefined>(c.union(c.u8, { ping: [1, c.u8], chat: [2, c.ascii(2)] }).size)
expectError(Message.encode({ kind: 'ping', value: 'text' }))
expectError(c.union(c.u8, { ping: ['text', c.u8] }))

const Dependent = c.struct({
  a: c.u8,
  b: c.when('a', c.u8),
  d: c.dependent(['a'], (a) => (a > 1 ? c.u8 : c.utf8(a))),
})
expectType<{ a: number; b: number | undefined; d: number | string }>(Dependent.decode(data))
expectType<c.Codec<string, string, 9>>(c.region(c.utf8(c.u8), 9, { padded: true }))
expectType<number>(c.pointer(c.u16le, c.u8).decode(data))
expectType<number | null>(c.pointer(c.u16le, c.u8, { nullable: true }).decode(data))
expectType<c.Codec<string, string, undefined>>(c.lazy(() => c.ascii(1)))
expectType<c.Codec<Date, Date, 4>>(
  c.transform(c.u32be, { decode: (s) => new Date(s), encode: (date) => date.getTime() }),
)
expectType<c.Codec<number, number, 1>>(
  c.custom({ name: 'x', size: 1, decode: (take) => take(1).length, encode: (x) => Uint8Array.of(x) }),
)
expectType<{ byteOrder: c.ByteOrder; n: number }>(
  c.eitherOrder(({ u32 }) => c.struct({ n: u32 })).decode(data),
)
expectAssignable<c.Codec<number, number, 2>>(c.numbersOf('be').u16)

enum Protocol {
  tcp = 6,
  udp = 17,
}
expectType<'tcp' | 'udp'>(c.enumOf(c.u8, Protocol).decode(data))
c.typedArray(c.u64le, 2).encode([1n, 2])

// A choice of codecs gives a choice of values.
const either = data.length ? c.u8 : c.utf8(c.u8)
expectType<c.Span<number | string>>(c.trace(either, data))
expectType<(number | string)[]>(c.frames(either).push(data))
