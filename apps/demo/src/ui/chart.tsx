import 'uplot/dist/uPlot.min.css'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import uPlot from 'uplot'
import { type Plot, toOptions } from './chart-options.js'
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
export const otherColor = '#8a93a388'

/** Memoize `plot`: a new one is drawn from scratch. */
export function Chart({ plot, height }: { plot: Plot; height: number }) {
  const ref = useRef<HTMLDivElement>(null)
  const [hint, setHint] = useState<string>()
  const dark = useMedia('(prefers-color-scheme: dark)')
  // The colors are read from the style sheet, so the chart is drawn again when `dark` changes.
  useLayoutEffect(() => {
    const host = ref.current
    if (!host) return
    const options = toOptions(plot, getComputedStyle(host), setHint)
    const chart = new uPlot({ ...options, width: host.clientWidth, height }, plot.data, host)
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
  return (
    <div class="chart" role="img" aria-label={`${plot.y.label} against ${plot.x.label}`}>
      <div ref={ref} />
      {hint && <p class="hint">{hint}</p>}
    </div>
  )
}
