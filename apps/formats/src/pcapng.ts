// A pcapng capture (draft-ietf-opsawg-pcapng): sections, each in its own byte order, of blocks that give their
// length at both ends. A packet's link type is in an earlier block, so its frame is left as bytes: see `packetsOf`.
import {
  alignTo,
  array,
  before,
  bytes,
  computed,
  constant,
  eitherOrder,
  type Infer,
  type InferInput,
  lengthFrom,
  type Numbers,
  region,
  struct,
  toEnd,
  union,
} from '@shapewise/codec'
import { ETHERNET } from './pcap/capture.js'
import { AnyFrame } from './pcap/protocols.js'

/** The type of a section's header reads the same in both byte orders. */
const SECTION_TYPE = 0x0a0d0d0a
const SECTION_MARK = [0x0a, 0x0d, 0x0d, 0x0a]

function sectionOf({ u16, u32, i64 }: Numbers) {
  const options = array(struct({ code: u16, value: bytes(u16), pad: alignTo(4) }), toEnd)
  const lengthAgain = computed(['length'], (length) => length, u32)

  const Header = struct({
    type: constant(u32, SECTION_TYPE),
    length: u32,
    magic: constant(u32, 0x1a2b3c4d),
    versionMajor: u16,
    versionMinor: u16,
    /** In bytes, or -1 if it is not given. Encoding keeps it, so set it to -1 after an edit. */
    sectionLength: i64,
    options: region(options, lengthFrom('length', { fromStart: true, extra: 4 })),
    lengthAgain,
  })

  const Interface = struct({ linkType: u16, reserved: u16, snapLength: u32, options })
  const Packet = struct({
    interface: u32,
    timeHigh: u32,
    timeLow: u32,
    capturedLength: u32,
    wireLength: u32,
    data: bytes('capturedLength'),
    pad: alignTo(4),
    options,
  })
  const Body = union(
    'type',
    { interface: [1, Interface], packet: [6, Packet] },
    { otherwise: bytes(toEnd), recover: true },
  )
  const Block = struct({
    type: u32,
    length: u32,
    body: region(Body, lengthFrom('length', { extra: 12 })),
    lengthAgain,
  })

  return struct({ header: Header, blocks: array(Block, before(SECTION_MARK)) })
}

export const Pcapng = struct({ sections: array(eitherOrder(sectionOf), toEnd) })

export type Pcapng = Infer<typeof Pcapng>
export type PcapngInput = InferInput<typeof Pcapng>

/** A packet, with what its interface says about it. */
export interface Packet {
  /** It is `undefined` if the packet names an interface that its section lacks. */
  linkType: number | undefined
  /** Since 1970. */
  seconds: number
  wireLength: number
  data: Uint8Array
  /** The dissected frame, if the link is Ethernet. */
  frame: AnyFrame | undefined
}

/** The option of an interface that gives its unit of time, as a power of 10, or of 2 if the high bit is set. */
const TIME_RESOLUTION = 9

/** The packets of a capture, in order. */
export function* packetsOf({ sections }: Pcapng): Generator<Packet> {
  for (const { blocks } of sections) {
    const links: ({ linkType: number; ticksPerSecond: number } | undefined)[] = []
    for (const { type, body } of blocks) {
      if (body.kind === 'interface') {
        const power = body.value.options.find(({ code }) => code === TIME_RESOLUTION)?.value[0] ?? 6
        links.push({
          linkType: body.value.linkType,
          ticksPerSecond: power < 128 ? 10 ** power : 2 ** (power - 128),
        })
      } else if (type === 1) links.push(undefined)
      if (body.kind !== 'packet') continue
      const { timeHigh, timeLow, wireLength, data } = body.value
      const { linkType, ticksPerSecond = 1e6 } = links[body.value.interface] ?? {}
      const frame = linkType === ETHERNET ? AnyFrame.decode(data) : undefined
      yield { linkType, seconds: (timeHigh * 2 ** 32 + timeLow) / ticksPerSecond, wireLength, data, frame }
    }
  }
}
