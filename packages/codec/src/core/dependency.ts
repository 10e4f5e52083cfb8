// One field's need for another, at run time. The compiler's half is field-reference.ts.
import { ArgumentError } from '@shapewise/dim'
import { isRecord, type Member, type Node } from './node.js'
import type { Scope } from './scope.js'
import type { Writer } from './writer.js'

/** A parsed reference, such as `../header.count` or `sizes[i]`. */
export interface Dependency {
  /** How many structs to climb first. */
  readonly up: number
  /** What follows the climb, such as `header.count`. */
  readonly name: string
  /** The keys that lead to the field. For `entries[i].size` they lead to the list, `entries`. */
  readonly path: readonly string[]
  /** For `entries[i].size`, the keys inside the element. For the index itself, `[i]`, both lists are empty. */
  readonly pathInElement?: readonly string[] | undefined
  /** It uses `[i]`, and no array has yet been put around it. */
  readonly needsArray?: boolean
  /** What it takes from the field: its `value`, its value which encoding `fills` in, or only its `place` among the bytes. */
  readonly use: 'value' | 'fills' | 'place'
  /** Present if it needs distances from the start of its struct: finds the size of a member that is filled in later. */
  readonly measureHeader?: (
    writer: Writer,
    scope: Scope,
    index: number,
    fillers: readonly Dependency[],
  ) => number | undefined
  /** Refuses a field that cannot serve, when the struct is built. */
  readonly check?: (field: Node) => void
}

export function dependencyOn(operation: string, text: string, use: Dependency['use']): Dependency {
  if (typeof text !== 'string') throw new ArgumentError(operation, 'the name of a field', text)
  const name = text.replace(/^(\.\.\/)+/, '')
  const up = (text.length - name.length) / 3
  const [list, element] = name.split('[i]')
  if (element === undefined) return { up, name, path: name.split('.'), use }
  // The index alone cannot be filled in, so there it is left to fail as the name of a field.
  const path = list || use === 'fills' ? list.split('.') : []
  return { up, name, path, pathInElement: element.split('.').slice(1), needsArray: true, use }
}

/** Makes the struct around a field record where its members lie, without naming any of them. */
export const STRUCT_PLACES: Dependency = { up: 0, name: 'its start', path: [], use: 'place' }

/** Whether the dependency is `[i]` alone, which an array serves rather than a struct. */
export function isIndex({ path, pathInElement }: Dependency): boolean {
  return path.length === 0 && pathInElement !== undefined
}

/** The dependencies of a struct's members that it cannot serve itself, as the struct around it sees them. */
export function outsideStruct(dependencies: readonly Dependency[]): Dependency[] {
  return dependencies
    .filter((dependency) => dependency.up > 0 || isIndex(dependency))
    .map((dependency) => ({ ...dependency, up: Math.max(0, dependency.up - 1) }))
}

/** The dependencies of an array's element, once the array has given it an index. */
export function outsideArray(dependencies: readonly Dependency[]): Dependency[] {
  return dependencies
    .filter((dependency) => !isIndex(dependency))
    .map((dependency) => ({ ...dependency, needsArray: false }))
}

/** The field at `path`. It is `unknown` inside a converted value, whose parts only the compiler can see. */
export function fieldAt(
  members: readonly Member[],
  [key, ...rest]: readonly string[],
): Node | 'missing' | 'unknown' {
  const node = members.find((member) => member.key === key && member.node.kind !== 'padding')?.node
  if (!node) return 'missing'
  if (rest.length === 0) return node
  return isRecord(node) ? fieldAt(node.members, rest) : 'unknown'
}

/** Refuses a struct in which a member names a field that is not there, or that comes too late. */
export function checkDependencies(members: readonly Member[]): void {
  members.forEach(({ key, node }, index) => {
    for (const { up, name, path, pathInElement, needsArray, use, check } of node.dependencies) {
      if (up > 0 || path.length === 0) continue
      const field = fieldAt(use === 'place' ? members : members.slice(0, index), path)
      if (field === 'missing') throw new ArgumentError('struct', `${key} to name an earlier field`, name)
      if (needsArray) throw new ArgumentError('struct', `an array in ${key} to give [i] its value`, name)
      if (field !== 'unknown' && !pathInElement) check?.(field)
    }
  })
}

/** For each member, the dependencies that fill in its value or a part of it. */
export function fillersOf(members: readonly Member[]): Dependency[][] {
  const fillers = members
    .flatMap(({ node }) => node.dependencies)
    .filter(({ up, use }) => up === 0 && use === 'fills')
  return members.map(({ key }) => fillers.filter(({ path }) => path[0] === key))
}
