// Rows of a Markdown table, which reads well in a terminal and pastes into the docs.
import type { RaceResult } from './race.js'
import type { Budget, Race } from './suite.js'

export const HEADER = '| Work | Shapewise | Peers | Ratio | Target | Met |\n|---|--:|---|--:|--:|---|'

function rounded(value: number): string {
  return Number(value.toPrecision(3)).toString()
}

function duration(nanoseconds: number): string {
  if (nanoseconds < 1e3) return `${rounded(nanoseconds)} ns`
  if (nanoseconds < 1e6) return `${rounded(nanoseconds / 1e3)} µs`
  return `${rounded(nanoseconds / 1e6)} ms`
}

function row(cells: readonly (string | number)[], met: boolean): string {
  return `| ${cells.join(' | ')} | ${met ? 'yes' : '**no**'} |`
}

/** The ratio is our speed over that of the fastest peer. Peers in brackets do not count towards it. */
export function raceRow({ name, target }: Race, { ours, peers }: RaceResult): string {
  const fastest = Math.min(...peers.filter((peer) => !peer.aside).map((peer) => peer.nanoseconds))
  const ratio = fastest / ours.nanoseconds
  const listed = peers.map((peer) => {
    const text = `${peer.name} ${duration(peer.nanoseconds)}`
    return peer.aside ? `(${text})` : text
  })
  // Rounded down, so that a near miss never reads as its target.
  const shown = (Math.floor(ratio * 100) / 100).toFixed(2)
  return row([name, duration(ours.nanoseconds), listed.join(', '), shown, target], ratio >= target)
}

export function budgetRow({ name, unit, limit }: Budget, measured: number): string {
  return row([name, `${rounded(measured)} ${unit}`, '', '', `≤ ${limit} ${unit}`], measured <= limit)
}
