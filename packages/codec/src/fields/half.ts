// IEEE 754 binary16: a sign, 5 bits of exponent with a bias of 15, and 10 bits of fraction.
import { define } from '../core/define.js'
import { type ByteOrder, fixedSize } from '../core/node.js'
import { checkFloat } from './float.js'
import { emitLoad, emitStore, load, type NumberCodec, type NumberNode, store } from './number.js'

/** Halfway between the largest half, 65504, and 2^16. */
const OVERFLOW = 65520

function fromHalf(half: number): number {
  const sign = half & 0x8000 ? -1 : 1
  const exponent = (half >> 10) & 31
  const fraction = half & 1023
  if (exponent === 31) return fraction ? Number.NaN : sign * Infinity
  return exponent ? (sign * (1024 + fraction) * (1 << exponent)) / 2 ** 25 : (sign * fraction) / 2 ** 24
}

/** Rounds once, straight from the double, with ties to even. */
function toHalf(value: number): number {
  if (Number.isNaN(value)) return 0x7e00
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0
  if (!Number.isFinite(value)) return sign | 0x7c00
  let steps = Math.abs(value) * 2 ** 24
  let halvings = 0
  for (; steps >= 2048; steps /= 2) halvings++
  const nearest = Math.round(steps)
  const rounded = nearest - steps === 0.5 ? nearest & ~1 : nearest
  // The leading bit of `rounded`, and any carry from rounding, add to the exponent.
  return sign | ((halvings << 10) + rounded)
}

function half(order: ByteOrder): NumberCodec<number, 2, Float32Array> {
  const type = `f16${order}`
  const node: NumberNode = {
    ...fixedSize(2),
    kind: 'number',
    format: 'float',
    type,
    size: 2,
    order,
    bulk: Float32Array,
    read(reader) {
      const at = reader.take(2)
      return fromHalf(load(reader.bytes, at, 2, order))
    },
    write(writer, value) {
      const at = writer.take(2)
      store(writer.bytes, at, 2, order, toHalf(checkFloat(value, OVERFLOW, type)))
    },
    emitRead: (code) => `${code.use(fromHalf)}(${emitLoad(code, 2, order)}&65535)`,
    emitWrite(code, value) {
      emitStore(
        code,
        2,
        order,
        code.local(`${code.use(toHalf)}(${code.use(checkFloat)}(${value},${OVERFLOW}))`),
      )
    },
  }
  return define(node)
}

/** A 16-bit float, little-endian. */
export const f16le: NumberCodec<number, 2, Float32Array> = /* @__PURE__ */ half('le')
/** A 16-bit float, big-endian. */
export const f16be: NumberCodec<number, 2, Float32Array> = /* @__PURE__ */ half('be')
