// Floats and 64-bit integers pass through eight reused bytes, one 32-bit word at a time. For a single record
// that is several times quicker than making a DataView of the input.
import type { Emitter } from '../core/emitter.js'
import type { ByteOrder } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import type { Writer } from '../core/writer.js'
import { emitLoad, emitStore, HOST_ORDER, load, store } from './number.js'

const memory = /* @__PURE__ */ new ArrayBuffer(8)
const words = /* @__PURE__ */ new Int32Array(memory)

/** The eight bytes as each kind of number, under the name that DataView's methods give it. */
export const scratch = {
  Float32: /* @__PURE__ */ new Float32Array(memory),
  Float64: /* @__PURE__ */ new Float64Array(memory),
  BigInt64: /* @__PURE__ */ new BigInt64Array(memory),
  BigUint64: /* @__PURE__ */ new BigUint64Array(memory),
}

/** Which word of the scratch holds the first four bytes of a number. */
function firstWord(size: number, order: ByteOrder): number {
  return size === 8 && order !== HOST_ORDER ? 1 : 0
}

export function loadScratch(reader: Reader, size: number, order: ByteOrder): void {
  const start = reader.take(size)
  const first = firstWord(size, order)
  words[first] = load(reader.bytes, start, 4, order)
  if (size === 8) words[1 - first] = load(reader.bytes, start + 4, 4, order)
}

export function storeScratch(writer: Writer, size: number, order: ByteOrder): void {
  const start = writer.take(size)
  const first = firstWord(size, order)
  store(writer.bytes, start, 4, order, words[first])
  if (size === 8) store(writer.bytes, start + 4, 4, order, words[1 - first])
}

export function emitGet(code: Emitter, kind: keyof typeof scratch, size: number, order: ByteOrder): string {
  // Engines compile a DataView's floats inline, but call out for its bigints.
  if (code.facts.dataView && kind.startsWith('Float')) {
    const value = code.local(`d.get${kind}(o,${order === 'le'})`)
    code.line(`o+=${size}`)
    return value
  }
  for (let i = 0; i < size / 4; i++) {
    code.line(`${code.use(words)}[${i ^ firstWord(size, order)}]=${emitLoad(code, 4, order)}`)
  }
  return `${code.use(scratch[kind])}[0]`
}

export function emitSet(
  code: Emitter,
  kind: keyof typeof scratch,
  size: number,
  order: ByteOrder,
  value: string,
): void {
  if (code.facts.dataView && kind.startsWith('Float')) {
    code.line(`d.set${kind}(o,${value},${order === 'le'});o+=${size}`)
    return
  }
  code.line(`${code.use(scratch[kind])}[0]=${value}`)
  for (let i = 0; i < size / 4; i++) {
    emitStore(code, 4, order, code.local(`${code.use(words)}[${i ^ firstWord(size, order)}]`))
  }
}
