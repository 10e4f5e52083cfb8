import { expect, test } from 'vitest'
import * as c from '../index.js'
import { onBothPaths, toHex } from '../testing/paths.js'

onBothPaths(() => {
  test('a tag that is filled in leaves the gap after its struct clear', () => {
    const Tagged = c.struct({ tag: c.u8, body: c.union('tag', { a: [9, c.u8] }) })
    const Outer = c.struct({ inner: Tagged, x: c.u32le }, { layout: c.cLayout })
    expect(toHex(Outer.encode({ inner: { body: { kind: 'a', value: 1 } }, x: 5 }))).toBe('0901000005000000')
  })

  test.each([
    ['a bit stream', c.bitStream(c.ubits(8)), 'ff0005'],
    ['a pointer', c.region(c.pointer(c.u8, c.u32be), 1), '030005000000ff'],
  ])('%s leaves alone a member that lies after it and was written before it', (_, early, hex) => {
    const Outer = c.struct({ late: c.u8, early }, { layout: c.offsets({ late: 2, early: 0 }) })
    expect(toHex(Outer.encode({ late: 5, early: 255 }))).toBe(hex)
  })
})
