import type { Remote } from 'comlink'
import { useCallback, useMemo, useState } from 'preact/hooks'
import { Chart, otherColor, seriesColors } from '../ui/chart.js'
import type { Plot } from '../ui/chart-options.js'
import { Select, Slider } from '../ui/controls.js'
import { formatCount, formatNumber, withUnit } from '../ui/format.js'
import { Alert, Card, Stats } from '../ui/layout.js'
import type { Fit } from './fit.js'
import { spread } from './spread.js'
import { useAnswer } from './use-answer.js'
import type { Analysis, Summary } from './worker.js'

/** The most columns that the page lists. */
const MAX_LISTED = 2000
const pointColor = `${seriesColors[1]}b0`

function toPlot({ points }: Fit, unit: string | undefined): Plot {
  const observed = points.map((point) => point.observed)
  return {
    x: { label: withUnit('Observed', unit), padded: true },
    y: { label: withUnit('Fitted', unit) },
    data: [observed, observed, points.map((point) => point.fitted)],
    series: [
      { stroke: otherColor, width: 2, dash: [6, 4], points: { show: false } },
      { paths: () => null, points: { show: true, size: 6, width: 0, fill: pointColor } },
    ],
  }
}

function Result({ fit, columns, unit }: { fit: Fit } & Pick<Summary, 'columns' | 'unit'>) {
  const { intercept, terms, samples, rank, rSquared, rmsError } = fit
  const plot = useMemo(() => toPlot(fit, unit), [fit, unit])
  return (
    <>
      <Stats
        items={{
          'R²': Number.isNaN(rSquared) ? '–' : rSquared.toFixed(4),
          'RMS error': formatNumber(rmsError),
          'Rows used': formatCount(samples),
        }}
      />
      {rank <= terms.length && (
        <p class="note">
          Many fits are equally good here, and this is the one with the smallest coefficients.
        </p>
      )}
      <div class="fit">
        <Chart plot={plot} height={230} />
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
        <section class="coefficients" aria-label="Coefficients" tabIndex={0}>
          <table>
            <tbody>
              <tr>
                <th scope="row">intercept</th>
                <td>{formatNumber(intercept)}</td>
              </tr>
              {terms.map(({ column, coefficient }) => (
                <tr key={column}>
                  <th scope="row">{columns[column]}</th>
                  <td>{formatNumber(coefficient)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      </div>
    </>
  )
}

export function Regression({
  analysis,
  summary: { rows, cols, columns, unit },
}: {
  analysis: Remote<Analysis>
  summary: Summary
}) {
  const targets = useMemo(() => spread(cols, MAX_LISTED), [cols])
  const most = Math.min(cols - 1, MAX_LISTED)
  const [choice, setChoice] = useState(targets.length - 1)
  // With as many predictors as rows any column fits exactly, which says nothing. A wide matrix starts with fewer.
  const [count, setCount] = useState(Math.min(most, rows > cols ? most : Math.ceil(rows / 8)))
  const { value, failure, pending } = useAnswer(
    useCallback(() => analysis.fit(targets[choice], count), [analysis, targets, choice, count]),
  )

  return (
    <Card title="Least squares" aside={pending && <progress aria-label="Fitting" />}>
      <div class="fit-controls">
        <Select
          label="Column to fit"
          options={targets.map((j) => columns[j])}
          value={choice}
          onChange={setChoice}
        />
        <Slider label="Other columns" min={0} max={most} value={count} onChange={setCount} />
      </div>
      {failure && <Alert>{failure}</Alert>}
      {value && <Result fit={value} columns={columns} unit={unit} />}
    </Card>
  )
}
