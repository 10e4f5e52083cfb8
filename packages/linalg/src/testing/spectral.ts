// Matrices that are hard on a QR iteration, and measures for the factors that it finds.

import type { KernelSet } from '@shapewise/kernels'
import type { Eig } from '../decompositions/eig/eig.js'
import {
  EDGE_SIZES,
  families,
  randomMatrix,
  randomOrthogonal,
  randomSource,
  withEigenvalues,
} from './matrices.js'
import { at, build, difference, type Matrix, norm1, product, transposed } from './reference.js'

/** Adds the block edges of a reduction, whose reflectors are one shorter and two fewer than its columns. */
export const SPECTRAL_SIZES = [...EDGE_SIZES, 6, 18, 24, 25, 34, 35]

/** Sizes that fill the rotation queue and, where the product has blocks, lie on both sides of their edge. */
export const LARGE_SIZES: Record<KernelSet, number[]> = { simd: [129, 255, 256, 257], plain: [129] }

/** A size at which divide and conquer, and the iteration with many shifts, take over from the plain QR iterations. */
export const DIVIDED_SIZE = 227

/** A matrix with the same eigenvalues and singular values, in which no element is zero. */
export function disguised(a: Matrix, seed = 1): Matrix {
  const q = randomOrthogonal(a.rows, seed)
  return product(q, a, transposed(q))
}

function rescaled(a: Matrix, exponent: (i: number, j: number) => number): Matrix {
  return build(a.rows, a.cols, (i, j) => at(a, i, j) * 10 ** exponent(i / a.rows, j / a.cols))
}

type SquareFamily = (n: number, seed?: number) => Matrix

const jordan: SquareFamily = (n) => build(n, n, (i, j) => (i === j ? 2 : Number(j === i + 1)))
const quarterTurns: SquareFamily = (n) => build(n, n, (i, j) => (j === (i ^ 1) ? i - j : 0))

export const squareFamilies: Record<string, SquareFamily> = {
  ...Object.fromEntries(
    Object.entries(families).map(([name, make]) => [name, (n: number, seed?: number) => make(n, n, seed)]),
  ),
  'repeated eigenvalues': (n, seed) => withEigenvalues(n, (i) => (i % 3) - 1, seed),
  clustered: (n, seed) => withEigenvalues(n, (i) => 1 + i * Number.EPSILON, seed),
  'repeated complex pairs': (n, seed) => disguised(quarterTurns(n), seed),
  'graded upward': (n, seed) => rescaled(randomMatrix(n, n, seed), (i, j) => 20 * (i + j)),
  'graded rows': (n, seed) => rescaled(randomMatrix(n, n, seed), (i) => -30 * i),
  'graded columns': (n, seed) => rescaled(randomMatrix(n, n, seed), (_, j) => -30 * j),
  unbalanced: (n, seed) => rescaled(randomMatrix(n, n, seed), (i, j) => 100 * (i - j)),
  'sparse, from 1e-200 to 1e200'(n, seed = 1) {
    const random = randomSource(seed + n)
    return build(n, n, () => (random() < 0 ? 0 : random() * 10 ** (200 * random())))
  },
  'block diagonal'(n, seed) {
    const a = randomMatrix(n, n, seed)
    return build(n, n, (i, j) => (Math.floor(i / 7) === Math.floor(j / 7) ? at(a, i, j) : 0))
  },
  ones: (n) => build(n, n, () => 1),
  cyclic: (n) => build(n, n, (i, j) => Number(i === (j + 1) % n)),
  Jordan: jordan,
  'disguised Jordan': (n, seed) => disguised(jordan(n), seed),
  'nearly Jordan': (n) =>
    difference(
      jordan(n),
      build(n, n, (i, j) => (i - j === n - 1 ? 1e-30 : 0)),
    ),
  Wilkinson: (n) => build(n, n, (i, j) => (i === j ? Math.abs(i - (n - 1) / 2) : +(Math.abs(i - j) === 1))),
  'zero diagonal': (n) => build(n, n, (i, j) => Number(Math.abs(i - j) === 1)),
}

/** U · diag(values) · Vᵀ, from as many columns of U and rows of Vᵀ as there are values. */
export function recomposed(u: Matrix, values: readonly number[], vt: Matrix): Matrix {
  const scaled = build(u.rows, values.length, (i, j) => at(u, i, j) * values[j])
  return product(
    scaled,
    build(values.length, vt.cols, (i, j) => at(vt, i, j)),
  )
}

/** ‖A·V - V·Λ‖ over ‖A‖·‖V‖, in units of n·ε. */
export function eigenError(a: Matrix, { values, vectors }: Eig<number>): number {
  const residual = (part: Matrix, other: Matrix, sign: number): number => {
    const scaled = build(
      a.rows,
      a.cols,
      (i, j) => at(part, i, j) * values.re[j] + sign * at(other, i, j) * values.im[j],
    )
    return norm1(difference(product(a, part), scaled))
  }
  const error = residual(vectors.re, vectors.im, -1) + residual(vectors.im, vectors.re, 1)
  const size = Math.max(norm1(vectors.re), norm1(vectors.im))
  return error === 0 ? 0 : error / norm1(a) / size / (a.rows * Number.EPSILON)
}

export function largestGap(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  if (actual.length !== expected.length) throw new Error('the lengths differ')
  return Math.max(0, ...Array.from(actual, (x, i) => Math.abs(x - expected[i])))
}
