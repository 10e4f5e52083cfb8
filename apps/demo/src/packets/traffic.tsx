import { useMemo } from 'preact/hooks'
import { Chart, otherColor, type Plot, seriesColors } from '../ui/chart.js'
import { formatBytes, formatCount } from '../ui/format.js'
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
    }),
    [times, connections],
  )
  const total = `${formatCount(connectionCount)} ${connectionCount === 1 ? 'connection' : 'connections'}`
  return (
    <Card
      title="Bytes over time"
      aside={connections.length < connectionCount ? `the largest ${connections.length} of ${total}` : total}
    >
      <Chart plot={plot} height={170} />
      <ul class="connections note">
        {connections.slice(0, seriesColors.length).map(({ name, bytes }, i) => (
          <li key={name}>
            <i style={{ background: seriesColors[i] }} />
            <span>{name}</span>
            <b>{formatBytes(bytes)}</b>
          </li>
        ))}
      </ul>
    </Card>
  )
}
