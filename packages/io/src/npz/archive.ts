// A .npz file as .npy files by name.
import { ArgumentError } from '@shapewise/dim'
import { zipSync } from 'fflate'
import { type Bytes, toBytes } from '../bytes.js'
import { FormatError, list, quote } from '../errors.js'
import type { NpySource } from '../npy/source.js'
import { elementLimit, type LimitOptions, limitError } from '../shape.js'
import { listMembers, openMember } from './zip.js'

export interface Archive {
  readonly names: readonly string[]
  open(name: string, options: LimitOptions): NpySource
}

/** Room for the header of a .npy file, beside its elements of at most 8 bytes. */
const HEADER_ROOM = 1 << 14

const withoutExtension = (name: string): string => name.replace(/\.npy$/, '')

export function openArchive(operation: string, input: Bytes): Archive {
  const archive = toBytes(operation, input)
  const entries = new Map(
    listMembers(operation, archive).map((entry) => [withoutExtension(entry.name), entry]),
  )
  const names = [...entries.keys()]

  function open(name: string, options: LimitOptions): NpySource {
    if (typeof name !== 'string') throw new ArgumentError(operation, 'the name of an array', name)
    const entry = entries.get(name) ?? entries.get(withoutExtension(name))
    if (!entry) throw new FormatError(operation, `an array named ${quote(name)}`, list(names))
    const member = openMember(operation, archive, entry)
    return {
      ...member,
      whole() {
        // A header that is within the limit may still have any number of bytes after its data.
        const limit = elementLimit(options)
        if (member.size <= 8 * limit + HEADER_ROOM) return member.whole()
        throw limitError(operation, limit, `${member.size} bytes in ${quote(name)}`)
      },
    }
  }

  return { names, open }
}

/** A ZIP archive of files, by their whole names. The same files give the same bytes. */
export function zipMembers(
  members: Record<string, Uint8Array>,
  compress: boolean | undefined,
): Uint8Array<ArrayBuffer> {
  // ZIP keeps local time, and knows none before 1980.
  return zipSync(members, { level: compress ? 6 : 0, mtime: new Date(1980, 0, 1) })
}
