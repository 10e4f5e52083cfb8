import { ArgumentError } from '@shapewise/dim'
import { share } from '../core/bytes.js'
import { Fault, mismatch } from '../core/fault.js'
import type { ByteOrder } from '../core/node.js'
import { store } from './number.js'
import { type Charset, fromCodeUnits, type TextCodecFactory, textCodecs } from './text.js'

/** With the `u` flag a whole pair is one character, so this matches only half of one. */
const LONE_SURROGATE = /\p{Surrogate}/u

/** Node's own routines, which are quicker than a loop or a TextDecoder. They replace what is invalid, without a word. */
interface Platform {
  Buffer?: { byteLength(text: string): number; prototype: { utf8Slice?(start: number, end: number): string } }
}

function checkWellFormed(value: string): void {
  if (LONE_SURROGATE.test(value)) throw mismatch('text with no lone surrogate', value)
}

/** Up to this many bytes, a loop is quicker than a call into the platform. */
const MAX_LOOPED = 40

/** Short ASCII, or `undefined` for any other text. */
function decodeShort(bytes: Uint8Array, start: number, end: number): string | undefined {
  const units: number[] = []
  for (let at = start; at < end; at++) {
    if (bytes[at] > 0x7f || end - start > MAX_LOOPED) return undefined
    units.push(bytes[at])
  }
  return String.fromCharCode(...units)
}

function utf8Charset(): Charset {
  const native = (globalThis as Platform).Buffer
  let decoder: TextDecoder | undefined
  let encoder: TextEncoder | undefined
  return {
    name: 'utf8',
    step: 1,
    decode(bytes, start, end, position) {
      const quick = native?.prototype.utf8Slice?.call(bytes, start, end) ?? decodeShort(bytes, start, end)
      if (quick?.includes('\ufffd') === false) return quick
      decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })
      const encoded = share(bytes, start, end - start)
      try {
        // Browsers refuse to decode shared memory.
        return decoder.decode(encoded.buffer instanceof ArrayBuffer ? encoded : encoded.slice())
      } catch {
        throw new Fault('is not valid UTF-8', position)
      }
    },
    measure(value) {
      const measured = value.length > MAX_LOOPED && native?.byteLength(value)
      let size = measured || value.length
      for (let i = 0; !measured && i < value.length; i++) {
        const unit = value.charCodeAt(i)
        // Each half of a surrogate pair takes two of its four bytes.
        if (unit > 0x7f) size += unit < 0x800 || unit >> 11 === 0x1b ? 1 : 2
      }
      if (size > value.length) checkWellFormed(value)
      return size
    },
    encode(value, bytes, start) {
      let i = 0
      for (; i < value.length && value.length <= MAX_LOOPED && value.charCodeAt(i) < 0x80; i++)
        bytes[start + i] = value.charCodeAt(i)
      if (i === value.length) return
      encoder ??= new TextEncoder()
      encoder.encodeInto(value, bytes.subarray(start))
    },
  }
}

function utf16Charset(order: ByteOrder): Charset {
  const high = order === 'le' ? 1 : 0
  return {
    name: `utf16${order}`,
    step: 2,
    checkLength(length = 0) {
      if (length % 2 !== 0) throw new ArgumentError(`utf16${order}`, 'an even number of bytes', length)
    },
    decode(bytes, start, end, position) {
      let hasSurrogate = false
      const value = fromCodeUnits(Math.floor((end - start) / 2), (index) => {
        const at = start + 2 * index
        const unit = (bytes[at + high] << 8) | bytes[at + 1 - high]
        hasSurrogate ||= unit >> 11 === 0x1b
        return unit
      })
      if ((end - start) % 2 !== 0 || (hasSurrogate && LONE_SURROGATE.test(value)))
        throw new Fault('is not valid UTF-16', position)
      return value
    },
    measure(value) {
      checkWellFormed(value)
      return 2 * value.length
    },
    encode(value, bytes, start) {
      for (let i = 0; i < value.length; i++) store(bytes, start + 2 * i, 2, order, value.charCodeAt(i))
    },
  }
}

/**
 * UTF-8 text. Invalid bytes and lone surrogates are errors, and a byte-order mark is kept as a character.
 *
 * @example
 * ```ts
 * import { u8, utf8 } from '@shapewise/codec'
 *
 * console.log([...utf8(u8).encode('é')]) // => [ 2, 195, 169 ]
 * ```
 */
export const utf8: TextCodecFactory = /* @__PURE__ */ textCodecs(/* @__PURE__ */ utf8Charset())

/**
 * UTF-16 text, little-endian. Its length is in bytes: use {@link lengthFrom} for one stored in code units.
 *
 * @example
 * ```ts
 * import { u8, utf16le } from '@shapewise/codec'
 *
 * console.log([...utf16le(u8).encode('hi')]) // => [ 4, 104, 0, 105, 0 ]
 * ```
 */
export const utf16le: TextCodecFactory = /* @__PURE__ */ textCodecs(/* @__PURE__ */ utf16Charset('le'))

/**
 * UTF-16 text, big-endian. Its length is in bytes: use {@link lengthFrom} for one stored in code units.
 *
 * @example
 * ```ts
 * import { u8, utf16be } from '@shapewise/codec'
 *
 * console.log([...utf16be(u8).encode('hi')]) // => [ 4, 0, 104, 0, 105 ]
 * ```
 */
export const utf16be: TextCodecFactory = /* @__PURE__ */ textCodecs(/* @__PURE__ */ utf16Charset('be'))
