// The two kinds of file that can be read at any offset, behind one interface.
import { ArgumentError } from '@shapewise/dim'

/** What is needed of a `Blob` or a `File`. */
interface BlobLike {
  readonly size: number
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> }
}

/** What is needed of a `FileHandle` from `node:fs/promises`. */
interface HandleLike {
  stat(): Promise<{ readonly size: number }>
  read(
    buffer: Uint8Array,
    offset: number,
    length: number,
    position: number,
  ): Promise<{ readonly bytesRead: number }>
}

/** A file that can be read at any offset: a `Blob`, a `File`, or a `FileHandle` of Node. */
export type FileSource = BlobLike | HandleLike

export interface OpenFile {
  readonly size: number
  /** It gives fewer bytes only if the file has shrunk. */
  fetch(start: number, length: number): Promise<Uint8Array>
}

/** Node reads less than 2 GiB in one call. */
const MAX_READ = 2 ** 30

async function fetchFromHandle(handle: HandleLike, start: number, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(length)
  for (let done = 0; done < length; ) {
    const { bytesRead } = await handle.read(bytes, done, Math.min(length - done, MAX_READ), start + done)
    if (bytesRead === 0) return bytes.subarray(0, done)
    done += bytesRead
  }
  return bytes
}

export async function openFile(operation: string, source: FileSource): Promise<OpenFile> {
  const file = Object(source) as BlobLike & HandleLike
  if (typeof file.stat === 'function' && typeof file.read === 'function') {
    return { size: (await file.stat()).size, fetch: (start, length) => fetchFromHandle(file, start, length) }
  }
  if (typeof file.size !== 'number' || typeof file.slice !== 'function') {
    throw new ArgumentError(operation, 'a Blob or a FileHandle', source)
  }
  return {
    size: file.size,
    fetch: async (start, length) => new Uint8Array(await file.slice(start, start + length).arrayBuffer()),
  }
}
