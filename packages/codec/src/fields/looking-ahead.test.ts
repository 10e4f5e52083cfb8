import { expect, test } from 'vitest'
import * as c from '../index.js'
import { errorOf, fromHex, onBothPaths, toHex } from '../testing/paths.js'

onBothPaths(() => {
  test('a peek chooses a case, and must agree with its bytes', () => {
    const Length = c.struct({
      first: c.peek(c.u8),
      body: c.union('first', { short: [{ min: 0, max: 127 }, c.u8], long: [[0x81, 0x82], c.u16be] }),
    })
    expect(Length.decode(fromHex('8102'))).toEqual({
      first: 0x81,
      body: { kind: 'long', tag: 0x81, value: 0x8102 },
    })
    expect(toHex(Length.encode({ body: { kind: 'short', tag: 5, value: 5 } }))).toBe('05')
    expect(() => Length.encode({ body: { kind: 'short', tag: 5, value: 200 } })).toThrow(
      'first: expected the bytes that follow to be 0x05, received 0xc8',
    )
    expect(() => Length.encode({ body: { kind: 'short', tag: 200, value: 200 } })).toThrow(
      'a tag of 0 to 127',
    )
    expect(() => c.union(c.u8, { a: [{ min: 0, max: 9 }, c.u8], b: [5, c.u8] })).toThrow(
      'b to have a value of its own',
    )
  })

  test('a case that its field never holds is refused', () => {
    const kind = c.enumOf(c.u8, { ping: 1, pong: 2 })
    expect(() => c.struct({ kind, body: c.union('kind', { a: ['pnig', c.u8] }) } as never)).toThrow(
      /can hold, received "pnig"/,
    )
  })

  test('a tag may come from a conversion that only decodes', () => {
    const encode = (): never => {
      throw new Error('read only')
    }
    const kind = c.transform(c.u8, { decode: (byte) => byte >> 4, encode })
    expect(
      c.struct({ kind, body: c.union('kind', { a: [1, c.u8] }) }).decode(fromHex('1f07')).body.value,
    ).toBe(7)
  })

  test('optional fields end their struct', () => {
    const Hello = c.struct({ a: c.optional(c.u8), b: c.optional(c.u8) })
    expect(['', '01', '0102'].map((hex) => Hello.decode(fromHex(hex)))).toEqual([
      {},
      { a: 1 },
      { a: 1, b: 2 },
    ])
    expect(() => Hello.encode({ b: 2 })).toThrow('runs to the end')
  })

  test('bytes up to a footer, and up to a marker', () => {
    expect(c.tuple(c.bytes(c.allBut(1)), c.u8).decode(fromHex('010203'))).toEqual([fromHex('0102'), 3])
    const Units = c.array(c.tuple(c.magic([0, 1]), c.bytes(c.before([0, 1]))), c.toEnd)
    expect(Units.decode(fromHex('0001aa00 0001bb')).map(([, data]) => toHex(data))).toEqual(['aa00', 'bb'])
    expect(() => Units.encode([[undefined, fromHex('0001')]])).toThrow('contains its own terminator')
  })

  test('a table of sizes is read by index, and filled in', () => {
    const Table = c.struct({ n: c.u8, sizes: c.array(c.u8, 'n'), items: c.array(c.latin1('sizes[i]'), 'n') })
    expect(toHex(Table.encode({ items: ['a', 'bc'] }))).toBe('020102616263')
    expect(toHex(Table.encode({ n: 3, sizes: [9, 9, 9], items: ['a'] }))).toBe('010161')
    expect(Table.decode(fromHex('020102616263')).items).toEqual(['a', 'bc'])
    expect(() => c.struct({ sizes: c.array(c.u8, 2), item: c.bytes('sizes[i]') })).toThrow('an array in item')

    const Entries = c.struct({
      heads: c.array(c.struct({ size: c.u8 }), 2),
      items: c.array(c.bytes('heads[i].size'), 2),
    })
    expect(
      toHex(Entries.encode({ heads: [{ size: 0 }, { size: 0 }], items: [fromHex('aa'), fromHex('')] })),
    ).toBe('0100aa')
    expect(c.array(c.when('[i]', c.u8, c.u16be), 2).decode(fromHex('000102'))).toEqual([1, 2])
  })

  test('a computed value is what later fields must agree with', () => {
    const Image = c.struct({
      side: c.u8,
      area: c.computed(['side'], (side) => side ** 2),
      pixels: c.bytes('area'),
    })
    expect(Image.decode(fromHex('0107'))).toEqual({ side: 1, area: 1, pixels: fromHex('07') })
    expect(() => Image.encode({ side: 2, pixels: fromHex('07') })).toThrow(
      'area: expected area to stay 1, received 4',
    )
  })

  test('firstOf reports the case that came furthest, and does not write one that reads as another', () => {
    const Either = c.firstOf({ tagged: c.tuple(c.constant(c.u8, 1), c.u16be), flag: c.bool })
    expect(Either.decode(fromHex('01'))).toEqual({ kind: 'flag', value: true })
    expect(() => c.firstOf({ a: c.bool, b: c.tuple(c.u8, c.bool) }).decode(fromHex('0202'))).toThrow(
      'value[1] at byte 1',
    )
    expect(() => c.tuple(Either, c.u16be).encode([{ kind: 'flag', value: true }, 0])).toThrow(
      '[0]: would be read as tagged',
    )
    expect(c.trace(Either, fromHex('01')).children).toMatchObject([{ type: 'u8 bool' }])
  })

  test('attempts cannot multiply the work', () => {
    const again = () =>
      c.tuple(
        c.u8,
        c.lazy(() => Nest),
        c.magic([1]),
      )
    const Nest: c.Codec<unknown, never> = c.firstOf({ a: again(), b: again(), end: c.magic([2]) })
    expect(errorOf(() => Nest.decode(new Uint8Array(60)))).toMatchObject({ reason: 'limit' })
  })

  test('a condition sees a constant that the input leaves out', () => {
    const Always = c.struct({ on: c.constant(c.u8, 1), value: c.when('on', c.u8) })
    expect(toHex(Always.encode({ value: 7 }))).toBe('0107')
    expect(() => Always.encode({})).toThrow(c.EncodeError)
  })

  test('an error has the part that was decoded, in a trace too', () => {
    const File = c.struct({
      id: c.u8,
      rows: c.array(c.union(c.u8, { pair: [1, c.tuple(c.u8, c.bool)] }), c.toEnd),
    })
    const bytes = fromHex('09 010501 010602')
    const partial = {
      id: 9,
      rows: [
        { kind: 'pair', value: [5, true] },
        { kind: 'pair', value: [6] },
      ],
    }
    expect((errorOf(() => File.decode(bytes)) as c.DecodeError).partial).toEqual(partial)
    const { spans } = errorOf(() => c.trace(File, bytes)) as c.DecodeError
    expect(spans?.value).toEqual(partial)
    expect(spans?.children[1].children).toMatchObject([
      { start: 1, end: 4 },
      { start: 4, end: 7 },
    ])
    expect((errorOf(() => c.u8.decode(bytes)) as c.DecodeError).partial).toBe(9)
  })
})
