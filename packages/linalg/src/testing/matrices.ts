// Seeded families of test matrices.
import { at, build, diagonal, identity, type Matrix, product, scaled, transposed } from './reference.js'

/** Uniform numbers between -1 and 1, from a Lehmer generator. */
export function randomSource(seed: number): () => number {
  let state = (Math.imul(seed + 1, 0x9e3779b1) >>> 2) + 1
  const step = () => {
    state = (state * 48271) % 2147483647
    return state / 2147483647
  }
  return () => 2 * (step() + step() * 2 ** -31) - 1
}

export function randomMatrix(rows: number, cols: number, seed = 1): Matrix {
  return build(rows, cols, randomSource(seed + 31 * rows + 1009 * cols))
}

/** A product of three random reflections. */
export function randomOrthogonal(n: number, seed = 1): Matrix {
  let q = identity(n)
  for (let step = 0; step < 3; step++) {
    const v = randomMatrix(n, 1, 3 * seed + step)
    const [before, image, squares] = [q, product(q, v), product(transposed(v), v).data[0]]
    q = build(n, n, (i, j) => at(before, i, j) - (2 * image.data[i] * v.data[j]) / squares)
  }
  return q
}

export function withSingularValues(
  rows: number,
  cols: number,
  value: (i: number) => number,
  seed = 1,
): Matrix {
  const values = Array.from({ length: Math.min(rows, cols) }, (_, i) => value(i))
  return product(randomOrthogonal(rows, seed), diagonal(values, rows, cols), randomOrthogonal(cols, seed + 1))
}

/** The mean of a matrix and its transpose, which is exactly symmetric. */
export function symmetrized(a: Matrix): Matrix {
  return build(a.rows, a.cols, (i, j) => at(a, i, j) / 2 + at(a, j, i) / 2)
}

export function withEigenvalues(n: number, value: (i: number) => number, seed = 1): Matrix {
  const q = randomOrthogonal(n, seed)
  return symmetrized(product(q, diagonal(Array.from({ length: n }, (_, i) => value(i))), transposed(q)))
}

type Family = (rows: number, cols: number, seed?: number) => Matrix

/** Families whose members have full rank. */
export const fullRankFamilies = {
  random: randomMatrix,
  graded(rows, cols, seed) {
    const a = randomMatrix(rows, cols, seed)
    return build(rows, cols, (i, j) => at(a, i, j) * 10 ** (-6 * (i / rows + j / cols)))
  },
  'ill-conditioned': (rows, cols, seed) =>
    withSingularValues(rows, cols, (i) => 10 ** ((-10 * i) / Math.min(rows, cols)), seed),
  repeated: (rows, cols, seed) => withSingularValues(rows, cols, (i) => 1 + (i % 2), seed),
  huge: (rows, cols, seed) => scaled(randomMatrix(rows, cols, seed), 1e200),
  tiny: (rows, cols, seed) => scaled(randomMatrix(rows, cols, seed), 1e-200),
} satisfies Record<string, Family>

export const families = {
  ...fullRankFamilies,
  /** Of rank ⌊min(rows, cols) / 2⌋. */
  'rank-deficient'(rows, cols, seed) {
    const rank = Math.min(rows, cols) >> 1
    return product(randomMatrix(rows, rank, seed), randomMatrix(rank, cols, (seed ?? 1) + 1))
  },
  zero: (rows, cols) => build(rows, cols, () => 0),
} satisfies Record<string, Family>

/** 0, 1, the unrolled sizes, and both sides of each block edge up to 64. */
export const EDGE_SIZES = [0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65]
