import './matrix.css'
import type { Remote } from 'comlink'
import { useCallback, useEffect, useState } from 'preact/hooks'
import { Intro, Placeholder, type ViewProps } from '../ui/layout.js'
import { OpenFile } from '../ui/open-file.js'
import { useTask } from '../ui/use-task.js'
import { Why } from '../ui/why.js'
import why from '../why/matrix.ts?raw'
import { Approximation } from './approximation.js'
import { Regression } from './regression.js'
import { Spectrum } from './spectrum.js'
import type { Analysis, MatrixApi, Summary } from './worker.js'

interface Opened {
  /** Each opening starts with fresh controls. */
  readonly id: symbol
  readonly name: string
  readonly analysis: Remote<Analysis>
  readonly summary: Summary
}

const spawn = (): Worker => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })

function Explorer({ opened: { name, analysis, summary } }: { opened: Opened }) {
  const [rank, setRank] = useState(Math.min(20, Math.ceil(summary.singularValues.length / 4)))
  return (
    <>
      <Approximation name={name} analysis={analysis} summary={summary} rank={rank} onRank={setRank} />
      <div class="columns">
        <Spectrum summary={summary} rank={rank} />
        <Regression analysis={analysis} summary={summary} />
      </div>
    </>
  )
}

export function MatrixView({ active }: ViewProps) {
  const { result, status, run } = useTask<MatrixApi, Opened>(spawn)
  const open = useCallback(
    (file?: File) => {
      const name = file?.name ?? 'Global precipitation, 2016'
      return run(name, async (api, report) => {
        const analysis = await api.open(file, report)
        return { id: Symbol(name), name, analysis, summary: await analysis.summarize() }
      })
    },
    [run],
  )
  useEffect(() => void open(), [open])

  return (
    <>
      <Intro
        title="Matrix"
        lede="How much of a table do a few factors hold? Drop a CSV, .npy or .mtx anywhere."
      >
        <OpenFile label="Open file" active={active} onFile={open} />
        <button type="button" onClick={() => open()}>
          Precipitation grid
        </button>
      </Intro>
      {status}
      {result ? <Explorer key={result.id} opened={result} /> : <Placeholder />}
      <Why source={why} />
    </>
  )
}
