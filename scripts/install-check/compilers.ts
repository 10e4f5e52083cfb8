// The sample programs and our declarations under every supported compiler, with `skipLibCheck` off.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { packages } from '../workspace.js'
import { node } from './project.js'

/** Aliases all claim `.bin/tsc`, so each is called by its path. */
const compilers = {
  'typescript-5.9': 'npm:typescript@~5.9',
  'typescript-6': 'npm:typescript@6',
  'typescript-7': 'npm:typescript@7',
}

export const compilerDependencies: Record<string, string> = { ...compilers, '@types/node': '20' }

const inBrowser = { module: 'preserve', lib: ['es2022', 'dom'], types: [] }
const onNode = { module: 'nodenext', lib: ['es2022'], types: ['node'] }

const settings = [
  { ...inBrowser, noUncheckedIndexedAccess: false, exactOptionalPropertyTypes: false },
  { ...inBrowser, noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true },
  { ...onNode, noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: false },
  { ...onNode, noUncheckedIndexedAccess: false, exactOptionalPropertyTypes: true },
]

export function checkTypes(folder: string): void {
  for (const setting of settings) {
    // Emitting declarations proves that the type of whatever a user exports can be named.
    const emit = { declaration: true, emitDeclarationOnly: true, outDir: 'types' }
    const compilerOptions = { target: 'es2022', strict: true, skipLibCheck: false, ...emit, ...setting }
    const files = packages.map(({ id }) => `${id}.ts`)
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
    for (const compiler of Object.keys(compilers)) node(folder, `node_modules/${compiler}/bin/tsc`)
  }
}
