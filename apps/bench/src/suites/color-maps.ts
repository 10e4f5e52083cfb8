import * as color from '@shapewise/color'
import * as d3 from 'd3-color'
import * as schemes from 'd3-scale-chromatic'
import { entrant, type Group, group, pool, preparedRow, type Race, row } from '../harness/index.js'

const [width, height] = [1280, 720]
const [low, high] = [-2, 2]

function wave(x: number, y: number): number {
  return Math.fround(Math.sin(x / 37) * Math.cos(y / 23) + Math.sin((x + y) / 91))
}

/** d3 gives hex text. Reading it with `parseInt` is several times quicker than with d3-color. */
function paintWithD3(values: Float32Array, pixels: Uint8ClampedArray): Uint8ClampedArray {
  for (let i = 0; i < values.length; i++) {
    const rgb = Number.parseInt(schemes.interpolateViridis((values[i] - low) / (high - low)).slice(1), 16)
    pixels[4 * i] = rgb >> 16
    pixels[4 * i + 1] = (rgb >> 8) & 255
    pixels[4 * i + 2] = rgb & 255
    pixels[4 * i + 3] = 255
  }
  return pixels
}

export function warmUp(): void {
  const numbers = Array.from({ length: 5000 }, (_, i) => i % 251)
  const kinds = [Float64Array, Float32Array, Uint8Array, Int16Array, Uint32Array]
  for (let round = 0; round < 20; round++) {
    for (const values of [numbers, ...kinds.map((kind) => new kind(numbers))])
      color.colorize(values, color.magma)
    color.colorize({ rows: 50, cols: 100, data: numbers.map(Math.sqrt) }, color.magma, { scale: 'log' })
  }
}

function race(detail: string, asMatrix: boolean): Race {
  return preparedRow('colorize', detail, () => {
    const length = width * height
    const lines = Float32Array.from({ length }, (_, i) => wave(i % width, Math.floor(i / width)))
    const columns = Float32Array.from({ length }, (_, i) => wave(Math.floor(i / height), i % height))
    const values = asMatrix ? { rows: height, cols: width, data: columns } : lines
    const [out, theirs] = [new Uint8ClampedArray(4 * length), new Uint8ClampedArray(4 * length)]
    return {
      ours: () => color.colorize(values, color.viridis, { domain: [low, high], out }),
      peers: { 'd3-scale-chromatic': () => paintWithD3(lines, theirs) },
    }
  })
}

const rgbs = pool((k): [number, number, number] => [
  (16 * k) / 255,
  (250 - 9 * k) / 255,
  ((83 * k) % 256) / 255,
])
const [hexes, packs] = [rgbs.map((rgb) => color.toHex(rgb)), rgbs.map((rgb) => color.toPacked(rgb, 'rgb'))]
const [hsls, hsvs] = [rgbs.map((rgb) => color.toHsl(rgb)), rgbs.map((rgb) => color.toHsv(rgb))]
const places = pool((k) => (k + 0.3) / 16)
const field = Float32Array.from({ length: 500_000 }, (_, i) => wave(i % 1000, Math.floor(i / 1000)))

const channels = ({ r, g, b }: d3.RGBColor): number[] => [r / 255, g / 255, b / 255]
const toD3 = (rgb: number[]): d3.RGBColor => d3.rgb(255 * rgb[0], 255 * rgb[1], 255 * rgb[2])

/** d3's colormaps give text, which a program that paints pixels must read back. */
function fromD3Text(text: string): number[] {
  const rgb = Number.parseInt(text.slice(1), 16)
  return [(rgb >> 16) / 255, ((rgb >> 8) & 255) / 255, (rgb & 255) / 255]
}

function plainToHsv(rgb: number[]): number[] {
  const max = Math.max(rgb[0], rgb[1], rgb[2])
  const range = max - Math.min(rgb[0], rgb[1], rgb[2])
  if (range === 0) return [0, 0, max]
  const sector =
    max === rgb[0]
      ? 6 + (rgb[1] - rgb[2]) / range
      : max === rgb[1]
        ? 2 + (rgb[2] - rgb[0]) / range
        : 4 + (rgb[0] - rgb[1]) / range
  return [(60 * sector) % 360, range / max, max]
}

