// The start of a safetensors file: a length of 64 bits, then that many bytes of JSON which say where each tensor lies.
import { u64le } from '@shapewise/codec'
import { recognize } from '../bytes.js'
import { FormatError, quote } from '../errors.js'

/** The key of the header's free text. No tensor may have this name. */
export const METADATA = '__metadata__'

/** The reference reader's limit. */
const MAX_HEADER_BYTES = 100_000_000

/** One tensor. Its bytes run from `start` up to `end`, counted from the start of the file. */
export interface Entry {
  readonly name: string
  readonly dtype: string
  readonly shape: readonly number[]
  readonly start: number
  readonly end: number
}

export interface Header {
  /** In the order of their data. */
  readonly entries: readonly Entry[]
  readonly metadata: Record<string, string>
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

export function isMetadata(value: unknown): value is Record<string, string> {
  return isObject(value) && Object.values(value).every((text) => typeof text === 'string')
}

function isSizes(value: unknown): value is number[] {
  return Array.isArray(value) && value.every((size) => Number.isSafeInteger(size) && size >= 0)
}

/** The header's JSON, and the offset of the data. */
function readJson(operation: string, file: Uint8Array): [json: Record<string, unknown>, end: number] {
  const length = file.length < u64le.size ? Infinity : Number(u64le.read(file).value)
  if (length > MAX_HEADER_BYTES) {
    const received = recognize(file) ?? 'bytes that do not start with the length of a header'
    throw new FormatError(operation, 'a safetensors file', received)
  }
  const end = u64le.size + length
  if (end > file.length)
    throw new FormatError(operation, `a header of ${length} bytes`, `a file of ${file.length}`)
  let cause: unknown
  try {
    // A decoder refuses shared memory, so it gets a copy.
    const json: unknown = JSON.parse(
      new TextDecoder('utf-8', { fatal: true }).decode(file.slice(u64le.size, end)),
    )
    if (isObject(json)) return [json, end]
  } catch (error) {
    cause = error
  }
  throw new FormatError(operation, 'a header that is a JSON object', 'other bytes', { cause })
}

function entryOf(operation: string, name: string, value: unknown, base: number): Entry {
  const { dtype, shape, data_offsets: offsets }: Record<string, unknown> = isObject(value) ? value : {}
  if (typeof dtype === 'string' && isSizes(shape) && isSizes(offsets) && offsets.length === 2) {
    if (offsets[0] <= offsets[1])
      return { name, dtype, shape, start: base + offsets[0], end: base + offsets[1] }
  }
  throw new FormatError(
    operation,
    `a dtype, a shape and two data_offsets for ${quote(name)}`,
    'an entry without them',
  )
}

/** As the format demands, the tensors must fill the rest of the file, with no gap and no overlap. */
export function readHeader(operation: string, file: Uint8Array): Header {
  const [json, base] = readJson(operation, file)
  const metadata = json[METADATA] ?? {}
  if (!isMetadata(metadata))
    throw new FormatError(operation, 'metadata whose values are strings', 'other values')
  const entries = Object.entries(json)
    .flatMap(([name, value]) => (name === METADATA ? [] : entryOf(operation, name, value, base)))
    .sort((a, b) => a.start - b.start || a.end - b.end)
  let next = base
  for (const { name, start, end } of entries) {
    if (start !== next)
      throw new FormatError(operation, `${quote(name)} to start at byte ${next}`, `byte ${start}`)
    next = end
  }
  if (next !== file.length) throw new FormatError(operation, `a file of ${next} bytes`, `${file.length}`)
  return { entries, metadata }
}
