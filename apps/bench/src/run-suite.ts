// The process that runs one suite. Arguments: the suite's module, then the filters.
import { runRace } from './race.js'
import { budgetRow, raceRow } from './report.js'
import type { Suite } from './suite.js'

const [module, ...filters] = process.argv.slice(2)
const { default: suite } = (await import(module)) as { default: Suite }

for (const row of await suite()) {
  if (filters.length > 0 && !filters.some((filter) => row.name.toLowerCase().includes(filter))) continue
  try {
    console.log('prepare' in row ? raceRow(row, await runRace(row)) : budgetRow(row, await row.measure()))
  } catch (error) {
    console.error(`${row.name}:`, error)
    process.exitCode = 1
  }
}
