// Floats and 64-bit integers pass through eight reused bytes, little-endian, one 32-bit word at a time.
// That is several times quicker than making a DataView of the input.
import type { Emitter } from '../core/emitter.js'
import type { Reader } from '../core/reader.js'
import type { Writer } from '../core/writer.js'
import { type ByteOrder, emitLoad, emitStore, load, store } from './number.js'

export const scratch: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

/** Where the word at `at` in the stream lies in the scratch. */
function slot(at: number, size: number, order: ByteOrder): number {
  return order === 'le' ? at : size - 4 - at
}

export function loadScratch(reader: Reader, size: number, order: ByteOrder): DataView {
  const start = reader.take(size)
  for (let at = 0; at < size; at += 4) {
    scratch.setUint32(slot(at, size, order), load(reader.bytes, start + at, 4, order), true)
  }
  return scratch
}

export function storeScratch(writer: Writer, size: number, order: ByteOrder): void {
  const start = writer.take(size)
  for (let at = 0; at < size; at += 4) {
    store(writer.bytes, start + at, 4, order, scratch.getInt32(slot(at, size, order), true))
  }
}

export function emitLoadScratch(code: Emitter, size: number, order: ByteOrder): string {
  const view = code.use(scratch)
  for (let at = 0; at < size; at += 4) {
    code.line(`${view}.setInt32(${slot(at, size, order)},${emitLoad(code, 4, order)},true)`)
  }
  return view
}

export function emitStoreScratch(code: Emitter, size: number, order: ByteOrder): void {
  for (let at = 0; at < size; at += 4) {
    emitStore(code, 4, order, code.local(`${code.use(scratch)}.getInt32(${slot(at, size, order)},true)`))
  }
}
