import { colorize, magma, viridis } from '@shapewise/color'
import { interpolateViridis } from 'd3-scale-chromatic'
import { type Group, group, preparedRow, type Race } from '../harness/index.js'

const [width, height] = [1280, 720]
const [low, high] = [-2, 2]

function wave(x: number, y: number): number {
  return Math.fround(Math.sin(x / 37) * Math.cos(y / 23) + Math.sin((x + y) / 91))
}

/** d3 gives hex text. Reading it with `parseInt` is several times quicker than with d3-color. */
function paintWithD3(values: Float32Array, pixels: Uint8ClampedArray): Uint8ClampedArray {
  for (let i = 0; i < values.length; i++) {
    const rgb = Number.parseInt(interpolateViridis((values[i] - low) / (high - low)).slice(1), 16)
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
    for (const values of [numbers, ...kinds.map((kind) => new kind(numbers))]) colorize(values, magma)
    colorize({ rows: 50, cols: 100, data: numbers.map(Math.sqrt) }, magma, { scale: 'log' })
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
      ours: () => colorize(values, viridis, { domain: [low, high], out }),
      peers: { 'd3-scale-chromatic': () => paintWithD3(lines, theirs) },
    }
  })
}

export default (): Group[] => [
  group('color', 'Color', [race('1280x720', false), race('1280x720, from a Mat', true)]),
]
