import { DecodeError } from '@shapewise/codec'
import { ETHERNET, RawPcap } from '@shapewise/formats/pcap'
import { Pcapng, packetsOf } from '@shapewise/formats/pcapng'
import { formatAmount, formatCount } from '../ui/format.js'

const MAGIC = [0x0a, 0x0d, 0x0d, 0x0a]
/** The blocks that hold a packet: the obsolete kind, the simple kind, and the enhanced kind that is read here. */
const PACKET_BLOCKS = [2, 3, 6]
/** The snap length that tcpdump and Wireshark write when they keep whole packets. */
const SNAP_LENGTH = 262_144

export function isPcapng(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, i) => bytes[i] === byte)
}

function decode(bytes: Uint8Array): Pcapng {
  try {
    return Pcapng.decode(bytes)
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error
    throw new Error(`This pcapng file is damaged or cut short at byte ${formatCount(error.offset)}.`, {
      cause: error,
    })
  }
}

/**
 * The packets of a pcapng file as a classic pcap, and a note for the reader on what that changes. A pcap has one
 * link type, which is Ethernet if any packet has that.
 */
export function fromPcapng(file: Uint8Array): { bytes: Uint8Array<ArrayBuffer>; note: string } {
  const capture = decode(file)
  // The dissected frames are dropped one by one, since all of them together would take much memory.
  const found = Array.from(packetsOf(capture), ({ frame: _, ...packet }) => packet)
  const links = new Set(found.flatMap(({ linkType }) => linkType ?? []))
  const [linkType = ETHERNET] = links.has(ETHERNET) ? [ETHERNET] : links
  const packets = found
    .filter((packet) => packet.linkType === linkType)
    .map(({ seconds, wireLength, data }) => {
      const microseconds = Math.round(seconds * 1e6)
      return {
        seconds: Math.floor(microseconds / 1e6),
        fraction: microseconds % 1e6,
        wireLength,
        frame: data,
      }
    })
  const bytes = RawPcap.encode({
    byteOrder: 'le',
    resolution: 'microseconds',
    versionMajor: 2,
    versionMinor: 4,
    timeZone: 0,
    accuracy: 0,
    snapLength: SNAP_LENGTH,
    linkType,
    packets,
  })

  const blocks = capture.sections.flatMap((section) => section.blocks)
  const leftOut = blocks.filter(({ type }) => PACKET_BLOCKS.includes(type)).length - packets.length
  const notes = [
    'This pcapng file is shown and downloaded as a classic pcap, with times in microseconds and no comments.',
  ]
  if (leftOut > 0) {
    notes.push(
      `Left out: ${formatAmount(leftOut, 'packet')} of another link type, or in a block that this page cannot read.`,
    )
  }
  return { bytes, note: notes.join(' ') }
}
