// Reads what the packages export from their declaration files, which are what users get.
import { join, relative } from 'node:path'
import ts from 'typescript'
import { type Package, packages, publicEntriesOf, withDependencies } from '../../../../scripts/workspace.js'
import { compilerOptions } from '../../examples/compiler-options.js'
import { commentOf } from './comments.js'

export interface Export {
  /** As a program writes it, such as `mat.mul`. */
  readonly name: string
  readonly symbol: ts.Symbol
  /** The file that declares it, within its package and without an extension, such as `mat/product`. */
  readonly source: string
}

/** A package, or a namespace within one. */
export interface Module {
  /** Such as `linalg` or `linalg/mat`. */
  readonly id: string
  readonly title: string
  readonly summary: string
  /** How a program reaches it, in Markdown. */
  readonly usage: string
  readonly exports: Export[]
  /** What it passes on from a module that has described it already. */
  readonly borrowed: Export[]
}

/** Dependencies come first, so that a class that several packages export is described where it is defined. */
const ordered = [...new Set(packages.flatMap(withDependencies))]

const program = ts.createProgram(
  ordered.flatMap((subject) => publicEntriesOf(subject).map(({ types }) => join(subject.folder, types))),
  { ...compilerOptions, types: [] },
)

export const checker: ts.TypeChecker = program.getTypeChecker()

function resolved(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

function entrySymbol(path: string): ts.Symbol {
  const file = program.getSourceFile(path)
  const symbol = file && checker.getSymbolAtLocation(file)
  if (!symbol) throw new Error(`${path} is missing. Build the packages first.`)
  return symbol
}

function modulesOf(subject: Package, described: Map<ts.Symbol, Export>): Module[] {
  const { name: specifier, description = '' } = subject.manifest as { name: string; description?: string }
  const modules: Module[] = []
  const visited = new Set<ts.Symbol>()

  function add(id: string, title: string, summary: string, usage: string): Module {
    modules.push({ id, title, summary, usage, exports: [], borrowed: [] })
    return modules[modules.length - 1]
  }

  function fill(module: Module, container: ts.Symbol, prefix: string): void {
    visited.add(container)
    const aliases = checker.getExportsOfModule(container)
    const isNamespace = (alias: ts.Symbol): boolean =>
      (resolved(alias).flags & ts.SymbolFlags.ValueModule) > 0
    for (const alias of aliases.filter((alias) => !isNamespace(alias))) {
      const symbol = resolved(alias)
      const earlier = described.get(symbol)
      if (earlier) {
        module.borrowed.push(earlier)
        continue
      }
      const file = symbol.declarations?.[0].getSourceFile().fileName ?? ''
      const source = relative(join(subject.folder, 'dist'), file)
        .replaceAll('\\', '/')
        .replace(/\.d\.ts$/, '')
      const entry = { name: prefix + alias.name, symbol, source }
      described.set(symbol, entry)
      module.exports.push(entry)
    }
    for (const alias of aliases.filter(isNamespace)) {
      const summary = alias.declarations?.map(({ parent }) => commentOf(parent)).join('') ?? ''
      const usage = `\`import { ${alias.name} } from '${specifier}'\``
      fill(add(`${subject.id}/${alias.name}`, alias.name, summary, usage), resolved(alias), `${alias.name}.`)
    }
  }

  for (const { subpath, types } of publicEntriesOf(subject)) {
    const entry = entrySymbol(join(subject.folder, types))
    // A subpath such as `linalg/vec` is a second way to a namespace.
    if (visited.has(entry)) continue
    const id = subject.id + subpath
    fill(add(id, id, subpath ? '' : description, `Import from \`${specifier}${subpath}\`.`), entry, '')
  }
  return modules
}

export function readModules(): Module[] {
  const described = new Map<ts.Symbol, Export>()
  return ordered.flatMap((subject) => modulesOf(subject, described))
}
