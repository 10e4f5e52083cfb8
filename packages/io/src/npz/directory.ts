// The records of a ZIP archive. The schemas are built on use, so that a bundle without .npz has none of them.
import { array, bytes, constant, struct, toEnd, u16le, u32le, u64le } from '@shapewise/codec'
import { decodeName } from './name.js'

/** What the directory says of one member. */
export interface Entry {
  readonly name: string
  readonly isEncrypted: boolean
  readonly method: number
  readonly crc: number
  readonly size: number
  readonly packedSize: number
  readonly offset: number
}

const END_SIGNATURE = 0x06054b50
const END_SIZE = 22
const LONGEST_COMMENT = 0xffff

/** In a ZIP64 archive, a wider end record and then a locator stand just before the end record. */
const LOCATOR_SIGNATURE = 0x07064b50
const LOCATOR_SIZE = 20
const WIDE_END_SIZE = 56

/** A bit of a member's flags. */
const ENCRYPTED = 1

/** A 32-bit field with this value is to be found among the 64-bit ones of the extra field with that id. */
const OVERFLOW = 0xffffffff
const ZIP64_ID = 1

/** The last record has a comment after it, so it has to be searched for. */
function findEnd(archive: Uint8Array): number {
  const last = archive.length - END_SIZE
  for (let at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
    if (u32le.read(archive, at).value === END_SIGNATURE) return at
  }
  return 0
}

function zip64Values(extra: Uint8Array): number[] {
  const fields = array(struct({ id: u16le, data: bytes(u16le) }), toEnd).decode(extra)
  const data = fields.find(({ id }) => id === ZIP64_ID)?.data ?? new Uint8Array(0)
  return array(u64le, data.length >> 3)
    .read(data)
    .value.map(Number)
}

/** The directory's size and stated offset, and where it really ends. */
function locateDirectory(archive: Uint8Array): { size: number; offset: number; end: number } {
  const End = struct({
    signature: constant(u32le, END_SIGNATURE),
    counts: bytes(8),
    size: u32le,
    offset: u32le,
  })
  const WideEnd = struct({
    signature: constant(u32le, 0x06064b50),
    versionsAndCounts: bytes(36),
    size: u64le,
    offset: u64le,
  })
  const at = findEnd(archive)
  const wideAt = at - LOCATOR_SIZE - WIDE_END_SIZE
  const isWide = wideAt >= 0 && u32le.read(archive, at - LOCATOR_SIZE).value === LOCATOR_SIGNATURE
  const { size, offset } = (isWide ? WideEnd.read(archive, wideAt) : End.read(archive, at)).value
  return { size: Number(size), offset: Number(offset), end: isWide ? wideAt : at }
}

/** @throws {@link DecodeError} */
export function readDirectory(archive: Uint8Array): Entry[] {
  const Record = struct({
    signature: constant(u32le, 0x02014b50),
    versions: bytes(4),
    flags: u16le,
    method: u16le,
    modified: u32le,
    crc: u32le,
    packedSize: u32le,
    size: u32le,
    nameLength: u16le,
    extraLength: u16le,
    commentLength: u16le,
    diskAndAttributes: bytes(8),
    offset: u32le,
    name: bytes('nameLength'),
    extra: bytes('extraLength'),
    comment: bytes('commentLength'),
  })
  const directory = locateDirectory(archive)
  const start = Math.max(0, directory.end - directory.size)
  // Offsets fall short by the length of whatever the archive was appended to.
  const shift = start - directory.offset
  return array(Record, toEnd)
    .decode(archive.subarray(start, directory.end))
    .map(({ name, flags, method, crc, extra, ...record }) => {
      const narrow = [record.size, record.packedSize, record.offset]
      const wide = narrow.includes(OVERFLOW) ? zip64Values(extra) : []
      const [size, packedSize, offset] = narrow.map((value) =>
        value === OVERFLOW ? (wide.shift() ?? value) : value,
      )
      const isEncrypted = (flags & ENCRYPTED) !== 0
      return { name: decodeName(name), isEncrypted, method, crc, size, packedSize, offset: offset + shift }
    })
}

/** The bytes of a member as they lie in the archive. */
export function readPacked(archive: Uint8Array, { offset, packedSize }: Entry): Uint8Array {
  const Member = struct({
    signature: constant(u32le, 0x04034b50),
    asInDirectory: bytes(22),
    nameLength: u16le,
    extraLength: u16le,
    name: bytes('nameLength'),
    extra: bytes('extraLength'),
    packed: bytes(packedSize),
  })
  return Member.read(archive, offset).value.packed
}
