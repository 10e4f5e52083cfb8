// The sample programs and our declarations under every supported compiler, with `skipLibCheck` off.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { node } from './project.js'

/** Aliases all claim `.bin/tsc`, so each is called by its path. */
const compilers = {
  'typescript-5.9': 'npm:typescript@~5.9',
  'typescript-6': 'npm:typescript@6',
  'typescript-7': 'npm:typescript@7',
}

export const compilerDependencies: Record<string, string> = { ...compilers, '@types/node': '20' }

export const inBrowser: object = { module: 'preserve', lib: ['es2022', 'dom'], types: [] }
const onNode = { module: 'nodenext', lib: ['es2022'], types: ['node'] }

/** Between them, these two turn each strictness flag on and off, in a browser and on Node. */
export const settings: object[] = [
  { ...inBrowser, noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true },
  { ...onNode, noUncheckedIndexedAccess: false, exactOptionalPropertyTypes: false },
]

/** The other two pairings. The install from git takes them, so that no pairing is compiled twice. */
export const otherSettings: object[] = [
  { ...inBrowser, noUncheckedIndexedAccess: false, exactOptionalPropertyTypes: true },
  { ...onNode, noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: false },
]

/** Checks these files with each compiler. Emitting declarations proves that whatever they export can be named. */
export function compile(folder: string, files: string[], setting: object): void {
  const emit = { declaration: true, emitDeclarationOnly: true, outDir: 'types' }
  const compilerOptions = { target: 'es2022', strict: true, skipLibCheck: false, ...emit, ...setting }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
  for (const compiler of Object.keys(compilers)) node(folder, `node_modules/${compiler}/bin/tsc`)
}
