import type { Vec } from '@shapewise/dim'
import type { Remote } from 'comlink'
import { useCallback, useMemo, useState } from 'preact/hooks'
import { colormapNames, colormaps } from '../ui/colormaps.js'
import { Segments, Select, Slider } from '../ui/controls.js'
import { formatCount, formatPercent } from '../ui/format.js'
import { HeatMap, Legend } from '../ui/heat-map.js'
import { Alert, Card } from '../ui/layout.js'
import { type Picture, pictureError, ranges, stretchColumns } from './coloring.js'
import { ColumnNames } from './column-names.js'
import { useAnswer } from './use-answer.js'
import type { Analysis, Summary } from './worker.js'

const unitDomain: Vec<2> = [0, 1]

interface Props {
  readonly name: string
  readonly analysis: Remote<Analysis>
  readonly summary: Summary
  readonly rank: number
  onRank(rank: number): void
}

export function Approximation({ name, analysis, summary, rank, onRank }: Props) {
  const { rows, cols, picture, singularValues, errors, missingCount, domains, columns, unit } = summary
  const [mapIndex, setMapIndex] = useState(0)
  const [range, setRange] = useState(domains.suggested)
  const byColumn = range === 'by column'
  const coloring = {
    map: colormaps[mapIndex],
    domain: { '1–99%': domains.core, full: domains.full, 'by column': unitDomain }[range],
  }
  const { value, failure, pending } = useAnswer(
    useCallback(async () => ({ rank, matrix: await analysis.approximate(rank) }), [analysis, rank]),
  )
  const asDrawn = useCallback(
    (matrix: Picture) => (byColumn ? stretchColumns(matrix, domains.columns) : matrix),
    [byColumn, domains],
  )
  const original = useMemo(() => asDrawn(picture), [asDrawn, picture])
  const approximation = useMemo(() => {
    if (!value) return undefined
    const matrix = asDrawn(value.matrix)
    return { rank: value.rank, matrix, error: pictureError(original, matrix, coloring.domain) }
  }, [asDrawn, value, original, coloring.domain])

  const notes = [...summary.notes]
  if (value) {
    const inNumbers = formatPercent(errors[value.rank])
    notes.unshift(
      `The error compares the colors of the two pictures. In the numbers themselves, where the largest count most, it is ${inNumbers}.`,
    )
  }
  if (missingCount > 0)
    notes.push(`Missing or infinite cells: ${formatCount(missingCount)}. The SVD takes their column's mean.`)
  if (picture.data.length < rows * cols)
    notes.push(`The pictures sample ${picture.rows} rows and ${picture.cols} columns.`)

  return (
    <Card title={name} aside={`${formatCount(rows)} × ${formatCount(cols)}`}>
      <div class="columns pictures" style={{ '--aspect': Math.min(Math.max(cols / rows, 1.8), 3) }}>
        <div>
          <figure>
            <HeatMap matrix={original} label="Original" {...coloring} />
            <figcaption class="note">Original</figcaption>
          </figure>
          <ColumnNames columns={columns} />
        </div>
        <div>
          <figure aria-busy={pending}>
            {approximation && <HeatMap matrix={approximation.matrix} label="Approximation" {...coloring} />}
            <figcaption class="note">
              {approximation && `Rank ${approximation.rank} · error ${formatPercent(approximation.error)}`}
            </figcaption>
          </figure>
          <ColumnNames columns={columns} />
        </div>
      </div>
      {failure && <Alert>{failure}</Alert>}
      <div class="columns adjustments">
        <Legend
          {...coloring}
          unit={byColumn ? "share of each column's range" : (unit ?? "in the file's own units")}
        />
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
