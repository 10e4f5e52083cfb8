// What the repository's scripts know about its published packages.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export interface Manifest {
  readonly name: string
  readonly version: string
  readonly exports: Record<string, string | { types: string; default: string }>
  readonly dependencies?: Record<string, string>
}

export interface Package {
  /** The name without its scope, such as `linalg`. */
  readonly id: string
  readonly folder: string
  readonly manifest: Manifest
}

export interface Entry {
  /** Empty for a package's main entry, else a subpath such as `/vec`. */
  readonly subpath: string
  /** The declaration file, relative to the package's folder. */
  readonly types: string
  readonly default: string
}

export const SCOPE = '@shapewise/'

export const root: string = fileURLToPath(new URL('..', import.meta.url))

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

export const packages: readonly Package[] = readdirSync(join(root, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name: id }) => {
    const folder = join(root, 'packages', id)
    return { id, folder, manifest: readManifest(folder) }
  })

export function entriesOf({ manifest }: Package): Entry[] {
  return Object.entries(manifest.exports).flatMap(([key, target]) =>
    typeof target === 'string' ? [] : [{ subpath: key.slice(1), ...target }],
  )
}

/** The entries that users are offered. `/internal` is for the sibling packages alone. */
export function publicEntriesOf(subject: Package): Entry[] {
  return entriesOf(subject).filter(({ subpath }) => subpath !== '/internal')
}

/** The package and all those of ours that it needs, directly or not. */
export function withDependencies(subject: Package): Package[] {
  const direct = packages.filter(({ manifest }) => manifest.name in (subject.manifest.dependencies ?? {}))
  return [...new Set([...direct.flatMap(withDependencies), subject])]
}
