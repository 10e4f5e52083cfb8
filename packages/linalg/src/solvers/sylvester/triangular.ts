// Sylvester equations whose A and B are in real Schur form. Halving the larger of the two (Jonsson and Kågström,
// 2002) leaves nearly all of the work to matrix products.
import { addProduct, allocate, type Block, part, type Workspace } from '@shapewise/kernels/internal'
import { factorCompletely, solvePacked } from '../../decompositions/lu/growth.js'
import { productOf } from '../../primitives/products.js'
import { splitBetweenBlocks } from '../../primitives/quasi-triangular.js'

/** A·X + X·B = C is the continuous equation, and A·X·B - X = C the discrete one. */
export type Equation = 'continuous' | 'discrete'

/** One diagonal block of A and one of B make a linear system of up to four unknowns. */
function solveBlocks(w: Workspace, equation: Equation, a: Block, b: Block, c: Block): number {
  const { heap, kernels } = w
  const { rows: m, cols: n } = c
  const size = m * n
  const system = allocate(w, size * size)
  const x = allocate(w, size)
  // Equation i + j·m is that of element (i, j) of C, and unknown p + q·m is element (p, q) of X.
  for (let q = 0, at = system; q < n; q++) {
    for (let p = 0; p < m; p++) {
      heap[x + p + q * m] = heap[c.at + p + q * c.stride]
      for (let j = 0; j < n; j++) {
        for (let i = 0; i < m; i++) {
          const left = heap[a.at + i + p * a.stride]
          const right = heap[b.at + q + j * b.stride]
          if (equation === 'discrete') heap[at++] = left * right - (i === p && j === q ? 1 : 0)
          else heap[at++] = (j === q ? left : 0) + (i === p ? right : 0)
        }
      }
    }
  }
  const factors = factorCompletely(w, size, system)
  const pivot = Math.abs(heap[system + size * size - 1])
  if (pivot === 0) heap.fill(0, x, x + size)
  else solvePacked(w, factors, 1, x)
  for (let j = 0; j < n; j++) kernels.copy(m, x + j * m, 1, c.at + j * c.stride, 1)
  w.top = system
  return pivot
}

/**
 * Replaces C, which is not empty, with X, and returns the smallest pivot. Where one is 0, the part of X that it
 * would decide is set to 0.
 */
export function solveSchurForms(w: Workspace, equation: Equation, a: Block, b: Block, c: Block): number {
  const { top } = w
  const { rows: m, cols: n } = c
  const i = splitBetweenBlocks(w, a)
  const j = splitBetweenBlocks(w, b)
  if (i > 0 && (m >= n || j === 0)) {
    const upper = part(c, 0, 0, i, n)
    const lower = part(c, i, 0, m - i, n)
    const pivot = solveSchurForms(w, equation, part(a, i, i, m - i, m - i), b, lower)
    addProduct(
      w,
      -1,
      part(a, 0, i, i, m - i),
      equation === 'discrete' ? productOf(w, lower, b) : lower,
      upper,
    )
    w.top = top
    return Math.min(pivot, solveSchurForms(w, equation, part(a, 0, 0, i, i), b, upper))
  }
  if (j === 0) return solveBlocks(w, equation, a, b, c)
  const left = part(c, 0, 0, m, j)
  const right = part(c, 0, j, m, n - j)
  const pivot = solveSchurForms(w, equation, a, part(b, 0, 0, j, j), left)
  addProduct(w, -1, equation === 'discrete' ? productOf(w, a, left) : left, part(b, 0, j, j, n - j), right)
  w.top = top
  return Math.min(pivot, solveSchurForms(w, equation, a, part(b, j, j, n - j, n - j), right))
}
