// Thick-restart Lanczos (Wu and Simon, 2000), which finds the largest eigenvalues of a symmetric operator.
//
// The basis starts with the locked vectors, which are finished and are only kept out of the rest. Then come the
// Ritz vectors that the last restart kept, and then the direction in which the space grows next.
import { eigh } from '@shapewise/linalg'
import { fillWithNoise } from '../core/noise.js'
import type { Basis } from '../krylov/basis.js'
import type { Product } from '../krylov/operator.js'
import type { Space } from '../krylov/space.js'

/** The best guess at an eigenvalue, whose vector is in the basis. */
export interface Ritz {
  readonly value: number
  /** The length of its residual, which lies along the next direction. It has a sign. */
  readonly coupling: number
}

/** How many vectors the space grows to, beside the locked ones. */
export function sizeFor(wanted: number): number {
  return Math.max(20, 2 * wanted + 12)
}

export class Lanczos {
  locked = 0
  /** Largest first. */
  ritz: Ritz[] = []
  /** The least and the greatest Ritz value since the last start. */
  lowest = 0
  highest = 0
  steps = 0
  private seed = 0

  constructor(
    private readonly space: Space,
    private readonly basis: Basis,
  ) {}

  /** Forgets the space, and starts from the sum of its first `count` Ritz vectors, or from noise for 0. */
  start(count: number): void {
    const used = Math.min(count, this.ritz.length)
    this.basis.rotate(this.locked, used, 1, new Float64Array(used).fill(1))
    if (this.basis.orthonormalize(this.locked) === 0) this.injectNoise(this.locked)
    this.ritz = []
    this.lowest = Infinity
    this.highest = -Infinity
  }

  /** Makes the first Ritz vector the last locked one. */
  lock(): void {
    this.ritz.shift()
    this.locked++
  }

  /** Grows the space, and then cuts it back to its best vectors: the `wanted` ones and some more. */
  cycle(apply: Product, wanted: number): void {
    const { space, basis, locked, ritz } = this
    const size = Math.max(sizeFor(wanted), ritz.length + 1)
    const projected = new Float64Array(size * size)
    const set = (i: number, j: number, value: number): void => {
      projected[i + j * size] = projected[j + i * size] = value
    }
    for (const [i, { value, coupling }] of ritz.entries()) {
      set(i, i, value)
      set(i, ritz.length, coupling)
    }
    let beta = 0
    for (let j = ritz.length; j < size; j++, this.steps++) {
      const x = basis.vector(locked + j)
      const y = basis.vector(locked + j + 1)
      apply(x, y)
      // With the two large parts gone, one pass over the whole basis is nearly always enough.
      if (beta > 0) space.combine(-beta, basis.vector(locked + j - 1), 1, y)
      const alpha = space.dot(x, y)
      space.combine(-alpha, x, 1, y)
      beta = basis.orthonormalize(locked + j + 1)
      if (beta === 0) this.injectNoise(locked + j + 1)
      set(j, j, alpha)
      if (j + 1 < size) set(j, j + 1, beta)
    }

    const { values, vectors } = eigh({ rows: size, cols: size, data: projected })
    const kept = wanted + Math.floor((size - wanted) / 3)
    const weights = new Float64Array(size * kept)
    this.ritz = []
    for (let k = 0; k < kept; k++) {
      const from = size - 1 - k
      for (let i = 0; i < size; i++) weights[i + k * size] = vectors.data[i + from * size]
      this.ritz.push({ value: values[from], coupling: beta * weights[size - 1 + k * size] })
    }
    basis.rotate(locked, size, kept, weights)
    basis.vector(locked + kept).set(basis.vector(locked + size))
    this.lowest = Math.min(this.lowest, values[0])
    this.highest = Math.max(this.highest, values[size - 1])
  }

  private injectNoise(j: number): void {
    fillWithNoise(this.basis.vector(j), this.seed++)
    this.basis.orthonormalize(j)
  }
}
