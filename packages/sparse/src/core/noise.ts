import { uniformSource } from '@shapewise/kernels/internal'

/** Fills `x` with numbers between -1 and 1 that depend on the seed alone, so that every run gives the same result. */
export function fillWithNoise(x: Float64Array, seed: number): Float64Array {
  const uniform = uniformSource(seed)
  for (let i = 0; i < x.length; i++) x[i] = 2 * uniform() - 1
  return x
}
