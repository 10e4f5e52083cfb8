import { init } from '@shapewise/collections'
import { useMedia } from '../ui/use-media.js'
import { moveCursor, VirtualList } from '../ui/virtual-list.js'
import { toHex } from './fields.js'

interface Range {
  readonly start: number
  readonly end: number
}

interface Props extends Range {
  readonly bytes: Uint8Array
  readonly highlight: Range | undefined
  readonly cursor: number
  /** The byte at which decoding failed. It is `end` where bytes are missing. */
  readonly fault: number | undefined
  onPick(offset: number): void
}

export function HexView({ bytes, start, end, highlight, cursor, fault, onPick }: Props) {
  const perRow = useMedia('(max-width: 700px), (900px < width < 1180px)') ? 8 : 16
  const count = Math.max(end, (fault ?? -1) + 1) - start

  function renderByte(offset: number, asText: boolean) {
    const byte = offset < end ? bytes[offset] : undefined
    const printable = byte !== undefined && byte >= 32 && byte < 127
    const text = asText
      ? printable
        ? String.fromCharCode(byte)
        : '·'
      : byte === undefined
        ? '--'
        : toHex(byte)
    const classes = [
      highlight && highlight.start <= offset && offset < highlight.end && 'lit',
      offset === cursor && 'cursor',
      offset === fault && 'fault',
    ]
    return (
      // biome-ignore lint/a11y: the view holds the focus and handles the keys
      <span
        key={offset}
        class={classes.filter(Boolean).join(' ')}
        data-offset={offset}
        onClick={() => onPick(offset)}
      >
        {text}
      </span>
    )
  }

  function renderRow(row: number) {
    const first = start + row * perRow
    const offsets = init(Math.min(perRow, start + count - first), (i) => first + i)
    return (
      <div key={first} class="hex" style={{ '--bytes': perRow }}>
        <span class="address">{first}</span>
        <div class="digits">{offsets.map((offset) => renderByte(offset, false))}</div>
        <div class="letters" aria-hidden="true">
          {offsets.map((offset) => renderByte(offset, true))}
        </div>
      </div>
    )
  }

  return (
    <VirtualList
      class="pane"
      role="group"
      aria-label="Hex view"
      tabIndex={0}
      count={Math.ceil(count / perRow)}
      rowHeight={24}
      height={312}
      reveal={Math.floor((cursor - start) / perRow)}
      renderRow={renderRow}
      onKeyDown={(event) => {
        const next = moveCursor(event, cursor - start, count, perRow)
        if (next !== undefined) onPick(start + next)
      }}
    />
  )
}
