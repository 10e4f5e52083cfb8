import { inflateSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../scripts/shared-data.js'
import { Chunk, Png } from './png.js'

test('the last chunk of every PNG', () => {
  const bytes = Chunk.encode({ body: { kind: 'end', value: {} } })
  expect(Buffer.from(bytes).toString('hex')).toBe('0000000049454e44ae426082')
  bytes[11] = 0
  expect(() => Chunk.decode(bytes)).toThrow(
    'crc at byte 8: expected the checksum 0xae426082, received 0xae426000',
  )
})

test.each([
  [['data', 'end'], 'one IHDR'],
  [['header', 'header', 'data', 'end'], 'one IHDR'],
  [['header', 'end'], 'an IDAT'],
  [['header', 'data'], 'one IEND'],
] as const)('the chunks %j are refused', (kinds, words) => {
  const header = { width: 1, height: 1, bitDepth: 8, colorType: 'gray', interlace: 'none' }
  const values = { header, data: new Uint8Array(1), end: {} }
  const chunks = kinds.map((kind) => ({ body: { kind, value: values[kind] } as never }))
  expect(() => Png.encode({ chunks })).toThrow(words)
  const bytes = Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks.map(Chunk.encode)])
  expect(() => Png.decode(bytes)).toThrow(words)
})

describe.skipIf(!hasSharedData)('PngSuite', () => {
  test.each([
    ['basn0g08', 'gray', 8, 32],
    ['basn2c08', 'rgb', 8, 96],
    ['basn6a08', 'rgba', 8, 128],
    ['ct1n0g04', 'gray', 4, 16],
    ['oi9n2c16', 'rgb', 16, 192],
  ])('%s', (name, colorType, bitDepth, rowBytes) => {
    const bytes = readSharedData(`png/${name}.png`)
    const { chunks } = Png.decode(bytes)
    expect(chunks[0].body.value).toMatchObject({ width: 32, height: 32, colorType, bitDepth })
    const data = chunks.flatMap(({ body }) => (body.kind === 'data' ? [body.value] : []))
    expect(inflateSync(Buffer.concat(data))).toHaveLength(32 * (1 + rowBytes))
    // With only the bodies given, the signature, lengths, types and CRCs all come from the schema.
    expect(Png.encode({ chunks: chunks.map(({ body }) => ({ body })) })).toEqual(bytes)
  })
})
