import { expect, test } from 'vitest'
import * as c from '../index.js'
import { errorOf, fromHex, onBothPaths, toHex } from '../testing/paths.js'

const bitsOf = (bytes: Uint8Array) => Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('')

onBothPaths(() => {
  // The exp-Golomb rows are tables 9-2 and 9-3 of H.264, and the Rice row is from section 9.2.7 of RFC 9639.
  test.each<[string, c.Codec<number, number>, number[], string]>([
    ['unary', c.unary(), [0, 2, 30], `1 001 ${'0'.repeat(30)}1`],
    ['unary ones', c.unary({ stopBit: 0 }), [0, 2, 30], `0 110 ${'1'.repeat(30)}0`],
    ['expGolomb', c.expGolomb, [0, 1, 2, 3, 6, 7], '1 010 011 00100 00111 0001000'],
    ['signedExpGolomb', c.signedExpGolomb, [0, 1, -1, 2, -2], '1 010 011 00100 00101'],
    ['rice', c.rice(3), [38, 0], '00001110 1000'],
    ['signedRice', c.signedRice(3), [19, -1], '00001110 1001'],
    ['sbits', c.sbits(3), [-4, 3, -1], '100 011 111'],
  ])('%s', (_, code, values, spaced) => {
    const Stream = c.bitStream(c.array(code, values.length))
    const expected = spaced.replaceAll(' ', '')
    expect(bitsOf(Stream.encode(values))).toBe(expected.padEnd(8 * Math.ceil(expected.length / 8), '0'))
    expect(Stream.decode(Stream.encode(values))).toEqual(values)
  })

  test('12-bit values run to the end, in both orders', () => {
    const twelves = c.array(c.ubits(12), c.toEnd)
    expect(c.bitStream(twelves).decode(fromHex('abcdef'))).toEqual([0xabc, 0xdef])
    expect(c.bitStream(twelves, { order: 'lsb' }).decode(fromHex('abcdef'))).toEqual([0xdab, 0xefc])
    expect(c.bitStream(twelves).decode(fromHex('abc0'))).toEqual([0xabc])
    expect(() => c.bitStream(c.array(c.ubits(3), c.toEnd)).encode([1])).toThrow('padding')
  })

  test("SWF's rectangle: a width, and four signed fields of that width", () => {
    const Rectangle = c.bitStream(c.struct({ width: c.ubits(5), edges: c.array(c.sbits('width'), 4) }))
    const stage = { width: 15, edges: [0, 11000, 0, 8000] as const }
    expect(Rectangle.decode(fromHex('7800055f00000fa000'))).toEqual(stage)
    expect(toHex(Rectangle.encode(stage))).toBe('7800055f00000fa000')
    expect(() => Rectangle.encode({ ...stage, width: 14 })).toThrow(
      'edges[1]: expected an integer from -8192 to 8191',
    )
  })

  test('errors and spans give bytes', () => {
    const Stream = c.tuple(c.u8, c.bitStream(c.struct({ a: c.ubits(9), b: c.ubits(9) })))
    expect(errorOf(() => Stream.decode(fromHex('00ffff')))).toMatchObject({
      message: '[1].b at byte 2: needs 9 bits, 7 left',
      partial: [0, { a: 511 }],
    })
    expect(c.trace(Stream, fromHex('00ffffff')).children[1].children).toMatchObject([
      { start: 1, end: 3 },
      { start: 2, end: 4 },
    ])
  })

  test('a codec that is chosen at run time works in bits, also once it has code of its own', () => {
    const Item = c.struct({
      wide: c.bit,
      value: c.dependent(['wide'], (wide: boolean) => c.ubits(wide ? 20 : 3)),
    })
    const Stream = c.bitStream(c.array(Item, c.ubits(16)))
    const items = Array.from({ length: 2000 }, (_, i) => ({ wide: i % 3 === 0, value: i % 8 }))
    expect(Stream.decode(Stream.encode(items))).toEqual(items)
  })

  test('bits and bytes do not mix', () => {
    expect(() => c.bitStream(c.struct({ a: c.u8 }))).toThrow(
      'expected fields of bits, such as ubits(8), received "u8"',
    )
    expect(() => c.bitStream(c.array(c.bit, c.u8))).toThrow(c.ArgumentError)
    expect(() => c.bitStream(c.lazy(() => c.u8)).decode(fromHex('00'))).toThrow('fields of bits')
    expect(() => c.ubits(4).decode(fromHex('00000000'))).toThrow('must be inside a bitStream')
    expect(() => c.ubits(4).encode(1)).toThrow('must be inside a bitStream')
    expect(() => c.ubits(54)).toThrow(c.ArgumentError)
    expect(() => c.bitStream(c.expGolomb).decode(fromHex(`${'00'.repeat(7)}ff${'ff'.repeat(7)}`))).toThrow(
      '53 bits',
    )
  })
})
