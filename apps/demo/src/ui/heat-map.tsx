import { init } from '@shapewise/collections'
import { type Colormap, colorize } from '@shapewise/color'
import type { AnyMat, Vec } from '@shapewise/dim'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { formatNumber } from './format.js'

export interface Coloring {
  readonly map: Colormap
  readonly domain: Vec<2>
}

/** One pixel for each element. The style sheet stretches it. */
export function HeatMap({ matrix, map, domain, label }: Coloring & { matrix: AnyMat; label: string }) {
  const canvas = useRef<HTMLCanvasElement>(null)
  useLayoutEffect(() => {
    const pixels = new ImageData(colorize(matrix, map, { domain }), matrix.cols, matrix.rows)
    canvas.current?.getContext('2d')?.putImageData(pixels, 0, 0)
  }, [matrix, map, domain])
  return <canvas ref={canvas} role="img" aria-label={label} width={matrix.cols} height={matrix.rows} />
}

const ramp: AnyMat = { rows: 1, cols: 512, data: init(512, (i) => i / 511) }

export function Legend({ map, domain: [low, high], unit }: Coloring & { unit: string }) {
  return (
    <figure class="legend">
      <HeatMap matrix={ramp} map={map} domain={[0, 1]} label="Color scale" />
      <figcaption class="row note">
        <span>{formatNumber(low)}</span>
        <span>{unit}</span>
        <span>{formatNumber(high)}</span>
      </figcaption>
    </figure>
  )
}
