import { spread } from './spread.js'

/** Up to this many columns are all named. Of more, a few are, like the ticks of an axis. */
const MAX_NAMED = 20
const TICKS = 6

/** Stands under a picture. Each name is centered on its column. */
export function ColumnNames({ columns }: { columns: readonly string[] }) {
  const shown = spread(columns.length, columns.length > MAX_NAMED ? TICKS : MAX_NAMED)
  return (
    <ul class={shown.length > TICKS ? 'column-names upright' : 'column-names'} aria-label="Columns">
      {shown.map((j) => (
        <li key={j}>
          <span title={columns[j]}>{columns[j]}</span>
        </li>
      ))}
    </ul>
  )
}
