// The last steps to the eigenvectors of a general matrix. Until the end they are packed into one real matrix, as
// in LAPACK: the two columns of a conjugate pair hold the real and the imaginary part of its first vector.

import { allocate, allocateZeros, block, setProduct, type Workspace } from '@shapewise/kernels/internal'
import type { Parts } from '../../primitives/complex.js'
import { norm2 } from '../../primitives/norm.js'

const STRIP_WIDTH = 128

/** Gives a vector length 1, and turns it in the complex plane until its largest element is real and positive. */
function normalize(w: Workspace, n: number, x: number, real: boolean): void {
  const { heap, kernels } = w
  const length = real ? n : 2 * n
  kernels.scal(length, 1 / norm2(w, length, x), x)
  let largest = x
  let modulus = 0
  for (let at = x; at < x + n; at++) {
    const im = real ? 0 : heap[at + n]
    const size = Math.sqrt(heap[at] * heap[at] + im * im)
    if (size <= modulus) continue
    largest = at
    modulus = size
  }
  if (real) kernels.scal(n, Math.sign(heap[largest]), x)
  else {
    kernels.rot(n, x, x + n, 1, heap[largest] / modulus, heap[largest + n] / modulus)
    heap[largest + n] = 0
  }
}

/** Replaces the vectors X of the Schur form by unit vectors along D·Z·X. */
export function transformVectors(
  w: Workspace,
  n: number,
  values: Parts,
  d: readonly number[],
  z: number,
  x: number,
): void {
  const { heap } = w
  const product = allocate(w, n * n)
  // X is zero below its first subdiagonal, so a strip of its columns needs only the leading columns of Z.
  for (let j = 0; j < n; j += STRIP_WIDTH) {
    const width = Math.min(STRIP_WIDTH, n - j)
    const depth = Math.min(n, j + width + 1)
    setProduct(w, 1, block(z, n, depth), block(x + j * n, depth, width, n), block(product + j * n, n, width))
  }
  for (let j = 0; j < n * n; j += n) {
    for (let i = 0; i < n; i++) heap[x + i + j] = d[i] * heap[product + i + j]
  }
  w.top = product
  for (let j = 0; j < n; j++) {
    const im = heap[values.im + j]
    if (im >= 0) normalize(w, n, x + j * n, im === 0)
  }
}

/** Whether A·v = λ·v holds to rounding for each of the unit vectors. */
export function residualsAreSmall(w: Workspace, n: number, a: number, values: Parts, x: number): boolean {
  const { heap, kernels } = w
  const residuals = allocate(w, n * n)
  setProduct(w, 1, block(a, n, n), block(x, n, n), block(residuals, n, n))
  let norm = 0
  let worst = 0
  for (let j = 0; j < n; j++) {
    const residual = residuals + j * n
    const im = heap[values.im + j]
    kernels.axpy(n, -heap[values.re + j], x + j * n, residual)
    kernels.axpy(n, im, x + (j + Math.sign(im)) * n, residual)
    worst = Math.max(worst, kernels.sumAbs(n, residual))
    norm = Math.max(norm, kernels.sumAbs(n, a + j * n))
  }
  w.top = residuals
  return worst <= 8 * n * Number.EPSILON * norm
}

/** Leaves the real parts of all the vectors in X, and returns their imaginary parts, which take n² elements. */
export function unpackVectors(w: Workspace, n: number, values: Parts, x: number): number {
  const { heap, kernels } = w
  const im = allocateZeros(w, n * n)
  for (let j = 0; j < n; j++) {
    if (heap[values.im + j] <= 0) continue
    const first = j * n
    const second = first + n
    kernels.axpy(n, 1, x + second, im + first)
    kernels.axpy(n, -1, x + second, im + second)
    heap.copyWithin(x + second, x + first, x + second)
  }
  return im
}
