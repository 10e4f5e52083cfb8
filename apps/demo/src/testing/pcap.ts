// Captures put together byte by byte, so that the tests do not lean on the codecs that they check.

export function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(hex.match(/\w\w/g) ?? [], (pair) => Number.parseInt(pair, 16))
}

/** 192.0.2.1:1024 sends "hi" to 192.0.2.2:80. Both checksums are left at 0. */
export const tcpFrame: Uint8Array = fromHex(`
  020000000002 020000000001 0800
  4500 002a 0001 4000 40 06 0000 c0000201 c0000202
  0400 0050 00000001 00000000 5018 1000 0000 0000
  6869`)

function bytesOfWords(values: readonly number[], littleEndian: boolean): number[] {
  const view = new DataView(new ArrayBuffer(4 * values.length))
  for (const [i, value] of values.entries()) view.setUint32(4 * i, value, littleEndian)
  return [...new Uint8Array(view.buffer)]
}

/** A pcap file whose packets come half a second apart. */
export function pcapOf(
  frames: readonly Uint8Array[],
  { littleEndian = true, linkType = 1 } = {},
): Uint8Array<ArrayBuffer> {
  const words = (...values: number[]): number[] => bytesOfWords(values, littleEndian)
  const version = littleEndian ? 0x0004_0002 : 0x0002_0004
  const packets = frames.flatMap((frame, i) => [
    ...words(1000 + (i >> 1), (i % 2) * 500_000, frame.length, frame.length),
    ...frame,
  ])
  return Uint8Array.from([...words(0xa1b2c3d4, version, 0, 0, 65535, linkType), ...packets])
}

/** A pcapng file of one section and one interface, with the same times as `pcapOf` gives. */
export function pcapngOf(frames: readonly Uint8Array[], { linkType = 1 } = {}): Uint8Array<ArrayBuffer> {
  const block = (type: number, fields: number[], data: Uint8Array = new Uint8Array()): number[] => {
    const padded = [...data, ...new Uint8Array(-data.length & 3)]
    const length = 12 + 4 * fields.length + padded.length
    return [...bytesOfWords([type, length, ...fields], true), ...padded, ...bytesOfWords([length], true)]
  }
  return Uint8Array.from([
    ...block(0x0a0d0d0a, [0x1a2b3c4d, 1, -1, -1]),
    ...block(1, [linkType, 65535]),
    ...frames.flatMap((frame, i) => block(6, [0, 0, 1e9 + i * 500_000, frame.length, frame.length], frame)),
  ])
}

/** Whether the IPv4 and TCP checksums of a frame with no IP options and no padding add up, as RFC 1071 has it. */
export function checksumsOf(frame: Uint8Array): { ip: boolean; tcp: boolean } {
  const sum = (start: number, end: number): number =>
    frame.subarray(start, end).reduce((total, byte, i) => total + (i % 2 === 0 ? 256 * byte : byte), 0)
  const pseudoHeader = sum(26, 34) + 6 + (frame.length - 34)
  return { ip: sum(14, 34) % 0xffff === 0, tcp: (pseudoHeader + sum(34, frame.length)) % 0xffff === 0 }
}
