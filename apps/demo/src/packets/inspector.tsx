import { useMemo, useRef, useState } from 'preact/hooks'
import { formatAmount } from '../ui/format.js'
import { Card } from '../ui/layout.js'
import { type Capture, rowAt, traceRow } from './capture.js'
import { editField } from './edit.js'
import { FieldEditor } from './field-editor.js'
import { FieldTree } from './field-tree.js'
import { fieldAt, listFields } from './fields.js'
import { HexView } from './hex-view.js'

interface Props {
  readonly capture: Capture
  readonly row: number
  readonly busy: boolean
  onEdit(file: Blob): void
}

/** One packet as a tree and as bytes. Picking in either selects in both. */
export function Inspector({ capture, row, busy, onEdit }: Props) {
  // The path carries over to the next packet; the cursor belongs to its row.
  const [pick, setPick] = useState<{ path?: string; row?: number; cursor?: number }>({
    path: 'frame.payload.value.source',
  })
  const input = useRef<HTMLInputElement>(null)
  const { fields, problem, kind } = useMemo(() => {
    const span = traceRow(capture, row)
    return { fields: span ? listFields(span) : [], ...rowAt(capture, row) }
  }, [capture, row])
  const field = fields.find(({ path }) => path === pick.path)
  const [start, end] = [capture.starts[row], capture.starts[row + 1]]
  const cursor = (pick.row === row ? pick.cursor : undefined) ?? problem?.offset ?? field?.start ?? start

  return (
    <div class="columns inspector">
      <Card title="Fields" aside={`packets[${row}]`}>
        <FieldTree
          fields={fields}
          selected={field}
          onSelect={({ path, start }) => setPick({ path, row, cursor: start })}
          onEdit={() => {
            input.current?.focus()
            input.current?.select()
          }}
        />
        {kind === 'broken' || field?.value === undefined ? (
          <p class="editor row note">
            {kind === 'broken' ? 'These bytes are not a whole packet.' : 'Pick a field or a byte to edit it.'}
          </p>
        ) : (
          <FieldEditor
            key={`${row} ${field.path}`}
            name={field.name}
            value={field.value}
            busy={busy}
            input={input}
            onApply={(value) => onEdit(new Blob([editField(capture, row, field.path, value)]))}
          />
        )}
      </Card>
      <Card title="Bytes" aside={`${formatAmount(end - start, 'byte')} at offset ${start}`}>
        <HexView
          bytes={capture.bytes}
          start={start}
          end={end}
          highlight={field}
          cursor={cursor}
          fault={problem?.offset}
          onPick={(offset) => setPick({ path: fieldAt(fields, offset)?.path, row, cursor: offset })}
        />
        <p class="editor row note" aria-live="polite">
          {problem?.message ?? (field && `${field.name}: ${field.type}, at byte ${field.start}`)}
        </p>
      </Card>
    </div>
  )
}
