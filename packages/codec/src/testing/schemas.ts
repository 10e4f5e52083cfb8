// Random schemas, each with a generator of values that it holds exactly.
import fc from 'fast-check'
import * as c from '../index.js'

export interface Schema {
  readonly codec: c.Codec<unknown, unknown>
  readonly value: fc.Arbitrary<unknown>
}

const schema = (codec: unknown, value: fc.Arbitrary<unknown>) => ({ codec, value }) as Schema
const int = (min: number, max: number) => fc.integer({ min, max })
const ascii = (maxLength: number) => fc.string({ unit: 'grapheme-ascii', maxLength })
const unicode = fc.string({ unit: 'binary', maxLength: 12 })
const record = (shape: Record<string, fc.Arbitrary<unknown>>) => fc.record(shape, { noNullPrototype: true })

const leaves = fc.constantFrom(
  schema(c.u8, int(0, 255)),
  schema(c.i8, int(-128, 127)),
  schema(c.u16be, int(0, 65535)),
  schema(c.i16le, int(-32768, 32767)),
  schema(c.i24le, int(-(2 ** 23), 2 ** 23 - 1)),
  schema(c.u32le, int(0, 2 ** 32 - 1)),
  schema(c.i32be, fc.integer()),
  schema(c.u64be, fc.bigInt(0n, 2n ** 64n - 1n)),
  schema(c.f16le, int(-2048, 2048)),
  schema(c.f32be, fc.float()),
  schema(c.f64le, fc.double()),
  schema(c.f64be, fc.double()),
  schema(c.varuint, fc.maxSafeNat()),
  schema(c.zigzag64, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
  schema(c.bool, fc.boolean()),
  schema(c.enumOf(c.u8, { a: 0, b: 7 }), fc.constantFrom('a', 'b')),
  schema(c.constant(c.u16le, 513), fc.constant(513)),
  schema(c.ascii(6), ascii(6)),
  schema(c.latin1(40), ascii(40)),
  schema(
    c.utf8(48),
    unicode.filter((text) => !text.endsWith('\0')),
  ),
  schema(
    c.utf8(c.u8),
    fc.oneof(unicode, ascii(40), fc.string({ unit: 'grapheme-ascii', maxLength: 120, size: 'max' })),
  ),
  schema(c.utf16be(c.varuint), unicode),
  schema(c.ascii(c.until('\r\n')), ascii(9)),
  schema(c.bytes(c.until(0)), fc.uint8Array({ min: 1, maxLength: 9 })),
  schema(c.bytes(c.u16be), fc.uint8Array({ maxLength: 9 })),
  schema(c.typedArray(c.i16be, c.u8), fc.int16Array({ maxLength: 5 })),
  schema(c.array(c.u8, c.until(0)), fc.array(int(1, 255), { maxLength: 5 })),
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
    return schema(c.bits(Object.fromEntries(widths), { order }), record(Object.fromEntries(values)))
  })

const wrappers: ((a: Schema, b: Schema) => Schema)[] = [
  (a, b) =>
    schema(
      c.struct({ a: a.codec, gap: c.padding(1), 'b"\n': b.codec }),
      record({ a: a.value, 'b"\n': b.value }),
    ),
  (a, b) => schema(c.tuple(a.codec, b.codec), fc.tuple(a.value, b.value)),
  (a) => schema(c.array(a.codec, 2), fc.tuple(a.value, a.value)),
  (a) => schema(c.array(a.codec, c.u8), fc.array(a.value, { maxLength: 3 })),
  (a) => schema(c.region(c.array(a.codec, c.toEnd), c.varuint), fc.array(a.value, { maxLength: 3 })),
  (a) =>
    schema(
      c.lazy(() => a.codec),
      a.value,
    ),
  (a) => schema(c.region(c.pointer(c.u16le, a.codec, { from: 'region' }), c.u16le), a.value),
  (a) =>
    schema(
      c.repeatUntil(c.struct({ more: c.bool, a: a.codec }), ({ more }) => !more),
      fc
        .array(a.value, { minLength: 1, maxLength: 3 })
        .map((list) => list.map((a, i) => ({ more: i < list.length - 1, a }))),
    ),
  (a) => schema(c.pointer(c.u16be, a.codec), a.value),
  (a, b) =>
    schema(
      c.union(c.u8, { a: [0, a.codec], b: [1, b.codec] }),
      fc.oneof(
        record({ kind: fc.constant('a'), value: a.value }),
        record({ kind: fc.constant('b'), value: b.value }),
      ),
    ),
  (a, b) =>
    schema(
      c.struct({ n: c.varuint, b: b.codec, inner: c.struct({ list: c.array(a.codec, '../n') }) }),
      fc
        .tuple(fc.array(a.value, { maxLength: 3 }), b.value)
        .map(([list, b]) => ({ n: list.length, b, inner: { list } })),
    ),
  (a) =>
    schema(
      c.struct({
        n: c.varuint,
        head: c.bits({ m: 8 }),
        list: c.array(a.codec, 'n'),
        raw: c.bytes('n'),
        bulk: c.typedArray(c.u16be, 'head.m'),
      }),
      fc.tuple(fc.array(a.value, { maxLength: 3 }), fc.uint16Array({ maxLength: 3 })).map(([list, bulk]) => ({
        n: list.length,
        head: { m: bulk.length },
        list,
        raw: new Uint8Array(list.length).fill(7),
        bulk,
      })),
    ),
  (a, b) =>
    schema(
      c.struct({ head: c.struct({ a: a.codec, n: c.u8 }), list: c.array(b.codec, 'head.n') }),
      fc
        .tuple(a.value, fc.array(b.value, { maxLength: 3 }))
        .map(([a, list]) => ({ head: { a, n: list.length }, list })),
    ),
  (a, b) =>
    schema(
      c.struct({ on: c.bool, x: c.when('on', a.codec, b.codec), gap: c.alignTo(4) }),
      fc.oneof(record({ on: fc.constant(true), x: a.value }), record({ on: fc.constant(false), x: b.value })),
    ),
  (a, b) =>
    a.codec.size === undefined || b.codec.size === undefined
      ? a
      : schema(
          c.struct({ a: a.codec, b: b.codec }, { layout: c.offsets({ a: b.codec.size + 3, b: 1 }) }),
          record({ a: a.value, b: b.value }),
        ),
  (a) =>
    a.codec.size === undefined || a.codec.size > 16
      ? a
      : schema(
          c.array(a.codec, 70),
          a.value.map((value) => Array(70).fill(value)),
        ),
]

function schemas(depth: number): fc.Arbitrary<Schema> {
  const simple = fc.oneof({ arbitrary: leaves, weight: 5 }, bitFields)
  if (depth === 0) return simple
  const inner = schemas(depth - 1)
  return fc.oneof(simple, {
    arbitrary: fc.tuple(fc.constantFrom(...wrappers), inner, inner).map(([wrap, a, b]) => wrap(a, b)),
    weight: 4,
  })
}

export const schemaWithValue = schemas(3).chain(({ codec, value }) =>
  value.map((value) => ({ codec, value })),
)
