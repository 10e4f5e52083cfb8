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

function toDigits(byte: number | undefined): string {
  return byte === undefined ? '--' : toHex(byte)
}

function toLetter(byte = 0): string {
  return byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '·'
}

export function HexView({ bytes, start, end, highlight, cursor, fault, onPick }: Props) {
  const perRow = useMedia('(max-width: 700px), (900px < width < 1180px)') ? 8 : 16
  const count = Math.max(end, (fault ?? -1) + 1) - start

  function markOf(offset: number): string | undefined {
    if (offset === fault) return offset === cursor ? 'fault cursor' : 'fault'
    const isLit = highlight && highlight.start <= offset && offset < highlight.end
    if (offset === cursor) return isLit ? 'lit cursor' : 'cursor'
    return isLit ? 'lit' : undefined
  }

  // The keys count from the packet's start, so that the next packet reuses these hundreds of elements.
  function renderRow(row: number) {
    const first = start + row * perRow
    const renderBytes = (toText: (byte: number | undefined) => string) =>
      init(Math.min(perRow, start + count - first), (i) => (
        <span key={i} class={markOf(first + i)} data-index={row * perRow + i}>
          {toText(first + i < end ? bytes[first + i] : undefined)}
        </span>
      ))
    return (
      <div key={row} class="hex" style={{ '--bytes': perRow }}>
        <span class="address">{`${first}`.padStart(`${end}`.length)}</span>
        <div class="digits">{renderBytes(toDigits)}</div>
        <div class="letters" aria-hidden="true">
          {renderBytes(toLetter)}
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
      onClick={({ target }) => {
        if (target instanceof HTMLElement && target.dataset.index)
          onPick(start + Number(target.dataset.index))
      }}
      onKeyDown={(event) => {
        const next = moveCursor(event, cursor - start, count, perRow)
        if (next !== undefined) onPick(start + next)
      }}
    />
  )
}
