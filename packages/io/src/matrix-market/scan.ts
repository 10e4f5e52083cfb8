import { type Bytes, toBytes } from '../bytes.js'
import { FormatError } from '../errors.js'
import { LineSource } from '../text/lines.js'
import { Entries, type Sink } from './entries.js'
import { BEST_RATIO, gunzip, isGzip } from './gzip.js'
import { type Banner, parseBanner, parseSizes, type Sizes } from './header.js'

/** The format allows 1,024 characters in a line. This leaves room for the writers that ignore it. */
const LONGEST_LINE = 2 ** 26

/** Reads a whole file into the sink that `open` makes once the header is known, and returns that sink. */
export function scanFile<Into extends Sink>(
  operation: string,
  input: string | Bytes,
  open: (banner: Banner, sizes: Sizes) => Into,
): Into {
  const file = typeof input === 'string' ? input : toBytes(operation, input, 'text or bytes')
  const isPacked = typeof file !== 'string' && isGzip(file)
  const encoder = new TextEncoder()
  let banner: Banner | undefined
  let entries: Entries<Into> | undefined
  let line = 0

  function begin(text: string, declared: Banner): Entries<Into> {
    const sizes = parseSizes(operation, text, line, declared)
    // An entry takes at least a digit and a line end.
    if (2 * sizes.entries > file.length * (isPacked ? BEST_RATIO : 1)) {
      throw new FormatError(operation, `${sizes.entries} entries`, 'a file too short to hold them', { line })
    }
    return new Entries(operation, declared, sizes, open(declared, sizes))
  }

  function takeLine(text: string): void {
    if (text === '' || (banner && text[0] === '%')) return
    if (!banner) banner = parseBanner(operation, text, line)
    else if (!entries) entries = begin(text, banner)
    else entries.add(text, line)
  }

  function takeLines(text: string): void {
    const ascii = encoder.encode(text)
    const cursor = { at: 0 }
    // A character beyond ASCII takes several bytes, so after a comment the bytes may be ahead of the text.
    for (let at = 0; at < text.length; ) {
      const start = cursor.at
      line++
      if (entries?.tryScan(ascii, cursor, line)) at += cursor.at - start
      else {
        const end = text.indexOf('\n', at)
        takeLine(text.slice(at, end).trim())
        at = end + 1
        cursor.at = ascii.indexOf(0x0a, start) + 1
      }
    }
  }

  function onWaiting(length: number): void {
    if (length > LONGEST_LINE)
      throw new FormatError(operation, 'the end of the line', `${length} characters`, { line: line + 1 })
  }

  const source = new LineSource(operation, { asciiOnly: true, onWaiting }, takeLines)
  if (isPacked) gunzip(operation, file, (part) => source.push(part))
  else source.push(file)
  source.end()

  if (!entries)
    throw new FormatError(operation, banner ? 'a line of sizes' : '"%%MatrixMarket"', 'the end of the file')
  entries.end()
  return entries.sink
}
