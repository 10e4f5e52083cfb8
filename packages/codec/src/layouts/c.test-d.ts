import { expectError, expectType } from 'tsd'
import * as c from '../index.js'

declare const bytes: Uint8Array

const Word = c.cUnion({ w: c.u32le, b: c.array(c.u8, 4), gap: c.padding(8) })
expectType<{ w: number; b: c.Vec<4> }>(Word.decode(bytes))
Word.encode({ w: 1 })
Word.encode(Word.decode(bytes))
expectError(Word.encode({}))
expectError(Word.encode({ b: [1, 2, 3] }))
expectError(c.cUnion({ text: c.utf8(c.u8) }))

const Bits = c.struct(
  {
    on: c.cBitField(c.bool, 1),
    gap: c.cBitPadding(c.u32le, 0),
    low: c.cBitField(c.u64le, 53),
    high: c.cBitField(c.i64le, 54),
  },
  { layout: c.cLayout },
)
expectType<{ on: boolean; low: number; high: bigint }>(Bits.decode(bytes))
expectType<number>(Bits.size)
Bits.encode({ on: true, low: 1, high: 1 })
expectError(c.cBitField(c.ascii(1), 3))
