// LEB128, as in Protocol Buffers and WebAssembly: seven bits a byte, low bits first, and a high bit for "more".
import type { Codec } from '../core/codec.js'
import { define } from '../core/define.js'
import { Fault } from '../core/fault.js'
import type { Node } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import type { Writer } from '../core/writer.js'
import { checkInteger } from './integer.js'
import { checkBigInteger } from './integer64.js'

const MAX_BYTES = 10

/** Moves past a varint, and returns where it starts. */
function skip(reader: Reader): number {
  const { bytes, position, end } = reader
  let last = position
  while (last < end && bytes[last] > 0x7f) {
    if (++last - position === MAX_BYTES) throw new Fault(`a varint of more than ${MAX_BYTES} bytes`, position)
  }
  return reader.take(last + 1 - position)
}

function readNumber(reader: Reader): number {
  const start = skip(reader)
  let value = 0
  for (let at = reader.position - 1; at >= start; at--) value = value * 128 + (reader.bytes[at] & 0x7f)
  if (value > Number.MAX_SAFE_INTEGER) throw new Fault('a varint of more than 53 bits', start)
  return value
}

function readBigInt(reader: Reader): bigint {
  const start = skip(reader)
  let value = 0n
  for (let at = reader.position - 1; at >= start; at--)
    value = (value << 7n) | BigInt(reader.bytes[at] & 0x7f)
  if (value >> 64n) throw new Fault('a varint of more than 64 bits', start)
  return value
}

function writeByte(writer: Writer, byte: number): void {
  const at = writer.take(1)
  writer.bytes[at] = byte
}

function writeNumber(writer: Writer, value: number): void {
  for (; value > 0x7f; value = Math.floor(value / 128)) writeByte(writer, value | 0x80)
  writeByte(writer, value)
}

function writeBigInt(writer: Writer, value: bigint): void {
  for (; value > 0x7fn; value >>= 7n) writeByte(writer, Number(value & 0x7fn) | 0x80)
  writeByte(writer, Number(value))
}

function variable<C>(type: string, read: Node['read'], write: Node['write']): C {
  return define({ type, size: undefined, minSize: 1, links: [], read, write })
}

function checkSigned64(value: unknown): bigint {
  return checkBigInteger(value, -(2n ** 63n), 2n ** 63n - 1n)
}

/** An unsigned LEB128 varint, up to 2^53 - 1. */
export const varuint: Codec<number, number, undefined> = /* @__PURE__ */ variable(
  'varuint',
  readNumber,
  (writer, value) => writeNumber(writer, checkInteger(value, 0, Number.MAX_SAFE_INTEGER)),
)

/** An unsigned LEB128 varint of up to 64 bits, as a `bigint`: `uint64` in Protocol Buffers. */
export const varuint64: Codec<bigint, bigint | number, undefined> = /* @__PURE__ */ variable(
  'varuint64',
  readBigInt,
  (writer, value) => writeBigInt(writer, checkBigInteger(value, 0n, 2n ** 64n - 1n)),
)

/** A 64-bit two's-complement varint, in which a negative value takes ten bytes: `int64` in Protocol Buffers. */
export const varint64: Codec<bigint, bigint | number, undefined> = /* @__PURE__ */ variable(
  'varint64',
  (reader) => BigInt.asIntN(64, readBigInt(reader)),
  (writer, value) => writeBigInt(writer, BigInt.asUintN(64, checkSigned64(value))),
)

/** A zigzag varint from -2^52 to 2^52 - 1, in which a small negative value stays short. It reads `sint32`. */
export const zigzag: Codec<number, number, undefined> = /* @__PURE__ */ variable(
  'zigzag',
  (reader) => {
    const folded = readNumber(reader)
    return folded % 2 ? -(folded + 1) / 2 : folded / 2
  },
  (writer, value) => {
    const integer = checkInteger(value, -(2 ** 52), 2 ** 52 - 1)
    writeNumber(writer, integer < 0 ? -2 * integer - 1 : 2 * integer)
  },
)

/** A 64-bit zigzag varint, as a `bigint`: `sint64` in Protocol Buffers. */
export const zigzag64: Codec<bigint, bigint | number, undefined> = /* @__PURE__ */ variable(
  'zigzag64',
  (reader) => {
    const folded = readBigInt(reader)
    return (folded >> 1n) ^ -(folded & 1n)
  },
  (writer, value) => {
    const integer = checkSigned64(value)
    writeBigInt(writer, (integer << 1n) ^ (integer >> 63n))
  },
)
