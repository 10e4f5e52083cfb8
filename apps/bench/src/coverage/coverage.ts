// Compares the packages' exports with the rows that cover them.
import * as codec from '@shapewise/codec'
import * as collections from '@shapewise/collections'
import * as color from '@shapewise/color'
import * as linalg from '@shapewise/linalg'
import type { Group } from '../harness/index.js'
import { loadSuite, suiteNames } from '../harness/suites.js'

/** For each package, the reasons for having no row, each with the exports that it is given for. */
export type Reasons = Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>

function methodsOf(holder: object): string[] {
  return Object.entries(Object.getOwnPropertyDescriptors(holder))
    .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
    .map(([name]) => name)
}

function isErrorClass(value: unknown): boolean {
  return typeof value === 'function' && value.prototype instanceof Error
}

/** The functions of a module and of its namespaces. A class stands for its methods. */
export function functionsOf(module: object): string[] {
  return Object.entries(module).flatMap(([name, value]) => {
    if (typeof value === 'object' && value) return functionsOf(value).map((inner) => `${name}.${inner}`)
    if (typeof value !== 'function' || isErrorClass(value)) return []
    const methods = [...methodsOf(value), ...methodsOf(value.prototype ?? {})]
    return methods.length > 0 ? methods.map((method) => `${name}.${method}`) : [name]
  })
}

/** Any export of codec may be a kind of field. A reason for its bare name excuses both directions. */
function bothDirections(module: object): string[] {
  return Object.entries(module)
    .filter(([, value]) => !isErrorClass(value))
    .flatMap(([name]) => [`decode ${name}`, `encode ${name}`])
}

export const SURFACE: Readonly<Record<string, readonly string[]>> = {
  codec: bothDirections(codec),
  collections: functionsOf(collections),
  color: functionsOf(color),
  linalg: functionsOf(linalg),
}

export async function allGroups(): Promise<Group[]> {
  const suites = await Promise.all(suiteNames().map(loadSuite))
  return suites.flatMap((suite) => suite.groups)
}

/** One sentence for each export that is not accounted for, and for each row or reason that is out of date. */
export function coverageProblems(
  surface: typeof SURFACE,
  groups: readonly Group[],
  reasons: Reasons,
): string[] {
  return Object.entries(surface).flatMap(([packageName, names]) => {
    const expand = (name: string): string[] =>
      names.includes(`decode ${name}`) ? [`decode ${name}`, `encode ${name}`] : [name]
    const covered = groups
      .filter((group) => group.packageName === packageName)
      .flatMap((group) => group.rows.flatMap((row) => ('covers' in row ? row.covers : [])))
    const excused = Object.values(reasons[packageName] ?? {})
      .flat()
      .flatMap(expand)
    const report = (list: readonly string[], problem: string): string[] =>
      [...new Set(list)].map((name) => `${packageName}: ${name} ${problem}`)
    const missing = names.filter((name) => !covered.includes(name) && !excused.includes(name))
    const unknown = [...covered, ...excused].filter((name) => !names.includes(name))
    const twice = excused.filter((name) => covered.includes(name))
    return [
      ...report(missing, 'has neither a row nor a reason'),
      ...report(unknown, 'is not an export'),
      ...report(twice, 'has a row, and so needs no reason'),
    ]
  })
}
