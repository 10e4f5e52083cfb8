import type uPlot from 'uplot'
import { formatNumber } from './format.js'

interface Axis {
  readonly label: string
  readonly format?: (value: number) => string
  readonly log?: boolean
  /** Leaves room beyond the data. Without it uPlot drops all but one of the points that share an end value. */
  readonly padded?: boolean
}

export interface Plot {
  readonly x: Axis
  readonly y: Axis
  /** The rising x values, then the y values of each series. */
  readonly data: uPlot.AlignedData
  readonly series: readonly uPlot.Series[]
  /** What to say of the point under the pointer. */
  describe?(index: number, series: number): string
}

const decades: uPlot.Axis.Filter = (_, ticks) =>
  ticks.map((tick) => (tick.toExponential(0).startsWith('1') ? tick : null))

const pad: uPlot.Range.Function = (_, min, max) => {
  const margin = (max - min) / 25 || Math.abs(max) || 1
  return [min - margin, max + margin]
}

function toAxis({ label, format = formatNumber, log }: Axis, style: CSSStyleDeclaration): uPlot.Axis {
  const font = `12px ${style.fontFamily}`
  const filter = log && { filter: decades }
  return {
    label,
    font,
    labelFont: font,
    labelSize: 18,
    stroke: style.getPropertyValue('--muted'),
    grid: { stroke: style.getPropertyValue('--line'), width: 1, ...filter },
    ...filter,
    ticks: { show: false },
    values: (_, ticks) => ticks.map((tick) => (tick === null ? '' : format(tick))),
  }
}

/** The series that passes closest to the pointer. */
function findNearest(chart: uPlot, index: number): number {
  const distances = chart.data
    .slice(1)
    .map((values) => Math.abs(chart.valToPos(values[index] ?? 0, 'y') - (chart.cursor.top ?? 0)))
  return distances.indexOf(Math.min(...distances))
}

/** All but the size. The colors come from `style`, and `onHover` gets the plot's words for a point. */
export function toOptions(
  { x, y, series, describe }: Plot,
  style: CSSStyleDeclaration,
  onHover: (text: string | undefined) => void,
): Omit<uPlot.Options, 'width' | 'height'> {
  const setCursor = (chart: uPlot): void => {
    const index = chart.cursor.idx
    onHover(typeof index === 'number' ? describe?.(index, findNearest(chart, index)) : undefined)
  }
  return {
    legend: { show: false },
    cursor: { show: describe !== undefined, y: false, points: { show: false }, drag: { x: false } },
    hooks: { setCursor: [setCursor] },
    scales: { x: { time: false, ...(x.padded && { range: pad }) }, y: { distr: y.log ? 3 : 1 } },
    axes: [
      { ...toAxis(x, style), size: 26, space: 56 },
      { ...toAxis(y, style), size: 64 },
    ],
    series: [{}, ...series],
  }
}
