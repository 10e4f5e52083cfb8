import type { Backend, Effort } from '@shapewise/kernels/internal'
import { factorizations } from './factorizations.js'
import type { Library } from './library.js'
import { products } from './products.js'

/** The sides of the smallest square matrices for which a native call is quicker than the SIMD kernels. */
export interface Thresholds {
  readonly product: number
  readonly factorization: number
}

export function backendOf(
  library: Library,
  least: Thresholds = { product: 48, factorization: 128 },
): Backend {
  const threads = library.countThreads()
  return Object.assign(factorizations(library, least.factorization) ?? {}, products(library, least.product), {
    info: { name: 'blas' as const, ...(threads === undefined ? {} : { threads }), library: library.name },
    gains: ({ multiplications }: Effort) => multiplications >= least.product ** 3,
  })
}
