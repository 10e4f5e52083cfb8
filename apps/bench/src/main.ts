// Usage: npm run bench -- [--long] [--write] [suite ...] [word ...]
// apps/bench/README.md explains the arguments.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { summaryTable, terminalLine } from './harness/report.js'
import { publish, type Result } from './harness/results.js'
import { EXTENSION, suiteNames } from './harness/suites.js'

/** The engine optimizes in the foreground, so that a short warm-up is enough on a busy machine too. */
const NODE_FLAGS = ['--expose-gc', '--no-concurrent-recompilation']

const { values: flags, positionals } = parseArgs({
  options: { long: { type: 'boolean' }, write: { type: 'boolean' } },
  allowPositionals: true,
})

const all = suiteNames()
const suitesNamed = (word: string): string[] =>
  all.includes(word) ? [word] : all.filter((suite) => suite.startsWith(`${word}-`))
const named = new Set(positionals.flatMap(suitesNamed))
const words = positionals.filter((word) => suitesNamed(word).length === 0).map((word) => word.toLowerCase())
if (flags.write && words.length > 0) throw new Error(`--write takes whole suites, and "${words[0]}" is none`)

const machine = `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model.trim()}`
console.log(`${machine}. Each row begins with our speed over that of the fastest peer.`)

const results: Result[] = []
const failed = new Set<string>()
// Each suite has a process of its own, so that one peer's heap and compiled code do not weigh on another's rows.
for (const suite of named.size > 0 ? named : all) {
  const start = process.uptime()
  const runner = new URL(`harness/run-suite${EXTENSION}`, import.meta.url)
  const child = fork(runner, [suite, flags.long ? 'long' : 'quick', ...words], {
    execArgv: [...process.execArgv, ...NODE_FLAGS],
  })
  child.on('message', (result: Result) => {
    if (result.group !== results.at(-1)?.group) console.log(`\n${result.group} (${suite})`)
    console.log(terminalLine(result))
    results.push(result)
  })
  const [status] = await once(child, 'close')
  if (status !== 0) failed.add(suite)
  if (words.length === 0) console.log(`\n${suite} took ${Math.round(process.uptime() - start)} s`)
}

console.log(`\n${summaryTable(results)}\n\n${results.length} rows in ${Math.round(process.uptime())} s`)
if (flags.write) {
  const complete = results.filter((result) => !failed.has(result.suite))
  publish(complete, all, machine)
}
if (failed.size > 0) console.error(`These suites failed: ${[...failed].join(', ')}`)
if (failed.size > 0 || results.length === 0) process.exitCode = 1
