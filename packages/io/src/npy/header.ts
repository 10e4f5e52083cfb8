// The start of a .npy file: a signature, a version, and a Python dictionary as text.
import { ascii, DecodeError, latin1, struct, u8, u16le, u32le } from '@shapewise/codec'
import { recognize, startsWith } from '../bytes.js'
import { FormatError, quote } from '../errors.js'
import type { NpySource } from './source.js'

const SIGNATURE = '\x93NUMPY'

const Start = /* @__PURE__ */ struct({ signature: /* @__PURE__ */ latin1(6), major: u8, minor: u8 })

/** The data starts at a multiple of this. */
const ALIGNMENT = 64

/** NumPy's own limit. An array of numbers needs about 100 bytes. */
const MAX_DICTIONARY = 10_000

export interface Header {
  /** NumPy's name for the type of the elements, such as `<f8`. */
  readonly descr: string
  readonly isColumnMajor: boolean
  readonly shape: readonly number[]
}

export interface FoundHeader extends Header {
  /** The offset of the data. */
  readonly end: number
}

function readDictionary(operation: string, source: NpySource): { value: string; end: number } {
  const file = source.start(Start.size + u32le.size + MAX_DICTIONARY)
  const cutShort = (cause?: unknown): FormatError =>
    new FormatError(operation, 'a whole header', `a file of ${source.size} bytes`, { cause })
  if (!startsWith(file, SIGNATURE)) {
    throw new FormatError(operation, 'a .npy file', recognize(file) ?? 'bytes without its signature')
  }
  try {
    const { value: start, end: offset } = Start.read(file)
    if (start.major < 1 || start.major > 3 || start.minor !== 0) {
      throw new FormatError(operation, 'version 1.0, 2.0 or 3.0', `${start.major}.${start.minor}`)
    }
    const { value: length, end: from } = (start.major === 1 ? u16le : u32le).read(file, offset)
    if (from + length > source.size) throw cutShort()
    // Version 3 allows UTF-8, but only in the field names of records, which are refused.
    const dictionary = file.subarray(from, from + Math.min(length, MAX_DICTIONARY))
    return { value: String.fromCharCode(...dictionary), end: from + length }
  } catch (cause) {
    throw cause instanceof DecodeError ? cutShort(cause) : cause
  }
}

/** Reads the start of the file alone. The dictionary is matched as text and never run. */
export function readHeader(operation: string, source: NpySource): FoundHeader {
  const { value: dictionary, end } = readDictionary(operation, source)
  if (/descr['"]\s*:\s*\[/.test(dictionary)) {
    throw new FormatError(operation, 'real numbers', 'records with named fields')
  }
  const field = (key: string, pattern: RegExp): string => {
    const match = new RegExp(`['"]${key}['"]\\s*:\\s*${pattern.source}`).exec(dictionary)
    if (!match) throw new FormatError(operation, `a header with a valid ${key}`, quote(dictionary.trim()))
    return match[1]
  }
  // Python 2 wrote some integers as `3L`, and some strings as `u'<f8'`.
  const shape = field('shape', /\(\s*((?:\d+L?\s*,\s*)*(?:\d+L?\s*)?)\)/)
  return {
    descr: field('descr', /u?['"]([^'"]*)['"]/),
    isColumnMajor: field('fortran_order', /(True|False)/) === 'True',
    shape: (shape.match(/\d+/g) ?? []).map(Number),
    end,
  }
}

/** A header of version 1.0, which every reader knows. */
export function encodeHeader({ descr, isColumnMajor, shape }: Header): Uint8Array[] {
  const tuple = shape.length === 1 ? `${shape[0]},` : shape.join(', ')
  const dictionary = `{'descr': '${descr}', 'fortran_order': ${isColumnMajor ? 'True' : 'False'}, 'shape': (${tuple}), }`
  const before = Start.size + u16le.size
  const size = Math.ceil((before + dictionary.length + 1) / ALIGNMENT) * ALIGNMENT
  return [
    Start.encode({ signature: SIGNATURE, major: 1, minor: 0 }),
    ascii(u16le).encode(`${dictionary.padEnd(size - before - 1)}\n`),
  ]
}
