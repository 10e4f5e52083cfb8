import { expect, test } from 'vitest'
import * as c from '../index.js'
import { fromHex, onBothPaths, toHex } from '../testing/paths.js'

onBothPaths(() => {
  test('a header may hold both an offset and a count that is filled in later', () => {
    const head = c.struct({ name: c.pointer(c.u8, c.utf8(c.u8)), n: c.u8 })
    const lead = c.pointer(c.u8, c.u8)
    const list = c.array(lead, 'head.n')
    const value = { lead: 9, head: { name: 'hi' }, list: [7, 8] }
    for (const Index of [
      c.struct({ lead, head, list }),
      c.struct({ lead, head: c.region(head, 2), list }),
      c.struct({ lead, head, gap: c.alignTo(3), list }),
    ]) {
      expect([...Index.encode(value)]).toEqual([5, 6, 2, 9, 10, 9, 2, 104, 105, 7, 8])
    }
  })

  test('a table of offsets and lengths', () => {
    const Table = c.array(c.struct({ at: c.u8, size: c.u8, data: c.pointer('at', c.bytes('size')) }), 2)
    const bytes = Table.encode([{ data: fromHex('aa') }, { data: fromHex('bbcc') }])
    expect(toHex(bytes)).toBe('04010502aabbcc')
    expect(Table.decode(bytes)[1]).toEqual({ at: 5, size: 2, data: fromHex('bbcc') })
  })

  test('an offset may point backwards, and counts from where the message starts', () => {
    const Back = c.tuple(c.u8, c.pointer(c.u8, c.u8))
    expect(Back.read(fromHex('ffff0700'), 2)).toEqual({ value: [7, 7], end: 4 })
  })

  test('an offset that does not fit is refused, with its path', () => {
    const Far = c.struct({ list: c.array(c.struct({ name: c.pointer(c.u8, c.bytes(300)) }), 2) })
    const name = new Uint8Array(300)
    expect(() => Far.encode({ list: [{ name }, { name }] })).toThrow(
      'list[1].name: expected an integer from 0 to 255, received 302',
    )
  })
})
