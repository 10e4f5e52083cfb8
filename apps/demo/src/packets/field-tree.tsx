import { useState } from 'preact/hooks'
import { moveCursor, VirtualList } from '../ui/virtual-list.js'
import { type Field, formatValue, type Value } from './fields.js'

interface Props {
  readonly fields: readonly Field[]
  readonly selected: Field | undefined
  onSelect(field: Field): void
  onEdit(): void
}

function preview(value: Value | undefined): string {
  if (!(value instanceof Uint8Array)) return `${value ?? ''}`
  return value.length === 0 ? 'none' : value.length > 6 ? `${value.length} bytes` : formatValue(value)
}

export function FieldTree({ fields, selected, onSelect, onEdit }: Props) {
  const [toggled, setToggled] = useState<readonly string[]>([])
  // Groups of bits start closed, and any group is open while the selection is inside it.
  const closed = fields
    .filter(
      ({ path, type }) => toggled.includes(path) !== (type === 'bits') && !selected?.parents.includes(path),
    )
    .map(({ path }) => path)
  const shown = fields.filter(({ parents }) => !parents.some((parent) => closed.includes(parent)))
  const index = selected ? shown.indexOf(selected) : -1

  function setOpen(field: Field, open: boolean): void {
    const others = toggled.filter((path) => path !== field.path)
    setToggled(open === (field.type === 'bits') ? [...others, field.path] : others)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const next = moveCursor(event, index, shown.length)
    if (next !== undefined) onSelect(shown[next])
    if (!selected || !['Enter', 'ArrowLeft', 'ArrowRight'].includes(event.key)) return
    event.preventDefault()
    const isGroup = selected.value === undefined
    const isOpen = isGroup && !closed.includes(selected.path)
    if (event.key === 'ArrowLeft' && !isOpen)
      onSelect(fields.find(({ path }) => path === selected.parents.at(-1)) ?? selected)
    else if (isGroup) setOpen(selected, event.key === 'ArrowRight' || !isOpen)
    else if (event.key === 'Enter') onEdit()
  }

  function renderRow(row: number) {
    const field = shown[row]
    const isOpen = field.value === undefined ? !closed.includes(field.path) : undefined
    const onClick = (): void => {
      onSelect(field)
      if (isOpen !== undefined) setOpen(field, !isOpen)
    }
    return (
      // biome-ignore lint/a11y: the tree holds the focus and handles the keys
      <div
        key={field.path}
        id={field.path}
        class="field"
        role="treeitem"
        aria-level={field.parents.length + 1}
        aria-expanded={isOpen}
        aria-selected={field === selected}
        style={{ paddingLeft: 22 + 14 * field.parents.length }}
        onClick={onClick}
      >
        <span>{field.name}</span> <span>{preview(field.value)}</span>
      </div>
    )
  }

  return (
    <VirtualList
      class="pane"
      role="tree"
      aria-label="Field tree"
      aria-activedescendant={selected?.path}
      tabIndex={0}
      count={shown.length}
      rowHeight={24}
      height={312}
      reveal={Math.max(index, 0)}
      renderRow={renderRow}
      onKeyDown={onKeyDown}
    />
  )
}
