// The figures of the home page's chart. VitePress runs this at build time, and gives the page its result as `data`.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Summary, summarize } from '../../../apps/bench/src/harness/report.js'
import type { Result } from '../../../apps/bench/src/harness/results.js'
import { root } from '../../../scripts/workspace.js'

export declare const data: Summary[]

const RESULTS = join(root, 'apps/bench/results/results.json')

/** Each area has a pattern for `suite: group`. Every race counts, in the first area that it matches. */
const AREAS = Object.entries({
  'Whole programs': /: Whole programs$/,
  'Graphics on whole buffers': /^(buffers|scene)/,
  'Small vectors and matrices': /^(fixed|small|general-small|quat|transform)/,
  'Products and solvers': /^(products|decompositions|equations)/,
  'Large vectors and matrices': /^(mat-|vec-|observations)/,
  'Beside native NumPy': /^backends: .* beside numpy/,
  Threads: /^backends/,
  'Sparse matrices': /^sparse/,
  Tensors: /^tensor/,
  'Binary data': /^codec/,
  'Data files': /^io/,
  Collections: /^collections/,
  'Colors and images': /^color/,
})

export default {
  watch: [RESULTS],
  load(): Summary[] {
    const results: Result[] = existsSync(RESULTS) ? JSON.parse(readFileSync(RESULTS, 'utf8')) : []
    const areaOf = ({ suite, group }: Result): string =>
      AREAS.find(([, names]) => names.test(`${suite}: ${group}`))?.[0] ?? 'Other work'
    return summarize(results.map((result) => ({ ...result, group: areaOf(result) }))).sort(
      (a, b) => b.mean - a.mean,
    )
  },
}
