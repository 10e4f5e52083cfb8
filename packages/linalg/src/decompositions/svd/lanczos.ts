// The leading singular triplets by block Lanczos bidiagonalization with thick restarts (Baglama and Reichel, 2006).
// Orthonormal bases U and V grow a block at a time, so that A·V = U·B for a small upper triangular B. The singular
// triplets of B give those of A. When the bases are full, the best of them are kept as the start of the next ones.
import {
  allocate,
  allocateZeros,
  type Block,
  block,
  normalSource,
  part,
  type RandomSource,
  setThinProduct,
  transposed,
  type Workspace,
} from '@shapewise/kernels/internal'
import { norm2 } from '../../primitives/norm.js'
import { productOf } from '../../primitives/products.js'
import { copyOf } from '../../primitives/transfer.js'
import { factorSvd } from './factor.js'

/** Positions of k singular values, and of their left and right vectors, as whole columns. */
export interface Triplets {
  readonly s: number
  readonly u: number
  readonly v: number
}

/** The columns of a block. One pass over A serves them all, and a value is found with up to this many copies. */
const BLOCK = 3
/** The matrix has been scaled to about 1 or more, so a vector this short is nothing but rounding. */
const VANISHED = 1e-100

/**
 * Makes column j of a basis orthonormal to those before it, and adds what it was made of to the j + 1 elements at
 * `weights`. A column that held nothing new is replaced with a random one, whose weight is 0.
 */
function orthonormalize(w: Workspace, basis: Block, j: number, weights: number, random: RandomSource): void {
  const { heap, kernels, top } = w
  const { at, rows } = basis
  const x = at + j * rows
  let length = norm2(w, rows, x)
  for (let pass = 0; pass < 3 && length > VANISHED; pass++) {
    const projections = allocateZeros(w, j)
    kernels.gemvT(rows, j, 1, at, rows, x, projections, 1)
    kernels.gemv(rows, j, -1, at, rows, projections, 1, x)
    kernels.axpy(j, 1, projections, weights)
    w.top = top
    const before = length
    length = norm2(w, rows, x)
    // Without cancellation, what is left is orthogonal to working precision.
    if (length > 0.7 * before) {
      heap[weights + j] = length
      kernels.scal(rows, 1 / length, x)
      return
    }
  }
  for (let i = 0; i < rows; i++) heap[x + i] = random()
  orthonormalize(w, basis, j, allocateZeros(w, j + 1), random)
  w.top = top
}

function columns(a: Block, from: number, count: number): Block {
  return part(a, 0, from, a.rows, count)
}

/** Replaces the first columns of a basis with the combinations that the columns of `weights` describe. */
function recombine(w: Workspace, basis: Block, weights: Block): void {
  const { at } = productOf(w, columns(basis, 0, weights.rows), weights)
  w.heap.copyWithin(basis.at, at, at + basis.rows * weights.cols)
  w.top = at
}

/** Iterates with blocks of `width` columns. Gives `undefined` where the full decomposition is the quicker way. */
function iterate(w: Workspace, a: Block, k: number, tolerance: number, width: number): Triplets | undefined {
  const { heap } = w
  const shorter = Math.min(a.rows, a.cols)
  const kept = width * Math.ceil((k + 10) / width)
  const size = kept + width * Math.max(3, Math.ceil(Math.max(k, 40) / width))
  if (3 * (size + width) > shorter) return undefined
  const u = block(allocate(w, a.rows * size), a.rows, size)
  const v = block(allocateZeros(w, a.cols * (size + width)), a.cols, size + width)
  const b = allocateZeros(w, size * size)
  /** What the newest block of Aᵀ·U is made of, in terms of V. */
  const coupling = block(allocate(w, v.cols * width), v.cols, width)
  const random = normalSource(0)
  const extendV = (from: number): void => {
    heap.fill(0, coupling.at, coupling.at + v.cols * width)
    for (let j = 0; j < width; j++) orthonormalize(w, v, from + j, coupling.at + j * v.cols, random)
  }
  extendV(0)

  // Twice as many products as A has singular values cost about as much as finding them all.
  for (let from = 0, products = 0; products < 2 * shorter; products += size - from, from = kept) {
    for (let j = from; j < size; j += width) {
      setThinProduct(w, a, columns(v, j, width), columns(u, j, width))
      for (let i = j; i < j + width; i++) orthonormalize(w, u, i, b + i * size, random)
      setThinProduct(w, transposed(a), columns(u, j, width), columns(v, j + width, width))
      extendV(j + width)
    }
    const { top } = w
    const small = factorSvd(w, size, size, copyOf(w, size * size, b), 'thin')
    w.kernels.scal(size, 1 / small.scale, small.s)
    recombine(w, u, block(small.u, size, kept))
    recombine(w, v, block(small.v, size, kept))
    // Aᵀ·u misses s·v only by its part along the last block of V, which B does not cover.
    const lastRows = block(small.u + size - width, width, k, size)
    const residuals = productOf(w, part(coupling, size, 0, width, width), lastRows)
    let worst = 0
    for (let j = 0; j < k; j++) worst = Math.max(worst, norm2(w, width, residuals.at + j * width))
    if (worst <= tolerance * heap[small.s]) return { s: small.s, u: u.at, v: v.at }

    heap.copyWithin(v.at + kept * v.rows, v.at + size * v.rows, v.at + v.cols * v.rows)
    heap.fill(0, b, b + size * size)
    w.kernels.copy(kept, small.s, 1, b, size + 1)
    w.top = top
  }
  return undefined
}

/** Whether a value came with as many copies as a block can find, so that more of them may belong in the first k. */
function mayLackCopies({ heap }: Workspace, k: number, s: number, tolerance: number): boolean {
  const accuracy = tolerance * heap[s]
  for (let j = s; j + BLOCK < s + k; j++) {
    if (heap[j] - heap[j + BLOCK - 1] <= 100 * accuracy && heap[j] - heap[s + k - 1] > accuracy) return true
  }
  return false
}

/**
 * The k leading triplets of A, which has been scaled into range, with residuals within `tolerance` times the
 * largest value. Gives `undefined` where the full decomposition is the quicker way.
 */
export function leadingTriplets(w: Workspace, a: Block, k: number, tolerance: number): Triplets | undefined {
  const { top } = w
  let found = iterate(w, a, k, tolerance, BLOCK)
  if (found && mayLackCopies(w, k, found.s, tolerance)) {
    w.top = top
    found = iterate(w, a, k, tolerance, k)
  }
  if (!found) w.top = top
  return found
}
