import { existsSync, readdirSync, readFileSync } from 'node:fs'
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

/** Every example of the manual, the READMEs and the packages' doc comments. */
export function collectExamples(): Example[] {
  return ['README.md', ...['docs', 'packages', 'apps'].flatMap(filesUnder)]
    .filter((path) => HOLDS_EXAMPLES.test(path) && existsSync(join(root, path)))
    .flatMap((path) =>
      blocksOf(readFileSync(join(root, path), 'utf8')).map(({ line, code }) => ({
        name: `${path}:${line}`,
        // An install from git offers the same modules under these names.
        code: code.replaceAll("from 'shapewise/", "from '@shapewise/"),
      })),
    )
}
