// The node behind every kind of string. A charset says how characters become bytes.

import { ArgumentError, type Size } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { define } from '../core/define.js'
import { Emitter } from '../core/emitter.js'
import { bytesText, Fault, mismatch } from '../core/fault.js'
import type { Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import { Writer } from '../core/writer.js'
import {
  type Extent,
  emitByteLength,
  type LengthReferences,
  type Measured,
  sizeOver,
  type VariableLength,
} from '../lengths/length.js'
import { extentOf } from '../lengths/named.js'

export interface Charset {
  readonly name: string
  /** The bytes in one code unit. Where it is 1, ASCII must stand for itself. */
  readonly step: number
  decode(bytes: Uint8Array, start: number, end: number): string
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

export function textNode(
  charset: Charset,
  measure: (field: Measured) => Extent,
  options?: TextOptions,
): Node {
  const { name, step } = charset
  const { pad = '\0' } = optionsOf(name, options)

  function put(writer: Writer, value: string, size: number): void {
    const start = writer.take(size)
    charset.encode(value, writer.bytes, start)
  }

  function encodeSentinel(sentinel: unknown): Uint8Array {
    const value = typeof sentinel === 'string' ? sentinel : String.fromCodePoint(sentinel as number)
    const writer = new Writer(new Uint8Array(charset.measure(value)))
    put(writer, value, writer.bytes.length)
    return writer.bytes
  }

  const extent = measure({ operation: name, counts: 'bytes', step, encodeSentinel })
  const { fixed } = extent
  const trailer = extent.terminator?.length ?? 0
  if (pad.length !== 1 || pad > '\x7f') throw new ArgumentError(name, 'one ASCII character as pad', pad)
  if ((fixed ?? 0) % step !== 0) throw new ArgumentError(name, 'an even number of bytes', fixed)
  const filler = encodeSentinel(pad)

  function emitRead(code: Emitter): string {
    const size = emitByteLength(code, extent)
    const start = code.local('o')
    code.line(`o+=${size}+${trailer}`)
    if (fixed) code.line(`while(${size}>0&&b[${start}+${size}-1]===${filler[0]})${size}--`)
    readShort ??= compileShortReader()
    const short = `${code.use(readShort)}(b,${start},${size})`
    const quick =
      fixed && fixed <= MAX_SHORT ? `${size}<${fixed}?${short}:${emitAscii(code, start, fixed)}` : short
    return `(${quick})??${code.use(charset)}.decode(b,${start},${start}+${size})`
  }

  /** Writes ASCII in place, and leaves other text to the closure path. */
  function emitWrite(code: Emitter, value: string): void {
    code.bailIf(`typeof ${value}!=="string"||${value}.length>${fixed ?? Infinity}`)
    const [start, size, index, seen] = ['o', `${fixed ?? `${value}.length`}`, '0', '0'].map((source) =>
      code.local(source),
    )
    if (extent.prefix) {
      code.write(extent.prefix, size)
      code.line(`if(o+${size}>b.length)b=r.grow(o+${size})`)
    }
    code.line(`for(;${index}<${value}.length;${index}++)${seen}|=b[o+${index}]=${value}.charCodeAt(${index})`)
    code.line(`for(;${index}<${size};${index}++)b[o+${index}]=${filler[0]};o+=${size}`)
    code.line(`if(${seen}>127){o=${start}`)
    code.write({ ...node, emitWrite: undefined }, value)
    code.line('}')
  }

  const node: Node = {
    ...sizeOver(extent),
    type: `${name}(${extent.label})`,
    align: step,
    read(reader) {
      const { bytes } = reader
      const size = extent.read(reader)
      const start = reader.take(size + trailer)
      let end = start + size
      while (fixed && end > start && bytes[end - step] === filler[0] && bytes[end - 1] === filler[step - 1])
        end -= step
      return charset.decode(bytes, start, end)
    },
    write(writer, value) {
      if (typeof value !== 'string') throw mismatch('a string', value)
      const size = charset.measure(value)
      if (size > (fixed ?? size))
        throw new Fault(`expected at most ${bytesText(fixed as number)}, received ${size}`)
      extent.write(writer, fixed ?? size, writer.position)
      const start = writer.position
      put(writer, value, fixed ?? size)
      for (let at = size; at < (fixed ?? 0); at++) writer.bytes[start + at] = filler[at % step]
      extent.close?.(writer, start)
    },
    emitRead: step === 1 ? emitRead : undefined,
    emitWrite: step === 1 && (fixed !== undefined || extent.plain) ? emitWrite : undefined,
  }
  return node
}

export function textCodecs(charset: Charset): TextCodecFactory {
  return (length: unknown, options?: TextOptions): never =>
    define(textNode(charset, (field) => extentOf(length, field), options))
}

/** Builds a string in pieces, because a call takes only so many arguments. */
export function fromCodeUnits(count: number, unitAt: (index: number) => number): string {
  let result = ''
  for (let done = 0; done < count; ) {
    const units = new Array<number>(Math.min(4096, count - done))
    for (let i = 0; i < units.length; i++) units[i] = unitAt(done++)
    result += String.fromCharCode(...units)
  }
  return result
}
