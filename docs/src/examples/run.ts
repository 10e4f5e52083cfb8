import { spawnSync } from 'node:child_process'
import ts from 'typescript'
import { docs } from '../folder.js'
import { compilerOptions } from './compiler-options.js'

export interface Outcome {
  readonly printed: string
  /** Why it ended badly, if it did. */
  readonly failure?: string | undefined
}

/** Each example gets its own process, since some flip a switch that lasts, such as the choice of kernels. */
export function runExample(code: string): Outcome {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, ['--input-type=module'], {
    input: ts.transpile(code, compilerOptions),
    cwd: docs,
    env: { ...process.env, FORCE_COLOR: '0' },
    encoding: 'utf8',
    timeout: 90_000,
  })
  return { printed: stdout, failure: status === 0 ? undefined : (error?.message ?? stderr) }
}
