import { type ByteSource, toBytes } from '../core/bytes.js'

let crcTable: Int32Array | undefined

/** The remainder of each byte under the reflected polynomial. */
function makeCrcTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1
    return crc
  })
}

/** The CRC-32 of PNG, zip, gzip and Ethernet, over the parts one after another. */
export function crc32(...parts: ByteSource[]): number {
  crcTable ??= makeCrcTable()
  const table = crcTable
  let crc = -1
  for (const part of parts) {
    const bytes = toBytes('crc32', part)
    for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8)
  }
  return ~crc >>> 0
}

/** The ones'-complement checksum of IP, TCP and UDP (RFC 1071), over the parts one after another. Store it as `u16be`. */
export function internetChecksum(...parts: ByteSource[]): number {
  let sum = 0
  let shift = 8
  for (const part of parts) {
    const bytes = toBytes('internetChecksum', part)
    for (let i = 0; i < bytes.length; i++, shift ^= 8) sum += bytes[i] << shift
  }
  while (sum > 0xffff) sum = (sum % 0x10000) + Math.floor(sum / 0x10000)
  return 0xffff - sum
}
