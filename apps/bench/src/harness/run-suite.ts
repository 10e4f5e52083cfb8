// The process that runs one suite, and sends each row's result to `main.ts`.
// Arguments: the suite's name, `quick` or `long`, then the words that choose its rows.
import { LONG, QUICK, runRace } from './race.js'
import type { Result } from './results.js'
import { loadSuite } from './suites.js'

const [suite, pace, ...words] = process.argv.slice(2)
const { groups, warmUp } = await loadSuite(suite)
await warmUp?.()

for (const { title, rows } of groups) {
  for (const row of rows) {
    const text = `${title} ${row.name}`.replaceAll('`', '').toLowerCase()
    if (words.length > 0 && !words.some((word) => text.includes(word))) continue
    try {
      const measured =
        'prepare' in row
          ? await runRace(row, pace === 'long' ? LONG : QUICK)
          : { name: row.name, unit: row.unit, value: await row.measure() }
      if (measured) await send({ suite, group: title, ...measured })
    } catch (error) {
      console.error(`FAILED ${row.name}:`, error)
      process.exitCode = 1
    }
  }
}
// A peer's worker threads would keep the process alive.
process.exit()

function send(result: Result): Promise<unknown> {
  return new Promise((resolve) => process.send?.(result, resolve))
}
