// Usage: npm run bench -- [filter ...]
// A filter is the start of a suite's name, such as `codec`, or part of a row's name, such as `svd`.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { extname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { HEADER } from './report.js'

const extension = extname(import.meta.url)
const folder = new URL('suites/', import.meta.url)
const runner = fileURLToPath(new URL(`run-suite${extension}`, import.meta.url))

const suites = readdirSync(folder).filter((file) => file.endsWith(extension) && !file.endsWith('.d.ts'))
const filters = process.argv.slice(2).map((filter) => filter.toLowerCase())
const named = suites.filter((file) => filters.some((filter) => file.startsWith(filter)))
const rowFilters = filters.filter((filter) => !named.some((file) => file.startsWith(filter)))

console.log(`Node ${process.versions.node}, ${cpus()[0]?.model}, one thread\n\n${HEADER}`)

// A process for each suite: one peer's heap and compiled code must not weigh on another's row.
for (const file of named.length > 0 ? named : suites) {
  const args = [...process.execArgv, '--expose-gc', runner, new URL(file, folder).href, ...rowFilters]
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1
}
