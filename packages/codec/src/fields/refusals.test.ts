// What each kind of field refuses, and the words that it uses.
import { expect, test } from 'vitest'
import * as c from '../index.js'
import { errorOf, fromHex, onBothPaths } from '../testing/paths.js'

type AnyClosed = c.Codec<unknown, never>

const Message = c.union(c.u8, { ping: [1, c.u8] })
const Open = c.union(c.u8, { ping: [1, c.u8] }, { otherwise: c.u8 })

onBothPaths(() => {
  test.each<[AnyClosed, unknown, string]>([
    [c.i8, 128, 'expected an integer from -128 to 127, received 128'],
    [c.u32le, -1, 'from 0 to 4294967295'],
    [c.u16be, '1', 'received "1"'],
    [c.u64le, 2 ** 53, 'expected a bigint'],
    [c.i64le, 2n ** 63n, 'expected a bigint'],
    [c.f32le, 3.5e38, 'fits f32le'],
    [c.f16le, 65520, 'fits f16le'],
    [c.varuint, -1, 'from 0 to'],
    [c.bool, 1, 'a boolean'],
    [c.bounded(c.u8, 1, 24), 25, 'from 1 to 24'],
    [c.enumOf(c.u8, { a: 1 }), 'toString', 'one of "a"'],
    [c.flags(c.u8, { a: 1 }), { otherBits: 1 }, 'otherBits: expected only bits that have no name'],
    [c.bits({ a: { signed: 4 } }), { a: 8 }, 'a: expected an integer from -8 to 7'],
    [c.repeatUntil(c.u8, (n) => n === 0), [1, 2], 'lacks the element that ends it'],
    [c.repeatUntil(c.u8, (n) => n === 0), [1, 0, 0], '[1]: ends the array, but more elements follow'],
    [
      c.struct({ v: c.u8, x: c.dependent(['v'], (v) => (v > 1 ? c.u8 : undefined)) }),
      { v: 1, x: 5 },
      'x: expected no value, since v chose no codec',
    ],
    [c.ascii(2), 'é', 'expected ascii text'],
    [c.latin1(2), '€', 'expected latin1 text'],
    [c.flags(c.u8, { a: 1 }), ['a'], 'expected an object of booleans'],
    [
      c.struct({ sum: c.checksum(c.u8, () => 256) }),
      {},
      'sum: expected the algorithm to give what u8 can hold',
    ],
    [c.ascii(2), 'abc', 'at most 2 bytes, received 3'],
    [c.utf8(c.u8), '\ud800', 'lone surrogate'],
    [c.utf8(c.u8), 'x'.repeat(256), 'expected a length that u8 can hold, received 256'],
    [c.utf8(c.until(0)), 'a\0b', 'contains its own terminator'],
    [c.ascii(c.until('aa')), 'a', 'contains its own terminator'],
    [c.array(c.u8, c.until(0)), [1, 0], '[1]: reads as the terminator'],
    [c.bytes(2), fromHex('01'), 'expected 2 bytes, received 1'],
    [c.bytes(1), Uint16Array.of(256), 'a Uint8Array'],
    [c.array(c.u8, 2), [1, 2, 3], 'expected 2 elements, received 3'],
    [c.array(c.ascii(1), 2), 'ab', 'an array'],
    [c.tuple(c.u8), [1, 2], '1 elements'],
    [c.typedArray(c.u8, 2), Int16Array.of(1, 256), '[1]: expected an integer'],
    [c.matrix(c.f32le, 2, 1), { rows: 1, cols: 2, data: [1, 2] }, 'expected a 2x1 matrix, received 1x2'],
    [c.matrix(c.f32le, 1, 2), { rows: 1, cols: 2, data: [1] }, 'rows * cols'],
    [
      c.matrix(c.f32le, 1, 2),
      { rows: 1, cols: 2, data: Float64Array.of(1, 1e39) },
      'data[1]: expected a number that fits',
    ],
    [c.constant(c.u8, 9), 8, 'expected 9, received 8'],
    [c.magic([1, 2]), fromHex('0103'), 'expected 0x0102'],
    [c.region(c.utf8(c.u8), 3), 'a', 'expected 3 bytes, received 2'],
    [Message, { kind: 'pong' }, 'kind: expected one of "ping"'],
    [Open, { kind: 'other', tag: 1, value: 0 }, 'tag: expected a tag that no case has'],
    [c.custom({ name: 'two', size: 2, decode: () => 0, encode: () => fromHex('00') }), 0, 'to take 2 bytes'],
  ])('encoding %#', (codec, value, words) => {
    const error = errorOf(() => codec.encode(value as never))
    expect(error).toBeInstanceOf(c.EncodeError)
    expect((error as Error).message).toContain(words)
  })

  test.each<[AnyClosed, string, string]>([
    [c.bool, '02', 'at byte 0: expected 0 or 1, received 2'],
    [c.bounded(c.u8, 1, 24), '00', 'from 1 to 24'],
    [c.enumOf(c.u8, { a: 1 }), '02', 'one of 1, received 2'],
    [c.ascii(2), '41e9', 'at byte 1: expected a byte of ascii text'],
    [c.utf8(2), 'c328', 'not valid UTF-8'],
    [c.utf16le(2), '00d8', 'not valid UTF-16'],
    [c.utf16le(c.u8), '0141', 'not valid UTF-16'],
    [c.utf8(c.until(0)), '4142', 'needs the terminator 0x00'],
    [c.varuint, 'ffffffffffffff10', 'more than 53 bits'],
    [c.varuint64, 'ffffffffffffffffff02', 'more than 64 bits'],
    [c.varuint64, '80'.repeat(11), 'more than 10 bytes'],
    [c.magic([1, 2]), '0103', 'expected 0x0102, received 0x0103'],
    [c.region(c.u8, c.u8), '020102', 'at byte 2: 1 byte left over'],
    [c.tuple(c.region(c.u16be, c.u8), c.u8), '010102', '[0] at byte 1: needs 2 bytes, 1 left'],
    [Message, '0200', 'a tag that is one of 1, received 2'],
    [
      c.eitherOrder(({ u16 }) => c.struct({ mark: c.constant(u16, 1) })),
      '0202',
      'mark at byte 0: expected 1',
    ],
    [c.repeatUntil(c.u16be, (n) => n === 0), '000100', '[1] at byte 2: needs 2 bytes, 1 left'],
    [c.repeatUntil(c.struct({}), () => false), '00', '[0] at byte 0: an element of no width'],
    [c.pointer(c.u8, c.u8), '09', 'at byte 9: the offset is past the end'],
  ])('decoding %#', (codec, hex, words) => {
    const error = errorOf(() => codec.decode(fromHex(hex)))
    expect(error).toBeInstanceOf(c.DecodeError)
    expect((error as Error).message).toContain(words)
  })

  test('what a callback throws gains the path, and stays as the cause', () => {
    const cause = new Error('no')
    const refuse = () => {
      throw cause
    }
    const Fussy = c.struct({ a: c.u8, b: c.transform(c.u8, { decode: refuse, encode: refuse }) })
    expect(errorOf(() => Fussy.decode(fromHex('0102')))).toMatchObject({ message: 'b at byte 1: no', cause })
    expect(errorOf(() => Fussy.encode({ a: 1, b: 0 as never }))).toMatchObject({ message: 'b: no', cause })
  })
})

