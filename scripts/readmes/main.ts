// Fills in the READMEs: speeds from the benchmark's published results, and sizes from the built packages.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { RaceResult } from '../../apps/bench/src/harness/race.js'
import { summarize } from '../../apps/bench/src/harness/report.js'
import type { Result } from '../../apps/bench/src/harness/results.js'
import { bundledSize } from '../bundle.js'
import { type Package, packages, publicEntriesOf, root } from '../workspace.js'
import { byPackage, type Headline, overall } from './headlines.js'

const TABLE_HEAD = '| Work | Fastest peer | Our speed over theirs |\n| --- | --- | --: |'

const results: Result[] = JSON.parse(readFileSync(join(root, 'apps/bench/results/results.json'), 'utf8'))

function resultsOf({ group, row }: Headline): Result[] {
  const found = results.filter((result) => result.group === group && (!row || result.name === row))
  if (found.length === 0) {
    console.error(`The results have no ${row ? `row "${row}" in the ` : ''}group "${group}".`)
    process.exitCode = 1
  }
  return found
}

function fastestPeer({ peers }: RaceResult): string {
  return Object.keys(peers).reduce((best, name) => (peers[name] < peers[best] ? name : best))
}

/** Rounds down, so that a narrow loss never reads as a tie. */
function ratioText(ratio: number): string {
  const decimals = ratio < 1 ? 2 : 1
  const text = `${(Math.floor(ratio * 10 ** decimals + 1e-9) / 10 ** decimals).toFixed(decimals)}×`
  return ratio < 1 ? `${text} (slower)` : text
}

/** A table of the races, then a sentence for each measurement that has no peer. */
function speeds(headlines: readonly Headline[]): string {
  const [rows, sentences]: string[][] = [[], []]
  for (const headline of headlines) {
    const found = resultsOf(headline)
    for (const { count, mean } of summarize(found)) {
      const peers = new Set(found.filter((result) => 'ours' in result).map(fastestPeer))
      const work = count > 1 ? `${headline.work} (geometric mean of ${count})` : headline.work
      rows.push(`| ${work} | ${[...peers].join(', ')} | ${ratioText(mean)} |`)
    }
    for (const { value, unit } of found.filter((result) => 'value' in result)) {
      sentences.push(`${headline.work}: ${Number(value.toPrecision(2))} ${unit}.`)
    }
  }
  return [...(rows.length > 0 ? [[TABLE_HEAD, ...rows].join('\n')] : []), ...sentences].join('\n\n')
}

async function size(subject: Package): Promise<string> {
  const source = publicEntriesOf(subject)
    .filter(({ subpath }) => subpath === '' || subpath === '/threads')
    .map(({ subpath }) => `export * from '${subject.manifest.name}${subpath}'`)
  const kilobytes = Math.ceil(await bundledSize(source.join('\n')))
  return `The whole package, with what it imports, is ${kilobytes} kB minified and gzipped. A bundle holds only the parts that you call.`
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
function fill(folder: string, name: string, content: string): void {
  const path = join(folder, 'README.md')
  const text = readFileSync(path, 'utf8')
  const block = new RegExp(`<!-- ${name} -->[\\s\\S]*<!-- /${name} -->`)
  if (!block.test(text)) throw new Error(`${path} has no <!-- ${name} --> block.`)
  writeFileSync(
    path,
    text.replace(block, () => `<!-- ${name} -->\n\n${content}\n\n<!-- /${name} -->`),
  )
}

fill(root, 'speed', speeds(overall))
for (const subject of packages) {
  fill(subject.folder, 'speed', speeds(byPackage[subject.id]))
  // It runs only on Node, and is never bundled.
  if (subject.id !== 'blas') fill(subject.folder, 'size', await size(subject))
}
