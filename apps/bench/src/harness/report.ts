// Results as lines for a terminal and as Markdown tables.
import type { RaceResult } from './race.js'
import type { FigureResult, Result } from './results.js'

function rounded(value: number): string {
  return Number(value.toPrecision(3)).toString()
}

function duration(nanoseconds: number): string {
  if (nanoseconds < 1e3) return `${rounded(nanoseconds)} ns`
  if (nanoseconds < 1e6) return `${rounded(nanoseconds / 1e3)} µs`
  return `${rounded(nanoseconds / 1e6)} ms`
}

/** Our speed over that of the fastest peer. */
function ratio({ ours, peers }: RaceResult): number {
  return Math.min(...Object.values(peers)) / ours
}

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
}

/** Rounds down, so that a narrow loss never reads as a tie. The small term absorbs the error of the product. */
function ratioText(value: number): string {
  return (Math.floor(value * 100 + 1e-9) / 100).toFixed(2)
}

function peersText({ peers }: RaceResult): string {
  return Object.entries(peers)
    .sort(([, a], [, b]) => a - b)
    .map(([name, nanoseconds]) => `${name} ${duration(nanoseconds)}`)
    .join(', ')
}

function figureText({ value, unit }: FigureResult): string {
  return `${rounded(value)} ${unit}`
}

export function terminalLine(result: Result): string {
  const name = result.name.replaceAll('`', '')
  if ('value' in result) return `${''.padStart(7)}  ${name}: ${figureText(result)}`
  return `${ratioText(ratio(result)).padStart(7)}  ${name}: ${duration(result.ours)}; ${peersText(result)}`
}

function table(header: readonly string[], alignments: string, rows: readonly (string | number)[][]): string {
  const rule = [...alignments].map((side) => (side === 'r' ? '--:' : '---'))
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

function byGroup(
  results: readonly Result[],
): { title: string; races: RaceResult[]; figures: FigureResult[] }[] {
  return [...new Set(results.map((result) => result.group))].map((title) => {
    const rows = results.filter((result) => result.group === title)
    return {
      title,
      races: rows.filter((row) => 'ours' in row),
      figures: rows.filter((row) => 'value' in row),
    }
  })
}

/** The ratios of one group's rows. */
export interface Summary {
  readonly title: string
  readonly count: number
  readonly mean: number
  readonly lowest: number
  readonly highest: number
}

export function summarize(results: readonly Result[]): Summary[] {
  return byGroup(results)
    .filter(({ races }) => races.length > 0)
    .map(({ title, races }) => {
      const ratios = races.map(ratio)
      const [lowest, highest] = [Math.min(...ratios), Math.max(...ratios)]
      return { title, count: ratios.length, mean: geometricMean(ratios), lowest, highest }
    })
}

export function summaryTable(results: readonly Result[]): string {
  const rows = summarize(results).map(({ title, count, mean, lowest, highest }) => [
    title,
    count,
    ...[mean, lowest, highest].map(ratioText),
  ])
  return table(['Kind of work', 'Rows', 'Geometric mean', 'Lowest', 'Highest'], 'lrrrr', rows)
}

/** Every row, under its group's title. Groups that hold no race come last. */
export function fullTable(results: readonly Result[]): string {
  return byGroup(results)
    .sort((a, b) => Math.sign(b.races.length) - Math.sign(a.races.length))
    .flatMap(({ title, races, figures }) => {
      const raceRows = races.map((row) => [
        row.name,
        duration(row.ours),
        peersText(row),
        ratioText(ratio(row)),
      ])
      const figureRows = figures.map((row) => [row.name, figureText(row)])
      return [
        `### ${title}`,
        ...(races.length > 0 ? [table(['Work', 'Shapewise', 'Peers', 'Ratio'], 'lrlr', raceRows)] : []),
        ...(figures.length > 0 ? [table(['Work', 'Measured'], 'lr', figureRows)] : []),
      ]
    })
    .join('\n\n')
}
