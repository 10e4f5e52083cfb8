import 'uplot/dist/uPlot.min.css'
import { useLayoutEffect, useRef } from 'preact/hooks'
import uPlot from 'uplot'
import { formatNumber } from './format.js'
import { useMedia } from './use-media.js'

/** Mid tones, which stand out on both the light and the dark page. */
export const seriesColors = [
  '#17a398',
  '#8b6fe0',
  '#e08a1e',
  '#3d8fe6',
  '#e0568a',
  '#6aab32',
  '#b08262',
  '#c45fd0',
]
export const otherColor = '#8a93a366'

interface Axis {
  readonly label: string
  readonly format?: (value: number) => string
  readonly log?: boolean
}

export interface Plot {
  readonly x: Axis
  readonly y: Axis
  /** The rising x values, then the y values of each series. */
  readonly data: uPlot.AlignedData
  readonly series: readonly uPlot.Series[]
}

const decades: uPlot.Axis.Filter = (_, ticks) =>
  ticks.map((tick) => (tick.toExponential(0).startsWith('1') ? tick : null))

function toOptions({ x, y, series }: Plot, host: HTMLElement, height: number): uPlot.Options {
  const style = getComputedStyle(host)
  const font = `12px ${style.fontFamily}`
  const axis = ({ label, format = formatNumber, log }: Axis, size: number): uPlot.Axis => ({
    label,
    size,
    font,
    labelFont: font,
    labelSize: 18,
    stroke: style.getPropertyValue('--muted'),
    grid: { stroke: style.getPropertyValue('--line'), width: 1, ...(log && { filter: decades }) },
    ...(log && { filter: decades }),
    ticks: { show: false },
    values: (_, ticks) => ticks.map((tick) => (tick === null ? '' : format(tick))),
  })
  return {
    width: host.clientWidth,
    height,
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false }, y: { distr: y.log ? 3 : 1 } },
    axes: [{ ...axis(x, 26), space: 70 }, axis(y, 64)],
    series: [{}, ...series],
  }
}

/** Memoize `plot`: a new one is drawn from scratch. */
export function Chart({ plot, height }: { plot: Plot; height: number }) {
  const ref = useRef<HTMLDivElement>(null)
  const dark = useMedia('(prefers-color-scheme: dark)')
  // The colors are read from the style sheet, so the chart is drawn again when `dark` changes.
  useLayoutEffect(() => {
    const host = ref.current
    if (!host) return
    const chart = new uPlot(toOptions(plot, host, height), plot.data, host)
    const observer = new ResizeObserver(() => {
      if (host.clientWidth > 0 && host.clientWidth !== chart.width)
        chart.setSize({ width: host.clientWidth, height })
    })
    observer.observe(host)
    return () => {
      observer.disconnect()
      chart.destroy()
    }
  }, [plot, height, dark])
  return <div ref={ref} class="chart" role="img" aria-label={`${plot.y.label} against ${plot.x.label}`} />
}
