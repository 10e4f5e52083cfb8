// One file of a ZIP archive (PKWARE's APPNOTE.TXT, 4.3): its entry in the directory, which points at its local
// header and its data. The data is left as it is stored, most often as a raw deflate stream.
import {
  array,
  bytes,
  computed,
  constant,
  crc32,
  flags,
  type Infer,
  type InferInput,
  latin1,
  onDemand,
  peek,
  pointer,
  struct,
  toEnd,
  transform,
  typedArray,
  u16le,
  u32le,
  u64le,
  utf8,
  when,
} from '@shapewise/codec'

/** The `method` of data that is not compressed, and of a raw deflate stream. */
export const STORED = 0
export const DEFLATED = 8

/** A 32-bit field with this value says that the real one is in a ZIP64 record. */
export const IN_ZIP64 = 0xffffffff

const ExtraFields = array(struct({ id: u16le, data: bytes(u16le) }), toEnd)
const ZIP64_ID = 1

/** The last of `fields`, or its 64-bit form. The extra field has one for each that needs it, in this order. */
function widened(extra: Uint8Array, ...fields: number[]): number {
  const value = fields.at(-1) as number
  if (value !== IN_ZIP64) return value
  const count = fields.filter((field) => field === IN_ZIP64).length
  const data = ExtraFields.decode(extra).find(({ id }) => id === ZIP64_ID)?.data
  if (!data) throw new Error('expected a ZIP64 extra field')
  return Number(typedArray(u64le, count).read(data).value.at(-1))
}

/** What the local header and the entry both hold. With a descriptor, the local CRC and sizes are 0. */
const sharedFields = {
  versionNeeded: u16le,
  flags: flags(u16le, { encrypted: 0x1, hasDescriptor: 0x8, utf8: 0x800 }),
  method: u16le,
  time: u16le,
  date: u16le,
  crc: u32le,
  compressedSize32: u32le,
  size32: u32le,
  nameLength: u16le,
  extraLength: u16le,
}

/** A name that is not marked as UTF-8 is in an unknown code page, and gets one character for each byte. */
const Name = when('flags.utf8', utf8('nameLength'), latin1('nameLength'))

const LocalFile = struct({
  signature: constant(u32le, 0x04034b50),
  ...sharedFields,
  name: Name,
  extra: bytes('extraLength'),
  data: bytes('../compressedSize'),
})

const entryFields = {
  signature: constant(u32le, 0x02014b50),
  madeBy: u16le,
  ...sharedFields,
  commentLength: u16le,
  disk: u16le,
  internalAttributes: u16le,
  externalAttributes: u32le,
  isFar: peek(
    transform(u32le, { decode: (offset) => offset === IN_ZIP64, encode: (isFar) => (isFar ? IN_ZIP64 : 0) }),
  ),
  offset32: u32le,
  name: Name,
  extra: bytes('extraLength'),
  comment: bytes('commentLength'),
  size: computed(['extra', 'size32'], (extra: Uint8Array, size: number) => widened(extra, size)),
  compressedSize: computed(
    ['extra', 'size32', 'compressedSize32'],
    (extra: Uint8Array, size: number, compressed: number) => widened(extra, size, compressed),
  ),
  offset64: computed(
    ['isFar', 'extra', 'size32', 'compressedSize32'],
    (isFar: boolean, extra: Uint8Array, size: number, compressed: number) =>
      isFar ? widened(extra, size, compressed, IN_ZIP64) : 0,
  ),
}

/** An offset inside the extra field is not rewritten, so such a file must stay where it is. */
const Far = pointer('offset64', LocalFile, { placement: 'fixed' })
const Near = pointer('offset32', LocalFile, { placement: 'keep' })

export const Entry = struct({ ...entryFields, file: when('isFar', Far, Near) })

export const ListedEntry = struct({ ...entryFields, file: when('isFar', onDemand(Far), onDemand(Near)) })

export type Entry = Infer<typeof Entry>
export type EntryInput = InferInput<typeof Entry>

/** How many bytes an entry takes in the directory. */
export function sizeOfEntry({
  flags,
  name,
  extra,
  comment,
}: Pick<EntryInput, 'flags' | 'name' | 'extra' | 'comment'>): number {
  return 46 + (flags.utf8 ? new TextEncoder().encode(name) : name).length + extra.length + comment.length
}

const none = new Uint8Array(0)

/** The entry of a new file that is not compressed, dated 1 January 1980. */
export function storedEntry(name: string, data: Uint8Array): EntryInput {
  const shared = {
    versionNeeded: 10,
    flags: { utf8: true },
    method: STORED,
    time: 0,
    date: 0x21,
    crc: crc32(data),
    compressedSize32: data.length,
    size32: data.length,
    name,
    extra: none,
  }
  // Spreading the shared fields would take several times as long as all the rest.
  const attributes = {
    madeBy: 10,
    disk: 0,
    internalAttributes: 0,
    externalAttributes: 0,
    isFar: false,
    comment: none,
  }
  return Object.assign(attributes, shared, { file: Object.assign({ data }, shared) })
}
