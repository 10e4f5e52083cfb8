// Unpacks gzip a part at a time. fflate would not notice a damaged file, so the checksums are compared here.
import { crc32, u32le } from '@shapewise/codec'
import { Gunzip } from 'fflate'
import { concat, startsWith } from '../bytes.js'
import { FormatError } from '../errors.js'

/** Deflate cannot shrink anything by more than this. */
export const BEST_RATIO = 1032

/** This many packed bytes are taken at a time, and give at most 16 MB. */
const SIP = 1 << 14

/** A member ends with its checksum and its length. */
const TRAILER = 8

/** Where a tar archive has its signature. */
const TAR_SIGNATURE = 257

export function isGzip(bytes: Uint8Array): boolean {
  return startsWith(bytes, '\x1f\x8b')
}

/**
 * A few bytes whose CRC-32 is that of `summary` followed by `part`. Bytes can be dropped from the front of a message
 * if their CRC is folded into the next four.
 */
function summarize(summary: Uint8Array, part: Uint8Array): Uint8Array {
  const bytes = concat([summary, part])
  if (bytes.length <= 4) return bytes
  const folded = crc32(bytes.subarray(0, -4)) ^ u32le.read(bytes, bytes.length - 4).value
  return u32le.encode(folded >>> 0)
}

/** Calls `take` with each part of the contents, of all the members in turn. */
export function gunzip(operation: string, file: Uint8Array, take: (part: Uint8Array) => void): void {
  const damaged = (cause?: unknown): FormatError =>
    new FormatError(operation, 'a gzip file that matches its checksum', 'one that is damaged or cut short', {
      cause,
    })
  let summary: Uint8Array = new Uint8Array(0)
  const endMember = (end: number): void => {
    if (crc32(summary) !== u32le.read(file, end - TRAILER).value) throw damaged()
    summary = new Uint8Array(0)
  }
  const parts: Uint8Array[] = []
  const unpacker = new Gunzip((part) => {
    summary = summarize(summary, part)
    parts.push(part)
  })
  unpacker.onmember = endMember
  for (let at = 0; at < file.length; at += SIP) {
    const isLast = at + SIP >= file.length
    try {
      unpacker.push(file.subarray(at, at + SIP), isLast)
      if (isLast) endMember(file.length)
    } catch (cause) {
      throw damaged(cause)
    }
    if (at === 0 && parts.length > 0 && startsWith(parts[0].subarray(TAR_SIGNATURE), 'ustar')) {
      throw new FormatError(operation, 'a single file', 'a tar archive', {
        advice: 'extract the .mtx file from it',
      })
    }
    for (const part of parts.splice(0)) take(part)
  }
}
