import { expect, test } from 'vitest'
import * as c from '../index.js'
import { fromHex } from '../testing/paths.js'

function ranges({ path, start, end, children }: c.Span): string[] {
  return [`${path} ${start}-${end}`, ...children.flatMap(ranges)]
}

test('every value has its bytes', () => {
  const Entry = c.struct({
    head: c.bits({ a: 4, b: 12 }),
    list: c.array(c.u16be, c.u8),
    name: c.pointer(c.u8, c.ascii(2)),
  })
  const root = c.trace(Entry, fromHex('ff 1234 010007 06 6869'), 1)
  expect(root.value).toEqual({ head: { a: 1, b: 0x234 }, list: [7], name: 'hi' })
  expect(ranges(root)).toEqual([
    ' 1-9',
    'head 1-3',
    'head.a 1-2',
    'head.b 1-3',
    'list 3-6',
    'list[0] 4-6',
    'name 6-7',
    'name 7-9',
  ])
})

test('it fails as read does', () => {
  expect(() => c.trace(c.struct({ a: c.u16be }), fromHex('01'))).toThrow('a at byte 0: needs 2 bytes, 1 left')
})
