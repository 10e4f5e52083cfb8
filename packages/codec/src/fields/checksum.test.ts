import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import * as c from '../index.js'
import { fromHex, onBothPaths, toHex } from '../testing/paths.js'

const sum = (bytes: Uint8Array, seed = 0) => bytes.reduce((total, byte) => total + byte, seed) % 256

onBothPaths(() => {
  test('a wrong checksum fails to decode, and a stale one is replaced', () => {
    const Strict = c.struct({ data: c.bytes(2), sum: c.checksum(c.u8, sum) })
    expect(() => Strict.decode(fromHex('010209'))).toThrow(
      'sum at byte 2: expected the checksum 0x03, received 0x09',
    )
    expect(toHex(Strict.encode({ data: fromHex('0102'), sum: 9 }))).toBe('010203')
  })

  test('without verify, a wrong checksum survives and a missing one is computed', () => {
    const Lax = c.struct({ data: c.bytes(2), sum: c.checksum(c.u8, sum, { verify: false }) })
    expect(toHex(Lax.encode(Lax.decode(fromHex('010209'))))).toBe('010209')
    expect(toHex(Lax.encode({ data: fromHex('0102') }))).toBe('010203')
  })

  test('the algorithm may use fields of the struct around it', () => {
    const Seeded = c.struct({
      seed: c.u8,
      inner: c.struct({ x: c.u8, sum: c.checksum(c.u8, sum, { using: ['../seed'] }) }),
    })
    expect(toHex(Seeded.encode({ seed: 16, inner: { x: 1 } }))).toBe('100111')
    expect(Seeded.decode(fromHex('100111')).inner.sum).toBe(17)
  })

  test('a digest of bytes', () => {
    const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest()
    const Signed = c.struct({ text: c.ascii(3), digest: c.checksum(c.bytes(32), sha256) })
    expect(toHex(Signed.decode(Signed.encode({ text: 'abc' })).digest)).toMatch(/^ba7816bf/)
  })

  test('a checksum that could not be checked is refused', () => {
    const Buried = c.struct({ sums: c.array(c.checksum(c.u8, sum), 1) })
    expect(() => Buried.decode(fromHex('00'))).toThrow('must be a field of a struct itself')
    const Early = c.struct({ far: c.pointer(c.u8, c.u8), sum: c.checksum(c.u8, sum) })
    expect(() => Early.encode({ far: 1 })).toThrow('an offset that is not yet known')
  })
})

test('parts are summed as one run of bytes, even if one is odd', () => {
  expect(c.internetChecksum(fromHex('0001f2'), fromHex('03f4f5f6f7'))).toBe(0x220d)
  expect(c.crc32(Buffer.from('1234'), Buffer.from('56789'))).toBe(0xcbf43926)
})
