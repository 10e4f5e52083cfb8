import type { Span } from './inspect/span.js'

/**
 * Why bytes did not decode: they end too soon (`truncated`), they break the schema (`malformed`), or they pass
 * one of the stated limits (`limit`).
 */
export type DecodeReason = 'truncated' | 'malformed' | 'limit'

/** Bytes that do not fit a schema. The message reads `versions[3].size at byte 106: needs 4 bytes, 2 left`. */
export class DecodeError extends Error {
  override readonly name = 'DecodeError'
  /** The field that failed, such as `versions[3].size`. It is empty for the value as a whole. */
  declare readonly path: string
  /** Where it failed, in bytes from the start of the input. */
  declare readonly offset: number
  declare readonly reason: DecodeReason
  /**
   * What had been decoded: structs, arrays and unions with the parts that came before the error, down to the
   * field that failed. It is `undefined` if there are none.
   */
  declare readonly partial?: unknown
  /** From {@link trace} alone: the spans that had been decoded, with the same unfinished values. */
  declare readonly spans?: Span

  constructor(
    path: string,
    offset: number,
    reason: DecodeReason,
    problem: string,
    options?: { cause?: unknown; partial?: unknown },
  ) {
    super(`${path && `${path} `}at byte ${offset}: ${problem}`, options)
    Object.assign(this, { path, offset, reason })
    // It may be most of a large file, so it is not enumerable, and logging the error does not print it.
    Object.defineProperty(this, 'partial', { value: options?.partial })
  }
}

/** A value that does not fit a schema. The message reads `status: expected an integer from 0 to 255, received 300`. */
export class EncodeError extends Error {
  override readonly name = 'EncodeError'
  /** The field that failed, such as `versions[3].size`. It is empty for the value as a whole. */
  declare readonly path: string

  constructor(path: string, problem: string, options?: { cause?: unknown }) {
    super(`${path || 'encode'}: ${problem}`, options)
    Object.assign(this, { path })
  }
}
