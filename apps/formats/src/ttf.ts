// TrueType and OpenType fonts: a directory of tables, each of which keeps its place. Those that describe the font
// as a whole are decoded, and the others, such as the outlines, are left as bytes.
import {
  array,
  bytes,
  constant,
  enumOf,
  type Infer,
  type InferInput,
  i16be,
  i64be,
  latin1,
  lengthFrom,
  pointer,
  region,
  struct,
  toEnd,
  u16be,
  u32be,
  unclaimed,
  union,
} from '@shapewise/codec'

const Head = struct({
  version: u32be,
  revision: u32be,
  checksumAdjustment: u32be,
  magic: constant(u32be, 0x5f0f3cf5),
  flags: u16be,
  unitsPerEm: u16be,
  created: i64be,
  modified: i64be,
  bounds: struct({ xMin: i16be, yMin: i16be, xMax: i16be, yMax: i16be }),
  style: u16be,
  smallestSize: u16be,
  direction: i16be,
  locationFormat: i16be,
  glyphFormat: i16be,
  rest: bytes(toEnd),
})

const Profile = struct({ version: u32be, glyphCount: u16be, limits: bytes(toEnd) })

/** The text is UTF-16 on platforms 0 and 3, and in a legacy encoding on others. Records may share it. */
const Names = struct({
  version: u16be,
  count: u16be,
  storageOffset: u16be,
  records: array(
    struct({
      platform: u16be,
      encoding: u16be,
      language: u16be,
      id: u16be,
      length: u16be,
      offset: u16be,
      text: pointer('offset', bytes('length'), {
        from: 'region',
        plus: '../storageOffset',
        placement: 'keep',
      }),
    }),
    'count',
  ),
  gaps: unclaimed,
})

/** Each format of character map stores its length in its own way, and counts the fields up to there. */
const CharacterMap = union(u16be, {
  narrow: [[0, 2, 4, 6], bytes(lengthFrom(u16be, { extra: 4 }))],
  wide: [[8, 10, 12, 13], struct({ unused: u16be, data: bytes(lengthFrom(u32be, { extra: 8 })) })],
  variations: [14, bytes(lengthFrom(u32be, { extra: 6 }))],
})

const CharacterMaps = struct({
  version: u16be,
  encodings: array(
    struct({
      platform: u16be,
      encoding: u16be,
      offset: u32be,
      map: pointer('offset', CharacterMap, { from: 'region', placement: 'keep' }),
    }),
    u16be,
  ),
  gaps: unclaimed,
})

const Content = union(
  'tag',
  {
    head: ['head', Head],
    profile: ['maxp', Profile],
    names: ['name', Names],
    characterMaps: ['cmap', CharacterMaps],
  },
  { otherwise: bytes(toEnd) },
)

export const Ttf = struct({
  flavor: enumOf(u32be, { trueType: 0x00010000, openType: 0x4f54544f, apple: 0x74727565 }),
  count: u16be,
  searchRange: u16be,
  entrySelector: u16be,
  rangeShift: u16be,
  tables: array(
    struct({
      tag: latin1(4),
      checksum: u32be,
      offset: u32be,
      length: u32be,
      content: pointer('offset', region(Content, 'length'), { placement: 'keep', align: 4 }),
    }),
    'count',
  ),
  gaps: unclaimed,
})

export type Ttf = Infer<typeof Ttf>
export type TtfInput = InferInput<typeof Ttf>

/** What the 32-bit words of a whole font add up to. */
const FONT_SUM = 0xb1b0afba

function sumOfWords(data: Uint8Array): number {
  return data.reduce((sum, byte, i) => (sum + (byte << (24 - 8 * (i % 4)))) >>> 0, 0)
}

/**
 * An edited font with its checksums computed. Encoding keeps those that it is given, because real fonts often have
 * wrong ones, and because the one in `head` covers the whole file, the other checksums included.
 */
export function withFreshChecksums(edited: TtfInput): Ttf {
  const font = Ttf.decode(Ttf.encode(edited))
  const head = font.tables.map(({ content }) => content).find(({ kind }) => kind === 'head')?.value as
    | Infer<typeof Head>
    | undefined
  if (head) head.checksumAdjustment = 0
  const file = Ttf.encode(font)
  for (const table of font.tables)
    table.checksum = sumOfWords(file.subarray(table.offset, table.offset + table.length))
  if (head) head.checksumAdjustment = (FONT_SUM - sumOfWords(Ttf.encode(font))) >>> 0
  return font
}
