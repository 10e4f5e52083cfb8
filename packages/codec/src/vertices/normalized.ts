// Fractions that are stored as integers: 0 to 1 (unorm), or -1 to 1 (snorm). A value x is stored as
// floor(0.5 + max * x), as WGSL's pack functions do, where max is the largest integer of the width.
import type { Vec } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import type { Emitter } from '../core/emitter.js'
import { mismatch, within } from '../core/fault.js'
import { BOX_WEIGHT } from '../core/memory.js'
import { fixedSize } from '../core/node.js'
import type { Elements } from '../fields/array.js'
import { u32le } from '../fields/integer.js'
import { emitLoad, emitStore, load, type NumberCodec, type NumberNode, store } from '../fields/number.js'
import { elementsOf } from '../fields/sequence.js'
import { converted } from '../fields/transform.js'

type Range = 'unorm' | 'snorm'

/** One fraction in some of the bits of a 32-bit word. */
interface Channel {
  from(word: number): number
  /** The word that has the value in this channel, and zeros elsewhere. */
  toWord(value: unknown): number
  sourceFrom(word: string): string
  emitToWord(code: Emitter, value: string): string
}

function channel(range: Range, width: number, shift = 0): Channel {
  const isSigned = range === 'snorm'
  const mask = 2 ** width - 1
  const max = isSigned ? mask >> 1 : mask
  const min = isSigned ? -max : 0
  const [up, down] = [32 - width - shift, 32 - width]
  return {
    // The lowest signed integer is one below -max, and means -1 too.
    from: (word) => (isSigned ? Math.max(-1, ((word << up) >> down) / max) : ((word >> shift) & mask) / max),
    toWord(value) {
      const stored = typeof value === 'number' ? Math.floor(0.5 + max * value) : Number.NaN
      if (!(stored >= min && stored <= max)) throw mismatch(`a number from ${min / max} to 1`, value)
      return (stored & mask) << shift
    },
    sourceFrom: (word) =>
      isSigned ? `Math.max(${min},${word}<<${up}>>${down})/${max}` : `(${word}>>${shift}&${mask})/${max}`,
    emitToWord(code, value) {
      code.bailIf(`typeof ${value}!=="number"`)
      const scaled = code.local(`0.5+${max}*${value}`)
      code.bailIf(`!(${scaled}>=${min}&&${scaled}<${max + 1})`)
      // `&` drops the fraction, which floors only a number that is not negative.
      return `(${isSigned ? `Math.floor(${scaled})` : scaled}&${mask})<<${shift}`
    },
  }
}

function normalized<Size extends number>(range: Range, size: Size): NumberCodec<number, Size, Float32Array> {
  const { from, toWord, sourceFrom, emitToWord } = channel(range, 8 * size)
  const node: NumberNode = {
    ...fixedSize(size),
    weight: BOX_WEIGHT,
    kind: 'number',
    format: 'float',
    type: size === 1 ? `${range}8` : `${range}16le`,
    size,
    order: 'le',
    bulk: Float32Array,
    read(reader) {
      const at = reader.take(size)
      return from(load(reader.bytes, at, size, 'le'))
    },
    write(writer, value) {
      const at = writer.take(size)
      store(writer.bytes, at, size, 'le', toWord(value))
    },
    emitRead: (code) => sourceFrom(emitLoad(code, size, 'le')),
    emitWrite: (code, value) => emitStore(code, size, 'le', code.local(emitToWord(code, value))),
  }
  return define(node)
}

/** Four fractions in one little-endian word. */
function packed(
  type: string,
  range: Range,
  widths: readonly number[],
  shifts: readonly number[],
): Codec<Vec<4>, Elements<number, 4>, 4> {
  const channels = widths.map((width, i) => channel(range, width, shifts[i]))
  const node = converted(nodeOf(type, u32le), {
    type,
    weight: 48 + 4 * (8 + BOX_WEIGHT),
    decode: (word) => channels.map(({ from }) => from(word as number)),
    encode(value) {
      const values = elementsOf(value)
      if (values.length !== 4) throw mismatch('4 elements', values.length)
      return channels.reduce((word, { toWord }, i) => {
        try {
          return (word | toWord(values[i])) >>> 0
        } catch (error) {
          throw within(error, i)
        }
      }, 0)
    },
  })
  node.emitRead = (code) => {
    const word = emitLoad(code, 4, 'le')
    return `[${channels.map(({ sourceFrom }) => sourceFrom(word))}]`
  }
  node.emitWrite = (code, values) => {
    code.checkObject(values, 'Array')
    code.bailIf(`${values}.length!==4`)
    const words = channels.map(({ emitToWord }, i) => emitToWord(code, code.local(`${values}[${i}]`)))
    emitStore(code, 4, 'le', code.local(words.join('|')))
  }
  return define(node)
}

/**
 * A number from 0 to 1 in one byte. Encoding rounds to the nearest step, and refuses a value that rounds to none.
 *
 * @example
 * ```ts
 * import { unorm8, vector } from '@shapewise/codec'
 *
 * vector(unorm8, 4).encode([1, 0.5, 0, 1]) // 255, 128, 0, 255
 * ```
 */
export const unorm8: NumberCodec<number, 1, Float32Array> = /* @__PURE__ */ normalized('unorm', 1)
/** A number from -1 to 1 in one byte. It rounds as {@link unorm8} does. */
export const snorm8: NumberCodec<number, 1, Float32Array> = /* @__PURE__ */ normalized('snorm', 1)
/** A number from 0 to 1 in 16 bits, little-endian. It rounds as {@link unorm8} does. */
export const unorm16le: NumberCodec<number, 2, Float32Array> = /* @__PURE__ */ normalized('unorm', 2)
/** A number from -1 to 1 in 16 bits, little-endian. It rounds as {@link unorm8} does. */
export const snorm16le: NumberCodec<number, 2, Float32Array> = /* @__PURE__ */ normalized('snorm', 2)

/** Four numbers from 0 to 1 in 10, 10, 10 and 2 bits, from the lowest up: WebGPU's `unorm10-10-10-2`. */
export const unorm10_10_10_2: Codec<Vec<4>, Elements<number, 4>, 4> = /* @__PURE__ */ packed(
  'unorm10-10-10-2',
  'unorm',
  [10, 10, 10, 2],
  [0, 10, 20, 30],
)
/** Four numbers from -1 to 1 in 10, 10, 10 and 2 bits, from the lowest up: WebGL's `INT_2_10_10_10_REV`. */
export const snorm10_10_10_2: Codec<Vec<4>, Elements<number, 4>, 4> = /* @__PURE__ */ packed(
  'snorm10-10-10-2',
  'snorm',
  [10, 10, 10, 2],
  [0, 10, 20, 30],
)
/** Red, green, blue and alpha from 0 to 1, stored with blue first: WebGPU's `unorm8x4-bgra`. */
export const unorm8x4_bgra: Codec<Vec<4>, Elements<number, 4>, 4> = /* @__PURE__ */ packed(
  'unorm8x4-bgra',
  'unorm',
  [8, 8, 8, 8],
  [16, 8, 0, 24],
)
