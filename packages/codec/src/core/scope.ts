// How a field finds and fixes the values of other fields while a struct is read or written.
import { type Dependency, fieldAt, fillersOf, isIndex } from './dependency.js'
import type { Emitter } from './emitter.js'
import { type Fault, mismatch } from './fault.js'
import type { Member } from './node.js'
import type { Writer } from './writer.js'

export type Values = Record<string | number, unknown>

/** A struct on its way in or out, as its fields see it. */
export interface Scope {
  readonly parent: Scope | undefined
  readonly members: readonly Member[]
  readonly values: Values
  readonly start: number
  /** Where each member so far starts and ends. */
  readonly starts: number[]
  readonly ends: number[]
  /** In encoding: the values that other fields have fixed, by a dependency's name. For `sizes[i]`, a list. */
  settled?: Map<string, unknown>
  /** In encoding: a count of varying width is still to be inserted, so distances from `start` are not final. */
  shifting?: boolean
  /** In encoding, once room has been kept for a header of varying size: the fault if it then takes another size. */
  mismeasured?: Fault
  /** In encoding: how much work was pending when each member that is filled in later was skipped. */
  pendingBefore?: number[]
}

/** Where a reader or a writer is in the value. */
export interface Context {
  readonly scope: Scope | undefined
  readonly index: number
}

export function openScope(
  parent: Scope | undefined,
  members: readonly Member[],
  values: Values,
  start: number,
  starts: number[] = [],
): Scope {
  return { parent, members, values, start, starts, ends: [] }
}

/** The struct that holds the field which a dependency names. */
export function ownerOf(scope: Scope | undefined, dependency: Dependency): Scope {
  for (let up = dependency.up; up > 0; up--) scope = scope?.parent
  // A codec with open dependencies refuses to run, so the struct exists.
  return scope as Scope
}

export function valueAt(value: unknown, path: readonly string[]): unknown {
  for (const key of path) value = (value as Values | undefined)?.[key]
  return value
}

/** The value of a field as it was decoded, or as it was given to encode. */
export function lookUp({ scope, index }: Context, dependency: Dependency): unknown {
  if (isIndex(dependency)) return index
  const { path, pathInElement } = dependency
  const value = valueAt(ownerOf(scope, dependency).values, path)
  return pathInElement ? valueAt((value as Values | undefined)?.[index], pathInElement) : value
}

function settledValue({ scope, index }: Writer, dependency: Dependency): unknown {
  const value = ownerOf(scope, dependency).settled?.get(dependency.name)
  return dependency.pathInElement ? (value as unknown[] | undefined)?.[index] : value
}

/** Fixes the value that a field is encoded with. Everything that depends on one field must agree. */
export function settle(writer: Writer, dependency: Dependency, value: unknown): void {
  const { name, pathInElement } = dependency
  const owner = ownerOf(writer.scope, dependency)
  // A field that was read while it was left out counted as zero.
  const before =
    settledValue(writer, dependency) ?? (!pathInElement && owner.settled?.has(name) ? value && 0 : value)
  if (before !== value && !Object.is(before, value)) throw mismatch(`${name} to stay ${before}`, value)
  owner.settled ??= new Map()
  const list = pathInElement && ((owner.settled.get(name) ?? new Array(writer.count)) as unknown[])
  if (list) list[writer.index] = value
  owner.settled.set(name, list ?? value)
}

/** What a constant at `path` holds, since the input may leave it out. */
function constantAt(members: readonly Member[], path: readonly string[]): unknown {
  const field = fieldAt(members, path)
  const yields = typeof field === 'object' && field.kind === 'converted' && field.yields
  return typeof yields === 'object' && 'constant' in yields ? yields.constant : undefined
}

/** In encoding, the value of a field that another depends on. From then on it may not change. */
export function relyOn(writer: Writer, dependency: Dependency): unknown {
  if (isIndex(dependency)) return writer.index
  let value = settledValue(writer, dependency) ?? lookUp(writer, dependency)
  if (value === undefined) value = constantAt(ownerOf(writer.scope, dependency).members, dependency.path)
  settle(writer, dependency, value)
  return value
}

/** Emits {@link relyOn}, and returns the variable that holds the value. */
export function emitRelyOn(code: Emitter, dependency: Dependency): string {
  if (isIndex(dependency)) return code.lookUp(dependency)
  if (dependency.pathInElement) code.giveUp()
  const { settled, members } = code.ownerOf(dependency)
  const constant = code.use(constantAt(members, dependency.path))
  const given = code.local(code.lookUp(dependency))
  const value = code.local(`${settled.get(dependency.name)}??=${given}===undefined?${constant}:${given}`)
  const isFilled = fillersOf(members).some((fillers) => fillers.some(({ name }) => name === dependency.name))
  if (isFilled) code.line(`${settled.get(dependency.name)}??=0`)
  return value
}
