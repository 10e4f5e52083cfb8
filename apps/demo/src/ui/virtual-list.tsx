import type { ComponentChildren, HTMLAttributes } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'

/** Browsers cap an element's height. A longer list scrolls faster than its scroll bar. */
const tallest = 8_000_000

interface Props extends HTMLAttributes<HTMLDivElement> {
  readonly count: number
  readonly rowHeight: number
  readonly height: number
  /** A row to bring into view whenever it changes. */
  readonly reveal: number
  renderRow(index: number): ComponentChildren
}

/** A scrolling list that renders only the rows in view. */
export function VirtualList({ count, rowHeight, height, reveal, renderRow, ...attributes }: Props) {
  const ref = useRef<HTMLDivElement>(null)
  const [scrollTop, setScrollTop] = useState(0)
  const full = count * rowHeight
  const speed = full > tallest ? (full - height) / (tallest - height) : 1

  useLayoutEffect(() => {
    const list = ref.current
    if (!list) return
    const [top, rowTop] = [list.scrollTop * speed, reveal * rowHeight]
    list.scrollTop = Math.min(rowTop, Math.max(top, rowTop + rowHeight - height)) / speed
    setScrollTop(list.scrollTop)
  }, [reveal, rowHeight, height, speed])

  const top = scrollTop * speed
  const first = Math.max(0, Math.floor(top / rowHeight) - 4)
  const length = Math.min(count - first, Math.ceil(height / rowHeight) + 9)
  return (
    <div
      {...attributes}
      ref={ref}
      style={{ height, overflowY: 'auto', overflowAnchor: 'none', contain: 'strict' }}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
    >
      <div style={{ height: Math.min(full, tallest), overflow: 'clip' }}>
        <div
          style={{
            display: 'grid',
            gridTemplateColumns: '100%',
            gridAutoRows: `${rowHeight}px`,
            translate: `0 ${scrollTop - top + first * rowHeight}px`,
          }}
        >
          {Array.from({ length }, (_, i) => renderRow(first + i))}
        </div>
      </div>
    </div>
  )
}

/** Where a key moves a cursor among `count` items that lie `perRow` to a row, if it moves it at all. */
export function moveCursor(
  event: KeyboardEvent,
  index: number,
  count: number,
  perRow = 1,
): number | undefined {
  const steps: Record<string, number | undefined> = {
    ArrowUp: -perRow,
    ArrowDown: perRow,
    PageUp: -10 * perRow,
    PageDown: 10 * perRow,
    Home: -count,
    End: count,
    ...(perRow > 1 && { ArrowLeft: -1, ArrowRight: 1 }),
  }
  const step = steps[event.key]
  if (step === undefined || count === 0) return undefined
  event.preventDefault()
  return Math.min(Math.max(index + step, 0), count - 1)
}
