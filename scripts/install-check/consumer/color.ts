import { colorize, viridis } from '@shapewise/color'

export const pixels = colorize([0, 1], viridis)
console.log(pixels.join()) // => 68,1,84,255,253,231,37,255

// @ts-expect-error a domain has two ends
export const mistake = (): unknown => colorize([0, 1], viridis, { domain: [0] })
