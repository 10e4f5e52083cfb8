// The two things that every code is made of: an integer of a given width, and a run of equal bits that ends with
// the other bit. Each is here four times: read and written, by a closure and by generated code.
import type { Emitter } from '../core/emitter.js'
import { Fault } from '../core/fault.js'
import type { Reader } from '../core/reader.js'
import type { Writer } from '../core/writer.js'
import { CHUNK, PACKINGS, type Packing } from './packing.js'

const ALL_ONES = 2 ** CHUNK - 1

function streamOf<Bits>({ bits, position }: { bits?: Bits | undefined; position: number }): Bits {
  if (!bits) throw new Fault('a field of bits must be inside a bitStream', position)
  return bits
}

export function readBits(reader: Reader, width: number): number {
  const { order, base } = streamOf(reader)
  const start = reader.skip(width)
  const skipped = start % 8
  const at = reader.indexOf(base + (start - skipped) / 8, Math.ceil((skipped + width) / 8))
  return PACKINGS[order].load(reader.bytes, at, skipped, width)
}

/** Reads up to and including the first `stopBit`, and returns how many bits came before it. */
export function readRun(reader: Reader, stopBit: number): number {
  const { zerosAhead } = PACKINGS[streamOf(reader).order]
  const start = reader.position
  for (;;) {
    const from = reader.position
    // Near the end it goes bit by bit, so that the last read is the one that runs short.
    const width = reader.end - from >= CHUNK ? CHUNK : 1
    const bits = readBits(reader, width)
    const ahead = width === 1 ? bits ^ stopBit : zerosAhead(stopBit ? bits : bits ^ ALL_ONES)
    if (ahead === width) continue
    reader.position = from + ahead + 1
    return from + ahead - start
  }
}

/** The closure path gives each bit a byte of its own, which the stream packs when it ends. */
export function writeBits(writer: Writer, width: number, value: number): void {
  const msb = streamOf(writer).order === 'msb'
  const start = writer.take(width)
  for (let i = 0, rest = value; i < width; i++, rest = Math.floor(rest / 2)) {
    writer.bytes[start + (msb ? width - 1 - i : i)] = rest & 1
  }
}

export function writeRun(writer: Writer, length: number, stopBit: number): void {
  streamOf(writer)
  const start = writer.take(length + 1)
  for (let i = 0; i < length; i++) writer.bytes[start + i] = 1 - stopBit
  writer.bytes[start + length] = stopBit
}

/** The packing of the stream being generated, and the source of the arguments that say where. */
function placeIn(code: Emitter): [Packing, string] {
  const { bits } = code.facts
  if (!bits) code.line('throw 0')
  return [PACKINGS[bits?.order ?? 'msb'], `b,${bits?.base},o`]
}

export function emitReadBits(code: Emitter, width: string): string {
  const [{ load }, place] = placeIn(code)
  const value = code.local(`${code.use(load)}(${place},${width})`)
  code.line(`o+=${width}`)
  if (!code.facts.checked) code.bailIf('o>e')
  return value
}

export function emitReadRun(code: Emitter, stopBit: number): string {
  const [{ load, zerosAhead }, place] = placeIn(code)
  const [start, ahead] = ['o', '0'].map((source) => code.local(source))
  code.line(
    `do o+=${ahead}=${code.use(zerosAhead)}(${code.use(load)}(${place},${CHUNK})^${stopBit ? 0 : ALL_ONES})`,
  )
  code.line(`while(${ahead}===${CHUNK}&&o<e)`)
  code.bailIf('++o>e')
  return code.local(`o-1-${start}`)
}

export function emitWriteBits(code: Emitter, width: string, value: string): void {
  const [{ store }, place] = placeIn(code)
  if (!code.facts.checked) {
    code.bailIf('o>2**30')
    code.reserve(width)
  }
  code.line(`${code.use(store)}(${place},${width},${value});o+=${width}`)
}

export function emitWriteRun(code: Emitter, length: string, stopBit: number): void {
  const left = code.local(length)
  code.line(`for(;${left}>=${CHUNK};${left}-=${CHUNK}){`)
  emitWriteBits(code, `${CHUNK}`, `${stopBit ? 0 : ALL_ONES}`)
  code.line('}')
  const last = code.facts.bits?.order === 'lsb' ? `1<<${left}` : '1'
  emitWriteBits(code, `(${left}+1)`, stopBit ? last : `(2<<${left})-1^${last}`)
}
