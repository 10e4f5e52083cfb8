import { define } from '../core/define.js'
import { mismatch } from '../core/fault.js'
import { type BulkConstructor, type ByteOrder, fixedSize } from '../core/node.js'
import type { NumberCodec, NumberNode } from './number.js'
import { emitGet, emitSet, loadScratch, scratch, storeScratch } from './scratch.js'

/** A safe integer is taken too, so that a count can be filled in and a small value needs no `n`. */
export function checkBigInteger(value: unknown, min: bigint, max: bigint): bigint {
  const big = Number.isSafeInteger(value) ? BigInt(value as number) : value
  if (typeof big !== 'bigint' || big < min || big > max)
    throw mismatch(`a bigint from ${min} to ${max}`, value)
  return big
}

function integer64<C>(sign: 'u' | 'i', order: ByteOrder, bulk: BulkConstructor): C {
  const min = sign === 'u' ? 0n : -(2n ** 63n)
  const max = min + 2n ** 64n - 1n
  const kind = sign === 'u' ? 'BigUint64' : 'BigInt64'
  const node: NumberNode = {
    ...fixedSize(8),
    kind: 'number',
    format: sign === 'u' ? 'unsigned' : 'signed',
    type: `${sign}64${order}`,
    size: 8,
    order,
    bulk,
    read(reader) {
      loadScratch(reader, 8, order)
      return scratch[kind][0]
    },
    write(writer, value) {
      scratch[kind][0] = checkBigInteger(value, min, max)
      storeScratch(writer, 8, order)
    },
    emitRead: (code) => emitGet(code, kind, 8, order),
    emitWrite(code, value) {
      const big = code.local(`Number.isSafeInteger(${value})?BigInt(${value}):${value}`)
      code.bailIf(`typeof ${big}!=="bigint"||BigInt.as${sign === 'u' ? 'Uint' : 'Int'}N(64,${big})!==${big}`)
      emitSet(code, kind, 8, order, big)
    },
  }
  return define(node)
}

/** An unsigned 64-bit integer, little-endian, as a `bigint`. */
export const u64le: NumberCodec<bigint, 8, BigUint64Array> = /* @__PURE__ */ integer64(
  'u',
  'le',
  BigUint64Array,
)
/** An unsigned 64-bit integer, big-endian, as a `bigint`. */
export const u64be: NumberCodec<bigint, 8, BigUint64Array> = /* @__PURE__ */ integer64(
  'u',
  'be',
  BigUint64Array,
)
/** A signed 64-bit integer, little-endian, as a `bigint`. */
export const i64le: NumberCodec<bigint, 8, BigInt64Array> = /* @__PURE__ */ integer64(
  'i',
  'le',
  BigInt64Array,
)
/** A signed 64-bit integer, big-endian, as a `bigint`. */
export const i64be: NumberCodec<bigint, 8, BigInt64Array> = /* @__PURE__ */ integer64(
  'i',
  'be',
  BigInt64Array,
)
