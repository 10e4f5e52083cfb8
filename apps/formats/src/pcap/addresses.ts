import { array, transform, u8, u32be } from '@shapewise/codec'
import { sized } from '@shapewise/dim'

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

/** An Ethernet address, as `00:0c:29:ee:6c:6f`. */
export const MacAddress = transform(array(u8, 6), {
  decode: ([a, b, c, d, e, f]) => `${HEX[a]}:${HEX[b]}:${HEX[c]}:${HEX[d]}:${HEX[e]}:${HEX[f]}`,
  encode(text) {
    if (!/^[\da-f]{2}(:[\da-f]{2}){5}$/i.test(text)) {
      throw new Error(`expected an address like 00:0c:29:ee:6c:6f, received ${JSON.stringify(text)}`)
    }
    return sized(
      text.split(':').map((part) => Number.parseInt(part, 16)),
      6,
    )
  },
})

/** An IPv4 address, as `192.168.1.10`. */
export const Ipv4Address = transform(u32be, {
  decode: (word) => `${word >>> 24}.${(word >> 16) & 255}.${(word >> 8) & 255}.${word & 255}`,
  encode(text) {
    const parts = /^\d{1,3}(\.\d{1,3}){3}$/.test(text) ? text.split('.').map(Number) : []
    if (parts.length === 0 || parts.some((part) => part > 255)) {
      throw new Error(`expected an address like 192.168.1.10, received ${JSON.stringify(text)}`)
    }
    return parts.reduce((word, part) => word * 256 + part)
  },
})
