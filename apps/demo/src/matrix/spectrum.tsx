import { useMemo } from 'preact/hooks'
import { Chart, otherColor, seriesColors } from '../ui/chart.js'
import type { Plot } from '../ui/chart-options.js'
import { formatNumber, withUnit } from '../ui/format.js'
import { Card, Stats } from '../ui/layout.js'
import type { Summary } from './worker.js'

const [keptColor] = seriesColors

function toPlot(values: readonly number[], rank: number, unit: string | undefined): Plot {
  // A log axis cannot show 0, and what lies below rounding error would only stretch it.
  const visible = values.map((value) => (value > values[0] * Number.EPSILON ? value : null))
  const points = (fill: string) => ({ show: values.length <= 40, size: 6, fill })
  return {
    x: { label: 'Index', format: (index) => (Number.isInteger(index) ? `${index}` : '') },
    y: { label: withUnit('Singular value', unit), log: values[0] > 0 },
    data: [values.map((_, i) => i + 1), visible, visible.map((value, i) => (i < rank ? value : null))],
    series: [
      { stroke: otherColor, width: 2, points: points(otherColor) },
      { stroke: keptColor, fill: `${keptColor}33`, width: 2, points: points(keptColor) },
    ],
    describe: (i) => `Singular value ${i + 1}: ${formatNumber(values[i])}`,
  }
}

export function Spectrum({ summary, rank }: { summary: Summary; rank: number }) {
  const { rows, cols, singularValues, unit, milliseconds, kernels } = summary
  const plot = useMemo(() => toPlot(singularValues, rank, unit), [singularValues, rank, unit])
  return (
    <Card
      title="Singular values"
      aside={`SVD in ${milliseconds.toFixed(0)} ms${kernels === 'simd' ? ', on SIMD' : ''}`}
    >
      <Stats
        items={{
          Largest: formatNumber(singularValues[0]),
          'Values kept': `${rank} of ${singularValues.length}`,
          'Size kept': `${((100 * rank * (rows + cols)) / (rows * cols)).toFixed(1)}%`,
        }}
      />
      <Chart plot={plot} height={300} />
    </Card>
  )
}