function plainFromHsv(hsv: number[]): number[] {
  const at = (n: number): number => {
    const k = (n + hsv[0] / 60) % 6
    return hsv[2] - hsv[2] * hsv[1] * Math.max(0, Math.min(k, 4 - k, 1))
  }
  return [at(5), at(3), at(1)]
}

function plainExtent(values: Float32Array): number[] {
  let [min, max] = [Infinity, -Infinity]
  for (let i = 0; i < values.length; i++) {
    if (values[i] < min && Number.isFinite(values[i])) min = values[i]
    if (values[i] > max && Number.isFinite(values[i])) max = values[i]
  }
  return [min, max]
}

const stops = rgbs.slice(0, 5)

function plainGradient(t: number): number[] {
  const k = Math.min(Math.floor(4 * t), 3)
  const [from, to, weight] = [stops[k], stops[k + 1], 4 * t - k]
  return [
    from[0] + (to[0] - from[0]) * weight,
    from[1] + (to[1] - from[1]) * weight,
    from[2] + (to[2] - from[2]) * weight,
    1,
  ]
}

const [ourGradient, backwards, bands] = [
  color.gradient(stops),
  color.reversed(color.viridis),
  color.banded(color.viridis, 8),
]
const d3Bands = Array.from({ length: 8 }, (_, i) => schemes.interpolateViridis(i / 7))
const PLAIN = 'plain code'
const D3 = 'd3-scale-chromatic'

export default (): Group[] => [
  group('color', 'Colors and colormaps', [
    race('1280x720', false),
    race('1280x720, from a Mat', true),
    row('autoDomain', '500,000 values', () => color.autoDomain(field), {
      'a plain loop': () => plainExtent(field),
    }),
    row('viridis', 'one color', (i) => color.viridis(places[i]), {
      [D3]: (i) => fromD3Text(schemes.interpolateViridis(places[i])),
    }),
    row('reversed', 'one color', (i) => backwards(places[i]), {
      [D3]: (i) => fromD3Text(schemes.interpolateViridis(1 - places[i])),
    }),
    row('banded', 'one color', (i) => bands(places[i]), {
      [D3]: (i) => fromD3Text(d3Bands[Math.floor(8 * places[i])]),
    }),
    row('gradient', 'one color', (i) => ourGradient(places[i]), { [PLAIN]: (i) => plainGradient(places[i]) }),
    row('rainbow', 'one color', (i) => color.rainbow(places[i]), {
      'd3-color': entrant((i) => d3.hsl(240 * (1 - places[i]), 1, 0.5).rgb(), { read: channels }),
    }),
    row('fromHex', '', (i) => color.fromHex(hexes[i]), {
      'd3-color': entrant((i) => d3.rgb(hexes[i]), { read: (rgb) => [...channels(rgb), 1] }),
    }),
    row('toHex', '', (i) => color.toHex(rgbs[i]), { 'd3-color': (i) => toD3(rgbs[i]).formatHex() }),
    row('fromHsl', '', (i) => color.fromHsl(hsls[i]), {
      'd3-color': entrant((i) => d3.hsl(hsls[i][0], hsls[i][1], hsls[i][2]).rgb(), { read: channels }),
    }),
    row('toHsl', '', (i) => color.toHsl(rgbs[i]), {
      'd3-color': entrant((i) => d3.hsl(toD3(rgbs[i])), { read: ({ h, s, l }) => [h, s, l] }),
    }),
    row('fromHsv', '', (i) => color.fromHsv(hsvs[i]), { [PLAIN]: (i) => plainFromHsv(hsvs[i]) }),
    row('toHsv', '', (i) => color.toHsv(rgbs[i]), { [PLAIN]: (i) => plainToHsv(rgbs[i]) }),
    row('fromPacked', '', (i) => color.fromPacked(packs[i], 'rgb'), {
      [PLAIN]: (i) => [(packs[i] >> 16) / 255, ((packs[i] >> 8) & 255) / 255, (packs[i] & 255) / 255, 1],
    }),
    row('toPacked', '', (i) => color.toPacked(rgbs[i], 'rgb'), {
      [PLAIN]: (i) =>
        (Math.round(255 * rgbs[i][0]) << 16) |
        (Math.round(255 * rgbs[i][1]) << 8) |
        Math.round(255 * rgbs[i][2]),
    }),
  ]),
]
