import { array, transform, u8, u32be } from '@shapewise/codec'

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

const [ZERO, COLON, DOT] = ['0', ':', '.'].map((character) => character.charCodeAt(0))

/** The value of each hexadecimal digit, in either case, by its character code. Other characters have -1. */
const DIGITS = Int8Array.from({ length: 128 }, (_, code) =>
  '0123456789abcdef'.indexOf(String.fromCharCode(code).toLowerCase()),
)

const SAMPLE_MAC = '00:0c:29:ee:6c:6f'
const SAMPLE_IPV4 = '192.168.1.10'

function refuse(example: string, text: string): never {
  throw new Error(`expected an address like ${example}, received ${JSON.stringify(text)}`)
}

// Both are parsed by hand, because regular expressions would take as long as all the rest of a packet.
function parseMac(text: string) {
  if (typeof text !== 'string' || text.length !== SAMPLE_MAC.length) refuse(SAMPLE_MAC, text)
  const bytes: [number, number, number, number, number, number] = [0, 0, 0, 0, 0, 0]
  for (let i = 0, at = 0; i < 6; i++, at += 3) {
    bytes[i] = ((DIGITS[text.charCodeAt(at)] ?? -1) << 4) | (DIGITS[text.charCodeAt(at + 1)] ?? -1)
    if (bytes[i] < 0 || (i < 5 && text.charCodeAt(at + 2) !== COLON)) refuse(SAMPLE_MAC, text)
  }
  return bytes
}

function parseIpv4(text: string): number {
  if (typeof text !== 'string') refuse(SAMPLE_IPV4, text)
  let word = 0
  for (let i = 0, at = 0; i < 4; i++, at++) {
    const start = at
    let part = 0
    for (; at < text.length && text.charCodeAt(at) !== DOT; at++) {
      const digit = text.charCodeAt(at) - ZERO
      part = digit >= 0 && digit <= 9 ? 10 * part + digit : 256
    }
    const isLast = at >= text.length
    if (at === start || at - start > 3 || part > 255 || isLast !== (i === 3)) refuse(SAMPLE_IPV4, text)
    word = (word << 8) | part
  }
  return word >>> 0
}

/** An Ethernet address, as `00:0c:29:ee:6c:6f`. */
export const MacAddress = transform(array(u8, 6), {
  decode: ([a, b, c, d, e, f]) => `${HEX[a]}:${HEX[b]}:${HEX[c]}:${HEX[d]}:${HEX[e]}:${HEX[f]}`,
  encode: parseMac,
})

/** An IPv4 address, as `192.168.1.10`. */
export const Ipv4Address = transform(u32be, {
  decode: (word) => `${word >>> 24}.${(word >> 16) & 255}.${(word >> 8) & 255}.${word & 255}`,
  encode: parseIpv4,
})
