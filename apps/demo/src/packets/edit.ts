import { concat } from '@shapewise/collections'
import { PACKET_HEADER_SIZE, packetCodec, withFreshChecksums } from '@shapewise/formats/pcap'
import { type Capture, records, rowAt } from './capture.js'
import type { Value } from './fields.js'

/** A copy with one value replaced. The path is known only at run time, so the codec checks the result. */
function replace<T extends object>(target: T, [key, ...rest]: readonly string[], value: Value): T {
  return {
    ...target,
    [key]: rest.length === 0 ? value : replace(Reflect.get<object, string>(target, key), rest, value),
  }
}

function encodeEdited(capture: Capture, index: number, keys: readonly string[], value: Value): Uint8Array {
  const row = rowAt(capture, index)
  if (!capture.header || row.kind === 'broken') throw new Error('These bytes are not a packet.')
  const order = capture.header.byteOrder
  const whole = row.packet.capturedLength === row.packet.wireLength
  // An edit outside the frame leaves it alone, wrong checksums and all.
  const { packet } = row
  const frame =
    row.kind === 'ethernet' && keys[0] === 'frame'
      ? withFreshChecksums(row.packet.frame, whole)
      : packet.frame

  // The typed value goes in last, so that a checksum or a length that was typed is the one that is kept.
  const encode = (wireLength: number): Uint8Array => {
    const rest = { ...packet, capturedLength: undefined, wireLength }
    return frame instanceof Uint8Array
      ? records[order].encode(replace({ ...rest, frame }, keys, value))
      : packetCodec(order).encode(replace({ ...rest, frame }, keys, value))
  }
  const growth = encode(packet.wireLength).length - PACKET_HEADER_SIZE - packet.capturedLength
  return encode(packet.wireLength + growth)
}

/**
 * The file with one field of one packet changed. Lengths and checksums that depend on it are computed again.
 *
 * @throws The codec's `EncodeError` if the value does not fit.
 */
export function editField(
  capture: Capture,
  row: number,
  path: string,
  value: Value,
): Uint8Array<ArrayBuffer> {
  const { bytes, starts } = capture
  const packet = encodeEdited(capture, row, path.split('.'), value)
  return concat(concat(bytes.subarray(0, starts[row]), packet), bytes.subarray(starts[row + 1]))
}
