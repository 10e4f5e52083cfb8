import type { Vec } from '@shapewise/dim'
import type { Remote } from 'comlink'
import { useCallback, useMemo, useState } from 'preact/hooks'
import { colormapNames, colormaps } from '../ui/colormaps.js'
import { Segments, Select, Slider } from '../ui/controls.js'
import { formatCount } from '../ui/format.js'
import { type Coloring, HeatMap, Legend } from '../ui/heat-map.js'
import { Alert, Card } from '../ui/layout.js'
import { type Domains, type Picture, ranges, stretchColumns } from './coloring.js'
import { useAnswer } from './use-answer.js'
import type { Analysis, Summary } from './worker.js'

const unitDomain: Vec<2> = [0, 1]

interface PlateProps extends Coloring {
  readonly picture: Picture
  readonly label: string
  readonly stretchTo: Domains['columns'] | undefined
}

function Plate({ picture, stretchTo, ...rest }: PlateProps) {
  const matrix = useMemo(
    () => (stretchTo ? stretchColumns(picture, stretchTo) : picture),
    [picture, stretchTo],
  )
  return <HeatMap matrix={matrix} {...rest} />
}

interface Props {
  readonly name: string
  readonly analysis: Remote<Analysis>
  readonly summary: Summary
  readonly rank: number
  onRank(rank: number): void
}

export function Approximation({ name, analysis, summary, rank, onRank }: Props) {
  const { rows, cols, picture, singularValues, missingCount, domains } = summary
  const [mapIndex, setMapIndex] = useState(0)
  const [range, setRange] = useState(domains.suggested)
  const byColumn = range === 'by column'
  const coloring = {
    map: colormaps[mapIndex],
    domain: { '1–99%': domains.core, full: domains.full, 'by column': unitDomain }[range],
  }
  const stretchTo = byColumn ? domains.columns : undefined
  const { value, failure, pending } = useAnswer(
    useCallback(async () => ({ rank, matrix: await analysis.approximate(rank) }), [analysis, rank]),
  )
  const notes = [...summary.notes]
  if (missingCount > 0)
    notes.push(`Missing or infinite cells: ${formatCount(missingCount)}. The SVD takes their column's mean.`)
  if (picture.data.length < rows * cols)
    notes.push(`The pictures sample ${picture.rows} rows and ${picture.cols} columns.`)

  return (
    <Card title={name} aside={`${formatCount(rows)} × ${formatCount(cols)}`}>
      <div class="columns pictures" style={{ '--aspect': Math.min(Math.max(cols / rows, 1.8), 3) }}>
        <figure>
          <Plate picture={picture} label="Original" stretchTo={stretchTo} {...coloring} />
          <figcaption class="note">Original</figcaption>
        </figure>
        <figure aria-busy={pending}>
          {value && (
            <Plate picture={value.matrix} label="Approximation" stretchTo={stretchTo} {...coloring} />
          )}
          <figcaption class="note">{value && `Rank ${value.rank}`}</figcaption>
        </figure>
      </div>
      {failure && <Alert>{failure}</Alert>}
      <div class="columns adjustments">
        <Legend {...coloring} unit={byColumn ? "share of each column's range" : ''} />
        <Slider label="Rank" min={1} max={singularValues.length} value={rank} onChange={onRank} />
        <div class="coloring">
          <Select label="Colormap" options={colormapNames} value={mapIndex} onChange={setMapIndex} />
          <Segments label="Range" options={ranges} value={range} onChange={setRange} />
        </div>
        <p class="note">{notes.join(' ')}</p>
      </div>
    </Card>
  )
}
