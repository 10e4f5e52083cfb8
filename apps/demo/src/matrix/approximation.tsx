import type { Remote } from 'comlink'
import { useCallback, useState } from 'preact/hooks'
import { colormapNames, colormaps } from '../ui/colormaps.js'
import { Segments, Select, Slider } from '../ui/controls.js'
import { formatCount } from '../ui/format.js'
import { HeatMap, Legend } from '../ui/heat-map.js'
import { Alert, Card } from '../ui/layout.js'
import { useAnswer } from './use-answer.js'
import type { Analysis, Summary } from './worker.js'

interface Props {
  readonly name: string
  readonly analysis: Remote<Analysis>
  readonly summary: Summary
  readonly rank: number
  onRank(rank: number): void
}

export function Approximation({ name, analysis, summary, rank, onRank }: Props) {
  const { rows, cols, picture, singularValues, missingCount } = summary
  const [mapIndex, setMapIndex] = useState(0)
  const [range, setRange] = useState<'full' | '1–99%'>('1–99%')
  const coloring = {
    map: colormaps[mapIndex],
    domain: range === 'full' ? summary.domain : summary.coreDomain,
  }
  const { value, failure, pending } = useAnswer(
    useCallback(async () => ({ rank, matrix: await analysis.approximate(rank) }), [analysis, rank]),
  )
  const notes = [...summary.notes]
  if (missingCount > 0)
    notes.push(`Missing or infinite cells: ${formatCount(missingCount)}. The SVD takes their column's mean.`)
  if (picture.data.length < rows * cols)
    notes.push(`The pictures sample ${picture.rows} rows and ${picture.cols} columns.`)

  return (
    <Card title={name} aside={<code>{`Mat<${rows}, ${cols}>`}</code>}>
      <div class="columns pictures" style={{ '--aspect': Math.min(Math.max(cols / rows, 1.5), 3) }}>
        <figure>
          <HeatMap matrix={picture} label="Original" {...coloring} />
          <figcaption class="note">Original</figcaption>
        </figure>
        <figure aria-busy={pending}>
          {value && <HeatMap matrix={value.matrix} label="Approximation" {...coloring} />}
          <figcaption class="note">{value && `Rank ${value.rank}`}</figcaption>
        </figure>
      </div>
      {failure && <Alert>{failure}</Alert>}
      <div class="columns">
        <div class="coloring">
          <Select label="Colormap" options={colormapNames} value={mapIndex} onChange={setMapIndex} />
          <Segments label="Range" options={['1–99%', 'full']} value={range} onChange={setRange} />
          <Legend {...coloring} unit="" />
        </div>
        <Slider label="Rank" min={1} max={singularValues.length} value={rank} onChange={onRank} />
      </div>
      {notes.length > 0 && <p class="note">{notes.join(' ')}</p>}
    </Card>
  )
}
