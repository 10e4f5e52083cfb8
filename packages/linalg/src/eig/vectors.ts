// The last steps to the eigenvectors of a general matrix.
import { norm2 } from '../kernels/norm.js'
import { allocateZeros, type Workspace } from '../kernels/workspace.js'
import type { Parts } from './complex.js'

/** Gives a vector length 1, and turns it in the complex plane until its largest element is real and positive. */
function normalize(w: Workspace, n: number, re: number, im: number): void {
  const { heap, kernels } = w
  const inverse = 1 / Math.hypot(norm2(w, n, re), norm2(w, n, im))
  kernels.scal(n, inverse, re)
  kernels.scal(n, inverse, im)
  const square = (i: number): number => heap[re + i] * heap[re + i] + heap[im + i] * heap[im + i]
  let largest = 0
  for (let i = 1; i < n; i++) if (square(i) > square(largest)) largest = i
  const modulus = Math.sqrt(square(largest))
  kernels.rot(n, re, im, 1, heap[re + largest] / modulus, heap[im + largest] / modulus)
  heap[im + largest] = 0
  // Adding 0 turns -0 into 0, so that the imaginary part of a real vector compares equal to zeros.
  for (let i = 0; i < n; i++) heap[im + i] += 0
}

/** Replaces the vectors X of the Schur form by unit vectors along D·Z·X. Takes n² of scratch. */
export function transformVectors(w: Workspace, n: number, d: readonly number[], z: number, x: Parts): void {
  const { heap, kernels } = w
  for (const part of x) {
    const product = allocateZeros(w, n * n)
    kernels.gemm(false, false, n, n, n, 1, z, n, part, n, product, n)
    for (let j = 0; j < n * n; j += n) {
      for (let i = 0; i < n; i++) heap[part + i + j] = d[i] * heap[product + i + j]
    }
    w.top = product
  }
  for (let j = 0; j < n * n; j += n) normalize(w, n, x[0] + j, x[1] + j)
}

/** Whether A·v = λ·v holds to rounding for each of the unit vectors. Takes n² of scratch. */
export function residualsAreSmall(
  w: Workspace,
  n: number,
  a: number,
  values: Parts,
  vectors: Parts,
): boolean {
  const { heap, kernels } = w
  let norm = 0
  for (let j = 0; j < n; j++) norm = Math.max(norm, kernels.sumAbs(n, a + j * n))
  return vectors.every((part, p) => {
    const residuals = allocateZeros(w, n * n)
    kernels.gemm(false, false, n, n, n, 1, a, n, part, n, residuals, n)
    let worst = 0
    for (let j = 0; j < n; j++) {
      const residual = residuals + j * n
      kernels.axpy(n, -heap[values[0] + j], part + j * n, residual)
      kernels.axpy(n, (p === 0 ? 1 : -1) * heap[values[1] + j], vectors[1 - p] + j * n, residual)
      worst = Math.max(worst, kernels.sumAbs(n, residual))
    }
    w.top = residuals
    return worst <= 8 * n * Number.EPSILON * norm
  })
}
