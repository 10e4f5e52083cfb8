import { ArgumentError } from '@shapewise/dim'
import { concat, recognize, startsWith } from '../bytes.js'
import { FormatError } from '../errors.js'

/** Turns the next bytes of a file into text, keeping back what it cannot yet decide. */
export type Decode = (bytes: Uint8Array, isLast: boolean) => string

/** How many bytes {@link decoderFor} needs to see, unless the file is shorter. */
export const SIGNATURE_LENGTH = 8

const LF = 0x0a
const CR = 0x0d

/** Bytes 0x80 to 0x9f. Some Node releases decode Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

function decodeWindows1252(bytes: Uint8Array): string {
  let text = ''
  for (const byte of bytes) text += WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)
  return text
}

/** Western words have few accented letters. Read as Western, Cyrillic, Greek and East Asian ones have no others. */
const FOREIGN =
  /(?<![A-Za-z\xc0-\xff])[\xc0-\xd6\xd8-\xf6\xf8-\xff]{2,}(?![A-Za-z\xc0-\xff])|[^\p{ASCII}\xa0]{4}/u

function afterLastLine(bytes: Uint8Array): number {
  const end = bytes.lastIndexOf(LF) + 1
  return end + bytes.subarray(end).lastIndexOf(CR) + 1
}

/** Each line is UTF-8 if it can be, else Windows-1252, so the result does not depend on how a stream is cut. */
function utf8OrWindows1252(onForeign: (line: Uint8Array) => void): Decode {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true })
  let held: Uint8Array[] = []

  function decodeLine(line: Uint8Array): string {
    const text = utf8.decode(line)
    if (!text.includes('\ufffd') || new TextEncoder().encode(text).length === line.length) return text
    const western = decodeWindows1252(line)
    if (FOREIGN.test(western)) onForeign(line)
    return western
  }

  function decodeLines(bytes: Uint8Array): string {
    let text = utf8.decode(bytes)
    if (!text.includes('\ufffd')) return text
    text = ''
    for (let start = 0, end = 1; end <= bytes.length; end++) {
      if (end < bytes.length && bytes[end - 1] !== LF && bytes[end - 1] !== CR) continue
      text += decodeLine(bytes.subarray(start, end))
      start = end
    }
    return text
  }

  return (bytes, isLast) => {
    const end = isLast ? bytes.length : afterLastLine(bytes)
    const text = end > 0 || isLast ? decodeLines(concat([...held, bytes.subarray(0, end)])) : ''
    if (end > 0) held = []
    held.push(bytes.slice(end))
    return text
  }
}

function labelled(operation: string, label: string): Decode {
  let decoder: TextDecoder
  try {
    decoder = new TextDecoder(label, { fatal: true })
  } catch {
    throw new ArgumentError(operation, 'an encoding that TextDecoder knows', label)
  }
  if (decoder.encoding === 'windows-1252') return decodeWindows1252
  return (bytes, isLast) => {
    try {
      // A decoder in a browser refuses shared memory, so it gets a copy.
      return decoder.decode(bytes.slice(), { stream: !isLast })
    } catch (cause) {
      throw new FormatError(operation, `${decoder.encoding} text`, 'bytes that are not', { cause })
    }
  }
}

function markedEncoding(head: Uint8Array): string | undefined {
  if (startsWith(head, '\xff\xfe')) return 'utf-16le'
  if (startsWith(head, '\xfe\xff')) return 'utf-16be'
  return startsWith(head, '\xef\xbb\xbf') ? 'utf-8' : undefined
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function unmarkedEncoding(head: Uint8Array): string | undefined {
  const zero = head.subarray(0, SIGNATURE_LENGTH).indexOf(0)
  return zero < 0 ? undefined : zero % 2 ? 'utf-16le' : 'utf-16be'
}

/** How the bytes of a file become text. */
export interface Decoding {
  readonly encoding?: string | undefined
  /** The caller uses only the ASCII of the file, so any code page will do. */
  readonly asciiOnly?: boolean
}

/** Chooses by the byte-order mark, then by the caller's word, then by the bytes. */
export function decoderFor(operation: string, head: Uint8Array, { encoding, asciiOnly }: Decoding): Decode {
  const kind = recognize(head)
  if (kind) throw new FormatError(operation, 'text in UTF-8, UTF-16 or a code page', kind)
  const label = markedEncoding(head) ?? encoding ?? unmarkedEncoding(head)
  if (label !== undefined && (label !== 'utf-8' || label === encoding)) return labelled(operation, label)
  return utf8OrWindows1252((line) => {
    if (asciiOnly) return
    if (line.some((byte) => byte < 0x09)) throw new FormatError(operation, 'text', 'binary data')
    throw new FormatError(operation, 'UTF-8, UTF-16 or Windows-1252', 'text in another code page', {
      option: 'encoding',
      advice: "set encoding, such as 'windows-1251', 'gbk' or 'shift_jis'",
    })
  })
}
