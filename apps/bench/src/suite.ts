// What a file in `suites/` exports as its default: a function that sets up and lists its rows.

/** One side of a race. */
export interface Entrant {
  /** The library, such as `gl-matrix`. */
  readonly name: string
  /**
   * Does the work `times` times and returns the last result. The loop is the entrant's own, so that the
   * engine compiles each call site for one library, as it would in a user's program.
   */
  run(times: number): unknown
  /** Throws unless the result is right. Use it where this library's result has a form of its own. */
  check?(result: never): void
  /** Shown beside the others, but not counted towards the ratio. */
  readonly aside?: boolean
}

/** The same work done by Shapewise and its peers. The ratio is against the fastest peer. */
export interface Race {
  readonly name: string
  /** Our speed over the peer's that this row aims for. */
  readonly target: number
  /** Reports the time for each of this many items in one run, such as the records of a table. */
  readonly items?: number
  /** Builds the inputs. It is called only if the row passes the filter. */
  prepare(): Field | Promise<Field>
}

export interface Field {
  readonly ours: Omit<Entrant, 'name' | 'aside'>
  readonly peers: readonly Entrant[]
  /** Throws unless the result is right. Every entrant without a check of its own must pass it before timing. */
  check(result: never): void
}

/** A figure that has a ceiling and no peer, such as the cold start. */
export interface Budget {
  readonly name: string
  readonly unit: string
  readonly limit: number
  measure(): number | Promise<number>
}

export type Suite = () => readonly (Race | Budget)[] | Promise<readonly (Race | Budget)[]>
