// The vector and matrix-vector kernels in plain JavaScript. kernels.ts documents them.
import type { Arena } from '../memory/arena.js'
import type { VectorKernels } from './kernels.js'

export function plainVectorKernels({ f64: heap }: Arena): VectorKernels {
  function axpy(n: number, alpha: number, x: number, y: number): void {
    for (let i = 0; i < n; i++) heap[y + i] += alpha * heap[x + i]
  }

  function scal(n: number, alpha: number, x: number): void {
    for (let i = 0; i < n; i++) heap[x + i] *= alpha
  }

  function divide(n: number, divisor: number, x: number): void {
    for (let i = 0; i < n; i++) heap[x + i] /= divisor
  }

  function dot(n: number, x: number, y: number): number {
    let sum = 0
    for (let i = 0; i < n; i++) sum += heap[x + i] * heap[y + i]
    return sum
  }

  function sumAbs(n: number, x: number): number {
    let sum = 0
    for (let i = 0; i < n; i++) sum += Math.abs(heap[x + i])
    return sum
  }

  function maxAbs(n: number, x: number): number {
    let largest = 0
    for (let i = 0; i < n; i++) largest = Math.max(largest, Math.abs(heap[x + i]))
    return largest
  }

  function indexOfLargest(n: number, x: number): number {
    const largest = maxAbs(n, x)
    let i = 0
    while (Math.abs(heap[x + i]) < largest) i++
    return i
  }

  function copy(n: number, x: number, incx: number, y: number, incy: number): void {
    for (let i = 0; i < n; i++) heap[y + i * incy] = heap[x + i * incx]
  }

  function swap(n: number, x: number, incx: number, y: number, incy: number): void {
    for (; n > 0; n--, x += incx, y += incy) {
      const held = heap[x]
      heap[x] = heap[y]
      heap[y] = held
    }
  }

  function gemvT(
    m: number,
    n: number,
    alpha: number,
    a: number,
    lda: number,
    x: number,
    y: number,
    incy: number,
  ): void {
    for (let j = 0; j < n; j++) heap[y + j * incy] += alpha * dot(m, a + j * lda, x)
  }

  function ger(
    m: number,
    n: number,
    alpha: number,
    x: number,
    y: number,
    incy: number,
    a: number,
    lda: number,
  ): void {
    for (let j = 0; j < n; j++) axpy(m, alpha * heap[y + j * incy], x, a + j * lda)
  }

  return { axpy, copy, divide, dot, gemvT, ger, indexOfLargest, maxAbs, scal, sumAbs, swap }
}
