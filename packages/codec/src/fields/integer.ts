import { define } from '../core/define.js'
import { mismatch } from '../core/fault.js'
import { type BulkConstructor, type ByteOrder, fixedSize } from '../core/node.js'
import { emitLoad, emitStore, load, type NumberCodec, type NumberNode, store } from './number.js'

export function checkInteger(value: unknown, min: number, max: number): number {
  if (!Number.isInteger(value) || (value as number) < min || (value as number) > max) {
    throw mismatch(`an integer from ${min} to ${max}`, value)
  }
  return value as number
}

function integer<C>(sign: 'u' | 'i', size: number, order: ByteOrder, bulk: BulkConstructor): C {
  const spare = 32 - 8 * size
  const min = sign === 'u' ? 0 : -(2 ** (8 * size - 1))
  const max = min + 2 ** (8 * size) - 1
  const narrow = `<<${spare}${sign === 'u' ? '>>>' : '>>'}${spare}`
  const node: NumberNode = {
    ...fixedSize(size),
    kind: 'number',
    format: sign === 'u' ? 'unsigned' : 'signed',
    type: `${sign}${8 * size}${size > 1 ? order : ''}`,
    size,
    order,
    bulk,
    read(reader) {
      const at = reader.take(size)
      const value = load(reader.bytes, at, size, order)
      return min < 0 ? (value << spare) >> spare : value >>> 0
    },
    write(writer, value) {
      const at = writer.take(size)
      store(writer.bytes, at, size, order, checkInteger(value, min, max))
    },
    emitRead: (code) => emitLoad(code, size, order) + narrow,
    emitWrite(code, value) {
      code.bailIf(`typeof ${value}!=="number"||${value}${narrow}!==${value}`)
      emitStore(code, size, order, value)
    },
  }
  return define(node)
}

/** An unsigned 8-bit integer. */
export const u8: NumberCodec<number, 1, Uint8Array> = /* @__PURE__ */ integer('u', 1, 'le', Uint8Array)
/** A signed 8-bit integer. */
export const i8: NumberCodec<number, 1, Int8Array> = /* @__PURE__ */ integer('i', 1, 'le', Int8Array)
/** An unsigned 16-bit integer, little-endian. */
export const u16le: NumberCodec<number, 2, Uint16Array> = /* @__PURE__ */ integer('u', 2, 'le', Uint16Array)
/** An unsigned 16-bit integer, big-endian. */
export const u16be: NumberCodec<number, 2, Uint16Array> = /* @__PURE__ */ integer('u', 2, 'be', Uint16Array)
/** A signed 16-bit integer, little-endian. */
export const i16le: NumberCodec<number, 2, Int16Array> = /* @__PURE__ */ integer('i', 2, 'le', Int16Array)
/** A signed 16-bit integer, big-endian. */
export const i16be: NumberCodec<number, 2, Int16Array> = /* @__PURE__ */ integer('i', 2, 'be', Int16Array)
/** An unsigned 24-bit integer, little-endian. */
export const u24le: NumberCodec<number, 3, Uint32Array> = /* @__PURE__ */ integer('u', 3, 'le', Uint32Array)
/** An unsigned 24-bit integer, big-endian. */
export const u24be: NumberCodec<number, 3, Uint32Array> = /* @__PURE__ */ integer('u', 3, 'be', Uint32Array)
/** A signed 24-bit integer, little-endian. */
export const i24le: NumberCodec<number, 3, Int32Array> = /* @__PURE__ */ integer('i', 3, 'le', Int32Array)
/** A signed 24-bit integer, big-endian. */
export const i24be: NumberCodec<number, 3, Int32Array> = /* @__PURE__ */ integer('i', 3, 'be', Int32Array)
/** An unsigned 32-bit integer, little-endian. */
export const u32le: NumberCodec<number, 4, Uint32Array> = /* @__PURE__ */ integer('u', 4, 'le', Uint32Array)
/** An unsigned 32-bit integer, big-endian. */
export const u32be: NumberCodec<number, 4, Uint32Array> = /* @__PURE__ */ integer('u', 4, 'be', Uint32Array)
/** A signed 32-bit integer, little-endian. */
export const i32le: NumberCodec<number, 4, Int32Array> = /* @__PURE__ */ integer('i', 4, 'le', Int32Array)
/** A signed 32-bit integer, big-endian. */
export const i32be: NumberCodec<number, 4, Int32Array> = /* @__PURE__ */ integer('i', 4, 'be', Int32Array)
