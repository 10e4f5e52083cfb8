import { checkSize } from '@shapewise/dim'
import type { Codec, Infer } from '../core/codec.js'
import { closedNodeOf } from '../core/define.js'
import { PagedFile, readPaged } from './file-reader.js'
import { type FileSource, openFile } from './source.js'

/**
 * Decodes one value at `offset` of a file, as `read` does, and fetches only the bytes that it needs. Pointers may
 * lead anywhere, and fields that are {@link onDemand} stay in the file until you `load` them. So keep a handle
 * open until then.
 *
 * @throws {@link DecodeError} if the bytes do not fit the schema.
 * @example
 * ```ts
 * import { array, bytes, onDemand, readFrom, struct, toEnd, u8, utf8 } from '@shapewise/codec'
 *
 * const Pack = array(struct({ name: utf8(u8), data: onDemand(bytes(u8)) }), toEnd)
 * const { value } = await readFrom(Pack, new Blob([Uint8Array.of(1, 97, 2, 7, 8)]))
 * await value[0]?.data.load() // Uint8Array [7, 8]
 * ```
 */
export async function readFrom<C extends Codec<unknown, never>>(
  codec: C,
  file: FileSource,
  offset = 0,
): Promise<{ value: Infer<C>; end: number }> {
  const node = closedNodeOf('readFrom', codec)
  checkSize('readFrom', offset)
  return readPaged(new PagedFile(await openFile('readFrom', file)), offset, (reader) => {
    if (offset > reader.end) throw reader.shortOf(node.minSize)
    const value = node.read(reader) as Infer<C>
    return { value, end: Math.max(reader.position, reader.furthest) }
  })
}
