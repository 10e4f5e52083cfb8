import { ArgumentError, type Vec } from '@shapewise/dim'
import { type Color, clampUnit, copyColor, toRgbaWord, writePixel } from './color.js'

/**
 * Any function from a position, 0 to 1, to a color. The maps of this package clamp the position, refuse NaN
 * with an {@link ArgumentError}, and return a new array each time.
 */
export type Colormap<C extends Color = Color> = (t: number) => C

/** What is known of a map that this package made, and whose colors therefore never change. */
interface Traits {
  /** The number of equal, flat bands, unless the map is smooth. */
  readonly bands: number | undefined
  table?: Int32Array
}

const traits = /* @__PURE__ */ new WeakMap<Colormap, Traits>()

/** With this many, neighboring samples differ by one level even if a channel crosses its whole range 16 times. */
const smoothSamples = 4096
const maxBands = 65536

function checkMap(operation: string, map: Colormap): void {
  if (typeof map !== 'function') throw new ArgumentError(operation, 'a colormap, such as viridis', map)
}

/** Makes a map of a function whose colors never change. */
export function define<C extends Color>(name: string, colorAt: Colormap<C>, bands?: number): Colormap<C> {
  const map = (t: number): C => {
    if (typeof t !== 'number' || Number.isNaN(t)) throw new ArgumentError(name, 'a position from 0 to 1', t)
    return colorAt(clampUnit(t))
  }
  traits.set(map, { bands })
  return map
}

export function defineBands<C extends Color>(
  name: string,
  count: number,
  band: (i: number) => C,
): Colormap<C> {
  return define(name, (t) => band(Math.min(Math.floor(t * count), count - 1)), count)
}

/** A color as one element of an `Int32Array` over RGBA bytes, in this machine's byte order. */
export function toWord(operation: string, color: Color): number {
  const bytes = new Uint8ClampedArray(4)
  writePixel(bytes, 0, toRgbaWord(operation, color))
  return new Int32Array(bytes.buffer)[0]
}

/** The map as equal bins of words. A banded map gets a bin for each band, so that its edges stay exact. */
export function lookupTable(operation: string, map: Colormap): Int32Array {
  checkMap(operation, map)
  const known = traits.get(map)
  if (known?.table) return known.table
  const count = known?.bands ?? smoothSamples
  const bytes = new Uint8ClampedArray(4 * count)
  for (let i = 0; i < count; i++) {
    const t = i === 0 ? 0 : i === count - 1 ? 1 : (i + 0.5) / count
    writePixel(bytes, 4 * i, toRgbaWord(operation, map(t)))
  }
  const table = new Int32Array(bytes.buffer)
  if (known) known.table = table
  return table
}

/**
 * The same map, run from its end to its start.
 *
 * @throws {@link ArgumentError} if `map` is not a function.
 * @example
 * ```ts
 * import { gray, reversed, toHex } from '@shapewise/color'
 *
 * console.log(toHex(reversed(gray)(0))) // => #ffffff
 * ```
 */
export function reversed<C extends Color>(map: Colormap<C>): Colormap<C> {
  checkMap('reversed', map)
  const known = traits.get(map)
  const mirror: Colormap<C> = (t) => map(1 - t)
  if (!known) return mirror
  const { bands } = known
  return bands ? defineBands('reversed', bands, (i) => mirror((i + 0.5) / bands)) : define('reversed', mirror)
}

/** A plain array with as many channels as C has. */
type Plain<C extends Color> = C extends { length: 3 } ? Vec<3> : Vec<4>

/**
 * A map cut into equal bands of flat color, the first and last of which have the colors of its two ends.
 * A position on an edge belongs to the band above.
 *
 * @throws {@link ArgumentError} unless `count` is a whole number from 1 to 65,536 and the map gives colors.
 * @example
 * ```ts
 * import { banded, viridis } from '@shapewise/color'
 *
 * const contours = banded(viridis, 10)
 * ```
 */
export function banded<C extends Color>(map: Colormap<C>, count: number): Colormap<Plain<C>> {
  checkMap('banded', map)
  if (!Number.isInteger(count) || count < 1 || count > maxBands) {
    throw new ArgumentError('banded', `a count of bands from 1 to ${maxBands}`, count)
  }
  const bands = Array.from({ length: count }, (_, i) =>
    copyColor('banded', map(count === 1 ? 0.5 : i / (count - 1))),
  )
  return defineBands('banded', count, (i) => bands[i].slice() as Plain<C>)
}
