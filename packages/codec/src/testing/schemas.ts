// Random schemas, each with a generator of values that it holds exactly, and with the size of a value worked out
// from the format's definition rather than by the library.
import fc from 'fast-check'
import * as c from '../index.js'

/** The bytes that a value takes where it stands, and those that its pointers put at the end of the message. */
type Size = readonly [here: number, appended: number]

// biome-ignore lint/suspicious/noExplicitAny: each schema knows the shape of its own values
type Value = any

export interface Schema {
  readonly codec: c.Codec<unknown, unknown>
  readonly value: fc.Arbitrary<unknown>
  sizeOf(value: Value): Size
}

function schema(
  codec: unknown,
  value: fc.Arbitrary<unknown>,
  size: number | ((value: Value) => number | Size),
): Schema {
  return { codec, value, sizeOf: (given) => sum(typeof size === 'number' ? size : size(given)) } as Schema
}

function sum(...sizes: (number | Size)[]): Size {
  return sizes.reduce<Size>(
    ([here, appended], size) =>
      typeof size === 'number' ? [here + size, appended] : [here + size[0], appended + size[1]],
    [0, 0],
  )
}

const sumOver = ({ sizeOf }: Schema, list: unknown[]) => sum(...list.map((item) => sizeOf(item)))
const bitLength = (value: number | bigint) => value.toString(2).length
const varintSize = (value: number | bigint) => Math.ceil(bitLength(value) / 7)

