import { concat } from '@shapewise/collections'
import {
  ETHERNET_HEADER_SIZE,
  Ipv4Header,
  PACKET_HEADER_SIZE,
  packetCodec,
  rawPacketCodec,
  withFreshChecksums,
} from '@shapewise/formats/pcap'
import { type Capture, rowAt, traceRow } from './capture.js'
import { formatValue, listFields, type Value } from './fields.js'

/** A copy with one value replaced. The path is known only at run time, so the codec checks the result. */
function replace<T extends object>(target: T, [key, ...rest]: readonly string[], value: Value): T {
  return {
    ...target,
    [key]: rest.length === 0 ? value : replace(Reflect.get<object, string>(target, key), rest, value),
  }
}

const FRAGMENT_OFFSET = 'frame.payload.value.fragment.offset'

/** Only a first fragment dissects further, so a new offset changes what the payload means. Its bytes stay. */
function withFragmentOffset(packet: Uint8Array, offset: Value): Uint8Array<ArrayBuffer> {
  const start = PACKET_HEADER_SIZE + ETHERNET_HEADER_SIZE
  const header = { ...Ipv4Header.read(packet, start).value, checksum: undefined }
  const edited = new Uint8Array(packet)
  Ipv4Header.write(replace(header, ['fragment', 'offset'], offset), edited, start)
  return edited
}

function encodeEdited(
  capture: Capture,
  index: number,
  keys: readonly string[],
  value: Value,
): Uint8Array<ArrayBuffer> {
  const row = rowAt(capture, index)
  if (row.kind === 'broken') throw new Error('These bytes are not a packet.')
  const order = capture.header.byteOrder
  const { packet } = row
  const whole = packet.capturedLength === packet.wireLength
  // An edit outside the frame leaves it alone, wrong checksums and all.
  const frame =
    row.kind === 'ethernet' && keys[0] === 'frame'
      ? withFreshChecksums(row.packet.frame, whole)
      : packet.frame

  // The typed value goes in last, so that a checksum or a length that was typed is the one that is kept.
  const encode = (wireLength: number): Uint8Array<ArrayBuffer> => {
    const rest = { ...packet, capturedLength: undefined, wireLength }
    return frame instanceof Uint8Array
      ? rawPacketCodec(order).encode(replace({ ...rest, frame }, keys, value))
      : packetCodec(order).encode(replace({ ...rest, frame }, keys, value))
  }
  const growth = encode(packet.wireLength).length - PACKET_HEADER_SIZE - packet.capturedLength
  return encode(packet.wireLength + growth)
}

/** Text is an address, and the codec may spell it differently: in lower case, or without leading zeros. */
function isSame(kept: Value, typed: Value): boolean {
  return typeof kept === 'string' || formatValue(kept) === formatValue(typed)
}

/**
 * The file with one field of one packet changed. Lengths and checksums that depend on it are computed again.
 *
 * @throws The codec's `EncodeError` if the value does not fit, and an `Error` if the field follows from others.
 */
export function editField(
  capture: Capture,
  row: number,
  path: string,
  value: Value,
): Uint8Array<ArrayBuffer> {
  const { bytes, starts } = capture
  const packet =
    path === FRAGMENT_OFFSET
      ? withFragmentOffset(bytes.subarray(starts[row], starts[row + 1]), value)
      : encodeEdited(capture, row, path.split('.'), value)
  // The codec writes its own lengths and tags over those that it is given, so read the field back.
  const span = traceRow({ ...capture, bytes: packet, starts: Uint32Array.of(0) }, 0)
  const kept = span && listFields(span).find((field) => field.path === path)?.value
  if (kept !== undefined && !isSame(kept, value)) {
    throw new Error('This field follows from the rest of the packet, and cannot take that value.')
  }
  return concat(concat(bytes.subarray(0, starts[row]), packet), bytes.subarray(starts[row + 1]))
}
