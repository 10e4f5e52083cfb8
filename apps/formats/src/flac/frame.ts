// One frame of FLAC audio (RFC 9639, section 9): a header, and a subframe of bits for each channel. A subframe
// predicts each sample from those before it, and stores what the prediction misses as Rice codes.
import {
  array,
  bit,
  bitStream,
  type Codec,
  checksum,
  computed,
  constant,
  type Infer,
  sbits,
  signedRice,
  struct,
  transform,
  u8,
  u16be,
  ubits,
  unary,
  union,
  when,
} from '@shapewise/codec'

/** The values of `channelCode` at which the two channels are stored as one of them, or their mean, and their difference. */
export const LEFT_SIDE = 8
export const SIDE_RIGHT = 9
export const MID_SIDE = 10

export function plusOne<Size extends number | undefined>(codec: Codec<number, number, Size>) {
  return transform(codec, { decode: (stored) => stored + 1, encode: (value) => value - 1 })
}

/** A CRC that starts from zero and takes each byte's high bit first. */
function crcOf(width: number, polynomial: number): (data: Uint8Array) => number {
  const mask = 2 ** width - 1
  const table = Uint16Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << (width - 8)
    for (let i = 0; i < 8; i++) crc = ((crc << 1) ^ (crc >> (width - 1) ? polynomial : 0)) & mask
    return crc
  })
  return (data) => {
    let crc = 0
    for (let i = 0; i < data.length; i++) crc = ((crc << 8) & mask) ^ table[(crc >> (width - 8)) ^ data[i]]
    return crc
  }
}

/** A number of up to 36 bits, spread over bytes as UTF-8 spreads a character. */
const CodedNumber = transform(
  struct({
    ones: unary({ stopBit: 0 }),
    highWidth: computed(['ones'], (ones) => 7 - ones),
    count: computed(['ones'], (ones) => (ones === 0 ? 0 : ones === 1 ? -1 : ones - 1)),
    high: ubits('highWidth'),
    low: array(struct({ mark: constant(ubits(2), 0b10), digit: ubits(6) }), 'count'),
  }),
  {
    decode: ({ high, low }) => low.reduce((number, { digit }) => number * 64 + digit, high),
    encode(number) {
      const low = []
      let high = number
      for (
        ;
        low.length < 6 && high >= (low.length === 0 ? 128 : 64 >> low.length);
        high = Math.floor(high / 64)
      )
        low.unshift({ digit: high % 64 })
      return { ones: low.length === 0 ? 0 : low.length + 1, high, low }
    },
  },
)

const Header = bitStream(
  struct({
    sync: constant(ubits(15), 0x7ffc),
    variableBlocks: bit,
    sizeCode: ubits(4),
    rateCode: ubits(4),
    channelCode: ubits(4),
    depthCode: ubits(3),
    reserved: constant(bit, false),
    /** Of the frame, or with `variableBlocks` of its first sample. */
    number: CodedNumber,
    sizeWidth: computed(['sizeCode'], (code) => (code === 6 ? 8 : code === 7 ? 16 : 0)),
    rateWidth: computed(['rateCode'], (code) => (code === 12 ? 8 : code === 13 || code === 14 ? 16 : 0)),
    uncommonSize: ubits('sizeWidth'),
    uncommonRate: ubits('rateWidth'),
  }),
)

function blockSizeOf(code: number, uncommon: number): number {
  if (code === 0) throw new Error('expected a block size, received the reserved code 0')
  if (code === 6 || code === 7) return uncommon + 1
  return code === 1 ? 192 : code < 6 ? 144 << code : 1 << code
}

function channelsOf(code: number): number {
  if (code > MID_SIDE) throw new Error(`expected a channel layout, received the reserved code ${code}`)
  return code < LEFT_SIDE ? code + 1 : 2
}

function depthOf(code: number, streamDepth: number): number {
  if (code === 3) throw new Error('expected a bit depth, received the reserved code 3')
  return [streamDepth, 8, 12, 0, 16, 20, 24, 32][code]
}

/** A parameter of all ones says that the residuals are plain numbers, of a width that follows. */
function partitionOf(parameterWidth: number) {
  const escapeCode = 2 ** parameterWidth - 1
  return struct({
    parameter: ubits(parameterWidth),
    // The warm-up samples take the place of the first residuals.
    length: computed(
      ['[i]', '../partitionCount', '../../order', '../../../blockSize'],
      (i, partitions, order, size) => size / partitions - (i === 0 ? order : 0),
    ),
    residuals: union('parameter', {
      rice: [{ min: 0, max: escapeCode - 1 }, array(signedRice('parameter'), 'length')],
      plain: [
        escapeCode,
        struct({ width: ubits(5), values: when('width', array(sbits('width'), '../length')) }),
      ],
    }),
  })
}

const warmUp = array(sbits('../width'), '../order')

const residualFields = {
  reserved: constant(bit, false),
  wideParameters: bit,
  partitionOrder: ubits(4),
  partitionCount: computed(['partitionOrder'], (order) => 2 ** order),
  partitions: when(
    'wideParameters',
    array(partitionOf(5), 'partitionCount'),
    array(partitionOf(4), 'partitionCount'),
  ),
}

const Subframe = struct({
  reserved: constant(bit, false),
  type: ubits(6),
  hasWastedBits: bit,
  /** How many low bits are zero in every sample, and so are not stored. */
  wastedBits: when('hasWastedBits', plusOne(unary())),
  // The difference of two channels takes one more bit.
  width: computed(
    ['[i]', '../header.channelCode', '../depth', 'wastedBits'],
    (channel: number, code: number, depth: number, wasted: number | undefined) =>
      depth - (wasted ?? 0) + (code >= LEFT_SIDE && channel === (code === SIDE_RIGHT ? 0 : 1) ? 1 : 0),
  ),
  order: computed(['type'], (type) => (type >= 32 ? type - 31 : Math.max(0, type - 8))),
  body: union('type', {
    constant: [0, sbits('width')],
    verbatim: [1, array(sbits('width'), '../blockSize')],
    fixed: [{ min: 8, max: 12 }, struct({ warmUp, ...residualFields })],
    linear: [
      { min: 32, max: 63 },
      struct({
        warmUp,
        precision: plusOne(ubits(4)),
        shift: sbits(5),
        coefficients: array(sbits('precision'), '../order'),
        ...residualFields,
      }),
    ],
  }),
})

const [crc8, crc16] = [crcOf(8, 0x07), crcOf(16, 0x8005)]

/** A frame of a stream whose info gives this bit depth. Every frame starts with 0xff, for `frames` to `resync` at. */
export function frameCodec(streamDepth: number) {
  return struct({
    header: Header,
    headerCrc: checksum(u8, crc8),
    blockSize: computed(['header.sizeCode', 'header.uncommonSize'], blockSizeOf),
    channels: computed(['header.channelCode'], channelsOf),
    depth: computed(['header.depthCode'], (code) => depthOf(code, streamDepth)),
    subframes: bitStream(array(Subframe, 'channels')),
    crc: checksum(u16be, crc16),
  })
}

export type Frame = Infer<ReturnType<typeof frameCodec>>
