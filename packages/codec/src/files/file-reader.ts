// Decoding from a file of which only some pages are in memory. Decoding is synchronous, so a field that needs
// another page stops it with a fault. The page is fetched, and decoding carries on as it does in a stream.
import { asDecodeError, bytesText, Fault } from '../core/fault.js'
import { Reader } from '../core/reader.js'
import { continued } from '../streams/progress.js'
import type { OpenFile } from './source.js'

/** A page starts this small, and doubles up to the largest while the file is read straight on. */
const MIN_PAGE = 2 ** 16
const MAX_PAGE = 2 ** 20

/** How many bytes of pages are kept for later reads. */
const MAX_CACHED = 2 ** 23

interface Page {
  readonly start: number
  readonly bytes: Uint8Array
}

function holds({ start, bytes }: Page, position: number, count: number): boolean {
  return position >= start && position + count <= start + bytes.length
}

/** A file with the pages that were fetched last. */
export class PagedFile {
  cached: Page[] = []

  constructor(readonly file: OpenFile) {}

  async fetch(start: number, count: number): Promise<Page> {
    const last = this.cached.at(-1)
    const pageSize = last && holds(last, start, 0) ? Math.min(2 * last.bytes.length, MAX_PAGE) : 0
    const length = Math.min(Math.max(count, pageSize, MIN_PAGE), this.file.size - start)
    const bytes = await this.file.fetch(start, length).catch((error: unknown) => {
      throw error instanceof RangeError
        ? new Fault(`${bytesText(count)} are too long to load at once`, start, 'limit')
        : error
    })
    if (bytes.length < count)
      throw new Fault(`needs ${bytesText(count)}, but the file has shrunk`, start, 'truncated')
    const page = { start, bytes }
    let total = 0
    this.cached = [page, ...this.cached.toReversed()]
      .filter(({ bytes }) => {
        total += bytes.length
        return total <= MAX_CACHED
      })
      .reverse()
    return page
  }
}

export class FileReader extends Reader {
  private page: Page = { start: 0, bytes: this.bytes }
  /** The start and the length of the bytes that stopped it. */
  missing: [number, number] | undefined

  /** @param held Pages that this decode needs, whether or not the cache still has them. */
  constructor(
    readonly paged: PagedFile,
    origin: number,
    private readonly held: readonly Page[] = [],
  ) {
    super(new Uint8Array(0), origin)
    this.end = this.inputEnd = paged.file.size
  }

  override indexOf(position: number, count: number): number {
    if (count === 0) return 0
    if (!holds(this.page, position, count)) {
      const has = (page: Page): boolean => holds(page, position, count)
      const page = this.held.findLast(has) ?? this.paged.cached.findLast(has)
      if (!page) {
        this.missing = [position, count]
        const fault = new Fault('is not yet in memory', position, 'truncated')
        fault.needed = position + count
        throw fault
      }
      this.page = page
      this.bytes = page.bytes
    }
    return position - this.page.start
  }
}

/** Runs `read` again and again, and fetches the page that stopped it, until it gets through. */
export async function readPaged<T>(
  paged: PagedFile,
  origin: number,
  read: (reader: Reader) => T,
): Promise<T> {
  const fetched = new Set<number>()
  // A field that starts again after each page may need more of them than the cache holds, so a page that has to
  // be fetched twice is kept.
  const kept: Page[] = []
  let [reader, latest] = [continued(new FileReader(paged, origin), undefined), [] as Page[]]
  try {
    for (;;) {
      try {
        return read(reader)
      } catch (error) {
        if (!(error instanceof Fault && error.needed > 0 && reader.missing)) throw error
        const [start, count] = reader.missing
        latest = [
          await paged.fetch(start, count).catch((cause: unknown) => Promise.reject(withPathOf(error, cause))),
        ]
        if (fetched.has(start)) kept.push(...latest)
        fetched.add(start)
        reader = continued(new FileReader(paged, origin, [...kept, ...latest]), reader)
      }
    }
  } catch (error) {
    throw asDecodeError(error)
  }
}

/** Gives a failure to fetch the path of the field that was waiting. */
function withPathOf({ keys }: Fault, failure: unknown): unknown {
  if (failure instanceof Fault) failure.keys.push(...keys)
  return failure
}
