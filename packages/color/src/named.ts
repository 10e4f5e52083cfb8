import type { Vec } from '@shapewise/dim'

type Opaque = 'black' | 'gray' | 'white' | 'red' | 'green' | 'blue' | 'cyan' | 'magenta' | 'yellow'

/** The corners of the RGB cube, its center and `transparent`, all frozen. `green` is what CSS calls lime. */
export const colors: Readonly<Record<Opaque, Readonly<Vec<3>>> & { transparent: Readonly<Vec<4>> }> =
  /* @__PURE__ */ (() =>
    Object.freeze({
      black: Object.freeze([0, 0, 0] as const),
      gray: Object.freeze([0.5, 0.5, 0.5] as const),
      white: Object.freeze([1, 1, 1] as const),
      red: Object.freeze([1, 0, 0] as const),
      green: Object.freeze([0, 1, 0] as const),
      blue: Object.freeze([0, 0, 1] as const),
      cyan: Object.freeze([0, 1, 1] as const),
      magenta: Object.freeze([1, 0, 1] as const),
      yellow: Object.freeze([1, 1, 0] as const),
      transparent: Object.freeze([0, 0, 0, 0] as const),
    }))()
