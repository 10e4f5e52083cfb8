// Products of any size, on whichever kernels are in use. `out` may be one of the inputs.
import type { MatData } from '@shapewise/dim'
import { isFloat32 } from '../core/storage.js'
import { APPLY_MODULE, PRODUCT_MODULE } from './binaries.generated.js'
import { heap, RESERVED, reserve, simdKernels } from './heap.js'
import type { ApplyKernels, ProductKernels } from './kernels.js'
import { plainApplyKernels, plainProductKernels } from './plain-product.js'

export function copyOut(from: Float64Array | Float32Array, at: number, length: number, out: MatData): void {
  if (length > 64 && !Array.isArray(out)) out.set(from.subarray(at, at + length))
  else for (let i = 0; i < length; i++) out[i] = from[at + i]
}

/**
 * A · B, where A is m by k and B is k by n. Two `Float32Array`s are multiplied in 32 bits. Without `out` the
 * result is a new typed array, which saves the clearing that an `out` has had.
 */
export function multiply(m: number, k: number, n: number, a: MatData, b: MatData, out?: MatData): MatData {
  // Room for 64 bits either way: the plain set has no 32-bit kernel, and it may take over at any growth.
  reserve('mat.mul', m * k + k * n + m * n)
  const simd = simdKernels<ProductKernels>(PRODUCT_MODULE)?.multiply
  const size = simd && a instanceof Float32Array && b instanceof Float32Array ? 4 : 8
  const view = size === 4 ? new Float32Array(heap.buffer) : heap
  const left = (8 / size) * RESERVED
  const right = left + m * k
  const result = right + k * n
  view.set(a, left)
  view.set(b, right)
  if (simd && k > 0) simd(size, m, n, k, left, right, result)
  else {
    view.fill(0, result, result + m * n)
    plainProductKernels.gemm(false, false, m, n, k, 1, left, m, right, k, result, m)
  }
  if (out === undefined) {
    const product = view.subarray(result, result + m * n)
    return isFloat32(a) ? new Float32Array(product) : new Float64Array(product)
  }
  copyOut(view, result, m * n, out)
  return out
}

/** The elements of A that pass through the heap at a time: few enough to be used while still in L2. */
const CHUNK = 16384

/** out = A · v, where A is m by n. */
export function multiplyVector(m: number, n: number, a: MatData, v: ArrayLike<number>, out: MatData): void {
  const width = Array.isArray(a) ? n : Math.min(n, 4 * Math.ceil(CHUNK / 4 / m))
  reserve('mat.apply', m * width + m + n)
  const kernels = simdKernels<ApplyKernels>(APPLY_MODULE) ?? plainApplyKernels
  const y = RESERVED + m * width
  const x = y + m
  heap.set(v, x)
  heap.fill(0, y, x)
  for (let j = 0; j < n; j += width) {
    heap.set(width < n ? (a as Float64Array).subarray(j * m, (j + width) * m) : a, RESERVED)
    kernels.gemv(m, Math.min(width, n - j), 1, RESERVED, m, x + j, 1, y)
  }
  copyOut(heap, y, m, out)
}
