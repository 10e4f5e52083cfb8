import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../../scripts/workspace.js'
import { blocksOf } from './blocks.js'

export interface Example {
  /** Where it stands, such as `docs/guide/dim.md:12`. */
  readonly name: string
  readonly code: string
}

/** What is installed or generated. */
const NOT_WRITTEN = /(^|\/)(node_modules|dist|generated|\.[^/]+)$|^docs\/api$|\/api\.md$/
const HOLDS_EXAMPLES = /\.md$|^packages\/[^/]+\/src\/.*(?<!\.test|\.test-d)\.ts$/

function filesUnder(folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`
    if (NOT_WRITTEN.test(path)) return []
    return entry.isDirectory() ? filesUnder(path) : [path]
  })
}

/** The examples in those of the files that hold any: the manual, the READMEs and the packages' sources. */
export function examplesIn(paths: readonly string[], read: (path: string) => string): Example[] {
  return paths
    .filter((path) => HOLDS_EXAMPLES.test(path) && !NOT_WRITTEN.test(path))
    .flatMap((path) =>
      blocksOf(read(path)).map(({ line, code }) => ({
        name: `${path}:${line}`,
        // An install from git offers the same modules under these names.
        code: code.replaceAll("from 'shapewise/", "from '@shapewise/"),
      })),
    )
}

/** Every example in the working tree. */
export function collectExamples(): Example[] {
  const paths = ['README.md', ...['docs', 'packages', 'apps'].flatMap(filesUnder)]
  return examplesIn(paths, (path) => readFileSync(join(root, path), 'utf8'))
}
