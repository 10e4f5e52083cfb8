import type { Backend } from '@shapewise/kernels/internal'
import { factorizations } from './factorizations.js'
import type { Library } from './library.js'
import { products } from './products.js'

/** The sides of the smallest square matrices for which a native call is quicker than the SIMD kernels. */
export interface Thresholds {
  readonly product: number
  readonly factorization: number
}

export function backendOf(library: Library, least: Thresholds = { product: 32, factorization: 96 }): Backend {
  const threads = library.countThreads()
  return Object.assign(factorizations(library, least.factorization) ?? {}, products(library, least.product), {
    info: { name: 'blas' as const, ...(threads === undefined ? {} : { threads }), library: library.name },
    minElements: 3 * least.product ** 2,
  })
}
