// The vector and matrix-vector kernels in plain JavaScript. kernels.ts documents them.
import { heap } from './heap.js'

export function axpy(n: number, alpha: number, x: number, y: number): void {
  const h = heap
  for (let i = 0; i < n; i++) h[y + i] += alpha * h[x + i]
}

export function scal(n: number, alpha: number, x: number): void {
  const h = heap
  for (let i = 0; i < n; i++) h[x + i] *= alpha
}

export function divide(n: number, divisor: number, x: number): void {
  const h = heap
  for (let i = 0; i < n; i++) h[x + i] /= divisor
}

export function dot(n: number, x: number, y: number): number {
  const h = heap
  let sum = 0
  for (let i = 0; i < n; i++) sum += h[x + i] * h[y + i]
  return sum
}

export function sumAbs(n: number, x: number): number {
  const h = heap
  let sum = 0
  for (let i = 0; i < n; i++) sum += Math.abs(h[x + i])
  return sum
}

export function maxAbs(n: number, x: number): number {
  const h = heap
  let largest = 0
  for (let i = 0; i < n; i++) largest = Math.max(largest, Math.abs(h[x + i]))
  return largest
}

export function indexOfLargest(n: number, x: number): number {
  const largest = maxAbs(n, x)
  let i = 0
  while (Math.abs(heap[x + i]) < largest) i++
  return i
}

export function copy(n: number, x: number, incx: number, y: number, incy: number): void {
  const h = heap
  for (let i = 0; i < n; i++) h[y + i * incy] = h[x + i * incx]
}

export function swap(n: number, x: number, incx: number, y: number, incy: number): void {
  const h = heap
  for (; n > 0; n--, x += incx, y += incy) {
    const held = h[x]
    h[x] = h[y]
    h[y] = held
  }
}

export function gemvT(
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

export function ger(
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
