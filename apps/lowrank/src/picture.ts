import { writeFileSync } from 'node:fs'
import { deflateSync } from 'node:zlib'
import { colorize, image, type RgbaImage, viridis } from '@shapewise/color'
import type { Mat, Vec } from '@shapewise/dim'
import { Png } from '@shapewise/formats/png'
import { mat } from '@shapewise/linalg'
import { printField } from './report.js'

/** In pixels: what the longer side of a panel aims for, the bounds on either side, and the gap between two. */
const USUAL = 600
const SHORTEST = 200
const LONGEST = 1000
const GAP = 8

/** The share of the values that is clipped at each end, so that a few outliers do not take all the colors. */
const CLIPPED = 0.01

/** One element for each pixel: the cell that it falls in. Cells are square as far as the bounds allow. */
function panelOf<R extends number, C extends number>(a: Mat<R, C>): Mat<number, number> {
  const zoom = Math.ceil(USUAL / Math.max(a.rows, a.cols))
  const [height, width] = [a.rows, a.cols].map((cells) => Math.min(Math.max(cells * zoom, SHORTEST), LONGEST))
  return mat.init(height, width, (y, x) =>
    mat.get(a, Math.floor((y * a.rows) / height), Math.floor((x * a.cols) / width)),
  )
}

function domainOf(panel: Mat<number, number>): Vec<2> {
  const sorted = Float64Array.from(panel.data).sort()
  const between = (margin: number): Vec<2> => [sorted[margin], sorted[sorted.length - 1 - margin]]
  const [low, high] = between(Math.floor(CLIPPED * sorted.length))
  // In a sparse matrix the outliers are all there is to see.
  return low < high ? [low, high] : between(0)
}

function encodePng(picture: RgbaImage): Uint8Array {
  const { width, height } = picture
  // Each line starts with its filter, and 0 is none.
  const lines = Array.from({ length: height }, (_, y) => [
    Uint8Array.of(0),
    Uint8Array.from(image.scanLine(picture, y)),
  ])
  return Png.encode({
    chunks: [
      {
        body: { kind: 'header', value: { width, height, bitDepth: 8, colorType: 'rgba', interlace: 'none' } },
      },
      { body: { kind: 'data', value: deflateSync(Buffer.concat(lines.flat())) } },
      { body: { kind: 'end', value: {} } },
    ],
  })
}

/** Writes a PNG of two matrices side by side, on one color scale. */
export function savePicture<R extends number, C extends number>(
  original: Mat<R, C>,
  approximation: Mat<R, C>,
  path: string,
): void {
  const left = panelOf(original)
  const gap = mat.filled(left.rows, GAP, Number.NaN)
  const both = mat.hstack([left, gap, panelOf(approximation)])
  const pixels = colorize(both, viridis, { domain: domainOf(left) })
  const png = encodePng(image.from(both.cols, both.rows, pixels))
  try {
    writeFileSync(path, png)
  } catch (cause) {
    throw new Error(`cannot write ${path}`, { cause })
  }
  printField('Picture', `${path} (the original is on the left)`)
}
