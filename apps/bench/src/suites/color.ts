import { colorize, magma, viridis } from '@shapewise/color'
import { interpolateViridis } from 'd3-scale-chromatic'
import type { Race, Suite } from '../suite.js'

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

function useOtherInputs(): void {
  const numbers = Array.from({ length: 5000 }, (_, i) => i % 251)
  const kinds = [Float64Array, Float32Array, Uint8Array, Int16Array, Uint32Array]
  for (let round = 0; round < 20; round++) {
    for (const values of [numbers, ...kinds.map((kind) => new kind(numbers))]) colorize(values, magma)
    colorize({ rows: 50, cols: 100, data: numbers.map(Math.sqrt) }, magma, { scale: 'log' })
  }
}

function race(name: string, asMatrix: boolean): Race {
  return {
    name,
    target: 20,
    prepare() {
      const length = width * height
      const lines = Float32Array.from({ length }, (_, i) => wave(i % width, Math.floor(i / width)))
      const columns = Float32Array.from({ length }, (_, i) => wave(Math.floor(i / height), i % height))
      const values = asMatrix ? { rows: height, cols: width, data: columns } : lines
      const [out, theirs] = [new Uint8ClampedArray(4 * length), new Uint8ClampedArray(4 * length)]
      const expected = paintWithD3(lines, new Uint8ClampedArray(4 * length))
      return {
        ours: {
          run(times) {
            for (let i = 0; i < times; i++) colorize(values, viridis, { domain: [low, high], out })
            return out
          },
        },
        peers: [
          {
            name: 'd3-scale-chromatic',
            run(times) {
              for (let i = 0; i < times; i++) paintWithD3(lines, theirs)
              return theirs
            },
          },
        ],
        check(pixels: Uint8ClampedArray) {
          const wrong = expected.findIndex((byte, i) => byte !== pixels[i])
          if (wrong >= 0) throw new Error(`byte ${wrong} is ${pixels[wrong]}, not ${expected[wrong]}`)
        },
      }
    },
  }
}

const suite: Suite = () => {
  useOtherInputs()
  return [race('colorize 1280x720', false), race('colorize 1280x720, from a Mat', true)]
}

export default suite
