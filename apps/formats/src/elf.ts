// ELF programs, libraries and object files (System V ABI, chapters 4 and 5), of either width and byte order.
// Sections keep their place. One that is loaded at an address may not move, since code refers to it; any other
// slides down if the one before it grows.
import {
  array,
  bytes,
  type Codec,
  constant,
  dependent,
  eitherOrder,
  enumOf,
  type Infer,
  type InferInput,
  latin1,
  magic,
  type Numbers,
  pointer,
  region,
  reserved,
  struct,
  toEnd,
  transform,
  u8,
  unclaimed,
  union,
  until,
  when,
} from '@shapewise/codec'

const FILE_TYPES = { relocatable: 1, executable: 2, shared: 3, core: 4 }
const SEGMENT_TYPES = { null: 0, load: 1, dynamic: 2, interpreter: 3, note: 4, headers: 6, tls: 7 }
export const SECTION_TYPES = {
  null: 0,
  progbits: 1,
  symtab: 2,
  strtab: 3,
  rela: 4,
  dynamic: 6,
  note: 7,
  nobits: 8,
  rel: 9,
  dynsym: 11,
}

/** The content of a section, which its header finds by `offset` and `size`. */
function placed<Value, Input>(content: Codec<Value, Input>) {
  const sized = region(content, 'size')
  return when(
    'address',
    pointer('offset', sized, { placement: 'fixed' }),
    pointer('offset', sized, { placement: 'keep', align: 16 }),
  )
}

/** All that follows the identification. Addresses and sizes are bigints in files of both widths. */
function bodyOf({ u16, u32, u64 }: Numbers, wide: boolean) {
  const word: Codec<bigint, bigint | number> = wide
    ? u64
    : transform(u32, { decode: BigInt, encode: (value: bigint | number) => Number(value) })

  // The wide forms order their fields differently, to keep them aligned.
  const type = enumOf(u32, SEGMENT_TYPES, { open: true })
  const extent = { offset: word, address: word, physicalAddress: word, fileSize: word, memorySize: word }
  const Segment = struct(
    wide
      ? { type, flags: u32, ...extent, alignment: word }
      : { type, ...extent, flags: u32, alignment: word },
  )
  const traits = { info: u8, other: u8, section: u16 }
  const SymbolEntry = struct(
    wide
      ? { name: u32, ...traits, value: word, size: word }
      : { name: u32, value: word, size: word, ...traits },
  )

  const Section = struct({
    name: u32,
    type: u32,
    flags: word,
    address: word,
    offset: word,
    size: word,
    link: u32,
    info: u32,
    alignment: word,
    entrySize: word,
    content: union(
      'type',
      {
        none: [[SECTION_TYPES.null, SECTION_TYPES.nobits], struct({})],
        symbols: [[SECTION_TYPES.symtab, SECTION_TYPES.dynsym], placed(array(SymbolEntry, toEnd))],
      },
      { otherwise: placed(bytes(toEnd)) },
    ),
  })

  return struct({
    type: enumOf(u16, FILE_TYPES, { open: true }),
    machine: u16,
    version: u32,
    entry: word,
    segmentsOffset: word,
    sectionsOffset: word,
    flags: u32,
    headerSize: u16,
    segmentSize: u16,
    segmentCount: u16,
    sectionSize: u16,
    sectionCount: u16,
    /** The index of the section that holds the names of all sections. */
    namesSection: u16,
    segments: pointer('segmentsOffset', array(Segment, 'segmentCount'), {
      placement: 'fixed',
      nullable: true,
    }),
    sections: pointer('sectionsOffset', array(Section, 'sectionCount'), {
      placement: 'keep',
      nullable: true,
      align: 8,
    }),
  })
}

export const Elf = eitherOrder((numbers) =>
  struct({
    identification: struct({
      magic: magic([0x7f, 0x45, 0x4c, 0x46]),
      class: enumOf(u8, { elf32: 1, elf64: 2 }),
      byteOrder: constant(u8, numbers.order === 'le' ? 1 : 2),
      version: u8,
      abi: u8,
      abiVersion: u8,
      unused: reserved(7),
    }),
    body: dependent(['identification.class'], (width: string) => bodyOf(numbers, width === 'elf64')),
    gaps: unclaimed,
  }),
)

export type Elf = Infer<typeof Elf>
export type ElfInput = InferInput<typeof Elf>
export type Section = NonNullable<Elf['body']['sections']>[number]

const Name = latin1(until(0))

/**
 * The text at `offset` in the table of strings that is section number `table`.
 *
 * @throws Error if that section holds no strings.
 */
export function stringAt({ body }: Elf, table: number, offset: number): string {
  const content = body.sections?.[table]?.content
  if (content?.kind !== 'other')
    throw new Error(`stringAt: expected section ${table} to be a table of strings`)
  return Name.read(content.value, offset).value
}

/** The first section with this name, such as `.text`. */
export function sectionNamed(elf: Elf, name: string): Section | undefined {
  return elf.body.sections?.find((section) => stringAt(elf, elf.body.namesSection, section.name) === name)
}
