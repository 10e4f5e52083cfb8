import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export function isInstalled(program: string): boolean {
  return !spawnSync(program, ['--version']).error
}

/** Runs commands in a new folder that holds these files, and returns what the last one printed. */
export function outputOf(files: Record<string, string>, ...commands: string[][]): string {
  const cwd = mkdtempSync(join(tmpdir(), 'shapewise-codec-'))
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
    const outputs = commands.map(([program, ...args]) =>
      execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 26 }),
    )
    return outputs[outputs.length - 1]
  } finally {
    rmSync(cwd, { recursive: true })
  }
}
