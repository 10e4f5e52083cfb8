import { mismatch } from '../core/fault.js'
import { type Charset, fromCodeUnits, type TextCodecFactory, textCodecs } from './text.js'

// TextDecoder is of no use here: its "ascii" and "latin1" both mean Windows-1252.
function singleByte(name: string, max: number): Charset {
  return {
    name,
    step: 1,
    decode: (bytes, start, end, position) =>
      fromCodeUnits(end - start, (index) => {
        const byte = bytes[start + index]
        if (byte > max) throw mismatch(`a byte of ${name} text`, byte, position + index)
        return byte
      }),
    measure(value) {
      for (let i = 0; i < value.length; i++)
        if (value.charCodeAt(i) > max) throw mismatch(`${name} text`, value)
      return value.length
    },
    encode(value, bytes, start) {
      for (let i = 0; i < value.length; i++) bytes[start + i] = value.charCodeAt(i)
    },
  }
}

/**
 * ASCII text. A byte or a character above 127 is an error.
 *
 * @example
 * ```ts
 * import { ascii } from '@shapewise/codec'
 *
 * console.log(ascii(4).decode(Uint8Array.of(82, 73, 70, 70))) // => RIFF
 * ```
 */
export const ascii: TextCodecFactory = /* @__PURE__ */ textCodecs(/* @__PURE__ */ singleByte('ascii', 0x7f))

/**
 * ISO 8859-1 text, in which every byte is the character of the same number.
 *
 * @example
 * ```ts
 * import { latin1, u8 } from '@shapewise/codec'
 *
 * console.log([...latin1(u8).encode('é')]) // => [ 1, 233 ]
 * ```
 */
export const latin1: TextCodecFactory = /* @__PURE__ */ textCodecs(/* @__PURE__ */ singleByte('latin1', 0xff))
