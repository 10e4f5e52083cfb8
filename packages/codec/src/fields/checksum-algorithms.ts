import { type ByteSource, toBytes } from '../core/bytes.js'

/** Eight tables of 256. Table `n` has the remainder, under the reflected polynomial, of each byte followed by `n` zero bytes. */
function makeCrcTables(): Int32Array {
  const tables = new Int32Array(8 * 256)
  for (let i = 0; i < tables.length; i++) {
    let crc = i < 256 ? i : tables[i - 256]
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1
    tables[i] = crc
  }
  return tables
}

const CRC_TABLES = /* @__PURE__ */ makeCrcTables()

/** Takes the bytes into a CRC. */
function extendCrc(previous: number, bytes: Uint8Array): number {
  const tables = CRC_TABLES
  let crc = previous | 0
  let i = 0
  // Eight bytes a turn, whose look-ups do not wait for each other.
  for (; i + 8 <= bytes.length; i += 8) {
    crc =
      tables[1792 + ((crc ^ bytes[i]) & 0xff)] ^
      tables[1536 + (((crc >> 8) ^ bytes[i + 1]) & 0xff)] ^
      tables[1280 + (((crc >> 16) ^ bytes[i + 2]) & 0xff)] ^
      tables[1024 + ((crc >>> 24) ^ bytes[i + 3])] ^
      tables[768 + bytes[i + 4]] ^
      tables[512 + bytes[i + 5]] ^
      tables[256 + bytes[i + 6]] ^
      tables[bytes[i + 7]]
  }
  for (; i < bytes.length; i++) crc = tables[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8)
  return crc
}

/**
 * The CRC-32 of PNG, zip, gzip and Ethernet, over the parts one after another.
 *
 * @example
 * ```ts
 * import { crc32 } from '@shapewise/codec'
 *
 * console.log(crc32(new TextEncoder().encode('123456789')).toString(16)) // => cbf43926
 * ```
 */
export function crc32(...parts: ByteSource[]): number {
  let crc = -1
  for (const part of parts) crc = extendCrc(crc, toBytes('crc32', part))
  return ~crc >>> 0
}

/**
 * The ones'-complement checksum of IP, TCP and UDP (RFC 1071), over the parts one after another. Store it as `u16be`.
 *
 * @example
 * ```ts
 * import { internetChecksum } from '@shapewise/codec'
 *
 * console.log(internetChecksum(Uint8Array.of(0x12, 0x34, 0x00, 0x01)).toString(16)) // => edca
 * ```
 */
export function internetChecksum(...parts: ByteSource[]): number {
  let sum = 0
  let shift = 8
  for (const part of parts) {
    const bytes = toBytes('internetChecksum', part)
    let i = 0
    for (; i + 8 <= bytes.length; i += 8) {
      const even = bytes[i] + bytes[i + 2] + bytes[i + 4] + bytes[i + 6]
      const odd = bytes[i + 1] + bytes[i + 3] + bytes[i + 5] + bytes[i + 7]
      sum += (even << shift) + (odd << (shift ^ 8))
    }
    for (; i < bytes.length; i++, shift ^= 8) sum += bytes[i] << shift
  }
  while (sum > 0xffff) sum = (sum % 0x10000) + Math.floor(sum / 0x10000)
  return 0xffff - sum
}
