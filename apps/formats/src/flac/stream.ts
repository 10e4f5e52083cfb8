// A FLAC file (RFC 9639): blocks of metadata, and then frames of audio.
import {
  array,
  ascii,
  bitStream,
  bits,
  bytes,
  computed,
  constant,
  dependent,
  type Infer,
  type InferInput,
  region,
  repeatUntil,
  struct,
  toEnd,
  u16be,
  u24be,
  u32le,
  u64be,
  ubits,
  union,
  utf8,
} from '@shapewise/codec'
import { frameCodec, plusOne } from './frame.js'

const StreamInfo = struct({
  minBlockSize: u16be,
  maxBlockSize: u16be,
  minFrameSize: u24be,
  maxFrameSize: u24be,
  audio: bitStream(
    struct({
      sampleRate: ubits(20),
      channels: plusOne(ubits(3)),
      depth: plusOne(ubits(5)),
      length: ubits(36),
    }),
  ),
  /** Of the interleaved samples, little-endian, each in whole bytes. */
  md5: bytes(16),
})

const Block = struct({
  head: bits({ last: 'flag', type: 7 }),
  body: region(
    union(
      'head.type',
      {
        info: [0, StreamInfo],
        seekTable: [3, array(struct({ sample: u64be, offset: u64be, length: u16be }), toEnd)],
        comments: [4, struct({ vendor: utf8(u32le), fields: array(utf8(u32le), u32le) })],
      },
      { otherwise: bytes(toEnd) },
    ),
    u24be,
  ),
})

export type StreamInfo = Infer<typeof StreamInfo>

export function streamInfoOf([first]: readonly Infer<typeof Block>[]): StreamInfo {
  if (first?.body.kind !== 'info') throw new Error('expected the first block to be the stream info')
  return first.body.value
}

export const Flac = struct({
  marker: constant(ascii(4), 'fLaC'),
  metadata: repeatUntil(Block, ({ head }) => head.last),
  depth: computed(['metadata'], (blocks: Infer<typeof Block>[]) => streamInfoOf(blocks).audio.depth),
  frames: array(dependent(['depth'], frameCodec), toEnd),
})

export type Flac = Infer<typeof Flac>
export type FlacInput = InferInput<typeof Flac>
