// The eigenvalues and eigenvectors of a matrix T in real Schur form. The vector x of λ is zero below λ's own
// block, and back substitution in (T - λ)·x = 0 gives the rest, one diagonal block at a time.

import { allocateZeros, type Workspace } from '@shapewise/kernels/internal'
import {
  type Complex,
  complex,
  divide,
  magnitude,
  type Parts,
  subtractProduct,
} from '../../primitives/complex.js'

/** A vector is scaled back when an element passes this. With the least pivot below, no step can overflow. */
const MAX_ELEMENT = 1e20
const MIN_PIVOT = 1e-100

/** Takes 2n elements. In a conjugate pair, the value with the positive imaginary part comes first. */
export function triangularValues(w: Workspace, n: number, t: number): Parts {
  const { heap } = w
  const re = allocateZeros(w, n)
  const im = allocateZeros(w, n)
  w.kernels.copy(n, t, n + 1, re, 1)
  for (let k = 0; k < n - 1; k++) {
    const below = heap[t + k + 1 + k * n]
    if (below === 0) continue
    heap[im + k] = Math.sqrt(-below * heap[t + k + (k + 1) * n])
    heap[im + k + 1] = -heap[im + k]
  }
  return { re, im }
}

/** A repeated eigenvalue makes a pivot vanish. Raising it to `least` changes T by no more than rounding has. */
function asPivot(z: Complex, least: number): Complex {
  return magnitude(z) < least ? complex(least) : z
}

/** a·x + b·y = right. */
interface Equation {
  readonly a: Complex
  readonly b: Complex
  readonly right: Complex
}

/** Gaussian elimination on two equations, with partial pivoting. */
function solvePair(upper: Equation, lower: Equation, least: number): [x: Complex, y: Complex] {
  if (magnitude(upper.a) < magnitude(lower.a)) return solvePair(lower, upper, least)
  const pivot = asPivot(upper.a, least)
  const multiple = divide(lower.a, pivot)
  const y = divide(
    subtractProduct(lower.right, multiple, upper.right),
    asPivot(subtractProduct(lower.b, multiple, upper.b), least),
  )
  return [divide(subtractProduct(upper.right, upper.b, y), pivot), y]
}

/** Writes the vector of value k over the zeros at x, and if it is complex its imaginary part in the next column. */
function backSubstitute(
  { heap, kernels }: Workspace,
  n: number,
  t: number,
  values: Parts,
  k: number,
  x: number,
  floor: number,
): void {
  const value = complex(heap[values.re + k], heap[values.im + k])
  const real = value.im === 0
  const least = Math.max(floor, Number.EPSILON * magnitude(value))
  const element = (i: number, j: number): Complex => complex(heap[t + i + j * n])
  const right = (i: number): Complex => complex(heap[x + i], real ? 0 : heap[x + n + i])

  /** Puts the part of x that starts at row i in place, and moves its terms to the right-hand side above. */
  function substitute(i: number, solution: readonly Complex[], scale: number): void {
    if (scale !== 1) kernels.scal(real ? n : 2 * n, scale, x)
    for (let j = 0; j < solution.length; j++) {
      const column = t + (i + j) * n
      heap[x + i + j] = scale * solution[j].re
      kernels.axpy(i, -heap[x + i + j], column, x)
      if (real) continue
      heap[x + n + i + j] = scale * solution[j].im
      kernels.axpy(i, -heap[x + n + i + j], column, x + n)
    }
  }

  // The block [[re, b], [c, re]] has the vector (b, i·im).
  const own = real ? [complex(1)] : [element(k, k + 1), complex(0, value.im)]
  substitute(k, own, 1 / largest(own))
  for (let i = k - 1; i >= 0; i--) {
    const last = i
    if (heap[values.im + last] < 0) i--
    const shifted = complex(heap[t + i + i * n] - value.re, -value.im)
    const solution =
      i === last
        ? [divide(right(i), asPivot(shifted, least))]
        : solvePair(
            { a: shifted, b: element(i, last), right: right(i) },
            { a: element(last, i), b: shifted, right: right(last) },
            least,
          )
    const size = largest(solution)
    substitute(i, solution, size > MAX_ELEMENT ? 1 / size : 1)
  }
}

/** The larger magnitude in a block's one or two elements. */
function largest(block: readonly Complex[]): number {
  return Math.max(magnitude(block[0]), magnitude(block[block.length - 1]))
}

/** Writes the vectors, of any length, over the zeros at `x`: packed as vectors.ts describes. */
export function triangularVectors(w: Workspace, n: number, t: number, values: Parts, x: number): void {
  const floor = MIN_PIVOT * (w.kernels.maxAbs(n * n, t) || 1)
  for (let k = 0; k < n; k++) {
    if (w.heap[values.im + k] >= 0) backSubstitute(w, n, t, values, k, x + k * n, floor)
  }
}
