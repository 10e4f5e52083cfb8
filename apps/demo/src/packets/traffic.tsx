import { useMemo } from 'preact/hooks'
import { Chart, otherColor, seriesColors } from '../ui/chart.js'
import type { Plot } from '../ui/chart-options.js'
import { formatAmount, formatBytes } from '../ui/format.js'
import { Card } from '../ui/layout.js'
import type { Survey } from './survey.js'

export function Traffic({ survey: { times, connections, connectionCount } }: { survey: Survey }) {
  const plot = useMemo(
    (): Plot => ({
      x: { label: 'Seconds' },
      y: { label: 'Bytes so far', format: formatBytes },
      data: [times, ...connections.map(({ running }) => running)],
      series: connections.map((_, i) => ({
        stroke: seriesColors[i] ?? otherColor,
        width: seriesColors[i] ? 2 : 1,
        points: { show: false },
      })),
      describe: (i, line) => `${connections[line].name} · ${formatBytes(connections[line].running[i])}`,
    }),
    [times, connections],
  )
  const total = formatAmount(connectionCount, 'connection')
  return (
    <Card
      title="Bytes over time"
      aside={connections.length < connectionCount ? `the largest ${connections.length} of ${total}` : total}
    >
      {connections.length > 0 ? <Chart plot={plot} height={190} /> : <p class="note">No packets.</p>}
      <ul class="connections note">
        {connections.slice(0, seriesColors.length).map(({ name, bytes }, i) => (
          <li key={name}>
            <i style={{ background: seriesColors[i] }} />
            <span title={name}>{name}</span>
            <b>{formatBytes(bytes)}</b>
          </li>
        ))}
      </ul>
    </Card>
  )
}
