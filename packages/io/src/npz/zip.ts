// Reads ZIP archives as NumPy writes them. fflate's own reader would not notice a damaged member.
import { crc32, DecodeError } from '@shapewise/codec'
import { inflateSync } from 'fflate'
import { recognize, startsWith } from '../bytes.js'
import { FormatError, quote } from '../errors.js'
import { type Entry, readDirectory, readPacked } from './directory.js'

const STORED = 0
const DEFLATED = 8

/** Deflate cannot shrink anything by more than this. */
const BEST_RATIO = 1032

/** The members of an archive. */
export function listMembers(operation: string, archive: Uint8Array): Entry[] {
  if (!startsWith(archive, 'PK')) {
    throw new FormatError(operation, 'a .npz file', recognize(archive) ?? 'bytes without its signature')
  }
  try {
    return readDirectory(archive)
  } catch (cause) {
    if (!(cause instanceof DecodeError)) throw cause
    throw new FormatError(operation, 'a whole ZIP archive', 'one whose directory is missing or damaged', {
      cause,
    })
  }
}

/** The contents of a member, checked against its CRC. */
export function extract(operation: string, archive: Uint8Array, entry: Entry): Uint8Array {
  const { name, method, size, packedSize } = entry
  const damaged = (cause?: unknown): FormatError =>
    new FormatError(operation, `${quote(name)} to match its size and checksum`, 'damaged data', { cause })
  if (method !== STORED && method !== DEFLATED) {
    throw new FormatError(
      operation,
      `${quote(name)} to be stored or deflated`,
      `compression method ${method}`,
    )
  }
  if (size > packedSize * (method === STORED ? 1 : BEST_RATIO)) throw damaged()

  let contents: Uint8Array
  try {
    const packed = readPacked(archive, entry)
    contents = method === STORED ? packed : inflateSync(packed, { out: new Uint8Array(size) })
  } catch (cause) {
    throw damaged(cause)
  }
  if (contents.length !== size || crc32(contents) !== entry.crc) throw damaged()
  return contents
}
