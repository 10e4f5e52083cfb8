// Whatever `encode` accepts, `decode` gives back. These schemas put fields wherever they can be put, sensible or
// not, and their values have the stale lengths and offsets that an edit leaves behind.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as c from './index.js'
import { onBothPaths, outcome } from './testing/paths.js'
import { int, leaves, printable, record, type Schema } from './testing/schemas.js'

type Wild = Pick<Schema, 'codec' | 'value'>

const wild = (codec: unknown, value: fc.Arbitrary<unknown>) => ({ codec, value }) as Wild
const stale = fc.option(int(0, 24), { nil: undefined })
const someBytes = fc.uint8Array({ max: 3, maxLength: 4 })
const few = ({ value }: Wild) => fc.array(value, { maxLength: 3 })
const tagged = (kind: string, { value }: Wild) => record({ kind: fc.constant(kind), value })
const cut = c.lengthFrom('n', { truncatable: true })

const openLeaves = fc.constantFrom(
  wild(c.bytes(c.toEnd), someBytes),
  wild(c.bytes(c.allBut(1)), someBytes),
  wild(c.bytes(c.before([1, 2])), someBytes),
  wild(c.array(c.u8, c.before([1])), fc.array(int(0, 3), { maxLength: 3 })),
  wild(c.bitStream(c.array(c.ubits(3), c.toEnd)), fc.array(int(0, 7), { maxLength: 8 })),
  wild(c.struct({ n: c.u8, data: c.bytes(cut) }), record({ n: stale, data: someBytes })),
  wild(
    c.tuple(c.peek(c.u8), c.optional(c.u8)),
    fc.tuple(int(0, 1), fc.option(int(0, 1), { nil: undefined })),
  ),
)

const placements = ['append', 'keep', 'fixed'] as const
const bases = ['message', 'region', 'self', { field: 'at' }] as const

const wrappers: ((a: Wild, b: Wild, pick: number) => Wild)[] = [
  (a, b) => wild(c.tuple(a.codec, b.codec), fc.tuple(a.value, b.value)),
  (a) => wild(c.array(a.codec, c.u8), few(a)),
  (a) => wild(c.array(a.codec, c.toEnd), few(a)),
  (a) => wild(c.region(a.codec, c.varuint), a.value),
  (a) => wild(c.pointer(c.u16le, a.codec), a.value),
  (a, _, pick) =>
    wild(
      c.struct({
        at: c.u8,
        a: c.pointer('at', a.codec, { nullable: true, placement: placements[pick % 3] }),
      }),
      record({ at: stale, a: fc.option(a.value) }),
    ),
  (a, b) =>
    wild(
      c.struct({ next: c.peek(c.u8), a: a.codec, b: b.codec }),
      record({ next: int(0, 1), a: a.value, b: b.value }),
    ),
  (a) =>
    wild(
      c.struct({ data: c.bytes(c.before([0])), mark: c.u8, a: a.codec }),
      record({ data: fc.uint8Array({ max: 9, maxLength: 2 }), mark: fc.constantFrom(0, 0, 1), a: a.value }),
    ),
  (a) => wild(c.struct({ n: c.varuint, list: c.array(a.codec, 'n') }), record({ n: stale, list: few(a) })),
  (a) =>
    wild(
      c.struct({ n: c.u16le, a: c.region(a.codec, cut), pad: c.alignTo(2, { truncatable: true }) }),
      record({ n: stale, a: a.value }),
    ),
  (a, b, pick) =>
    wild(
      c.struct({
        at: c.u16le,
        a: c.pointer('at', a.codec, {
          from: bases[pick % 4],
          placement: pick < 4 ? 'append' : pick < 12 ? 'keep' : 'fixed',
          align: 1 + (pick % 3),
        }),
        b: b.codec,
      }),
      record({ at: stale, a: a.value, b: b.value }),
    ),
  (a) =>
    wild(
      c.struct({ at: c.u16le, a: c.region(c.pointer('at', a.codec, { from: 'region' }), c.u16le) }),
      record({ a: a.value }),
    ),
  (a, _, pick) =>
    wild(
      c.struct({
        n: c.u8,
        at: c.array(c.varuint, 'n'),
        list: c.array(c.pointer('at[i]', a.codec, { placement: pick % 2 ? 'keep' : 'append' }), 'n'),
      }),
      record({ at: fc.array(int(0, 140), { maxLength: 3 }), list: few(a) }),
    ),
  (a) =>
    wild(
      c.fromEnd(c.tuple(c.constant(c.u8, 0xfe), a.codec), { signature: [0xfe] }),
      fc.tuple(fc.constant(0xfe), a.value),
    ),
  (a, b) => wild(c.firstOf({ a: a.codec, b: b.codec }), fc.oneof(tagged('a', a), tagged('b', b))),
  (a, b) =>
    wild(
      c.union(c.u8, { a: [0, a.codec] }, { otherwise: b.codec, recover: true }),
      fc.oneof(tagged('a', a), record({ kind: fc.constant('other'), tag: int(0, 1), value: b.value })),
    ),
  (a) =>
    wild(
      c.transform(c.onDemand(c.region(a.codec, c.u16le)), {
        decode: (field) => field.get(),
        encode: (value) => value,
      }),
      a.value,
    ),
  (a) =>
    wild(
      c.region(c.struct({ a: a.codec, gaps: c.unclaimed }), c.u16le),
      record({
        a: a.value,
        gaps: fc.array(record({ offset: int(0, 24), bytes: someBytes }), { maxLength: 2 }),
      }),
    ),
]

function schemas(depth: number): fc.Arbitrary<Wild> {
  const simple = fc.oneof({ arbitrary: leaves, weight: 2 }, openLeaves)
  if (depth === 0) return simple
  const inner = schemas(depth - 1)
  const wrapped = fc
    .tuple(fc.constantFrom(...wrappers), inner, inner, int(0, 15))
    .map(([wrap, ...parts]) => wrap(...parts))
  return fc.oneof(simple, { arbitrary: wrapped, weight: 3 })
}

/** A value without the lengths, offsets and gaps, which encoding is free to correct. */
function contentOf(value: unknown): unknown {
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return value
  const entries = Object.entries(value).filter(([key]) => !['n', 'at', 'gaps'].includes(key))
  return Object.fromEntries(entries.map(([key, part]) => [key, contentOf(part)]))
}

const cases = schemas(3).chain(({ codec, value }) => value.map((value) => printable({ codec, value })))

test('both paths give an edited value the same bytes, or the same error', () => {
  const property = fc.property(cases, ({ codec, value }) => {
    const encode = () => codec.encode(value)
    expect(outcome(true, encode)).toEqual(outcome(false, encode))
  })
  fc.assert(property, { seed: 2016, numRuns: 1500 })
})

onBothPaths(() => {
  test('an edited value is refused, or comes back', () => {
    const counts = { accepted: 0, refused: 0 }
    const property = fc.property(cases, ({ codec, value }) => {
      let bytes: Uint8Array
      try {
        bytes = codec.encode(value)
      } catch (error) {
        expect(error).toBeInstanceOf(c.EncodeError)
        counts.refused++
        return
      }
      counts.accepted++
      expect(contentOf(codec.decode(bytes))).toEqual(contentOf(value))
    })
    fc.assert(property, { seed: 2016, numRuns: 1500 })
    // Refusing everything would pass too.
    expect(counts.accepted).toBeGreaterThan(2 * counts.refused)
    expect(counts.refused).toBeGreaterThan(50)
  })
})
