// Lists the exports that have neither a row nor a stated reason for none.
import { allGroups, coverageProblems, SURFACE } from './coverage.js'
import { REASONS } from './reasons.js'

const problems = coverageProblems(SURFACE, await allGroups(), REASONS)
console.log(problems.length > 0 ? problems.join('\n') : 'Every export has a row or a reason.')
process.exitCode = problems.length > 0 ? 1 : 0
