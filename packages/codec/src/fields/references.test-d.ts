import { expectError, expectType } from 'tsd'
import * as c from '../index.js'

declare const data: Uint8Array
declare function inputOf<C extends c.AnyCodec>(codec: C): c.InferInput<C>

// Bit streams add up their bits.
expectType<2>(c.bitStream(c.struct({ a: c.ubits(5), b: c.sbits(3), c: c.bit })).size)
expectType<undefined>(c.bitStream(c.struct({ width: c.ubits(5), x: c.sbits('width') })).size)
expectError(c.struct({ width: c.ubits(5), x: c.rice('widht') }))

// The index of an element.
const Table = c.struct({ n: c.u8, sizes: c.array(c.u8, 'n'), items: c.array(c.utf8('sizes[i]'), 'n') })
Table.encode({ items: ['a'] })
expectError(c.struct({ sizes: c.u8, items: c.array(c.utf8('sizes[i]'), 2) }))
expectError(
  c.struct({ heads: c.array(c.struct({ size: c.u8 }), 2), items: c.array(c.utf8('heads[i].sise'), 2) }),
)

// A case tells its tag only if it has several, and a tag must be one that its field can hold.
expectType<
  | { kind: 'a'; value: number }
  | { kind: 'b'; tag: 2 | 3; value: boolean }
  | { kind: 'c'; tag: number; value: number }
>(c.union(c.u8, { a: [1, c.u8], b: [[2, 3], c.bool], c: [{ min: 4, max: 9 }, c.u8] }).decode(data))
const kind = c.enumOf(c.u8, { ping: 1, pong: 2 })
c.struct({ kind, body: c.union('kind', { a: ['ping', c.u8] }) })
expectError(c.struct({ kind, body: c.union('kind', { a: ['pnig', c.u8] }) }))

expectType<{ kind: 'a'; value: number } | { kind: 'b'; value: string }>(
  c.firstOf({ a: c.u8, b: c.ascii(2) }).decode(data),
)
expectType<{ a: number; b?: number }>(inputOf(c.struct({ a: c.u8, b: c.optional(c.u8) })))
expectType<{ a: number; big: boolean }>(
  c.struct({ a: c.u8, big: c.computed(['a'], (a) => a > 9) }).decode(data),
)
expectType<c.OnDemand<number>>(c.onDemand(c.u8).decode(data))
expectType<Promise<{ value: number; end: number }>>(c.readFrom(c.u8, new Blob([])))
expectError(c.struct({ at: c.u8, data: c.pointer('at', c.u8, { from: { field: 'ta' } }) }))
expectError(c.struct({ at: c.u8, name: c.ascii(1), data: c.pointer('at', c.u8, { plus: 'name' }) }))

// An option that may be undefined gives a type that is true either way.
declare const maybe: { size?: 4; nullable?: true; open?: true; otherwise?: typeof c.u16le }
expectType<4 | undefined>(c.custom({ name: '', size: maybe.size, decode: () => 0, encode: () => data }).size)
expectType<4>(c.custom({ name: '', size: 4, decode: () => 0, encode: () => data }).size)
expectType<number | null>(c.pointer(c.u8, c.u8, { nullable: maybe.nullable }).decode(data))
expectType<'a' | number>(c.enumOf(c.u8, { a: 1 }, { open: maybe.open }).decode(data))
expectType<2 | undefined>(c.union(c.u8, { a: [1, c.u8] }, { otherwise: maybe.otherwise }).size)
expectType<undefined>(c.union(c.u8, { a: [1, c.u8] }, { otherwise: c.u16le }).size)
