import {
  type Colormap,
  cividis,
  coolwarm,
  gray,
  inferno,
  magma,
  plasma,
  rainbow,
  turbo,
  viridis,
} from '@shapewise/color'

const named = { viridis, magma, inferno, plasma, cividis, turbo, coolwarm, rainbow, gray }

export const colormaps: readonly Colormap[] = Object.values(named)
export const colormapNames: readonly string[] = Object.keys(named)
