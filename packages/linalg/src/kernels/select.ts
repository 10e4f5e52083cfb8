// Puts together the whole set of kernels that is in use.
import { FACTOR_MODULE } from './binaries.generated.js'
import { instantiate, startSimd, useKernels } from './heap.js'
import type { FactorKernels, Kernels } from './kernels.js'
import { plainProductKernels } from './plain-product.js'
import { rot, rotateColumns } from './plain-rotation.js'
import { axpy, copy, dot, gemvT, ger, maxAbs, scal, sumAbs, swap } from './plain-vector.js'

const plainFactorKernels: FactorKernels = {
  axpy,
  copy,
  dot,
  gemvT,
  ger,
  maxAbs,
  rot,
  rotateColumns,
  scal,
  sumAbs,
  swap,
}

let selected: Kernels
/** What `selected` was made for. `useKernels` replaces the memory, and the kernels are bound to it. */
let selectedFor: ReturnType<typeof startSimd> | undefined

export function selectKernels(): Kernels {
  const simd = startSimd()
  if (simd === selectedFor) return selected
  try {
    selected = simd
      ? { ...simd.product, ...instantiate<FactorKernels>(FACTOR_MODULE, simd.memory) }
      : { ...plainProductKernels, ...plainFactorKernels }
  } catch {
    // A platform may take one module and refuse a second.
    useKernels('plain')
    return selectKernels()
  }
  selectedFor = simd
  return selected
}
