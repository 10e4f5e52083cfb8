// The records of a ZIP archive. The schemas are built on use, so that a bundle without .npz has none of them.
import {
  array,
  bytes,
  constant,
  lengthFrom,
  struct,
  toEnd,
  u16le,
  u32le,
  u64le,
  utf8,
} from '@shapewise/codec'

/** What the directory says of one member. */
export interface Entry {
  readonly name: string
  readonly method: number
  readonly crc: number
  readonly size: number
  readonly packedSize: number
  readonly offset: number
}

const END_SIGNATURE = 0x06054b50
const END_SIZE = 22
const LONGEST_COMMENT = 0xffff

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

/** @throws {@link DecodeError} */
export function readDirectory(archive: Uint8Array): Entry[] {
  const End = struct({
    signature: constant(u32le, END_SIGNATURE),
    counts: bytes(8),
    size: u32le,
    offset: u32le,
  })
  const Record = struct({
    signature: constant(u32le, 0x02014b50),
    versionsAndFlags: bytes(6),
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
    name: utf8(lengthFrom('nameLength')),
    extra: bytes('extraLength'),
    comment: bytes('commentLength'),
  })
  const end = End.read(archive, findEnd(archive)).value
  const directory = bytes(end.size).decode(archive.subarray(end.offset, end.offset + end.size))
  return array(Record, toEnd)
    .decode(directory)
    .map(({ name, method, crc, extra, ...record }) => {
      const narrow = [record.size, record.packedSize, record.offset]
      const wide = narrow.includes(OVERFLOW) ? zip64Values(extra) : []
      const [size, packedSize, offset] = narrow.map((value) =>
        value === OVERFLOW ? (wide.shift() ?? value) : value,
      )
      return { name, method, crc, size, packedSize, offset }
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
