import { define } from '../core/define.js'
import { mismatch } from '../core/fault.js'
import { type ByteOrder, fixedSize } from '../core/node.js'
import type { NumberCodec, NumberNode } from './number.js'
import { emitGet, emitSet, loadScratch, scratch, storeScratch } from './scratch.js'

/** Rounding is what a float is for, but a finite value must not turn into an infinity. */
export function checkFloat(value: unknown, overflow: number, type: string): number {
  if (typeof value !== 'number' || (Math.abs(value) >= overflow && Number.isFinite(value))) {
    throw mismatch(`a number that fits ${type}`, value)
  }
  return value
}

function float<C>(bits: 32 | 64, order: ByteOrder): C {
  const size = bits / 8
  const type = `f${bits}${order}`
  const kind = `Float${bits}` as const
  // Halfway between the largest f32 and 2^128.
  const overflow = bits === 32 ? 2 ** 128 - 2 ** 103 : Infinity
  const node: NumberNode = {
    ...fixedSize(size),
    kind: 'number',
    format: 'float',
    type,
    size,
    order,
    bulk: bits === 32 ? Float32Array : Float64Array,
    read(reader) {
      loadScratch(reader, size, order)
      return bits === 32 ? scratch.Float32[0] : scratch.Float64[0]
    },
    write(writer, value) {
      scratch[kind][0] = checkFloat(value, overflow, type)
      storeScratch(writer, size, order)
    },
    emitRead: (code) => emitGet(code, kind, size, order),
    emitWrite(code, value) {
      code.bailIf(`typeof ${value}!=="number"||Math.abs(${value})>=${overflow}&&Number.isFinite(${value})`)
      emitSet(code, kind, size, order, value)
    },
  }
  return define(node)
}

/** A 32-bit float, little-endian. */
export const f32le: NumberCodec<number, 4, Float32Array> = /* @__PURE__ */ float(32, 'le')
/** A 32-bit float, big-endian. */
export const f32be: NumberCodec<number, 4, Float32Array> = /* @__PURE__ */ float(32, 'be')
/** A 64-bit float, little-endian. */
export const f64le: NumberCodec<number, 8, Float64Array> = /* @__PURE__ */ float(64, 'le')
/** A 64-bit float, big-endian. */
export const f64be: NumberCodec<number, 8, Float64Array> = /* @__PURE__ */ float(64, 'be')
