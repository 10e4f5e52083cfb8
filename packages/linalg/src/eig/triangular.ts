// The eigenvalues and eigenvectors of a matrix T in real Schur form. The vector x of λ is zero below λ's own
// block, and back substitution in (T - λ)·x = 0 gives the rest, one diagonal block at a time.
import { allocateZeros, type Workspace } from '../kernels/workspace.js'
import { type Complex, divide, magnitude, type Parts, subtractProduct } from './complex.js'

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
  return [re, im]
}

/** A repeated eigenvalue makes a pivot vanish. Raising it to `least` changes T by no more than rounding has. */
function asPivot(z: Complex, least: number): Complex {
  return magnitude(z) < least ? [least, 0] : z
}

type Equation = readonly [first: Complex, second: Complex, right: Complex]

/** Gaussian elimination on two equations, with partial pivoting. */
function solvePair(one: Equation, other: Equation, least: number): Complex[] {
  const [upper, lower] = magnitude(one[0]) >= magnitude(other[0]) ? [one, other] : [other, one]
  const pivot = asPivot(upper[0], least)
  const multiple = divide(lower[0], pivot)
  const second = divide(
    subtractProduct(lower[2], multiple, upper[2]),
    asPivot(subtractProduct(lower[1], multiple, upper[1]), least),
  )
  return [divide(subtractProduct(upper[2], upper[1], second), pivot), second]
}

/** Takes 2n² elements. The vectors have any length. */
export function triangularVectors(w: Workspace, n: number, t: number, values: Parts): Parts {
  const { heap, kernels } = w
  const vectors: Parts = [allocateZeros(w, n * n), allocateZeros(w, n * n)]
  const floor = MIN_PIVOT * (kernels.maxAbs(n * n, t) || 1)
  const read = ([re, im]: Parts, i: number): Complex => [heap[re + i], heap[im + i]]
  const element = (i: number, j: number): Complex => [heap[t + i + j * n], 0]
  /** The first row of the block that holds row i. */
  const blockStart = (i: number): number => (heap[values[1] + i] < 0 ? i - 1 : i)

  /** Puts the part of x that starts at row i in place, and moves its terms to the right-hand side above. */
  function substitute(x: Parts, i: number, solution: Complex[]): void {
    const size = Math.max(...solution.map(magnitude))
    const scale = size > MAX_ELEMENT ? 1 / size : 1
    x.forEach((part, p) => {
      if (scale !== 1) kernels.scal(n, scale, part)
      solution.forEach((value, j) => {
        heap[part + i + j] = scale * value[p]
        if (value[p] !== 0) kernels.axpy(i, -scale * value[p], t + (i + j) * n, part)
      })
    })
  }

  for (let k = 0; k < n; k++) {
    const [re, im] = read(values, k)
    const x: Parts = [vectors[0] + k * n, vectors[1] + k * n]
    const least = Math.max(floor, Number.EPSILON * magnitude([re, im]))
    let i = blockStart(k)
    // The block [[re, b], [c, re]] has the vector (b, i·im).
    const own: Complex[] = im === 0 ? [[1, 0]] : [element(i, i + 1), [0, im]]
    const size = Math.max(...own.map(magnitude))
    substitute(
      x,
      i,
      own.map((z) => divide(z, [size, 0])),
    )
    while (i > 0) {
      const last = i - 1
      i = blockStart(last)
      const shifted: Complex = [heap[t + i + i * n] - re, -im]
      const solution =
        i === last
          ? [divide(read(x, i), asPivot(shifted, least))]
          : solvePair(
              [shifted, element(i, last), read(x, i)],
              [element(last, i), shifted, read(x, last)],
              least,
            )
      substitute(x, i, solution)
    }
  }
  return vectors
}
