// What a file in `suites/` is written with. apps/bench/README.md shows how.

/** Work is called with each index below this in turn, so that it can take its operands from a pool. */
export const POOL = 16

/** One call of the work to be timed. It returns its result, or a promise of it. */
export type Work<R = unknown> = (index: number) => R

/** What an entrant may need besides its work. None of it is timed, but for `release`. */
export interface Hooks<R> {
  /** Turns this library's result into the form that the other entrants give. */
  read?(result: R): unknown
  /** Frees a result, for a library whose results are freed by hand. */
  release?(result: R): void
  /** Runs before each of this entrant's turns, to change a global setting. */
  before?(): unknown
  /** Runs after each of this entrant's turns. */
  after?(): unknown
}

/** An entrant that is ready to race. */
export interface Runner {
  /** Does the work once, and gives the result, which stays valid until the next call. */
  result(index: number): Promise<unknown>
  /** Does the work `times` times, and gives the milliseconds that this took. */
  time(times: number): Promise<number>
}

export interface LocalEntrant extends Hooks<unknown> {
  readonly work: Work
}

/** An entrant in another process. It gives no runner where its program is not installed. */
export interface ExternalEntrant {
  start(): Promise<Runner | undefined>
}

export type Entrant = Work | LocalEntrant | ExternalEntrant

/** The peers by name, such as `gl-matrix` or `a plain loop`. */
export type Peers = Readonly<Record<string, Entrant>>

export interface RowOptions {
  /** Throws unless an entrant's result is right. Without it, every peer's result must agree with ours. */
  check?(result: never, index: number): void
  /** How far numbers may differ, relative to those above 1. The default is 1e-9, or 1e-5 in a Float32Array. */
  readonly tolerance?: number
  /** Reports the time for each of this many items in one call, such as the records of a table. */
  readonly items?: number
  /** The work changes its own input, so its results can only be checked before the timing. */
  readonly stateful?: boolean
  /** The fewest rounds, for slow work whose time varies too much for the usual few. */
  readonly rounds?: number
}

export interface Lineup extends RowOptions {
  readonly ours: Entrant
  readonly peers: Peers
}

/** The same work done by Shapewise and its peers. */
export interface Race {
  readonly name: string
  readonly covers: readonly string[]
  prepare(): Lineup | Promise<Lineup>
}

/** A measurement that has no peer, such as the cold start. */
export interface Figure {
  readonly name: string
  readonly unit: string
  measure(): number | Promise<number>
}

export type Row = Race | Figure

export interface Group {
  /** The package whose exports the rows cover, such as `linalg`. */
  readonly packageName: string
  readonly title: string
  readonly rows: readonly Row[]
}

/** The exports of a file in `suites/`. */
export interface Suite {
  /** The file is loaded afresh for each variant, so that no two variants share compiled code. */
  readonly variants?: readonly unknown[]
  /** Calls the library with other sizes and kinds of input before any row is timed, as a real program has. */
  warmUp?(): unknown
  default(variant: never): readonly Group[]
}

/** An export such as `vec.add`, which then begins the row's name, or a list of exports, which does not. */
export type Covers = string | readonly string[]

export function row(covers: Covers, detail: string, ours: Entrant, peers: Peers, options?: RowOptions): Race {
  return preparedRow(covers, detail, () => ({ ours, peers, ...options }))
}

/** A row whose inputs are costly, and so are built only if it runs. */
export function preparedRow(covers: Covers, detail: string, prepare: Race['prepare']): Race {
  if (typeof covers !== 'string') return { name: detail, covers, prepare }
  return { name: detail ? `\`${covers}\`, ${detail}` : `\`${covers}\``, covers: [covers], prepare }
}

export function figure(name: string, unit: string, measure: Figure['measure']): Figure {
  return { name, unit, measure }
}

/** Rows of one kind of work. Groups of the same title are joined in the table, under one geometric mean. */
export function group(packageName: string, title: string, rows: readonly Row[]): Group {
  return { packageName, title, rows }
}

export function entrant<R>(work: Work<R>, hooks: Hooks<Awaited<R>>): LocalEntrant {
  return { work, ...hooks }
}

/** Operands for `Work` to choose from, so that the engine cannot move the work out of the loop. */
export function pool<T>(make: (index: number) => T): T[] {
  return Array.from({ length: POOL }, (_, index) => make(index))
}
