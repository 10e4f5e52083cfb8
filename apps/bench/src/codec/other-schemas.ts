import {
  array,
  ascii,
  bits,
  type Codec,
  cursor,
  f32be,
  f64be,
  i8,
  i24le,
  i32be,
  setCodeGeneration,
  struct,
  u8,
  u16le,
  u32le,
  utf8,
} from '@shapewise/codec'

const SCHEMAS = 24

/** Works two dozen other schemas on both paths, so that no code that codecs share has seen only one. */
export function useOtherSchemas(): void {
  const kinds: Codec<unknown, unknown, number>[] = [
    u8,
    i8,
    u16le,
    i24le,
    i32be,
    u32le,
    f32be,
    f64be,
    ascii(5),
    utf8(9),
    array(f32be, 3),
    bits({ a: 3, b: 13 }),
  ]
  for (let n = 0; n < SCHEMAS; n++) {
    const entries = Array.from(
      { length: 3 + (n % 7) },
      (_, i) => [`f${n}_${i}`, kinds[(n + 5 * i) % kinds.length]] as const,
    )
    const record = struct(Object.fromEntries(entries)) as Codec<Record<string, unknown>, unknown, number>
    const list = array(record, u8)
    const bytes = (n % 2 ? Buffer.alloc(record.size) : new Uint8Array(record.size)).fill(65)
    for (const generate of [false, true]) {
      setCodeGeneration(generate)
      const table = cursor(record, bytes)
      for (let i = 0; i < 3000; i++) {
        const value = record.decode(bytes)
        record.encode(value)
        list.decode(list.encode([value, value]))
        table.at(0)[entries[0][0]]
      }
    }
  }
}
