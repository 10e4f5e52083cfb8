import * as codec from '@shapewise/codec'
import { FormatError, quote } from '../errors.js'
import type { Element } from '../tensor.js'

export interface Dtype {
  readonly element: Element
  readonly isBoolean: boolean
}

/**
 * Each type's code and its other spellings, then its little-endian codec and its big-endian one. NumPy writes
 * only the code, but reads them all. C's `long` has 64 bits, as it does everywhere but on Windows.
 */
function dtypes(): (readonly [spellings: string, little: Element, big: Element])[] {
  return [
    ['b1 ? bool bool_', codec.u8, codec.u8],
    ['u1 B uint8 ubyte', codec.u8, codec.u8],
    ['i1 b int8 byte', codec.i8, codec.i8],
    ['u2 H uint16 ushort', codec.u16le, codec.u16be],
    ['i2 h int16 short', codec.i16le, codec.i16be],
    ['u4 I uint32 uintc', codec.u32le, codec.u32be],
    ['i4 i int32 intc', codec.i32le, codec.i32be],
    ['u8 Q L P uint64 ulonglong ulong uintp uint', codec.u64le, codec.u64be],
    ['i8 q l p int64 longlong long intp int int_', codec.i64le, codec.i64be],
    ['f2 e float16 half', codec.f16le, codec.f16be],
    ['f4 f float32 single', codec.f32le, codec.f32be],
    ['f8 d float64 double float', codec.f64le, codec.f64be],
  ]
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

/** What a type such as `<f8` stands for. */
export function dtypeOf(operation: string, descr: string): Dtype {
  const code = descr.replace(/^[<>|=]/, '')
  for (const [spellings, little, big] of dtypes()) {
    if (!spellings.split(' ').includes(code)) continue
    return { element: descr[0] === '>' ? big : little, isBoolean: spellings.startsWith('b1') }
  }
  const received = `${REFUSED[code[0]] ?? 'an unknown type'} (${quote(descr)})`
  throw new FormatError(operation, 'real numbers of at most 64 bits', received)
}
