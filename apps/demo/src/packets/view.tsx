import './packets.css'
import { useCallback, useEffect, useState } from 'preact/hooks'
import { formatAmount, formatBytes, formatCount } from '../ui/format.js'
import { Alert, Card, Intro, Placeholder, type ViewProps } from '../ui/layout.js'
import { OpenFile } from '../ui/open-file.js'
import { useTask } from '../ui/use-task.js'
import { Why } from '../ui/why.js'
import why from '../why/packets.ts?raw'
import { Inspector } from './inspector.js'
import { PacketList } from './packet-list.js'
import type { Survey } from './survey.js'
import { Traffic } from './traffic.js'
import type { PacketsApi, Source } from './worker.js'

interface Opened {
  /** Stays the same through edits, and so does the selection. */
  readonly id: symbol
  readonly name: string
  readonly edits: number
  readonly survey: Survey
  /** What was changed to show a pcapng file as a pcap. */
  readonly note: string | undefined
}

const samples = [
  { label: 'Sample', name: 'sample.pcap', source: { packets: 600, cut: 0 } },
  { label: '100,000 packets', name: 'large.pcap', source: { packets: 100_000, cut: 0 } },
  { label: 'Broken file', name: 'broken.pcap', source: { packets: 600, cut: 20 } },
]

const spawn = (): Worker => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })

function download({ name, edits, survey, note }: Opened): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([survey.bytes], { type: 'application/vnd.tcpdump.pcap' }))
  link.download = edits > 0 || note ? name.replace(/(\.[^.]*)?$/, edits > 0 ? '-edited.pcap' : '.pcap') : name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}

/** The longest of the first few rows, which has more to show than a handshake. */
function findFullest(starts: Uint32Array): number {
  const sizes = Array.from(starts.subarray(1, 11), (end, row) => end - starts[row])
  return Math.max(sizes.indexOf(Math.max(...sizes)), 0)
}

function Dissection({ opened, busy, onEdit }: { opened: Opened; busy: boolean; onEdit(file: Blob): void }) {
  const { name, edits, survey, note } = opened
  const { firstProblem, problemCount, packetCount, starts, bytes } = survey
  const [row, setRow] = useState(firstProblem?.row ?? findFullest(starts))
  const facts = `${name} · ${formatAmount(packetCount, 'packet')} · ${formatBytes(bytes.length)}`

  return (
    <>
      {firstProblem && (
        <Alert>
          <code>{firstProblem.message}</code>
          {problemCount > 1 && ` (the first of ${formatCount(problemCount)} broken packets)`}
        </Alert>
      )}
      {note && <p class="note">{note}</p>}
      <div class="columns overview">
        <Card title="Packets" aside={facts}>
          <PacketList survey={survey} selected={row} onSelect={setRow} />
          <div class="row">
            <button type="button" disabled={busy} onClick={() => download(opened)}>
              Download capture
            </button>
            <span class="note" aria-live="polite">
              {edits === 0
                ? 'Edit a field below, and its packet is encoded again.'
                : `${formatAmount(edits, 'edit')} applied`}
            </span>
          </div>
        </Card>
        {starts.length > 1 && <Inspector capture={survey} row={row} busy={busy} onEdit={onEdit} />}
        <Traffic survey={survey} />
      </div>
    </>
  )
}

export function PacketsView({ active }: ViewProps) {
  const { result, busy, status, run } = useTask<PacketsApi, Opened>(spawn)
  const open = useCallback(
    (name: string, source: Source, edited?: Opened) =>
      run(name, async (api, report) => {
        const { survey, note } = await api.open(source, report)
        return edited
          ? { ...edited, edits: edited.edits + 1, survey }
          : { id: Symbol(name), name, edits: 0, survey, note }
      }),
    [run],
  )
  const openFile = useCallback((file: File) => open(file.name, file), [open])
  useEffect(() => void open(samples[0].name, samples[0].source), [open])

  return (
    <>
      <Intro title="Packets" lede="One schema decodes, traces and encodes. Drop a pcap or pcapng anywhere.">
        <OpenFile label="Open capture" active={active} onFile={openFile} />
        {samples.map(({ label, name, source }) => (
          <button key={name} type="button" onClick={() => open(name, source)}>
            {label}
          </button>
        ))}
      </Intro>
      {status}
      {result ? (
        <Dissection
          key={result.id}
          opened={result}
          busy={busy}
          onEdit={(file) => open(result.name, file, result)}
        />
      ) : (
        <Placeholder />
      )}
      <Why source={why} />
    </>
  )
}
