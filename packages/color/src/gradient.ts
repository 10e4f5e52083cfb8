import { ArgumentError, type Vec } from '@shapewise/dim'
import { type Color, copyColor } from './color.js'
import { type Colormap, define } from './colormap.js'
import { fromHex } from './hex.js'

/** A color of a {@link gradient}, as numbers or hex text, alone or with its position from 0 to 1. */
export type Stop = Color | string | { readonly at: number; readonly color: Color | string }

interface Knot {
  readonly at: number
  readonly color: Vec<4>
}

function toKnot(stop: Stop, evenPlace: number): Knot {
  const { at, color } =
    typeof stop === 'object' && stop && 'color' in stop ? stop : { at: evenPlace, color: stop }
  const [r, g, b, a = 1] = typeof color === 'string' ? fromHex(color) : copyColor('gradient', color)
  return { at, color: [r, g, b, a] }
}

/** Weighs each end by its alpha, so that the hue of a transparent stop does not tint its neighbor. */
function blend(from: Vec<4>, to: Vec<4>, t: number): Vec<4> {
  const alpha = from[3] + (to[3] - from[3]) * t
  const weight = alpha === 0 ? t : (to[3] * t) / alpha
  const rest = 1 - weight
  return [
    from[0] * rest + to[0] * weight,
    from[1] * rest + to[1] * weight,
    from[2] * rest + to[2] * weight,
    alpha,
  ]
}

/**
 * A map that blends from stop to stop in sRGB, as a CSS gradient does. Stop i of n that has no position lies
 * at i / (n - 1). Two stops at one position make a hard edge.
 *
 * @throws {@link ArgumentError} if there is no stop, a color is bad, or the positions do not rise within 0 to 1.
 * @example
 * ```ts
 * import { colors, gradient } from '@shapewise/color'
 *
 * const heat = gradient([colors.black, { at: 0.8, color: '#f60' }, [1, 1, 0.9]])
 * ```
 */
export function gradient(stops: readonly Stop[]): Colormap<Vec<4>> {
  if (!Array.isArray(stops) || stops.length === 0) {
    throw new ArgumentError('gradient', 'an array of at least one stop', stops)
  }
  const knots = Array.from(stops, (stop, i) => toKnot(stop, i / Math.max(stops.length - 1, 1)))
  knots.forEach(({ at }, i) => {
    const least = i === 0 ? 0 : knots[i - 1].at
    if (typeof at !== 'number' || !(at >= least && at <= 1)) {
      throw new ArgumentError('gradient', `stop ${i} at a position from ${least} to 1`, at)
    }
  })
  const places = Float64Array.from(knots, ({ at }) => at)
  const colors = knots.map(({ color }) => color)
  return define('gradient', (t): Vec<4> => {
    let next = 0
    while (next < places.length && places[next] <= t) next++
    if (next === 0 || next === places.length) return [...colors[Math.max(next - 1, 0)]]
    const start = places[next - 1]
    return blend(colors[next - 1], colors[next], (t - start) / (places[next] - start))
  })
}
