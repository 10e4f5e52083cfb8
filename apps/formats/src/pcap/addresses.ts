import { array, transform, u8, u32be } from '@shapewise/codec'

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

/** The value of a hexadecimal digit, in either case. */
function digitAt(text: string, at: number): number {
  const code = text.charCodeAt(at)
  return (code & 15) + (code > 64 ? 9 : 0)
}

/** An Ethernet address, as `00:0c:29:ee:6c:6f`. */
export const MacAddress = transform(array(u8, 6), {
  decode: ([a, b, c, d, e, f]) => `${HEX[a]}:${HEX[b]}:${HEX[c]}:${HEX[d]}:${HEX[e]}:${HEX[f]}`,
  encode(text) {
    if (!/^[\da-f]{2}(:[\da-f]{2}){5}$/i.test(text)) {
      throw new Error(`expected an address like 00:0c:29:ee:6c:6f, received ${JSON.stringify(text)}`)
    }
    const byte = (at: number): number => 16 * digitAt(text, at) + digitAt(text, at + 1)
    return [byte(0), byte(3), byte(6), byte(9), byte(12), byte(15)] as const
  },
})

/** An IPv4 address, as `192.168.1.10`. */
export const Ipv4Address = transform(u32be, {
  decode: (word) => `${word >>> 24}.${(word >> 16) & 255}.${(word >> 8) & 255}.${word & 255}`,
  encode(text) {
    const parts = /^(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})$/.exec(text) ?? []
    let word = 0
    for (let i = 1; i <= 4; i++) {
      const part = Number(parts[i])
      if (!(part <= 255))
        throw new Error(`expected an address like 192.168.1.10, received ${JSON.stringify(text)}`)
      word = word * 256 + part
    }
    return word
  },
})
