// Ethernet II, IPv4 (RFC 791) and TCP (RFC 9293), as a capture holds them. A snap length may have cut the
// payload short, and checksums are often wrong because the network card fills them in later. So a length or a
// checksum that is given is kept, and one that is left out is computed: see `withFreshChecksums`.
import {
  bits,
  bytes,
  checksum,
  constant,
  firstOf,
  type Infer,
  type InferInput,
  internetChecksum,
  lengthFrom,
  region,
  struct,
  toEnd,
  transform,
  u8,
  u16be,
  u32be,
  union,
  when,
} from '@shapewise/codec'
import { Ipv4Address, MacAddress } from './addresses.js'

const TCP_PROTOCOL = 6

const PseudoHeader = struct({
  source: Ipv4Address,
  destination: Ipv4Address,
  zero: constant(u8, 0),
  protocol: constant(u8, TCP_PROTOCOL),
  length: u16be,
})

function tcpChecksum(segment: Uint8Array, source: string, destination: string): number {
  return internetChecksum(PseudoHeader.encode({ source, destination, length: segment.length }), segment)
}

/** A TCP segment. Its checksum covers the addresses of the IPv4 packet, so it runs only inside one. */
export const Tcp = struct({
  sourcePort: u16be,
  destinationPort: u16be,
  sequence: u32be,
  acknowledgment: u32be,
  control: bits({
    headerWords: 4,
    reserved: 4,
    cwr: 'flag',
    ece: 'flag',
    urg: 'flag',
    ack: 'flag',
    psh: 'flag',
    rst: 'flag',
    syn: 'flag',
    fin: 'flag',
  }),
  window: u16be,
  checksum: checksum(u16be, tcpChecksum, {
    to: 'payload',
    using: ['../source', '../destination'],
    verify: false,
  }),
  urgentPointer: u16be,
  options: bytes(lengthFrom('control.headerWords', { unit: 4, fromStart: true, truncatable: true })),
  payload: bytes(toEnd),
})

/** Only the first fragment of a packet starts with the header of its protocol. */
const LaterFragment = transform(bytes(toEnd), {
  decode: (value) => ({ kind: 'fragment' as const, value }),
  encode: ({ value }) => value,
})

const ipv4Fields = {
  head: bits({ version: 4, headerWords: 4, dscp: 6, ecn: 2 }),
  totalLength: u16be,
  id: u16be,
  fragment: bits({ reserved: 'flag', dontFragment: 'flag', moreFragments: 'flag', offset: 13 }),
  timeToLive: u8,
  protocol: u8,
  checksum: checksum(u16be, internetChecksum, { to: 'options', verify: false }),
  source: Ipv4Address,
  destination: Ipv4Address,
  options: bytes(lengthFrom('head.headerWords', { unit: 4, fromStart: true })),
}

/** The header of an IPv4 packet by itself. Encoding keeps `totalLength` and `protocol` as they are given. */
export const Ipv4Header = struct(ipv4Fields)

/**
 * An IPv4 packet. `trailer` is what follows it in the frame, such as Ethernet's padding. A TCP header that is not
 * all there, after a snap length or in a short fragment, is left as bytes.
 */
export const Ipv4 = struct({
  ...ipv4Fields,
  payload: region(
    when(
      'fragment.offset',
      LaterFragment,
      union('protocol', { tcp: [TCP_PROTOCOL, Tcp] }, { otherwise: bytes(toEnd), recover: true }),
    ),
    lengthFrom('totalLength', { fromStart: true, truncatable: true }),
  ),
  trailer: bytes(toEnd),
})

/** The two addresses and the type, ahead of the payload of a frame. */
export const ETHERNET_HEADER_SIZE = 14

function ethernetOf(recover: boolean) {
  return struct({
    destination: MacAddress,
    source: MacAddress,
    etherType: u16be,
    payload: union('etherType', { ipv4: [0x0800, Ipv4] }, { otherwise: bytes(toEnd), recover }),
  })
}

/** An Ethernet II frame. A malformed IPv4 header is an error. */
export const Ethernet = ethernetOf(false)

/** A frame that is too short to have addresses. */
export interface Runt {
  payload: { kind: 'runt'; value: Uint8Array }
}

function isRunt(frame: Runt | EthernetInput): frame is Runt {
  return frame.payload.kind === 'runt'
}

/** Any bytes at all, dissected as far as they are an Ethernet II frame. What does not dissect is left as bytes. */
export const AnyFrame = transform(firstOf({ ethernet: ethernetOf(true), runt: bytes(toEnd) }), {
  decode: (frame): Ethernet | Runt => (frame.kind === 'runt' ? { payload: frame } : frame.value),
  encode: (frame: EthernetInput | Runt) =>
    isRunt(frame) ? frame.payload : { kind: 'ethernet' as const, value: frame },
})

export type AnyFrame = Infer<typeof AnyFrame>
export type Tcp = Infer<typeof Tcp>
export type Ipv4 = Infer<typeof Ipv4>
export type Ethernet = Infer<typeof Ethernet>
export type EthernetInput = InferInput<typeof Ethernet>

/**
 * An edited frame without the checksums that it was captured with, so that encoding computes them. A segment
 * that is not all there keeps its checksum and its lengths, which cannot be computed from a part.
 *
 * @param whole Whether the frame was captured in full. Its lengths are then computed afresh too.
 */
export function withFreshChecksums<Frame extends AnyFrame>(
  frame: Frame,
  whole: boolean,
): EthernetInput | Extract<Frame, Runt>
export function withFreshChecksums(frame: AnyFrame, whole: boolean): EthernetInput | Runt {
  if (isRunt(frame) || frame.payload.kind !== 'ipv4') return frame
  const ip = frame.payload.value
  let payload: InferInput<typeof Ipv4>['payload'] = ip.payload
  if (ip.payload.kind === 'tcp' && whole && !ip.fragment.moreFragments) {
    const tcp = ip.payload.value
    payload = {
      kind: 'tcp',
      value: { ...tcp, checksum: undefined, control: { ...tcp.control, headerWords: undefined } },
    }
  }
  const totalLength = whole ? undefined : ip.totalLength
  return { ...frame, payload: { kind: 'ipv4', value: { ...ip, checksum: undefined, totalLength, payload } } }
}
