import { type Bytes, concat, toBytes } from '../bytes.js'
import { type Decode, type Decoding, decoderFor, SIGNATURE_LENGTH } from './encoding.js'

/** Work goes in pieces of this many bytes or characters, so that what it allocates dies young. */
const PIECE = 1 << 15

export interface LineOptions extends Decoding {
  /** Sees the text with its line ends as the file has them, before the lines are passed on. */
  readonly onText?: (text: string) => void
  /** Hears how many bytes or characters have come since a line last ended, and may throw to refuse more. */
  readonly onWaiting?: (length: number) => void
}

/**
 * Turns chunks of text or bytes into runs of whole lines, each ended by `\n` whatever the file had.
 */
export class LineSource {
  readonly #operation: string
  readonly #options: LineOptions
  readonly #onLines: (text: string) => void
  #decode: Decode | undefined
  #head: Uint8Array = new Uint8Array(0)
  #partial = ''
  #waiting = 0
  #isAtStart = true
  #isAfterReturn = false

  constructor(operation: string, options: LineOptions, onLines: (text: string) => void) {
    this.#operation = operation
    this.#options = options
    this.#onLines = onLines
  }

  push(chunk: string | Bytes): void {
    const whole = typeof chunk === 'string' ? chunk : toBytes(this.#operation, chunk, 'text or bytes')
    for (let start = 0; start < whole.length; start += PIECE) {
      this.#options.onWaiting?.(this.#waiting)
      this.#waiting += Math.min(PIECE, whole.length - start)
      if (typeof whole === 'string') this.#pushText(whole.slice(start, start + PIECE))
      else this.#pushBytes(whole.subarray(start, start + PIECE), false)
    }
  }

  end(): void {
    this.#pushBytes(new Uint8Array(0), true)
    // DOS programs end a file with Ctrl-Z.
    if (this.#partial !== '' && this.#partial !== '\x1a') this.#onLines(`${this.#partial}\n`)
  }

  #pushBytes(piece: Uint8Array, isLast: boolean): void {
    let bytes = piece
    if (!this.#decode) {
      bytes = this.#head = concat([this.#head, piece])
      if (bytes.length < SIGNATURE_LENGTH && !isLast) return
      this.#decode = decoderFor(this.#operation, bytes, this.#options)
    }
    this.#pushText(this.#decode(bytes, isLast))
  }

  #pushText(piece: string): void {
    if (piece === '') return
    const isSpare = this.#isAtStart ? piece[0] === '\ufeff' : this.#isAfterReturn && piece[0] === '\n'
    let text = isSpare ? piece.slice(1) : piece
    this.#options.onText?.(this.#isAtStart ? text : piece)
    this.#isAtStart = false
    this.#isAfterReturn = text.endsWith('\r')
    if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n')

    const end = text.lastIndexOf('\n') + 1
    if (end > 0) {
      this.#onLines(this.#partial + text.slice(0, end))
      this.#partial = ''
      this.#waiting = 0
    }
    this.#partial += text.slice(end)
  }
}
