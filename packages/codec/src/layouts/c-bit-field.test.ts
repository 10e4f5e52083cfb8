// gcc checks random bit fields in declarations/c.test.ts.
import { expect, test } from 'vitest'
import * as c from '../index.js'
import { onBothPaths, toHex } from '../testing/paths.js'

const options = { layout: c.cLayout }
const nibble = c.cBitField(c.u8, 4)

onBothPaths(() => {
  test('a tag that encoding fills in leaves its neighbors alone', () => {
    const body = c.union('tag', { small: [1, c.u8], signed: [2, c.i8] })
    const Message = c.struct({ level: nibble, tag: nibble, body }, options)
    expect(toHex(Message.encode({ level: 7, body: { kind: 'signed', value: -1 } }))).toBe('27ff')
  })

  test('a bit field in a nested struct counts an open array', () => {
    const head = c.struct({ level: nibble, count: nibble })
    const Message = c.struct({ head, items: c.array(c.u16le, 'head.count') }, options)
    expect(toHex(Message.encode({ head: { level: 7 }, items: [5] }))).toBe('17000500')
  })

  test('a view changes only the bits of its field, and refuses more', () => {
    const bytes = Uint8Array.of(0xff, 0xff, 0xff, 0xff)
    const word = c.view(c.struct({ a: c.cBitField(c.u32le, 3), b: c.cBitField(c.i32le, 9) }, options), bytes)
    word.b = 0
    expect(() => Object.assign(word, { a: 8 })).toThrow(c.EncodeError)
    expect(toHex(bytes)).toBe('07f0ffff')
  })

  test('a bit field without a C layout is refused', () => {
    const Loose = c.struct({ a: nibble })
    expect(() => Loose.encode({ a: 1 })).toThrow('cLayout or pack')
    expect(() => Loose.decode(Uint8Array.of(1))).toThrow('cLayout or pack')
  })
})

test.each([
  () => c.cBitField(c.u8, 9),
  () => c.cBitField(c.u8, 0),
  () => c.cBitField(c.bool, 2),
  () => c.cBitField(c.u16be, 3),
  () => c.cBitField(c.f32le, 3),
  () => c.cBitPadding(c.u8, -1),
  () => c.struct({ n: nibble, items: c.array(c.u8, 'n') }, options),
])('refuses %s', (build) => {
  expect(build).toThrow(c.ArgumentError)
})
