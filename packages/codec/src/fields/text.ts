// The node behind every kind of string. A charset says how characters become bytes.

import { ArgumentError, type Size } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { define } from '../core/define.js'
import { Emitter } from '../core/emitter.js'
import { bytesText, Fault, mismatch } from '../core/fault.js'
import type { Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import {
  emitByteLength,
  emitMeasured,
  extentOf,
  type LengthReferences,
  sizeOver,
  type VariableLength,
  writeMeasured,
} from '../lengths/length.js'

export interface Charset {
  readonly name: string
  /** The bytes in one code unit. Where it is 1, ASCII must stand for itself. */
  readonly step: number
  /** Refuses a fixed length that no text could have. */
  checkLength?(length: number | undefined): void
  /** `position` is where the text starts in the input, for errors. */
  decode(bytes: Uint8Array, start: number, end: number, position: number): string
  /** Checks the text, and returns how many bytes it takes. */
  measure(text: string): number
  encode(text: string, bytes: Uint8Array, start: number): void
}

/** How text of a fixed length is filled up. */
export interface TextOptions {
  /** One ASCII character. The default is NUL. */
  readonly pad?: string | undefined
}

/** Makes a string codec. Every length counts bytes, never characters. */
export interface TextCodecFactory {
  /**
   * Exactly `length` bytes. Shorter text is padded, and decoding drops the padding.
   *
   * @throws {@link DimensionError} if `length` is not a size.
   */
  <N extends number>(length: Size<N>, options?: TextOptions): Codec<string, string, N>
  /** As many bytes as a prefix, an earlier field, {@link until} or {@link toEnd} says. */
  <L extends VariableLength>(length: L): Codec<string, string, undefined, LengthReferences<L>>
}

/** The longest string that V8 can make. */
const MAX_LENGTH = 2 ** 29 - 24

const MAX_SHORT = 32

/** Up to here, joining short pieces is still quicker than a TextDecoder. */
const MAX_JOINED = 96

/** Emits the string of `count` bytes from `start`, or `undefined` unless they are all ASCII. */
function emitAscii(code: Emitter, start: string, count: number): string {
  const units = Array.from({ length: count }, (_, i) => code.local(`b[${start}+${i}]`))
  return `(${[0, ...units].join('|')})<128?String.fromCharCode(${units}):undefined`
}

let readShort: unknown

/** Reads short ASCII with one call for each length, several times quicker than a loop or a TextDecoder. */
function compileShortReader(): unknown {
  const code = new Emitter()
  code.line('switch(n){case 0:return""')
  for (let count = 1; count <= MAX_SHORT; count++) {
    code.line(`case ${count}:`)
    code.line(`return${emitAscii(code, 'o', count)}`)
  }
  code.line(
    `}if(n<=${MAX_JOINED}){let x=f(b,o,${MAX_SHORT}),y=x&&f(b,o+${MAX_SHORT},n-${MAX_SHORT});return y&&x+y}`,
  )
  return code.compile('b,o,n')
}

function textNode(charset: Charset, length: unknown, options?: TextOptions): Node {
  const { name, step } = charset
  const { pad = '\0' } = optionsOf(name, options)

  function encodeSentinel(sentinel: unknown): Uint8Array {
    const value = typeof sentinel === 'string' ? sentinel : String.fromCodePoint(sentinel as number)
    const bytes = new Uint8Array(charset.measure(value))
    charset.encode(value, bytes, 0)
    return bytes
  }

  const extent = extentOf(length, { operation: name, counts: 'bytes', step, encodeSentinel })
  const { fixed, trailer = 0 } = extent
  if (pad.length !== 1 || pad > '\x7f') throw new ArgumentError(name, 'one ASCII character as pad', pad)
  charset.checkLength?.(fixed)
  const filler = encodeSentinel(pad)

  /** Where text of a fixed length ends without its padding. */
  function trimmed(bytes: Uint8Array, start: number, end: number): number {
    while (end > start && bytes[end - step] === filler[0] && bytes[end - 1] === filler[step - 1]) end -= step
    return end
  }

  function emitRead(code: Emitter): string {
    const size = emitByteLength(code, extent)
    const start = code.local('o')
    code.line(`o+=${size}+${trailer}`)
    if (fixed === undefined) code.spend(size)
    if (fixed) code.line(`${size}=${code.use(trimmed)}(b,${start},o)-${start}`)
    const decode = `${code.use(charset)}.decode(b,${start},${start}+${size})`
    if (step > 1) return decode
    readShort ??= compileShortReader()
    const short = `${code.use(readShort)}(b,${start},${size})`
    const quick =
      fixed && fixed <= MAX_SHORT ? `${size}<${fixed}?${short}:${emitAscii(code, start, fixed)}` : short
    return `(${quick})??${decode}`
  }

  function emitWrite(code: Emitter, value: string): void {
    code.bailIf(`typeof ${value}!=="string"`)
    const measure = `${code.use(charset.measure)}(${value})`
    const encode = `${code.use(charset.encode)}(${value},b,o)`
    if (fixed === undefined) {
      const size = code.local(measure)
      emitMeasured(code, extent, size, () => {
        code.reserve(size)
        code.line(`${encode};o+=${size}`)
      })
      return
    }
    // The text is copied as if it were ASCII, and only other text is measured and written again.
    const [size, seen] = [`${value}.length`, step === 1 ? '0' : '128'].map((source) => code.local(source))
    code.bailIf(`${size}>${fixed}`)
    code.line(`for(let i=0;i<${size};i++)${seen}|=b[o+i]=${value}.charCodeAt(i)`)
    code.line(`if(${seen}>127){if((${size}=${measure})>${fixed})throw 0;${encode}}`)
    code.line(`for(;${size}<${fixed};${size}++)b[o+${size}]=${size}%${step}?${filler[step - 1]}:${filler[0]}`)
    code.line(`o+=${fixed}`)
  }

  return {
    ...sizeOver(extent),
    type: `${name}(${extent.label})`,
    kind: 'text',
    weight: 24 + (fixed ?? 0),
    step,
    read(reader) {
      const size = extent.read(reader)
      const position = reader.skip(size + trailer)
      if (size > MAX_LENGTH * step)
        throw new Fault(`too long: a string cannot hold ${size} bytes`, position, 'limit')
      const start = reader.indexOf(position, size)
      if (fixed === undefined) reader.spend(size)
      const { bytes } = reader
      return charset.decode(
        bytes,
        start,
        fixed ? trimmed(bytes, start, start + size) : start + size,
        position,
      )
    },
    write(writer, value) {
      if (typeof value !== 'string') throw mismatch('a string', value)
      const size = charset.measure(value)
      if (size > (fixed ?? size))
        throw new Fault(`expected at most ${bytesText(fixed as number)}, received ${size}`)
      writeMeasured(writer, extent, fixed ?? size, () => {
        const start = writer.take(fixed ?? size)
        charset.encode(value, writer.bytes, start)
        for (let at = size; at < (fixed ?? 0); at++) writer.bytes[start + at] = filler[at % step]
      })
    },
    emitRead,
    emitWrite,
  }
}

export function textCodecs(charset: Charset): TextCodecFactory {
  return (length: unknown, options?: TextOptions): never => define(textNode(charset, length, options))
}

/** Builds a string in pieces, because a call takes only so many arguments. */
export function fromCodeUnits(count: number, unitAt: (index: number) => number): string {
  let result = ''
  for (let done = 0; done < count; ) {
    const units = new Array<number>(Math.min(4096, count - done))
    for (let i = 0; i < units.length; i++) units[i] = unitAt(done++)
    result += String.fromCharCode.apply(null, units)
  }
  return result
}
