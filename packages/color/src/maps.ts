import type { Vec } from '@shapewise/dim'
import { type Colormap, define, defineBands } from './colormap.js'
import { pureHue } from './hue.js'
import * as tables from './tables.js'

function fromTable(name: string, table: string): Colormap<Vec<3>> {
  let colors: number[] | undefined
  return defineBands(name, table.length / 6, (i): Vec<3> => {
    colors ??= Array.from(table.match(/.{6}/g) ?? [], (hex) => Number.parseInt(hex, 16))
    const rgb = colors[i]
    return [(rgb >> 16) / 255, ((rgb >> 8) & 255) / 255, (rgb & 255) / 255]
  })
}

/**
 * Purple through teal to yellow, in perceptually even steps: the usual choice.
 *
 * @example
 * ```ts
 * import { toHex, viridis } from '@shapewise/color'
 *
 * console.log(toHex(viridis(0)), toHex(viridis(1))) // => #440154 #fde725
 * ```
 */
export const viridis: Colormap<Vec<3>> = /* @__PURE__ */ fromTable('viridis', tables.viridis)

/** Black through purple and pink to cream, in perceptually even steps. */
export const magma: Colormap<Vec<3>> = /* @__PURE__ */ fromTable('magma', tables.magma)

/** Black through purple and orange to pale yellow, in perceptually even steps. */
export const inferno: Colormap<Vec<3>> = /* @__PURE__ */ fromTable('inferno', tables.inferno)

/** Blue through magenta to yellow, in perceptually even steps. */
export const plasma: Colormap<Vec<3>> = /* @__PURE__ */ fromTable('plasma', tables.plasma)

/** Navy through gray to yellow, made to look nearly the same with red-green color blindness. */
export const cividis: Colormap<Vec<3>> = /* @__PURE__ */ fromTable('cividis', tables.cividis)

/** A smooth rainbow that shows fine detail. It is lightest in the middle, so it does not suit gray print. */
export const turbo: Colormap<Vec<3>> = /* @__PURE__ */ fromTable('turbo', tables.turbo)

/** Blue through light gray to red: the diverging map, for values on both sides of a middle. */
export const coolwarm: Colormap<Vec<3>> = /* @__PURE__ */ fromTable('coolwarm', tables.coolwarm)

/**
 * Black to white.
 *
 * @example
 * ```ts
 * import { gray } from '@shapewise/color'
 *
 * console.log(gray(0.5)) // => [ 0.5, 0.5, 0.5 ]
 * ```
 */
export const gray: Colormap<Vec<3>> = /* @__PURE__ */ define('gray', (t): Vec<3> => [t, t, t])

/**
 * The pure hues from blue through cyan, green and yellow to red.
 *
 * @example
 * ```ts
 * import { rainbow } from '@shapewise/color'
 *
 * console.log(rainbow(0), rainbow(1)) // => [ 0, 0, 1 ] [ 1, 0, 0 ]
 * ```
 */
export const rainbow: Colormap<Vec<3>> = /* @__PURE__ */ define('rainbow', (t) => pureHue(240 * (1 - t)))
