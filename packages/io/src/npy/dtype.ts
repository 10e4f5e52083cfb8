import * as codec from '@shapewise/codec'
import type { TypedArray } from '@shapewise/dim'
import { FormatError, quote } from '../errors.js'

export type Element = codec.NumberCodec<number | bigint, number, TypedArray>

/** For each of NumPy's type codes, the little-endian codec and the big-endian one. */
function elements(): Map<string, readonly Element[]> {
  return new Map<string, readonly Element[]>([
    ['b1', [codec.u8, codec.u8]],
    ['u1', [codec.u8, codec.u8]],
    ['i1', [codec.i8, codec.i8]],
    ['u2', [codec.u16le, codec.u16be]],
    ['i2', [codec.i16le, codec.i16be]],
    ['u4', [codec.u32le, codec.u32be]],
    ['i4', [codec.i32le, codec.i32be]],
    ['u8', [codec.u64le, codec.u64be]],
    ['i8', [codec.i64le, codec.i64be]],
    ['f2', [codec.f16le, codec.f16be]],
    ['f4', [codec.f32le, codec.f32be]],
    ['f8', [codec.f64le, codec.f64be]],
  ])
}

const REFUSED: Readonly<Record<string, string>> = {
  c: 'complex numbers',
  f: 'long doubles, whose layout depends on the machine that wrote them',
  O: 'pickled Python objects',
  S: 'strings',
  U: 'strings',
  M: 'dates',
  m: 'durations',
  V: 'raw records',
}

/** The codec for a type such as `<f8`. */
export function elementOf(operation: string, descr: string): Element {
  const code = descr.replace(/^[<>|=]/, '')
  const element = elements().get(code)?.[descr[0] === '>' ? 1 : 0]
  if (element) return element
  const received = `${REFUSED[code[0]] ?? 'an unknown type'} (${quote(descr)})`
  throw new FormatError(operation, 'real numbers of at most 64 bits', received)
}
