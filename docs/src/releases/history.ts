// The releases, read from the repository's history.
import { execFileSync, spawnSync } from 'node:child_process'
import { root } from '../../../scripts/workspace.js'

export interface Release {
  readonly version: string
  readonly commit: string
  /** The examples that printed a wrong result, by name, each with what was wrong. */
  readonly corrected: Readonly<Record<string, string>>
}

export const releases: readonly Release[] = [{ version: '0.1.0', commit: '670daa2', corrected: {} }]

function git(...args: string[]): string {
  return execFileSync('git', args, { cwd: root, encoding: 'utf8' })
}

/** False in a shallow clone, or a copy without its history. */
export function isInHistory({ commit }: Release): boolean {
  return spawnSync('git', ['cat-file', '-e', commit], { cwd: root }).status === 0
}

/** The files of a release that hold a fenced block. */
export function filesWithBlocks({ commit }: Release): string[] {
  const matches = git('grep', '--files-with-matches', '--fixed-strings', '```', commit).trim().split('\n')
  return matches.map((match) => match.slice(commit.length + 1))
}

export function filesUnder({ commit }: Release, ...paths: string[]): string[] {
  return git('ls-tree', '-r', '--name-only', commit, ...paths)
    .trim()
    .split('\n')
}

export function readReleased({ commit }: Release, path: string): string {
  return git('show', `${commit}:${path}`)
}
