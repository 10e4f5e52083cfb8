// Random C types, each as a codec and as C source that is written without the library's help.
import fc from 'fast-check'
import * as c from '../index.js'

type AnyCodec = c.Codec<unknown, unknown, number>

export interface CField {
  readonly codec: AnyCodec
  readonly value: unknown
  declare(name: string): string
  /** The statements that give the field at this path its value. */
  assign(path: string): string
}

const INTEGERS = [
  ['uint8_t', c.u8],
  ['int8_t', c.i8],
  ['uint16_t', c.u16le],
  ['int16_t', c.i16le],
  ['uint32_t', c.u32le],
  ['int32_t', c.i32le],
  ['uint64_t', c.u64le],
  ['int64_t', c.i64le],
] as const

function scalar(codec: unknown, value: unknown, declare: CField['declare']): CField {
  const literal = typeof value === 'bigint' ? `${BigInt.asUintN(64, value)}u` : value
  return { codec: codec as AnyCodec, value, declare, assign: (path) => `${path} = ${literal};` }
}

function narrowed(type: string, width: number, bits: bigint): number | bigint {
  const value = type[0] === 'u' ? BigInt.asUintN(width, bits) : BigInt.asIntN(width, bits)
  return width > 53 ? value : Number(value)
}

const integers = fc.tuple(fc.constantFrom(...INTEGERS), fc.bigInt(0n, 2n ** 64n - 1n), fc.nat(63))

const numbers = fc.oneof(
  integers.map(([[type, codec], bits]) =>
    scalar(codec, narrowed(type, 8 * codec.size, bits), (name) => `${type} ${name};`),
  ),
  fc.nat(999).map((n) => scalar(c.f32le, n / 8, (name) => `float ${name};`)),
  fc.nat(999).map((n) => scalar(c.f64le, n / 7, (name) => `double ${name};`)),
)

const bitFields = integers.map(([[type, codec], bits, n]) => {
  const width = 1 + (n % (8 * codec.size))
  const field = c.cBitField(codec as typeof c.u8, width)
  return scalar(field, narrowed(type, width, bits), (name) => `${type} ${name} : ${width};`)
})

const flags = fc.boolean().map((on) => scalar(c.cBitField(c.bool, 1), on, (name) => `bool ${name} : 1;`))

const bitPadding = integers.map(([[type, codec], , n]): CField => {
  const width = n % 2 ? 0 : n % (8 * codec.size + 1)
  return { ...scalar(c.cBitPadding(codec, width), undefined, () => `${type} : ${width};`), assign: () => '' }
})

function arrayOf(item: CField, length: number): CField {
  return {
    codec: c.array(item.codec, length) as AnyCodec,
    value: Array(length).fill(item.value),
    declare: (name) => item.declare(`${name}[${length}]`),
    assign: (path) => Array.from({ length }, (_, i) => item.assign(`${path}[${i}]`)).join(''),
  }
}

function aggregate(fields: CField[], isUnion: boolean, pick: number, layout?: c.LayoutRule): CField {
  const entries = fields.map((field, i) => [`m${i}`, field] as const)
  const named = entries.filter(([, { value }]) => value !== undefined)
  const given = isUnion ? [named[pick % named.length]] : named
  const codecs = Object.fromEntries(entries.map(([key, { codec }]) => [key, codec]))
  const body = entries.map(([key, field]) => field.declare(key)).join(' ')
  return {
    codec: (isUnion ? c.cUnion(codecs, { layout }) : c.struct(codecs, { layout })) as AnyCodec,
    value: Object.fromEntries(given.map(([key, { value }]) => [key, value])),
    declare: (name) => `${isUnion ? 'union' : 'struct'} { ${body} } ${name};`,
    assign: (path) => given.map(([key, field]) => field.assign(`${path}.${key}`)).join(''),
  }
}

function members(depth: number): fc.Arbitrary<CField[]> {
  const nested =
    depth > 0
      ? fc.tuple(members(depth - 1), fc.boolean(), fc.nat()).map((parts) => aggregate(...parts))
      : numbers
  const arrays = fc
    .tuple(fc.oneof(numbers, nested), fc.integer({ min: 1, max: 3 }))
    .map((parts) => arrayOf(...parts))
  const member = fc.oneof(numbers, { arbitrary: bitFields, weight: 4 }, flags, bitPadding, nested, arrays)
  return fc
    .array(member, { minLength: 1, maxLength: 6 })
    .filter((all) => all.some(({ value }) => value !== undefined))
}

/** A struct or a union, with the `n` of the `#pragma pack(n)` around it, or 0. */
export const cTypes: fc.Arbitrary<CField & { readonly pack: number }> = fc
  .tuple(members(2), fc.nat(9), fc.constantFrom(0, 0, 0, 0, 1, 2, 4, 8, 16))
  .map(([fields, pick, pack]) => ({
    ...aggregate(fields, pick > 7, pick, pack ? c.pack(pack) : c.cLayout),
    pack,
  }))
