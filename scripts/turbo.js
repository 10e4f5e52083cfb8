// Runs turbo tasks, first installing whatever the checkout lacks. With `--quiet` it speaks only on failure.
// Plain JavaScript, because on a fresh clone nothing is there yet to compile it.
import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'

const args = process.argv.slice(2).filter((arg) => arg !== '--quiet')
const quiet = process.argv.includes('--quiet')

function run(script, scriptArgs) {
  const { status, error, stdout, stderr } = spawnSync(process.execPath, [script, ...scriptArgs], {
    stdio: quiet ? 'pipe' : 'inherit',
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  })
  if (error) throw error
  if (status === 0) return
  if (quiet) console.error(stdout, stderr)
  process.exit(status ?? 1)
}

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  console.error('Installing dependencies and building…')
  run(process.env.npm_execpath, ['install', '--include=dev', '--no-save', '--ignore-scripts'])
}
run('node_modules/turbo/bin/turbo', ['run', ...args])
