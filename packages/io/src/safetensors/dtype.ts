// The types of element in a safetensors file. All are little-endian, and floats of under 32 bits are widened to 32.
import * as codec from '@shapewise/codec'
import type { TypedArray } from '@shapewise/dim'
import { asBooleans, type Element } from '../tensor.js'

export interface Dtype {
  readonly element: Element
  /** Turns what the element reads into values, where those are only bits. */
  readonly decode?: (bits: TypedArray) => TypedArray
}

/** A bfloat16 is the upper half of a 32-bit float. */
function fromBrainFloats(halves: TypedArray): Float32Array {
  const words = new Uint32Array(halves as Uint16Array)
  for (let i = 0; i < words.length; i++) words[i] <<= 16
  return new Float32Array(words.buffer)
}

/** A float of 8 bits, with this many for its fraction. `special` gives the value of those magnitudes that have one. */
function byteFloats(fractionBits: number, special: (magnitude: number) => number | undefined): Dtype {
  const bias = 2 ** (6 - fractionBits) - 1
  function valueOfByte(byte: number): number {
    const magnitude = byte & 0x7f
    const exponent = magnitude >> fractionBits
    const fraction = magnitude / 2 ** fractionBits - exponent
    const size = exponent === 0 ? fraction * 2 ** (1 - bias) : (1 + fraction) * 2 ** (exponent - bias)
    return (byte > 0x7f ? -1 : 1) * (special(magnitude) ?? size)
  }
  return {
    element: codec.u8,
    decode(bytes) {
      const table = Float32Array.from({ length: 256 }, (_, byte) => valueOfByte(byte))
      return new Float32Array(bytes as Uint8Array).map((byte) => table[byte])
    },
  }
}

/** The types that can be read, in the order in which the reference writer stores them: the widest first. */
export function dtypes(): Map<string, Dtype> {
  return new Map<string, Dtype>([
    ['U64', { element: codec.u64le }],
    ['I64', { element: codec.i64le }],
    ['F64', { element: codec.f64le }],
    ['F32', { element: codec.f32le }],
    ['U32', { element: codec.u32le }],
    ['I32', { element: codec.i32le }],
    ['BF16', { element: codec.u16le, decode: fromBrainFloats }],
    ['F16', { element: codec.f16le }],
    ['U16', { element: codec.u16le }],
    ['I16', { element: codec.i16le }],
    ['F8_E4M3', byteFloats(3, (bits) => (bits === 0x7f ? Number.NaN : undefined))],
    ['F8_E5M2', byteFloats(2, (bits) => (bits > 0x7c ? Number.NaN : bits === 0x7c ? Infinity : undefined))],
    ['I8', { element: codec.i8 }],
    ['U8', { element: codec.u8 }],
    ['BOOL', { element: codec.u8, decode: asBooleans }],
  ])
}
