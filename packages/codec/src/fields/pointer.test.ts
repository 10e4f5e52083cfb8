import { expect, test } from 'vitest'
import * as c from '../index.js'
import { fromHex, onBothPaths, toHex } from '../testing/paths.js'

onBothPaths(() => {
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
