// Reads ZIP archives as NumPy writes them. fflate's own reader would not notice a damaged member.
import { crc32, DecodeError } from '@shapewise/codec'
import { Inflate, inflateSync } from 'fflate'
import { concat, recognize, startsWith } from '../bytes.js'
import { FormatError, quote } from '../errors.js'
import type { NpySource } from '../npy/source.js'
import { type Entry, readDirectory, readPacked } from './directory.js'

const STORED = 0
const DEFLATED = 8
const OTHER_METHODS: Readonly<Record<number, string>> = { 12: 'bzip2', 14: 'LZMA', 93: 'Zstandard' }

/** Deflate cannot shrink anything by more than this. */
const BEST_RATIO = 1032

/** The start of a member is inflated from this many bytes at a time, which give at most a megabyte. */
const SIP = 1024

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

function inflateStart(packed: Uint8Array, length: number): Uint8Array {
  const parts: Uint8Array[] = []
  let inflated = 0
  const inflater = new Inflate((part) => {
    parts.push(part)
    inflated += part.length
  })
  for (let at = 0; at < packed.length && inflated < length; at += SIP) {
    inflater.push(packed.subarray(at, at + SIP), at + SIP >= packed.length)
  }
  return concat(parts)
}

/** A member, not yet unpacked. The whole of it is checked against its CRC. */
export function openMember(operation: string, archive: Uint8Array, entry: Entry): NpySource {
  const { name, method, size, packedSize } = entry
  const damaged = (cause?: unknown): FormatError =>
    new FormatError(operation, `${quote(name)} to match its size and checksum`, 'damaged data', { cause })
  if (entry.isEncrypted || (method !== STORED && method !== DEFLATED)) {
    const received = entry.isEncrypted ? 'encrypted data' : (OTHER_METHODS[method] ?? `method ${method}`)
    throw new FormatError(operation, `${quote(name)} to be stored or deflated`, received, {
      advice: 'save it again with numpy.savez_compressed',
    })
  }
  if (size > packedSize * (method === STORED ? 1 : BEST_RATIO)) throw damaged()

  function unpack(inflate: (packed: Uint8Array) => Uint8Array): Uint8Array {
    try {
      const packed = readPacked(archive, entry)
      return method === STORED ? packed : inflate(packed)
    } catch (cause) {
      throw damaged(cause)
    }
  }

  return {
    size,
    start: (length) => unpack((packed) => inflateStart(packed, Math.min(length, size))),
    whole() {
      const contents = unpack((packed) => inflateSync(packed, { out: new Uint8Array(size) }))
      if (contents.length !== size || crc32(contents) !== entry.crc) throw damaged()
      return contents
    },
  }
}