test.each([
  () => c.constant(c.u8, 256),
  () => c.magic([256]),
  () => c.enumOf(c.u8, { a: 1, b: 1 }),
  () => c.flags(c.u8, { a: 3 }),
  () => c.bits({ a: 65 }),
  () => c.bounded(c.u8, 0, 300),
  () => c.union(c.u8, { a: [1, c.u8], b: [1, c.u8] }),
  () => c.utf16le(3),
  () => c.bytes(c.lengthFrom(c.toEnd as never)),
  () => c.ascii(c.until('')),
  () => c.typedArray(c.u8, c.until(0)),
  () => c.matrix(c.u64le as never, 1, 1),
  () => c.pointer(c.varuint, c.u8),
  () => c.checksum(c.varuint as never, c.crc32 as never),
  () => c.transform(c.u8, undefined as never),
  () => c.custom({ decode: () => 0, encode: () => new Uint8Array() } as never),
  () => c.magic(undefined as never),
  () => c.offsets(undefined as never),
  // An option in the place of the options.
  () => c.struct({ a: c.u8 }, c.cLayout as never),
  () => c.union(c.u8, { a: [1, c.u8] }, c.u8 as never),
  () => c.bits({ a: 4 }, 'lsb' as never),
  () => c.ascii(4, ' ' as never),
  () => c.matrix(c.f32le, 2, 2, 'row-major' as never),
  () => c.lengthFrom('n', 4 as never),
  () => c.frames(c.u8, 100 as never),
  () => c.cursor(c.struct({ a: c.u8 }), new Uint8Array(4), 2 as never),
])('a schema that cannot work is refused when it is built: %s', (build) => {
  expect(build).toThrow(c.ArgumentError)
})

test.each([-1, 1.5, Number.NaN])('%d is no size', (size) => {
  for (const build of [
    c.ascii,
    c.bytes,
    c.padding,
    (n: number) => c.array(c.u8, n),
    (n: number) => c.matrix(c.u8, 1, n),
  ]) {
    expect(() => (build as (n: number) => unknown)(size)).toThrow(c.DimensionError)
  }
})
