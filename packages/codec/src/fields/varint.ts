// LEB128, as in Protocol Buffers and WebAssembly: seven bits a byte, low bits first, and a high bit for "more".
import type { Codec } from '../core/codec.js'
import { define } from '../core/define.js'
import type { Emitter } from '../core/emitter.js'
import { Fault } from '../core/fault.js'
import { BOX_WEIGHT } from '../core/memory.js'
import type { Access } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import type { Writer } from '../core/writer.js'
import { checkInteger } from './integer.js'
import { checkBigInteger } from './integer64.js'

const MAX_BYTES = 10

/** How many bytes the varint at the reader's position takes. */
function lengthOf(reader: Reader): number {
  const { position, end } = reader
  const available = Math.min(MAX_BYTES, end - position)
  const at = reader.indexOf(position, available)
  let count = 0
  while (count < available && reader.bytes[at + count] > 0x7f) count++
  if (count === MAX_BYTES) throw new Fault(`a varint of more than ${MAX_BYTES} bytes`, position)
  return count + 1
}

function readNumber(reader: Reader): number {
  const length = lengthOf(reader)
  const start = reader.take(length)
  let value = 0
  for (let at = start + length - 1; at >= start; at--) value = value * 128 + (reader.bytes[at] & 0x7f)
  if (value > Number.MAX_SAFE_INTEGER)
    throw new Fault('a varint of more than 53 bits', reader.position - length)
  return value
}

function readBigInt(reader: Reader): bigint {
  const length = lengthOf(reader)
  const start = reader.take(length)
  let value = 0n
  for (let at = start + length - 1; at >= start; at--) value = (value << 7n) | BigInt(reader.bytes[at] & 0x7f)
  if (value >> 64n) throw new Fault('a varint of more than 64 bits', reader.position - length)
  return value
}

function emitReadNumber(code: Emitter): string {
  const value = code.local('b[o++]')
  code.line(
    `if(${value}>127){${value}&=127;for(let m=128,x=128;x>127;m*=128){if(m>2**63)throw 0;x=b[o++];${value}+=(x&127)*m}}`,
  )
  code.bailIf(`o>e||${value}>${Number.MAX_SAFE_INTEGER}`)
  return value
}

function emitWriteNumber(code: Emitter, source: string): void {
  const value = code.local(source)
  code.reserve(8)
  code.line(`for(;${value}>2147483647;${value}=Math.floor(${value}/128))b[o++]=${value}|128`)
  code.line(`for(;${value}>127;${value}>>=7)b[o++]=${value}|128;b[o++]=${value}`)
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

function variable<C>(type: string, access: Access): C {
  return define({
    kind: 'opaque',
    type,
    size: undefined,
    minSize: 1,
    weight: BOX_WEIGHT,
    dependencies: [],
    ...access,
  })
}

/** Zigzag order: 0, -1, 1, -2, 2 and so on. */
export function unfold(folded: number): number {
  if (folded < 2 ** 31) return (folded >> 1) ^ -(folded & 1)
  return folded % 2 ? -(folded + 1) / 2 : folded / 2
}

export function fold(value: unknown): number {
  const integer = checkInteger(value, -(2 ** 52), 2 ** 52 - 1)
  return integer < 0 ? -2 * integer - 1 : 2 * integer
}

export function checkUnsigned(value: unknown): number {
  return checkInteger(value, 0, Number.MAX_SAFE_INTEGER)
}

function checkSigned64(value: unknown): bigint {
  return checkBigInteger(value, -(2n ** 63n), 2n ** 63n - 1n)
}

/** An unsigned LEB128 varint, up to 2^53 - 1. */
export const varuint: Codec<number, number, undefined> = /* @__PURE__ */ variable('varuint', {
  read: readNumber,
  write: (writer, value) => writeNumber(writer, checkUnsigned(value)),
  emitRead: emitReadNumber,
  emitWrite: (code, value) => emitWriteNumber(code, `${code.use(checkUnsigned)}(${value})`),
})

/** An unsigned LEB128 varint of up to 64 bits, as a `bigint`: `uint64` in Protocol Buffers. */
export const varuint64: Codec<bigint, bigint | number, undefined> = /* @__PURE__ */ variable('varuint64', {
  read: readBigInt,
  write: (writer, value) => writeBigInt(writer, checkBigInteger(value, 0n, 2n ** 64n - 1n)),
})

/** A 64-bit two's-complement varint, in which a negative value takes ten bytes: `int64` in Protocol Buffers. */
export const varint64: Codec<bigint, bigint | number, undefined> = /* @__PURE__ */ variable('varint64', {
  read: (reader) => BigInt.asIntN(64, readBigInt(reader)),
  write: (writer, value) => writeBigInt(writer, BigInt.asUintN(64, checkSigned64(value))),
})

/** A zigzag varint from -2^52 to 2^52 - 1, in which a small negative value stays short. It reads `sint32`. */
export const zigzag: Codec<number, number, undefined> = /* @__PURE__ */ variable('zigzag', {
  read: (reader) => unfold(readNumber(reader)),
  write: (writer, value) => writeNumber(writer, fold(value)),
  emitRead: (code) => `${code.use(unfold)}(${emitReadNumber(code)})`,
  emitWrite: (code, value) => emitWriteNumber(code, `${code.use(fold)}(${value})`),
})

/** A 64-bit zigzag varint, as a `bigint`: `sint64` in Protocol Buffers. */
export const zigzag64: Codec<bigint, bigint | number, undefined> = /* @__PURE__ */ variable('zigzag64', {
  read(reader) {
    const folded = readBigInt(reader)
    return (folded >> 1n) ^ -(folded & 1n)
  },
  write(writer, value) {
    const integer = checkSigned64(value)
    writeBigInt(writer, (integer << 1n) ^ (integer >> 63n))
  },
})