export const int = (min: number, max: number) => fc.integer({ min, max })
export const record = (shape: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(shape, { noNullPrototype: true })
const ascii = (maxLength: number) => fc.string({ unit: 'grapheme-ascii', maxLength })
const unicode = fc.string({ unit: 'binary', maxLength: 12 })
const fraction = (min: number, max: number) => int(min, max).map((n) => n / max)
const few = ({ value }: Schema, minLength = 0) => fc.array(value, { minLength, maxLength: 3 })

export const leaves = fc.constantFrom(
  schema(c.u8, int(0, 255), 1),
  schema(c.i8, int(-128, 127), 1),
  schema(c.u16be, int(0, 65535), 2),
  schema(c.i16le, int(-32768, 32767), 2),
  schema(c.i24le, int(-(2 ** 23), 2 ** 23 - 1), 3),
  schema(c.u32le, int(0, 2 ** 32 - 1), 4),
  schema(c.i32be, fc.integer(), 4),
  schema(c.u64be, fc.bigInt(0n, 2n ** 64n - 1n), 8),
  schema(c.f16le, int(-2048, 2048), 2),
  schema(c.unorm8, fraction(0, 255), 1),
  schema(c.snorm8, fraction(-127, 127), 1),
  schema(c.unorm16le, fraction(0, 65535), 2),
  schema(c.snorm16le, fraction(-32767, 32767), 2),
  schema(c.unorm10_10_10_2, fc.tuple(...[1023, 1023, 1023, 3].map((max) => fraction(0, max))), 4),
  schema(c.snorm10_10_10_2, fc.tuple(...[511, 511, 511, 1].map((max) => fraction(-max, max))), 4),
  schema(c.unorm8x4_bgra, fc.array(fraction(0, 255), { minLength: 4, maxLength: 4 }), 4),
  schema(
    c.cUnion({ word: c.u16le, parts: c.array(c.u8, 3) }),
    int(0, 65535).map((word) => ({ word, parts: [word % 256, word >> 8, 7] })),
    4,
  ),
  schema(
    c.struct(
      { a: c.cBitField(c.u16le, 3), gap: c.cBitPadding(c.u8, 2), b: c.cBitField(c.i16le, 12) },
      { layout: c.cLayout },
    ),
    record({ a: int(0, 7), b: int(-2048, 2047) }),
    4,
  ),
  schema(c.f32be, fc.float(), 4),
  schema(c.f64le, fc.double(), 8),
  schema(c.f64be, fc.double(), 8),
  schema(c.varuint, fc.maxSafeNat(), varintSize),
  schema(c.zigzag, fc.integer(), (n) => varintSize(n < 0 ? -2 * n - 1 : 2 * n)),
  schema(c.zigzag64, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (n) =>
    varintSize(n < 0n ? -2n * n - 1n : 2n * n),
  ),
  schema(c.bool, fc.boolean(), 1),
  schema(c.enumOf(c.u8, { a: 0, b: 7 }), fc.constantFrom('a', 'b'), 1),
  schema(
    c.flags(c.u8, { a: 1, b: 4 }),
    record({ a: fc.boolean(), b: fc.boolean(), otherBits: fc.constantFrom(0, 2) }),
    1,
  ),
  schema(c.constant(c.u16le, 513), fc.constant(513), 2),
  schema(c.ascii(6), ascii(6), 6),
  schema(c.latin1(40), ascii(40), 40),
  schema(
    c.utf8(48),
    unicode.filter((text) => !text.endsWith('\0')),
    48,
  ),
  schema(
    c.utf8(c.u8),
    fc.oneof(unicode, ascii(40), fc.string({ unit: 'grapheme-ascii', maxLength: 120, size: 'max' })),
    (text) => 1 + Buffer.byteLength(text),
  ),
  schema(c.utf16be(c.varuint), unicode, (text) => 1 + 2 * text.length),
  schema(c.ascii(c.until('\r\n')), ascii(9), (text) => text.length + 2),
  schema(c.bytes(c.until(0)), fc.uint8Array({ min: 1, maxLength: 9 }), (bytes) => bytes.length + 1),
  schema(c.bytes(c.u16be), fc.uint8Array({ maxLength: 9 }), (bytes) => 2 + bytes.length),
  schema(c.typedArray(c.i16be, c.u8), fc.int16Array({ maxLength: 5 }), (list) => 1 + list.byteLength),
  schema(c.array(c.u8, c.until(0)), fc.array(int(1, 255), { maxLength: 5 }), (list) => list.length + 1),
)

const bitFields = fc
  .tuple(
    fc.array(fc.tuple(int(1, 64), fc.boolean()), { minLength: 1, maxLength: 4 }),
    fc.constantFrom('msb', 'lsb'),
  )
  .map(([fields, order]) => {
    const widths = fields.map(([width, signed], i) => [`b${i}`, signed ? { signed: width } : width])
    const values = fields.map(([width, signed], i) => {
      const min = signed ? -(2n ** BigInt(width - 1)) : 0n
      return [
        `b${i}`,
        fc.bigInt(min, min + 2n ** BigInt(width) - 1n).map((big) => (width > 53 ? big : Number(big))),
      ]
    })
    const size = Math.ceil(fields.reduce((total, [width]) => total + width, 0) / 8)
    return schema(c.bits(Object.fromEntries(widths), { order }), record(Object.fromEntries(values)), size)
  })

/** Their sizes are in bits. */
const bitCodes = fc.oneof(
  int(1, 53).map((width) => schema(c.ubits(width), int(0, 2 ** width - 1), width)),
  int(1, 53).map((width) => schema(c.sbits(width), int(-(2 ** (width - 1)), 2 ** (width - 1) - 1), width)),
  fc.constantFrom(
    schema(c.bit, fc.boolean(), 1),
    schema(c.unary(), int(0, 60), (n) => n + 1),
    schema(c.unary({ stopBit: 0 }), int(0, 60), (n) => n + 1),
    schema(c.rice(3), int(0, 400), (n) => (n >> 3) + 4),
    schema(c.signedRice(0), int(-20, 20), (n) => (n < 0 ? -2 * n : 2 * n + 1)),
    schema(c.expGolomb, fc.maxSafeNat(), (n) => 2 * bitLength(BigInt(n) + 1n) - 1),
    schema(c.signedExpGolomb, fc.integer(), (n) => 2 * bitLength(n > 0 ? 2 * n : 1 - 2 * n) - 1),
    schema(
      c.struct({ width: c.ubits(4), x: c.sbits('width') }),
      record({ width: int(3, 15), x: int(-4, 3) }),
      ({ width }) => 4 + width,
    ),
    schema(
      c.struct({ n: c.ubits(3), list: c.array(c.ubits(5), 'n') }),
      fc.array(int(0, 31), { maxLength: 7 }).map((list) => ({ n: list.length, list })),
      ({ n }) => 3 + 5 * n,
    ),
    schema(
      c.struct({ tag: c.ubits(2), n: c.ubits(9), x: c.union('tag', { a: [2, c.array(c.bit, 'n')] }) }),
      fc
        .array(fc.boolean(), { maxLength: 9 })
        .map((value) => ({ tag: 2, n: value.length, x: { kind: 'a', value } })),
      ({ n }) => 11 + n,
    ),
  ),
)

const bitStreams = fc
  .tuple(bitCodes, bitCodes, fc.constantFrom('msb', 'lsb'))
  .map(([a, b, order]) =>
    schema(
      c.bitStream(c.tuple(a.codec, c.array(b.codec, c.ubits(2))), { order }),
      fc.tuple(a.value, few(b)),
      ([first, list]) => Math.ceil(sum(a.sizeOf(first), 2, sumOver(b, list))[0] / 8),
    ),
  )

/** It has no pointers to the end of the message, which a checksum cannot cover. */
const isLocal = (a: Schema) => !c.layout(a.codec).fields.some(({ type }) => /message|lazy/.test(type))

const wrappers: ((a: Schema, b: Schema) => Schema)[] = [
  (a, b) =>
    schema(
      c.struct({ a: a.codec, gap: c.padding(1), 'b"\n': b.codec }),
      record({ a: a.value, 'b"\n': b.value }),
      (v) => sum(a.sizeOf(v.a), 1, b.sizeOf(v['b"\n'])),
    ),
  (a, b) =>
    schema(c.tuple(a.codec, b.codec), fc.tuple(a.value, b.value), (v) => sum(a.sizeOf(v[0]), b.sizeOf(v[1]))),
  (a) => schema(c.array(a.codec, 2), fc.tuple(a.value, a.value), (v) => sumOver(a, v)),
  (a) => schema(c.array(a.codec, c.u8), few(a), (v) => sum(1, sumOver(a, v))),
  (a) =>
    schema(c.region(c.array(a.codec, c.toEnd), c.varuint), few(a), (v) =>
      sum(varintSize(sumOver(a, v)[0]), sumOver(a, v)),
    ),
  (a) =>
    schema(
      c.lazy(() => a.codec),
      a.value,
      a.sizeOf,
    ),
  (a) =>
    schema(
      c.validated(a.codec, () => undefined),
      a.value,
      a.sizeOf,
    ),
  (a) =>
    schema(c.region(c.pointer(c.u16le, a.codec, { from: 'region' }), c.u16le), a.value, (v) =>
      sum(4, a.sizeOf(v)),
    ),
  (a) =>
    schema(c.region(c.pointer(c.u16le, a.codec, { from: 'self' }), c.u16le), a.value, (v) =>
      sum(4, a.sizeOf(v)),
    ),
  (a) => schema(c.pointer(c.u16be, a.codec), a.value, (v) => [2, a.sizeOf(v)[0] + a.sizeOf(v)[1]]),
  (a) =>
    schema(
      c.region(
        c.struct({ at: c.u8, a: c.pointer('at', a.codec, { from: { field: 'at' }, placement: 'keep' }) }),
        c.u16le,
      ),
      record({ at: int(1, 9), a: a.value }),
      (v) => sum(2 + v.at, a.sizeOf(v.a)),
    ),
  (a) =>
    schema(
      c.region(c.struct({ last: c.fromEnd(c.u16le), a: a.codec }), c.u16le),
      record({ last: int(0, 999), a: a.value }),
      (v) => sum(4, a.sizeOf(v.a)),
    ),
  (a) =>
    schema(
      c.region(c.struct({ list: c.array(a.codec, c.allBut(1)), last: c.u8 }), c.u16le),
      record({ list: few(a), last: int(0, 255) }),
      (v) => sum(3, sumOver(a, v.list)),
    ),
  (a) =>
    schema(
      c.region(c.tuple(c.optional(c.tuple(a.codec))), c.u16le),
      fc.tuple(fc.option(fc.tuple(a.value), { nil: undefined })),
      ([v]) => sum(2, v ? a.sizeOf(v[0]) : 0),
    ),
  (a) =>
    schema(
      c.repeatUntil(c.struct({ more: c.bool, a: a.codec }), ({ more }) => !more),
      few(a, 1).map((list) => list.map((a, i) => ({ more: i < list.length - 1, a }))),
      (v) => sum(...v.map((item: Value) => sum(1, a.sizeOf(item.a)))),
    ),
  (a, b) =>
    schema(
      c.union(c.u8, { a: [0, a.codec], b: [{ min: 1, max: 9 }, b.codec] }),
      fc.oneof(
        record({ kind: fc.constant('a'), value: a.value }),
        record({ kind: fc.constant('b'), tag: int(1, 9), value: b.value }),
      ),
      (v) => sum(1, (v.kind === 'a' ? a : b).sizeOf(v.value)),
    ),
  (a, b) =>
    schema(
      c.firstOf({ a: c.tuple(c.constant(c.u8, 0), a.codec), b: c.tuple(c.constant(c.u8, 1), b.codec) }),
      fc.oneof(
        record({ kind: fc.constant('a'), value: fc.tuple(fc.constant(0), a.value) }),
        record({ kind: fc.constant('b'), value: fc.tuple(fc.constant(1), b.value) }),
      ),
      (v) => sum(1, (v.kind === 'a' ? a : b).sizeOf(v.value[1])),
    ),
  (a) =>
    schema(
      c.struct({ next: c.peek(c.u8), first: c.u8, a: c.when('next', a.codec) }),
      fc.oneof(
        fc.constant({ next: 0, first: 0, a: undefined }),
        record({ next: fc.constant(5), first: fc.constant(5), a: a.value }),
      ),
      (v) => sum(1, v.next ? a.sizeOf(v.a) : 0),
    ),
  (a) =>
    schema(
      c.struct({ next: c.peek(c.bits({ n: 8 })), n: c.varuint, list: c.array(a.codec, 'n') }),
      few(a).map((list) => ({ next: { n: list.length }, n: list.length, list })),
      (v) => sum(1, sumOver(a, v.list)),
    ),
  (a, b) =>
    schema(
      c.struct({ n: c.varuint, b: b.codec, inner: c.struct({ list: c.array(a.codec, '../n') }) }),
      fc.tuple(few(a), b.value).map(([list, b]) => ({ n: list.length, b, inner: { list } })),
      (v) => sum(1, b.sizeOf(v.b), sumOver(a, v.inner.list)),
    ),
  (a) =>
    schema(
      c.struct({
        n: c.varuint,
        head: c.bits({ m: 8 }),
        list: c.array(a.codec, 'n'),
        raw: c.bytes('n'),
        bulk: c.typedArray(c.u16be, 'head.m'),
        twice: c.computed(['n'], (n) => 2 * n, c.u8),
      }),
      fc.tuple(few(a), fc.uint16Array({ maxLength: 3 })).map(([list, bulk]) => ({
        n: list.length,
        head: { m: bulk.length },
        list,
        raw: new Uint8Array(list.length).fill(7),
        bulk,
        twice: 2 * list.length,
      })),
      (v) => sum(3 + v.n + v.bulk.byteLength, sumOver(a, v.list)),
    ),
  (a) =>
    schema(
      c.struct({ n: c.u8, sizes: c.array(c.u16le, 'n'), list: c.array(c.region(a.codec, 'sizes[i]'), 'n') }),
      few(a).map((list) => ({ n: list.length, sizes: list.map((item) => a.sizeOf(item)[0]), list })),
      (v) => sum(1 + 2 * v.n, sumOver(a, v.list)),
    ),
  (a, b) =>
    schema(
      c.struct({ head: c.struct({ a: a.codec, n: c.u8 }), list: c.array(b.codec, 'head.n') }),
      fc.tuple(a.value, few(b)).map(([a, list]) => ({ head: { a, n: list.length }, list })),
      (v) => sum(a.sizeOf(v.head.a), 1, sumOver(b, v.list)),
    ),
  (a, b) =>
    schema(
      c.struct({ on: c.bool, x: c.when('on', a.codec, b.codec), gap: c.alignTo(4) }),
      fc.oneof(record({ on: fc.constant(true), x: a.value }), record({ on: fc.constant(false), x: b.value })),
      (v) => {
        const [here, appended] = (v.on ? a : b).sizeOf(v.x)
        return [4 * Math.ceil((1 + here) / 4), appended]
      },
    ),
  (a) =>
    isLocal(a)
      ? schema(
          c.struct({ a: a.codec, length: c.checksum(c.u16le, (covered) => covered.length) }),
          a.value.map((value) => ({ a: value, length: a.sizeOf(value)[0] })),
          (v) => sum(a.sizeOf(v.a), 2),
        )
      : a,
  (a, b) =>
    a.codec.size === undefined || b.codec.size === undefined
      ? a
      : schema(
          c.struct({ a: a.codec, b: b.codec }, { layout: c.offsets({ a: b.codec.size + 3, b: 1 }) }),
          record({ a: a.value, b: b.value }),
          (v) => sum(3, a.sizeOf(v.a), b.sizeOf(v.b)),
        ),
  (a) =>
    a.codec.size === undefined || a.codec.size > 16
      ? a
      : schema(
          c.array(a.codec, 70),
          a.value.map((value) => Array(70).fill(value)),
          (v) => sumOver(a, v),
        ),
]

function schemas(depth: number): fc.Arbitrary<Schema> {
  const simple = fc.oneof({ arbitrary: leaves, weight: 5 }, bitFields, bitStreams)
  if (depth === 0) return simple
  const inner = schemas(depth - 1)
  return fc.oneof(simple, {
    arbitrary: fc.tuple(fc.constantFrom(...wrappers), inner, inner).map(([wrap, a, b]) => wrap(a, b)),
    weight: 4,
  })
}

export const schemaWithValue = schemas(3).chain(({ codec, value, sizeOf }) =>
  value.map((value) => printable({ codec, value, size: sizeOf(value)[0] + sizeOf(value)[1] })),
)

/** Makes a failing case print as a layout table, rather than as the insides of its codec. */
export function printable<Case extends { codec: c.AnyCodec; value: unknown }>(found: Case): Case {
  return {
    ...found,
    [fc.toStringMethod]: () => `${fc.stringify(found.value)}\n${c.layout(found.codec).toMarkdown()}`,
  }
}
