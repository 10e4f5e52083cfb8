// The summary as a picture: for each kind of work, a dot at the geometric mean on a line from the lowest ratio to the
// highest. It is inline SVG in the color of the text, so it suits a light page and a dark one.
import type { Summary } from './report.js'

const TICKS = [0.1, 0.3, 1, 3, 10, 30]
const [LABELS, PLOT, LINE] = [340, 340, 20]

/** The axis is logarithmic, and a ratio past either end is drawn at that end. */
function xOf(ratio: number): number {
  const [low, high] = [TICKS[0], TICKS[TICKS.length - 1]]
  const fraction = Math.log(Math.min(Math.max(ratio, low), high) / low) / Math.log(high / low)
  return Math.round(LABELS + PLOT * fraction)
}

function asText(title: string): string {
  return title.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;')
}

export function chart(summaries: readonly Summary[]): string {
  const bottom = LINE * (summaries.length + 1)
  const axis = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${LINE}V${bottom}" stroke="currentColor" opacity="${tick === 1 ? 0.8 : 0.15}"/>`,
    `<text x="${xOf(tick)}" y="${LINE - 6}" text-anchor="middle">${tick}×</text>`,
  ])
  const rows = summaries.flatMap(({ title, mean, lowest, highest }, i) => {
    const y = LINE * (i + 1.5)
    return [
      `<text x="${LABELS - 12}" y="${y + 4}" text-anchor="end">${asText(title)}</text>`,
      `<path d="M${xOf(lowest)} ${y}H${xOf(highest)}" stroke="currentColor" stroke-width="3" opacity="0.35"/>`,
      `<circle cx="${xOf(mean)}" cy="${y}" r="4.5"/>`,
    ]
  })
  const label =
    'Our speed over that of the fastest peer, by kind of work. The table that follows has the figures.'
  const svg = `<svg viewBox="0 0 ${LABELS + PLOT + 20} ${bottom}" role="img" aria-label="${label}" fill="currentColor" font-size="12">`
  return ['<div>', svg, ...axis, ...rows, '</svg>', '</div>'].join('\n')
}
