import { type FunctionalComponent, h, type VNode } from 'vue'
import { data as areas } from './speed.data.js'
import './speed-chart.css'

const TICKS = [0.1, 1, 10]
const [LOW, HIGH] = [0.05, 40]

/** A place on the logarithmic axis, in percent. A ratio past either end is drawn at that end. */
function place(ratio: number): number {
  return (100 * Math.log(Math.min(Math.max(ratio, LOW), HIGH) / LOW)) / Math.log(HIGH / LOW)
}

function span(kind: string, a: number, b: number): VNode {
  const [left, right] = [place(Math.min(a, b)), place(Math.max(a, b))]
  return h('i', { class: kind, style: { left: `${left}%`, width: `${right - left}%` } })
}

/** Rounds down, so that a narrow loss never reads as a tie. */
const times = (ratio: number): string => `${(Math.floor(ratio * 100) / 100).toFixed(2)}×`

/** A bar from 1 to each area's mean ratio, on a line from its lowest ratio to its highest. */
export const SpeedChart: FunctionalComponent = () => {
  if (areas.length === 0) return h('p', 'The benchmark has not been run on this copy.')
  const rows = areas.map(({ title, count, mean, lowest, highest }) => {
    const label = `${count} measurements, from ${times(lowest)} to ${times(highest)}`
    return h('div', { class: 'speed-row' }, [
      h('span', title),
      h('span', { class: 'speed-plot', role: 'img', 'aria-label': label, title: label }, [
        span('range', lowest, highest),
        span(mean < 1 ? 'slower' : 'faster', 1, mean),
        span('even', 1, 1),
      ]),
      h('strong', times(mean)),
    ])
  })
  const ticks = TICKS.map((tick) => h('small', { style: { left: `${place(tick)}%` } }, `${tick}×`))
  const axis = h(
    'div',
    { class: 'speed-row', 'aria-hidden': true },
    h('span', { class: 'speed-plot' }, ticks),
  )
  return h('div', { class: 'speed-chart' }, [...rows, axis])
}
