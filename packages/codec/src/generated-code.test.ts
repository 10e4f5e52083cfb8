// Generated code does the work itself, rather than calling the closures of fields, and agrees with them.
import { expect, test, vi } from 'vitest'
import { nodeOf } from './core/define.js'
import { type Node, partsOf } from './core/node.js'
import * as c from './index.js'
import { fromHex, outcome, toHex } from './testing/paths.js'

const untyped = (codec: unknown) => codec as c.Codec<unknown, unknown>
const allOf = (node: Node): Node[] => [node, ...partsOf(node).flatMap(allOf)]
const text = (codec: c.Codec<string, string>, hex: string) => [c.tuple(codec), ['hé'], hex] as const

const Sized = c.struct({ n: c.ubits(3), flag: c.bit, list: c.array(c.ubits(2), 'n') })
const sized = { n: 2, flag: true, list: [3, 1] }

const samples: Record<string, readonly [codec: unknown, value: unknown, hex: string]> = {
  'a checksum': [
    c.struct({ data: c.u16be, sum: c.checksum(c.u16be, c.internetChecksum) }),
    { data: 0x1234, sum: 0xedcb },
    '1234 edcb',
  ],
  'a region': [c.region(c.array(c.u8, c.toEnd), c.varuint), [7, 8], '02 0708'],
  'a padded region': [c.region(c.u8, 3, { padded: true }), 7, '070000'],
  'a union': [c.union(c.u8, { a: [1, c.u8], b: [2, c.u16be] }), { kind: 'b', value: 3 }, '02 0003'],
  'a union on a field': [
    c.struct({ tag: c.u8, body: c.union('tag', { a: [1, c.u8] }, { otherwise: c.u16be, recover: true }) }),
    { tag: 9, body: { kind: 'other', tag: 9, value: 3 } },
    '09 0003',
  ],
  'a later case of firstOf': [c.firstOf({ a: c.u16be, b: c.tuple(c.u8) }), { kind: 'b', value: [2] }, '02'],
  'UTF-8': text(c.utf8(c.u8), '03 68c3a9'),
  'UTF-8 up to a NUL': text(c.utf8(c.until(0)), '68c3a9 00'),
  'Latin-1': text(c.latin1(3), '68e900'),
  'UTF-16': text(c.utf16le(c.u8), '04 6800e900'),
  'padded UTF-16': text(c.utf16be(6, { pad: ' ' }), '006800e90020'),
  'a pointer': [c.tuple(c.pointer(c.u8, c.ascii(1)), c.u8), ['a', 7], '02 07 61'],
  'a null pointer': [c.pointer(c.u8, c.u8, { nullable: true }), null, '00'],
  'a pointer that keeps its place': [
    c.struct({ at: c.u8, data: c.pointer('at', c.ascii(1), { placement: 'keep' }) }),
    { at: 2, data: 'a' },
    '02 00 61',
  ],
  'a footer': [c.tuple(c.fromEnd(c.tuple(c.u8)), c.u8), [[1], 2], '02 01'],
  'a peek': [c.struct({ first: c.peek(c.u8), word: c.u16be }), { first: 1, word: 0x102 }, '0102'],
  'a count among bits': [c.bitStream(Sized), sized, '5d'],
  'a count among bits, lowest first': [c.bitStream(Sized, { order: 'lsb' }), sized, '7a'],
  'the index of an element': [
    c.array(c.struct({ next: c.computed(['[i]'], (i) => i + 1, c.u8) }), 2),
    [{ next: 1 }, { next: 2 }],
    '01 02',
  ],
}

test.each(Object.entries(samples))('%s needs no closure in either direction', (_, [given, value, hex]) => {
  const codec = untyped(given)
  // An offset is stored by its number's closure, once the data has its place.
  const nodes = allOf(nodeOf('test', codec)).filter(({ kind }) => kind !== 'number')
  const closures = nodes.flatMap((node) => [vi.spyOn(node, 'read'), vi.spyOn(node, 'write')])
  expect(codec.encode(value)).toEqual(fromHex(hex))
  expect(codec.decode(fromHex(hex))).toEqual(value)
  for (const closure of closures) expect(closure).not.toHaveBeenCalled()
  vi.restoreAllMocks()
  expect(outcome(false, () => codec.encode(value))).toEqual({ value: fromHex(hex) })
})

test('a long loop goes on writing after its memory has grown', () => {
  const Row = c.struct({ a: c.region(c.pointer(c.u32be, c.bytes(900)), 4), b: c.u32be })
  const rows = Array.from({ length: 2000 }, (_, b) => ({ a: new Uint8Array(900).fill(b), b }))
  // Each row borrows more than its own size, so the memory grows inside the loop.
  const Table = c.tuple(c.bytes(2 ** 21), c.array(Row, c.u16be))
  const bytes = Buffer.from(Table.encode([new Uint8Array(2 ** 21), rows]))
  const start = 2 ** 21 + 2
  expect(rows.map((_, i) => bytes.readUInt32BE(start + 8 * i + 4))).toEqual(rows.map(({ b }) => b))
  expect(rows.map((_, i) => bytes[bytes.readUInt32BE(start + 8 * i)])).toEqual(rows.map(({ b }) => b % 256))
})

test('a large branch, which has functions of its own, gives the same values and errors', () => {
  const names = Array.from({ length: 60 }, (_, i) => `f${i}`)
  const Large = c.struct(Object.fromEntries(names.map((name) => [name, c.bounded(c.u8, 0, 99)])))
  const Choice = c.array(c.firstOf({ large: Large, small: c.u8 }), c.toEnd)
  const large = { kind: 'large', value: Object.fromEntries(names.map((name, i) => [name, i])) } as const
  const bytes = Uint8Array.of(200, ...names.keys())
  expect(Choice.decode(bytes)).toEqual([{ kind: 'small', value: 200 }, large])
  expect(Choice.encode([{ kind: 'small', value: 200 }, large])).toEqual(bytes)
  const encodeWrong = () => Choice.encode([{ kind: 'large', value: { ...large.value, f7: 100 } }])
  expect(outcome(true, encodeWrong)).toMatchObject({ path: '[0].value.f7' })
})

test('names reach generated code as text', () => {
  const name = '"]);throw 1;//\u2028`\\'
  const Named = c.struct({
    [`next${name}`]: c.peek(c.bits({ [name]: 8 })),
    bits: c.bits({ [name]: 8 }),
    choice: c.firstOf({ one: c.constant(c.u8, 1), [name]: c.u8 }),
    word: c.cUnion({ [name]: c.u8 }),
  })
  const value = {
    [`next${name}`]: { [name]: 5 },
    bits: { [name]: 5 },
    choice: { kind: name, value: 6 },
    word: { [name]: 7 },
  }
  expect(toHex(untyped(Named).encode(value))).toBe('050607')
  expect(untyped(Named).decode(fromHex('050607'))).toEqual(value)
})
