// Writes the imports of a generated file from the names that its code uses.
import { posix } from 'node:path'
import type { Template } from './frame.js'

/** The names that each module offers, with modules of this package given by their path under src/. */
export type Offers = Readonly<Record<string, readonly string[]>>

const COMMON: Offers = {
  '@shapewise/dim': [
    'type AnyMat',
    'type Mat',
    'type Mat32',
    'type MatData',
    'type Sized',
    'type Vec',
    'type VecLike',
  ],
  '@shapewise/dim/internal': ['isWithin', 'limitsOf', 'type Tolerance'],
  'core/arguments': ['checkArguments', 'checkSpan', 'misfit'],
  'core/checks': ['checkLength', 'checkNumber', 'isStorage', 'vectorLength'],
  'core/numbers': ['euclideanNorm', 'isSafeSquare'],
  'core/small': [
    'blankVec',
    'callApart',
    'isModerate',
    'isSmallSquare',
    'lengthOf3',
    'newMat2',
    'newMat3',
    'newMat4',
    'newMatLike',
    'newVec2',
    'newVec3',
    'newVec4',
    'reciprocalRoot',
  ],
  'core/storage': ['checkStorage', 'vectorResult'],
  'core/types': ['type MatIn', 'type StoredIn', 'type VecOut'],
  'core/unit': ['checkAllFinite', 'tryUnit', 'unit'],
}

function specifierOf(module: string, path: string): string {
  if (module.startsWith('@')) return module
  const relative = posix.relative(posix.dirname(path), `src/${module}.js`)
  return relative.startsWith('.') ? relative : `./${relative}`
}

/** A template of these pieces, with the imports that they need. `more` adds to the names that all may use. */
export function fileOf(path: string, pieces: readonly string[], more: Offers = {}): Template {
  const source = pieces.join('\n')
  const code = source.replace(/\/\*\*[\s\S]*?\*\/|\/\/.*|'.*?'/g, '')
  const imports = Object.entries({ ...COMMON, ...more })
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([module, names]) => ({
      from: specifierOf(module, path),
      used: names.filter((name) => new RegExp(`\\b${name.replace('type ', '')}\\b`).test(code)),
    }))
    .filter(({ used }) => used.length > 0)
    .sort((a, b) => Number(a.from.startsWith('./')) - Number(b.from.startsWith('./')))
    .map(({ from, used }) =>
      used.every((name) => name.startsWith('type '))
        ? `import type { ${used.map((name) => name.slice(5)).join(', ')} } from '${from}'`
        : `import { ${used.join(', ')} } from '${from}'`,
    )
  return { path, source: `${imports.join('\n')}\n\n${source}` }
}
