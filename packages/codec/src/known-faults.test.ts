// Inputs that other binary libraries get wrong.
import { expect, test } from 'vitest'
import * as c from './index.js'
import { fromHex, onBothPaths, toHex } from './testing/paths.js'

onBothPaths(() => {
  test('the offset and the length of a view are honored', () => {
    expect(c.f32le.decode(fromHex('ff0000803f').subarray(1))).toBe(1)
    expect(() => c.u32le.read(new Uint8Array(5).subarray(0, 3))).toThrow(c.DecodeError)
  })

  test('bit fields of 32 bits and more stay unsigned and exact', () => {
    expect(c.bits({ a: 32 }).decode(fromHex('c0000002')).a).toBe(3221225474)
    expect(c.bits({ a: 33 }).decode(fromHex('aaaaaaaa80')).a).toBe(0x155555555)
  })

  test('least significant bit first', () => {
    expect(c.bits({ a: 7, b: 5, c: 4 }, { order: 'lsb' }).decode(fromHex('9113'))).toEqual({
      a: 17,
      b: 7,
      c: 1,
    })
  })

  test.each([
    [300, 1, 'byte'],
    [1.5, 1, 'byte'],
    [Number.NaN, 1, 'byte'],
    [1, 16, 'nibbles.low'],
  ])('%d and %d do not wrap, and leave the target alone', (byte, low, path) => {
    const Record = c.struct({ first: c.u8, byte: c.u8, nibbles: c.bits({ high: 4, low: 4 }) })
    const target = fromHex('aabbcc')
    expect(() => Record.write({ first: 1, byte, nibbles: { high: 1, low } }, target)).toThrow(
      expect.objectContaining({ name: 'EncodeError', path }),
    )
    expect(toHex(target)).toBe('aabbcc')
  })

  test('64 bits keep their precision and their sign', () => {
    expect(c.u64le.decode(fromHex('ff'.repeat(8)))).toBe(18446744073709551615n)
    expect(c.varint64.decode(fromHex(`f1${'ff'.repeat(8)}01`))).toBe(-15n)
  })

  test('text is counted in bytes, never split, and ended by a whole code unit', () => {
    expect(toHex(c.utf8(c.u8).encode('汉'))).toBe('03e6b189')
    expect(() => c.utf8(2).encode('aé')).toThrow(c.EncodeError)
    expect(toHex(c.utf16le(c.until(0)).encode('A'))).toBe('41000000')
  })

  test.each<[string, c.Codec<unknown, never>]>([
    ['numbers', c.array(c.f64le, c.u32be)],
    ['strings', c.array(c.utf8(c.u8), c.u32be)],
    ['a typed array', c.typedArray(c.i24le, c.u32be)],
    ['a matrix', c.matrix(c.f32le, c.u16be, c.u16be)],
    ['bytes', c.bytes(c.u32be)],
    ['text', c.utf16le(c.u32be)],
  ])('a huge count of %s is judged by the bytes left', (_, codec) => {
    expect(() => codec.decode(fromHex('ffffffff'))).toThrow(/at byte 4: .*, 0 left$/)
  })

  test('a frame that comes in two chunks is one frame', () => {
    const decoder = c.frames(c.bytes(240))
    expect(decoder.push(new Uint8Array(200))).toEqual([])
    expect(decoder.push(new Uint8Array(40))).toEqual([new Uint8Array(240)])
  })

  test('WGSL padding', () => {
    const options = { layout: c.wgslStorage }
    const vec3f = c.vector(c.f32le, 3)
    expect(c.struct({ a: vec3f, b: vec3f }, options).size).toBe(32)
    expect(c.layout(c.struct({ m: c.matrix(c.f32le, 3, 3), x: c.f32le }, options)).fields[1].offset).toBe(48)
    const bytes = c.struct({ list: c.array(c.vector(c.u32le, 3), 2) }, options).encode({
      list: [
        [1, 2, 3],
        [4, 5, 6],
      ],
    })
    expect([...new Uint32Array(bytes.buffer)]).toEqual([1, 2, 3, 0, 4, 5, 6, 0])
  })
})
