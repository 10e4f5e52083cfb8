// The chunks of a PNG file, each with its CRC. The pixels inside IDAT are a zlib stream, and are left as bytes.
import {
  array,
  ascii,
  bytes,
  checksum,
  constant,
  crc32,
  enumOf,
  type Infer,
  type InferInput,
  latin1,
  magic,
  region,
  struct,
  toEnd,
  u8,
  u32be,
  union,
  until,
  validated,
} from '@shapewise/codec'

export const ImageHeader = struct({
  width: u32be,
  height: u32be,
  bitDepth: u8,
  colorType: enumOf(u8, { gray: 0, rgb: 2, palette: 3, grayAlpha: 4, rgba: 6 }),
  compression: constant(u8, 0),
  filter: constant(u8, 0),
  interlace: enumOf(u8, { none: 0, adam7: 1 }),
})

export const Chunk = struct({
  length: u32be,
  type: ascii(4),
  body: region(
    union(
      'type',
      {
        header: ['IHDR', ImageHeader],
        palette: ['PLTE', array(array(u8, 3), toEnd)],
        text: ['tEXt', struct({ keyword: latin1(until(0)), text: latin1(toEnd) })],
        data: ['IDAT', bytes(toEnd)],
        end: ['IEND', struct({})],
      },
      { otherwise: bytes(toEnd) },
    ),
    'length',
  ),
  crc: checksum(u32be, crc32, { from: 'type' }),
})

function problemWithOrder(kinds: readonly string[]): string | undefined {
  if (kinds.lastIndexOf('header') !== 0) return 'expected one IHDR chunk, ahead of all others'
  if (!kinds.includes('data')) return 'expected an IDAT chunk'
  return kinds.indexOf('end') === kinds.length - 1 ? undefined : 'expected one IEND chunk, after all others'
}

export const Png = struct({
  signature: magic([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]),
  chunks: validated(array(Chunk, toEnd), (chunks) =>
    problemWithOrder(Array.from(chunks as ArrayLike<InferInput<typeof Chunk>>, ({ body }) => body.kind)),
  ),
})

export type Chunk = Infer<typeof Chunk>
export type Png = Infer<typeof Png>
export type PngInput = InferInput<typeof Png>
