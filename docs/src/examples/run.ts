// Runs examples as modules, many to a process, since starting Node and loading the packages costs far more
// than most examples do.
import { type ChildProcess, fork } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { afterAll } from 'vitest'
import { docs } from '../folder.js'
import { compilerOptions } from './compiler-options.js'

export interface Outcome {
  readonly printed: string
  /** Why it ended badly, if it did. */
  readonly failure?: string | undefined
}

const TIMEOUT = 90_000

/** Marks an example that changes its process for good, or asks what state the process is in. */
const NEEDS_OWN_PROCESS =
  /\b(set(Kernels|CodeGeneration|MemoryLimit)|(use|stop)(Threads|Blas)|active(Kernels|Backend)|process|globalThis)\b/

// The modules lie inside the workspace, where they can import the packages by name.
const cache = join(docs, 'node_modules/.cache')
mkdirSync(cache, { recursive: true })
const folder = mkdtempSync(join(cache, 'examples-'))
let count = 0
let shared: ChildProcess | undefined

afterAll(() => {
  shared?.kill()
  rmSync(folder, { recursive: true })
})

function startHost(): ChildProcess {
  return fork(join(docs, 'src/examples/host.js'), {
    cwd: docs,
    env: { ...process.env, FORCE_COLOR: '0' },
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })
}

function runIn(host: ChildProcess, code: string): Promise<Outcome> {
  const path = join(folder, `${count++}.mjs`)
  writeFileSync(path, ts.transpile(code, compilerOptions))
  return new Promise((resolve) => {
    const finish = (outcome: Outcome): void => {
      clearTimeout(timer)
      host.off('message', finish).off('exit', onExit)
      resolve(outcome)
    }
    const onExit = (): void => finish({ printed: '', failure: 'It ended its process.' })
    const timer = setTimeout(finish, TIMEOUT, { printed: '', failure: `It ran for over ${TIMEOUT} ms.` })
    host.on('message', finish).on('exit', onExit).send(pathToFileURL(path).href)
  })
}

/** Runs one example to its end. A process in which an example has failed is not used again. */
export async function runExample(code: string): Promise<Outcome> {
  if (NEEDS_OWN_PROCESS.test(code)) {
    const own = startHost()
    return runIn(own, code).finally(() => own.kill())
  }
  shared ??= startHost()
  const outcome = await runIn(shared, code)
  if (outcome.failure !== undefined) {
    shared.kill()
    shared = undefined
  }
  return outcome
}
