// References between the fields of a struct, at run time. Their types are in reference.ts.
import { mismatch } from './fault.js'
import type { Member, Node } from './node.js'
import type { Reader } from './reader.js'
import type { Writer } from './writer.js'

export type Values = Record<string | number, unknown>

/** A parsed reference, such as `../header.count`. */
export interface Link {
  /** How many structs to climb first. */
  readonly up: number
  /** What follows the climb: `header.count`. */
  readonly name: string
  readonly path: readonly string[]
  /** `fills`: encoding computes the field. `spans`: only its place matters, so it may come later. */
  readonly use: 'reads' | 'fills' | 'spans'
  /** Checks the references among the members of a struct, and prepares to serve them. */
  bind(members: readonly Member[]): Binding
}

export interface Binding {
  afterRead(reader: Reader, scope: Scope): void
  /** Whether later fields decide the value of member `index`. If so, its room has been kept. */
  postpones(writer: Writer, scope: Scope, index: number): boolean
  afterWrite(writer: Writer, scope: Scope): void
  /** Generates the whole struct, if every reference is a count that is known before anything is written. */
  readonly emitWrite: Node['emitWrite']
}

/** A struct on its way in or out, as its fields see it. */
export interface Scope {
  readonly parent: Scope | undefined
  readonly members: readonly Member[]
  readonly values: Values
  readonly start: number
  /** Where each member so far starts and ends. */
  readonly starts: number[]
  readonly ends: number[]
  /** In encoding: the values that later fields have fixed, by a link's name. */
  settled?: Map<string, unknown>
  /** In encoding: a count of varying width is still to be inserted, so distances from `start` are not final. */
  shifting?: boolean
  /** In encoding: how many offsets had been met when each postponed member was skipped. */
  targetsBefore?: number[]
}

export function openScope(
  parent: Scope | undefined,
  members: readonly Member[],
  values: Values,
  start: number,
): Scope {
  return { parent, members, values, start, starts: [], ends: [] }
}

export function ownerOf(scope: Scope | undefined, link: Link): Scope {
  for (let up = link.up; up > 0; up--) scope = scope?.parent
  // A codec with open references refuses to run, so the struct exists.
  return scope as Scope
}

export function lookUp(scope: Scope | undefined, link: Link): unknown {
  let value: unknown = ownerOf(scope, link).values
  for (const key of link.path) value = (value as Values | undefined)?.[key]
  return value
}

/** Fixes the value that a field is encoded with. Everything that depends on one field must agree. */
export function settle(scope: Scope | undefined, link: Link, value: unknown): void {
  const owner = ownerOf(scope, link)
  owner.settled ??= new Map()
  const before = owner.settled.get(link.name) ?? value
  if (before !== value && !Object.is(before, value)) throw mismatch(`${link.name} to stay ${before}`, value)
  owner.settled.set(link.name, value)
}

/** In encoding, the value of a field that another depends on. */
export function relyOn(scope: Scope | undefined, link: Link): unknown {
  const value = ownerOf(scope, link).settled?.get(link.name) ?? lookUp(scope, link)
  settle(scope, link, value)
  return value
}
