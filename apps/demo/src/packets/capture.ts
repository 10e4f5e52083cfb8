import { DecodeError, type Span, trace } from '@shapewise/codec'
import {
  ETHERNET,
  PACKET_HEADER_SIZE,
  type Packet,
  type PcapHeader,
  packetCodec,
  packetHeaderCodec,
  type RawPacket,
  rawPacketCodec,
} from '@shapewise/formats/pcap'

export type Header = ReturnType<typeof PcapHeader.decode>

/** Where and why bytes did not decode. */
export interface Problem {
  /** The row of the packet list that holds the byte. */
  readonly row: number
  readonly offset: number
  /** The field's path from the top of the file, the byte, and what is wrong. */
  readonly message: string
}

/** A file's bytes and where its packets start. A packet is decoded only when it is looked at. */
export interface Capture {
  readonly bytes: Uint8Array<ArrayBuffer>
  readonly header: Header
  /** Row i runs from `starts[i]` to `starts[i + 1]`. Whatever cannot be cut into packets is one last row. */
  readonly starts: Uint32Array
}

/** As much of one row as decodes. */
export type Row = { readonly end: number; readonly problem?: Problem } & (
  | { readonly kind: 'ethernet'; readonly packet: Packet }
  | { readonly kind: 'raw'; readonly packet: RawPacket }
  | { readonly kind: 'broken'; readonly packet?: undefined; readonly problem: Problem }
)

/** Decodes the row that starts at a byte. */
export function readRow({ bytes, header }: Omit<Capture, 'starts'>, row: number, start: number): Row {
  const toProblem = (error: unknown): Problem => {
    if (!(error instanceof DecodeError)) throw error
    return { row, offset: error.offset, message: `packets[${row}]${error.path ? '.' : ' '}${error.message}` }
  }
  let problem: Problem | undefined
  try {
    const { byteOrder, linkType } = header
    try {
      if (linkType === ETHERNET) {
        const { value, end } = packetCodec(byteOrder).read(bytes, start)
        return { kind: 'ethernet', packet: value, end }
      }
    } catch (error) {
      problem = toProblem(error)
    }
    const { value, end } = rawPacketCodec(byteOrder).read(bytes, start)
    return { kind: 'raw', packet: value, end, problem }
  } catch (error) {
    return { kind: 'broken', end: bytes.length, problem: toProblem(error) }
  }
}

export function rowAt(capture: Capture, row: number): Row {
  return readRow(capture, row, capture.starts[row])
}

/** The byte range of every field of a row that decodes. */
export function traceRow(capture: Capture, row: number): Span | undefined {
  const { bytes, header, starts } = capture
  const { kind } = rowAt(capture, row)
  if (starts[row] + PACKET_HEADER_SIZE > bytes.length) return undefined
  const codecs = { ethernet: packetCodec, raw: rawPacketCodec, broken: packetHeaderCodec }
  return trace(codecs[kind](header.byteOrder), bytes, starts[row])
}

export function secondsOf(header: Header, { seconds, fraction }: RawPacket | Packet, epoch: number): number {
  return seconds - epoch + fraction / (header.resolution === 'nanoseconds' ? 1e9 : 1e6)
}
