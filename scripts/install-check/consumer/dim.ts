import { dim, type Mul, mod, type Sized, sized, sizedZeros } from '@shapewise/dim'

export const samples = dim('samples', 3)
export const signal = sized([1, 2, 3], samples)
export const frame: Sized<Uint8Array, Mul<1280, 720>> = sizedZeros(Uint8Array, 921600)
export const inverse = mod.inverse(mod.of(3, 7))
console.log(`${signal.length} ${frame.length} ${inverse.value}`) // => 3 921600 5

// @ts-expect-error a size is never negative
export const mistake = (): unknown => sized([], -1)
