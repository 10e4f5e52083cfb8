import { seriesColors } from '../ui/chart.js'
import { moveCursor, VirtualList } from '../ui/virtual-list.js'
import { rowAt, secondsOf } from './capture.js'
import { connectionOf, summarize } from './summary.js'
import type { Survey } from './survey.js'

interface Props {
  readonly survey: Survey
  readonly selected: number
  onSelect(row: number): void
}

export function PacketList({ survey, selected, onSelect }: Props) {
  const count = survey.starts.length - 1

  function renderRow(index: number) {
    const row = rowAt(survey, index)
    const summary = summarize(row)
    const connection = connectionOf(summary)
    const color = seriesColors[survey.connections.findIndex(({ name }) => name === connection)]
    const time = row.packet && secondsOf(survey.header, row.packet, survey.epoch) - survey.earliest
    return (
      // biome-ignore lint/a11y: the list holds the focus and handles the keys
      <div
        key={index}
        id={`packet-${index}`}
        class={row.problem ? 'packet broken' : 'packet'}
        role="option"
        aria-selected={index === selected}
        aria-posinset={index + 1}
        aria-setsize={count}
        onClick={() => onSelect(index)}
      >
        <span>{index}</span>
        <span>{time?.toFixed(4)}</span>
        <i style={{ background: color }} />
        {summary.source ? (
          <>
            <span>{summary.source}</span>
            <span>{summary.destination}</span>
            <span>
              {summary.protocol} {summary.info}
            </span>
          </>
        ) : (
          <span class="message">{summary.info}</span>
        )}
      </div>
    )
  }

  return (
    <div class="packets">
      <div class="packet note" aria-hidden="true">
        <span>#</span>
        <span>Seconds</span>
        <i />
        <span>Source</span>
        <span>Destination</span>
        <span>Summary</span>
      </div>
      <VirtualList
        class="pane"
        role="listbox"
        aria-label="Packet list"
        aria-activedescendant={count > 0 ? `packet-${selected}` : undefined}
        tabIndex={0}
        count={count}
        rowHeight={26}
        height={260}
        reveal={selected}
        renderRow={renderRow}
        onKeyDown={(event) => onSelect(moveCursor(event, selected, count) ?? selected)}
      />
    </div>
  )
}
