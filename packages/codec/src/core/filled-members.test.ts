import { expect, test } from 'vitest'
import * as c from '../index.js'
import { fromHex, onBothPaths, toHex } from '../testing/paths.js'

onBothPaths(() => {
  test('a distance is measured across a header of varying size that holds a count', () => {
    const withCount = (count: c.Codec<number, number>) =>
      c.struct({
        head: c.struct({ name: c.utf8(c.u8), count }),
        gap: c.alignTo(4),
        data: c.bytes('head.count'),
      })
    const value = { head: { name: 'a' }, data: new Uint8Array(200) }
    expect(toHex(withCount(c.u8).encode(value).subarray(0, 4))).toBe('0161c800')
    expect(withCount(c.u8).encode(value)).toHaveLength(204)
    expect(() => withCount(c.varuint).encode(value)).toThrow('head: cannot measure')
  })

  test('counts are filled in wherever they are, and a stale one is replaced', () => {
    const Nested = c.struct({
      head: c.bits({ version: 4, count: 4 }),
      size: c.u64be,
      body: c.struct({ items: c.array(c.u8, '../head.count'), name: c.utf8('../size') }),
    })
    const body = { items: [7, 8], name: 'é' }
    expect(toHex(Nested.encode({ head: { version: 1 }, body }))).toBe('1200000000000000020708c3a9')
    expect(Nested.decode(Nested.encode({ head: { version: 1, count: 9 }, size: 9n, body }))).toEqual({
      head: { version: 1, count: 2 },
      size: 2n,
      body,
    })
  })

  test('counts of varying width are inserted, ahead of checksums', () => {
    const Two = c.struct({
      m: c.varuint,
      n: c.varuint,
      a: c.bytes('m'),
      b: c.bytes('n'),
      crc: c.checksum(c.u32be, c.crc32, { from: 'n' }),
    })
    const bytes = Two.encode({ a: new Uint8Array(300), b: new Uint8Array(1) })
    expect(toHex(bytes.subarray(0, 3))).toBe('ac0201')
    expect(Two.decode(bytes).crc).toBe(c.crc32(bytes.subarray(2, -4)))
  })

  test('fields that share a count must agree, and it must fit', () => {
    const Columns = c.struct({ n: c.u8, x: c.array(c.u8, 'n'), y: c.array(c.u8, 'n') })
    expect(() => Columns.encode({ x: [1], y: [1, 2] })).toThrow('y: expected n to stay 1, received 2')
    expect(() => Columns.encode({ x: new Uint8Array(256), y: new Uint8Array(256) })).toThrow(
      'n: expected an integer from 0 to 255, received 256',
    )
  })

  test('a count that a condition reads must be the one that is written', () => {
    const Both = c.struct({ n: c.u8, first: c.when('n', c.u8), list: c.bytes('n') })
    expect(() => Both.encode({ n: 0, list: fromHex('01') })).toThrow(c.EncodeError)
    expect(() => Both.encode({ n: 0, first: 1, list: fromHex('') })).toThrow(
      'first: expected no value, since n is off',
    )
  })

  test('a reference must name an earlier field', () => {
    expect(() => c.struct({ data: c.bytes('size'), size: c.u8 })).toThrow(
      'expected data to name an earlier field',
    )
    expect(() => c.struct({ head: c.bits({ a: 8 }), data: c.bytes('head.b') } as never)).toThrow(
      c.ArgumentError,
    )
  })

  test('a negative length is malformed', () => {
    expect(() => c.bytes(c.i8).decode(fromHex('ff'))).toThrow(
      'at byte 0: expected a length of 0 or more, received -1',
    )
  })

  test('a length in words from the start of the struct', () => {
    const Header = c.struct({
      words: c.u16be,
      options: c.bytes(c.lengthFrom('words', { unit: 4, fromStart: true })),
    })
    expect(toHex(Header.encode({ options: fromHex('aabb') }))).toBe('0001aabb')
    expect(() => Header.encode({ options: fromHex('aa') })).toThrow('multiple of 4')
    expect(() => Header.decode(fromHex('0000'))).toThrow(
      'options at byte 2: expected words of at least 1, received 0',
    )
  })

  test('a claim is dropped where bytes follow it, and kept where none do', () => {
    const Records = c.array(
      c.struct({ size: c.u8, data: c.bytes(c.lengthFrom('size', { truncatable: true })) }),
      c.toEnd,
    )
    for (const last of ['01', '05']) {
      const records = Records.decode(fromHex(`03010203 ${last}09`))
      records[0].data = fromHex('01')
      expect(toHex(Records.encode(records))).toBe(`0101${last}09`)
    }
  })

  test('a small struct with a field to fill in encodes to its own size', () => {
    const Tagged = c.struct({ tag: c.u8, body: c.union('tag', { a: [1, c.u8] }) })
    expect(toHex(Tagged.encode({ body: { kind: 'a', value: 2 } }))).toBe('0102')
  })

  test('a truncatable length keeps what was claimed', () => {
    const Cut = c.struct({ size: c.u8, data: c.bytes(c.lengthFrom('size', { truncatable: true })) })
    expect(toHex(Cut.encode(Cut.decode(fromHex('09aa'))))).toBe('09aa')
    expect(toHex(Cut.encode({ data: fromHex('aa') }))).toBe('01aa')
    expect(c.frames(Cut).push(fromHex('09aa'))).toEqual([])
  })
})
