/** The most that the working memory, or one new matrix, may take. */
export const MAX_BYTES = 2147483648

/** A problem needs more working memory than the limit of 2 GiB, or than the platform will give. */
export class TooLargeError extends RangeError {
  override readonly name = 'TooLargeError'
  /** The function that refused, such as `mat.mul`. */
  declare readonly operation: string
  /** The bytes that it needs. */
  declare readonly bytes: number
  /** The most bytes that any call may use. */
  declare readonly maxBytes: number

  constructor(operation: string, bytes: number, maxBytes: number) {
    const obstacle = bytes > maxBytes ? `the limit is ${maxBytes}` : 'they are not available'
    super(`${operation}: too large: needs ${bytes} bytes of memory, and ${obstacle}`)
    Object.assign(this, { operation, bytes, maxBytes })
  }
}
