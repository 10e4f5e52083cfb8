// A ZIP archive is read from its end: the last record points at the directory, and each entry at its file. In a
// ZIP64 archive a locator stands just ahead of that record, and points at a wider one.
import {
  array,
  bytes,
  type Codec,
  computed,
  constant,
  firstOf,
  fromEnd,
  type Gap,
  type Infer,
  type InferInput,
  lengthFrom,
  pointer,
  region,
  struct,
  toEnd,
  transform,
  tuple,
  u16le,
  u32le,
  u64le,
  unclaimed,
  when,
} from '@shapewise/codec'
import { Entry, type EntryInput, IN_ZIP64, ListedEntry, sizeOfEntry } from './entry.js'

const MAX_16 = 0xffff

/** The longest end of an archive: the locator, the record and its comment. */
const MAX_END = 20 + 22 + MAX_16

/** The number of entries on this disk, and then on all disks. */
function countOf(number: Codec<number | bigint, number>) {
  return transform(tuple(number, number), {
    decode([here, total]) {
      if (here !== total) throw new Error('expected an archive of one disk')
      return Number(total)
    },
    encode: (count) => [count, count] as const,
  })
}

const endFields = {
  signature: constant(u32le, 0x06054b50),
  disk: u16le,
  directoryDisk: u16le,
  count: countOf(u16le),
  directorySize: u32le,
  directoryOffset: u32le,
  comment: bytes(u16le),
  /** Some writers fill the file up to a whole block. */
  trailer: bytes(toEnd),
}

function endOf<Value, Input>(entry: Codec<Value, Input>) {
  const directoryOf = (placement: 'keep' | 'fixed') =>
    pointer('directoryOffset', region(array(entry, 'count'), 'directorySize'), { placement })

  const Classic = struct({ ...endFields, entries: directoryOf('keep') })

  const wideRecordOf = (placement: 'keep' | 'fixed') =>
    struct({
      signature: constant(u32le, 0x06064b50),
      size: u64le,
      madeBy: u16le,
      versionNeeded: u16le,
      disk: u32le,
      directoryDisk: u32le,
      count: countOf(u64le),
      directorySize: u64le,
      directoryOffset: u64le,
      extension: bytes(lengthFrom('size', { extra: 44 })),
      entries: directoryOf(placement),
    })

  const Zip64 = struct({
    signature: constant(u32le, 0x07064b50),
    recordDisk: u32le,
    recordOffset: u64le,
    disks: u32le,
    classic: struct(endFields),
    // Where the classic record repeats the directory's offset, moving the directory would make it wrong.
    repeatsOffset: computed(['classic.directoryOffset'], (offset) => offset !== IN_ZIP64),
    record: when(
      'repeatsOffset',
      pointer('recordOffset', wideRecordOf('fixed')),
      pointer('recordOffset', wideRecordOf('keep')),
    ),
  })

  return firstOf({
    zip64: fromEnd(Zip64, { signature: [0x50, 0x4b, 6, 7], maxSize: MAX_END }),
    classic: fromEnd(Classic, { signature: [0x50, 0x4b, 5, 6], maxSize: MAX_END }),
  })
}

/** The gaps are what lies between the files: data descriptors, or a program that extracts the archive. */
const Archive = struct({ end: endOf(Entry), gaps: unclaimed })

type End = InferInput<typeof Archive>['end']

/** The value of a field in the classic record of a ZIP64 archive: the real one, unless it is `full` or must become so. */
function repeated(stored: number, real: number, full: number): number {
  return stored === full ? full : Math.min(real, full)
}

function endWith(end: EndOf<End>, entries: readonly EntryInput[]): End {
  if (end.kind === 'classic') return { kind: 'classic', value: { ...end.value, entries } }
  const { classic, record } = end.value
  const size = entries.reduce((sum, entry) => sum + sizeOfEntry(entry), 0)
  const copies = {
    count: repeated(classic.count, entries.length, MAX_16),
    directorySize: repeated(classic.directorySize, size, IN_ZIP64),
  }
  return {
    kind: 'zip64',
    value: { ...end.value, classic: { ...classic, ...copies }, record: { ...record, entries } },
  }
}

/** The end of an archive without its entries. */
type EndOf<E> = E extends { kind: 'classic'; value: infer Value }
  ? { kind: 'classic'; value: Omit<Value, 'entries'> }
  : E extends { kind: 'zip64'; value: infer Value extends { record: object } }
    ? { kind: 'zip64'; value: Omit<Value, 'record'> & { record: Omit<Value['record'], 'entries'> } }
    : never

/** Brings the entries to the top, wherever the archive has them. */
function withEntriesFirst({ end, gaps }: Infer<typeof Archive>) {
  if (end.kind === 'classic') {
    const { entries, ...value } = end.value
    return { entries, end: { kind: end.kind, value }, gaps }
  }
  const { entries, ...record } = end.value.record
  return { entries, end: { kind: end.kind, value: { ...end.value, record } }, gaps }
}

export interface ZipInput {
  entries: readonly EntryInput[]
  /** Left out, it is a classic record with no comment. */
  end?: EndOf<End> | undefined
  gaps?: readonly Gap[] | undefined
}

const none = new Uint8Array(0)
const PLAIN_END = {
  kind: 'classic',
  value: { disk: 0, directoryDisk: 0, comment: none, trailer: none },
} as const

/** A whole archive. Files keep their place, and slide down if one before them grows. */
export const Zip = transform(Archive, {
  decode: withEntriesFirst,
  encode: ({ entries, end = PLAIN_END, gaps }: ZipInput) => ({ end: endWith(end, entries), gaps }),
})

export type Zip = Infer<typeof Zip>

/** The directory alone, for `readFrom`. The `file` of an entry is read only when you `load` it. */
export const ZipListing = transform(endOf(ListedEntry), {
  decode: (end) => (end.kind === 'classic' ? end.value : end.value.record).entries,
  encode(): never {
    throw new Error('a listing is only for reading: edit an archive with Zip')
  },
})
