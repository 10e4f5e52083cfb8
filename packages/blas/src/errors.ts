/** No BLAS library could be loaded. The message says what to install. */
export class BlasUnavailableError extends Error {
  override readonly name = 'BlasUnavailableError'
  /** The function that refused: `useBlas`. */
  declare readonly operation: string
  /** The names or paths that were tried. */
  declare readonly tried: readonly string[]

  constructor(operation: string, problem: string, tried: readonly string[], cause?: unknown) {
    super(`${operation}: ${problem}`, { cause })
    Object.assign(this, { operation, tried })
  }
}
