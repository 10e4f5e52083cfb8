import type { Require, Size } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { define } from '../core/define.js'
import { mismatch } from '../core/fault.js'
import { type LengthReferences, unnamedExtentOf, type VariableLength } from '../lengths/length.js'
import {
  type Charset,
  fromCodeUnits,
  type TextCodecFactory,
  type TextOptions,
  textCodecs,
  textNode,
} from './text.js'

// TextDecoder is of no use here: its "ascii" and "latin1" both mean Windows-1252.
function singleByte(name: string, max: number): Charset {
  return {
    name,
    step: 1,
    decode: (bytes, start, end) =>
      fromCodeUnits(end - start, (index) => {
        const byte = bytes[start + index]
        if (byte > max) throw mismatch(`a byte of ${name} text`, byte, start + index)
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

const ASCII = /* @__PURE__ */ singleByte('ascii', 0x7f)

/**
 * ASCII text of exactly `length` bytes. Shorter text is padded, and decoding drops the padding. A byte or a
 * character above 127 is an error.
 *
 * @throws {@link DimensionError} if `length` is not a size.
 */
export function ascii<N extends number>(length: Size<N>, options?: TextOptions): Codec<string, string, N>
/**
 * ASCII text of as many bytes as a prefix or a rule says. For an earlier field write `lengthFrom('name')`: that
 * keeps the code for references out of a program that has only plain records.
 */
export function ascii<L extends VariableLength>(
  length: L & Require<L extends string ? false : true, "write ascii(lengthFrom('name'))">,
): Codec<string, string, undefined, LengthReferences<L>>
export function ascii(length: unknown, options?: TextOptions): unknown {
  return define(textNode(ASCII, (field) => unnamedExtentOf(length, field), options))
}

/** ISO 8859-1 text, in which every byte is the character of the same number. */
export const latin1: TextCodecFactory = /* @__PURE__ */ textCodecs(/* @__PURE__ */ singleByte('latin1', 0xff))
