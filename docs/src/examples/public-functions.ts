// The functions that the packages export, read from the declarations that they ship.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../../../scripts/workspace.js'
import { compilerOptions } from './compiler-options.js'

export interface PublicFunction {
  /** The folder of its package, such as `linalg`. */
  readonly id: string
  /** Such as `mat.mul`. */
  readonly name: string
  readonly hasExample: boolean
}

function entryPoints(id: string): string[] {
  const folder = join(root, 'packages', id)
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return Object.entries<{ types?: string }>(exports).flatMap(([subpath, { types }]) =>
    types && subpath !== './internal' ? join(folder, types) : [],
  )
}

/** Each function counts once, for the package that declares it, however many entry points offer it. */
export function publicFunctions(): PublicFunction[] {
  const entries = readdirSync(join(root, 'packages')).flatMap(entryPoints)
  const program = ts.createProgram(entries, { ...compilerOptions, types: [] })
  const checker = program.getTypeChecker()
  const found = new Map<ts.Symbol, PublicFunction>()

  function visit(module: ts.Symbol, prefix: string): void {
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      const name = prefix + exported.name
      if (symbol.flags & ts.SymbolFlags.ValueModule) visit(symbol, `${name}.`)
      if (!symbol.valueDeclaration || checker.getTypeOfSymbol(symbol).getCallSignatures().length === 0)
        continue
      const id = /packages\/([^/]+)\/dist\//.exec(symbol.valueDeclaration.getSourceFile().fileName)?.[1]
      const hasExample = symbol.getJsDocTags(checker).some((tag) => tag.name === 'example')
      if (id && !found.has(symbol)) found.set(symbol, { id, name, hasExample })
    }
  }

  for (const entry of entries) {
    const file = program.getSourceFile(entry)
    const module = file && checker.getSymbolAtLocation(file)
    if (!module) throw new Error(`${entry} is not built`)
    visit(module, '')
  }
  return [...found.values()]
}
