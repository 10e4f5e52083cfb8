// The classic pcap file: a header whose magic number gives the byte order and the unit of time, then packets.
import {
  array,
  type ByteOrder,
  bytes,
  type Codec,
  constant,
  eitherOrder,
  enumOf,
  type Infer,
  type InferInput,
  type Numbers,
  numbersOf,
  region,
  reserved,
  struct,
  toEnd,
} from '@shapewise/codec'
import { AnyFrame, Ethernet } from './protocols.js'

/** The `linkType` of Ethernet. */
export const ETHERNET = 1

function headerFields({ u16, i32, u32 }: Numbers) {
  return {
    resolution: enumOf(u32, { microseconds: 0xa1b2c3d4, nanoseconds: 0xa1b23c4d }),
    versionMajor: u16,
    versionMinor: u16,
    timeZone: i32,
    accuracy: u32,
    snapLength: u32,
  }
}

/** One 32-bit word, whose low half is the link type. The other can tell the length of a checksum after each frame. */
function linkFields<C>({ order }: Numbers, linkType: C) {
  const linkInfo = reserved(2)
  return order === 'le' ? { linkType, linkInfo } : { linkInfo, linkType }
}

function packetFields({ u32 }: Numbers) {
  return { seconds: u32, fraction: u32, capturedLength: u32, wireLength: u32 }
}

function packetOf<Value, Input>(numbers: Numbers, frame: Codec<Value, Input>) {
  return struct({ ...packetFields(numbers), frame: region(frame, 'capturedLength') })
}

function rawPacketOf(numbers: Numbers) {
  return struct({ ...packetFields(numbers), frame: bytes('capturedLength') })
}

/** A capture of Ethernet frames, dissected down to TCP. What does not dissect is left as bytes. */
export const Pcap = eitherOrder((numbers) =>
  struct({
    ...headerFields(numbers),
    ...linkFields(numbers, constant(numbers.u16, ETHERNET)),
    packets: array(packetOf(numbers, AnyFrame), toEnd),
  }),
)

/** A capture of any link type, with each frame left as bytes. */
export const RawPcap = eitherOrder((numbers) =>
  struct({
    ...headerFields(numbers),
    ...linkFields(numbers, numbers.u16),
    packets: array(rawPacketOf(numbers), toEnd),
  }),
)

/** The 24 bytes ahead of the packets. */
export const PcapHeader = eitherOrder((numbers) =>
  struct({ ...headerFields(numbers), ...linkFields(numbers, numbers.u16) }),
)

/** The 16 bytes ahead of each frame. */
export const PACKET_HEADER_SIZE = 16

/** Builds a codec once for each byte order. */
function byOrder<C>(build: (numbers: Numbers) => C): (order: ByteOrder) => C {
  const codecs = { le: build(numbersOf('le')), be: build(numbersOf('be')) }
  return (order) => codecs[order]
}

/** One packet of a capture, to `read`, `trace`, `encode` or stream by itself. A malformed frame is an error. */
export const packetCodec = byOrder((numbers) => packetOf(numbers, Ethernet))

/** One packet whose frame is left as bytes: for another link type, or a frame that does not dissect. */
export const rawPacketCodec = byOrder(rawPacketOf)

/** The times and lengths ahead of a frame. */
export const packetHeaderCodec = byOrder((numbers) => struct(packetFields(numbers)))

export type Pcap = Infer<typeof Pcap>
export type PcapInput = InferInput<typeof Pcap>
export type RawPcap = Infer<typeof RawPcap>
export type RawPacket = RawPcap['packets'][number]
export type Packet = Infer<ReturnType<typeof packetCodec>>
export type PacketInput = InferInput<ReturnType<typeof packetCodec>>
