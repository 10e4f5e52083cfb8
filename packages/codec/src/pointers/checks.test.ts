import { expect, test } from 'vitest'
import * as c from '../index.js'
import { onBothPaths, toHex } from '../testing/paths.js'

onBothPaths(() => {
  test('a peek sees a count of varying width that is inserted after it, and not one before it', () => {
    const list = c.array(c.u8, 'n')
    const Ahead = c.struct({ next: c.peek(c.u8), n: c.varuint, list })
    expect(toHex(Ahead.encode({ next: 2, list: [7, 8] }))).toBe('020708')
    expect(() => Ahead.encode({ next: 7, list: [7, 8] })).toThrow('to be 0x07, received 0x02')
    const Nested = c.struct({ next: c.tuple(c.peek(c.u8)), n: c.varuint, list })
    expect(toHex(Nested.encode({ next: [2], list: [7, 8] }))).toBe('020708')
    const Behind = c.struct({ n: c.varuint, next: c.peek(c.u8), list })
    expect(toHex(Behind.encode({ next: 7, list: [7, 8] }))).toBe('020708')
    expect(toHex(c.tuple(c.peek(c.u8), c.region(c.u8, c.varuint)).encode([1, 7]))).toBe('0107')
  })

  test('a peek sees an offset and a checksum as they finally are', () => {
    const Pointed = c.struct({ next: c.peek(c.u8), data: c.pointer(c.u8, c.u8) })
    expect(toHex(Pointed.encode({ next: 1, data: 7 }))).toBe('0107')
    expect(() => Pointed.encode({ next: 0, data: 7 })).toThrow('to be 0x00, received 0x01')
    const Summed = c.struct({ next: c.peek(c.u8), sum: c.checksum(c.u8, () => 9) })
    expect(toHex(Summed.encode({ next: 9 }))).toBe('09')
    expect(() => Summed.encode({ next: 0 })).toThrow('to be 0x00, received 0x09')
  })
})
