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

  test('data keeps its place, slides down, or refuses to move', () => {
    const tableOf = (placement: 'keep' | 'fixed') =>
      c.array(c.struct({ at: c.u8, data: c.pointer('at', c.bytes(c.u8), { placement, align: 2 }) }), 2)
    const rows = tableOf('keep').decode(fromHex('0603 00 01aa 00 01bb'))
    expect(toHex(tableOf('fixed').encode(rows))).toBe('06030001aa0001bb')
    rows[1].data = fromHex('010203')
    expect(toHex(tableOf('keep').encode(rows))).toBe('080300030102030001bb')
    expect(() => tableOf('fixed').encode(rows)).toThrow('[0].data: must stay at offset 6')
  })

  test('offsets that share their data keep sharing it, until one is edited', () => {
    const Pair = c.array(
      c.struct({ at: c.u8, text: c.pointer('at', c.ascii(c.until(0)), { placement: 'keep' }) }),
      2,
    )
    const rows = Pair.decode(fromHex('0203 616200'))
    expect(toHex(Pair.encode(rows))).toBe('0203616200')
    rows[1].text = 'c'
    expect(toHex(Pair.encode(rows))).toBe('02056162006300')
  })

  test('unclaimed bytes bring a whole file back', () => {
    const File = c.struct({
      at: c.u8,
      value: c.pointer('at', c.u8, { placement: 'keep' }),
      rest: c.unclaimed,
    })
    const file = File.decode(fromHex('03cccc070000'))
    expect(file.rest).toEqual([
      { offset: 1, bytes: fromHex('cccc') },
      { offset: 4, bytes: fromHex('0000') },
    ])
    expect(toHex(File.encode(file))).toBe('03cccc070000')
  })

  test.each<[string, c.Codec<unknown, unknown>, string]>([
    ['itself', c.pointer(c.u8, c.u8, { from: 'self' }), '01'],
    ['a field', c.pointer(c.u8, c.u8, { from: { field: 'lead' } }) as never, '02'],
    ['the message, plus a field', c.pointer(c.u8, c.u8, { plus: 'lead' }) as never, '00'],
  ])('an offset counts from %s', (_, data, offset) => {
    const File = c.struct({ first: c.u8, lead: c.u8, data })
    expect(toHex(File.encode({ first: 0, lead: 3, data: 7 }))).toBe(`0003${offset}07`)
    expect(File.decode(fromHex(`0003${offset}07`)).data).toBe(7)
  })

  test('an offset may be negative, but not before the start', () => {
    const Back = c.tuple(c.u8, c.pointer(c.i8, c.u8, { from: 'self' }))
    expect(Back.decode(fromHex('07ff'))).toEqual([7, 7])
    expect(() => Back.decode(fromHex('07fe'))).toThrow('before the start')
  })

  test('an offset may lie in a header, or outside the region of its data', () => {
    const File = c.struct({
      head: c.struct({ id: c.u8, at: c.u8 }),
      body: c.region(c.struct({ a: c.u8, b: c.pointer('../head.at', c.u8, { from: 'region' }) }), c.u8),
    })
    expect(toHex(File.encode({ head: { id: 9 }, body: { a: 1, b: 2 } }))).toBe('0901020102')
  })

  test('offsets may be in a table, vary in width, be covered by a checksum, or be read by another field', () => {
    const Table = c.struct({
      n: c.u8,
      offsets: c.array(c.u8, 'n'),
      items: c.array(c.pointer('offsets[i]', c.ascii(c.u8)), 'n'),
    })
    expect(toHex(Table.encode({ items: ['a', 'b'] }))).toBe('02030501610162')
    expect(Table.decode(fromHex('02030501610162')).items).toEqual(['a', 'b'])

    const Wide = c.struct({ at: c.varuint, gap: c.padding(127), value: c.pointer('at', c.u8) })
    expect(toHex(Wide.encode({ value: 7 }))).toBe(`8101${'00'.repeat(127)}07`)

    const Checked = c.struct({ at: c.u8, value: c.pointer('at', c.u8), sum: c.checksum(c.u8, ([at]) => at) })
    expect(toHex(Checked.encode({ value: 7 }))).toBe('020207')
    const Twice = c.struct({
      at: c.u8,
      value: c.pointer('at', c.u8),
      again: c.computed(['at'], (at) => at, c.u8),
    })
    expect(toHex(Twice.encode({ value: 7 }))).toBe('020207')
  })

  test('data that would be swallowed by a field that runs to the end is refused', () => {
    const File = c.struct({ p: c.pointer(c.u8, c.u8), d: c.bytes(c.toEnd) })
    expect(() => File.encode({ p: 7, d: fromHex('0102') })).toThrow('runs to the end')
  })

  test('a record is found from the end, past a false signature', () => {
    const File = c.fromEnd(c.tuple(c.magic([0xfe]), c.bytes(c.u8)), { signature: [0xfe] })
    expect(File.decode(fromHex('0000 fe03 fe0909'))[1]).toEqual(fromHex('fe0909'))
    expect(() => File.decode(fromHex('000000'))).toThrow('found no 0xfe')
    expect(() => File.encode([undefined, fromHex('fe00')])).toThrow('would be read as the record itself')
  })

  test('an offset that does not fit is refused, with its path', () => {
    const Far = c.struct({ list: c.array(c.struct({ name: c.pointer(c.u8, c.bytes(300)) }), 2) })
    const name = new Uint8Array(300)
    expect(() => Far.encode({ list: [{ name }, { name }] })).toThrow(
      'list[1].name: expected an integer from 0 to 255, received 302',
    )
  })
})
