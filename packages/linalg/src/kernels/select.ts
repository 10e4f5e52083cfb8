// Puts together the whole set of kernels that is in use.
import { APPLY_MODULE, FACTOR_MODULE, PRODUCT_MODULE } from './binaries.generated.js'
import { simdKernels } from './heap.js'
import type { ApplyKernels, FactorKernels, Kernels, ProductKernels } from './kernels.js'
import { swapRows, trsm } from './plain-elimination.js'
import { plainApplyKernels, plainProductKernels } from './plain-product.js'
import { rot, rotateColumns } from './plain-rotation.js'
import {
  axpy,
  copy,
  divide,
  dot,
  gemvT,
  ger,
  indexOfLargest,
  maxAbs,
  scal,
  sumAbs,
  swap,
} from './plain-vector.js'

const plainFactorKernels: FactorKernels = {
  axpy,
  copy,
  divide,
  dot,
  gemvT,
  ger,
  indexOfLargest,
  maxAbs,
  rot,
  rotateColumns,
  scal,
  sumAbs,
  swap,
  swapRows,
  trsm,
}

let selected: Kernels
/** Those of `selected`. A new heap brings new kernels, which are bound to it. */
let selectedFactor: FactorKernels | undefined

export function selectKernels(): Kernels {
  const product = simdKernels<ProductKernels>(PRODUCT_MODULE)
  const apply = simdKernels<ApplyKernels>(APPLY_MODULE)
  // A platform may take one module and refuse the next. The last starts only if all have.
  const simd = simdKernels<FactorKernels>(FACTOR_MODULE)
  const factor = simd ?? plainFactorKernels
  if (factor !== selectedFactor) {
    selectedFactor = factor
    selected =
      simd && product && apply
        ? { ...product, ...apply, ...simd }
        : { ...plainProductKernels, ...plainApplyKernels, ...factor }
  }
  return selected
}
