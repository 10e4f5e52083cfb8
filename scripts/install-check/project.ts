// A throwaway project of an outside user.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { SCOPE } from '../workspace.js'

/** Runs a script with Node and returns what it printed. */
export function node(cwd: string, ...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed in ${cwd}\n${stdout}${stderr}`)
  return stdout
}

export function npm(cwd: string, ...args: string[]): string {
  const cli = process.env.npm_execpath
  if (!cli) throw new Error('run this with `npm run test:install`')
  return node(cwd, cli, ...args)
}

export function createProject(folder: string, manifest: object): string {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', ...manifest }))
  npm(folder, 'install', '--include=dev', '--no-audit', '--no-fund', '--prefer-offline')
  return folder
}

/** Adds a package's sample program as `id.ts`, `id.mjs` and `id.cjs`, importing from under `prefix`. */
export function addProgram(folder: string, id: string, prefix: string = SCOPE): void {
  const source = readFileSync(new URL(`consumer/${id}.ts`, import.meta.url), 'utf8').replaceAll(SCOPE, prefix)
  addSource(folder, id, source)
}

export function addSource(folder: string, id: string, source: string): void {
  writeFileSync(join(folder, `${id}.ts`), source)
  writeFileSync(join(folder, `${id}.mjs`), transformSync(source, { loader: 'ts', format: 'esm' }).code)
  writeFileSync(join(folder, `${id}.cjs`), transformSync(source, { loader: 'ts', format: 'cjs' }).code)
}

/** Runs a program, which must print what the `// =>` comments of its source say. */
export function expectOutput(folder: string, id: string, file: string): void {
  const source = readFileSync(join(folder, `${id}.ts`), 'utf8')
  const expected = Array.from(source.matchAll(/\/\/ => (.*)/g), ([, line]) => `${line}\n`).join('')
  const printed = node(folder, '--eval', `import('./${file}')`)
  if (printed !== expected) throw new Error(`${file} printed\n${printed}in place of\n${expected}`)
}
