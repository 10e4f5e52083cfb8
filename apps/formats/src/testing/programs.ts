// Running the programs that make and check real files.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect } from 'vitest'

export function hasPrograms(...names: string[]): boolean {
  return names.every((name) => !spawnSync(name, ['--help'], { input: '' }).error)
}

/** A folder that is removed after the tests of the file. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'shapewise-formats-'))
  afterAll(() => rmSync(path, { recursive: true }))
  return {
    path,
    read: (name: string) => new Uint8Array(readFileSync(join(path, name))),
    write: (name: string, data: Uint8Array | string) =>
      writeFileSync(join(path, name), data, { mode: 0o755 }),
    /** Returns what the command prints on both streams, and throws if it fails. */
    run: (command: string) =>
      execFileSync('sh', ['-c', `exec 2>&1; ${command}`], { cwd: path, encoding: 'utf8' }),
  }
}

/** `toEqual` takes seconds over a large file, and does not say where the first difference is. */
export function expectSameBytes(actual: Uint8Array, expected: Uint8Array): void {
  const firstDifference =
    Buffer.compare(actual, expected) === 0 ? -1 : expected.findIndex((byte, i) => byte !== actual[i])
  expect({ length: actual.length, firstDifference }).toEqual({ length: expected.length, firstDifference: -1 })
}
