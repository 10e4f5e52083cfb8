// Gu and Eisenstat's divide and conquer for an upper bidiagonal matrix B, which may have one more column than rows.
// Without its middle row, B is two smaller ones. In the basis of their singular vectors it is a diagonal matrix d
// whose middle row is replaced by z, so that BᵀB is d² plus z·zᵀ, with a 0 in the middle of d.
import { allocate, type Block, part, type Workspace } from '@shapewise/kernels/internal'
import { unitScale } from '../../primitives/norm.js'
import { Givens } from '../../primitives/rotations.js'
import { solveSecular } from '../../primitives/secular.js'
import { SplitBasis } from '../../primitives/split-basis.js'

/** What may be dropped from, or added to, a matrix that is scaled to about 1. */
const TOLERANCE = 4 * Number.EPSILON

/**
 * The columns that the secular equation must still mix, by ascending d, with the middle one first. The others are
 * singular vectors already: their element of z is negligible, or has been rotated into a neighbor with the same d.
 */
function deflate(d: number[], z: number[], middle: number, bases: readonly SplitBasis[]): number[] {
  const turn = new Givens()
  const kept = [middle]
  for (const j of [...d.keys()].sort((a, b) => d[a] - d[b])) {
    if (j === middle || Math.abs(z[j]) <= TOLERANCE) continue
    const i = kept[kept.length - 1]
    if (i !== middle && d[j] - d[i] <= TOLERANCE) {
      z[j] = turn.aim(z[j], z[i])
      for (const basis of bases) basis.rotate(j, i, turn)
      kept.pop()
    }
    kept.push(j)
  }
  // The middle column cannot be set aside, so it is given a weight, and room between its pole and the next.
  if (Math.abs(z[middle]) < TOLERANCE) z[middle] = TOLERANCE
  if (kept.length > 1) d[kept[1]] = Math.max(d[kept[1]], TOLERANCE / 2)
  return kept
}

/** The middle row of B holds `alpha` on the diagonal and `beta` beside it. */
function join(
  w: Workspace,
  values: number,
  u: Block,
  v: Block,
  middle: number,
  alpha: number,
  beta: number,
): void {
  const { heap, top } = w
  const n = u.cols
  heap[values + middle] = 0
  if (alpha === 0 && beta === 0) return
  const [left, right] = [new SplitBasis(w, u, middle + 1), new SplitBasis(w, v, middle + 1)]
  const scale = unitScale(Math.max(w.kernels.maxAbs(n, values), Math.abs(alpha), Math.abs(beta)))
  const d: number[] = []
  const z: number[] = []
  for (let j = 0; j < n; j++) d.push(heap[values + j] * scale)
  for (let j = 0; j < v.cols; j++) z.push((j <= middle ? alpha : beta) * scale * right.edge(j))
  if (v.cols > n) {
    // Both halves have a column that they send to zero. One mixture of the two is sent to zero by B as well.
    const turn = new Givens()
    z[middle] = turn.aim(z[middle], z[n])
    right.rotate(middle, n, turn)
  }
  const kept = deflate(d, z, middle, [left, right])
  const poles = kept.map((j) => d[j])
  const { values: roots, vectors } = solveSecular(w, { d: poles, z: kept.map((j) => z[j]), squared: true })

  // A left vector is the image of the right one. Its first element is Σ zᵢ² / (dᵢ² - σ²), which at a root is -1.
  const k = kept.length
  const images = allocate(w, k * k)
  for (let at = 0; at < k * k; at += k) {
    heap[images + at] = -1
    for (let i = 1; i < k; i++) heap[images + at + i] = poles[i] * heap[vectors + at + i]
  }
  left.combine(kept, images)
  w.top = images
  right.combine(kept, vectors)
  for (const [i, j] of kept.entries()) d[j] = roots[i]
  for (let j = 0; j < n; j++) heap[values + j] = d[j] / scale
  w.top = top
}

/**
 * Leaves the singular values in `d`, unsorted, and turns the identities `u` and `v` into the vectors. Where `v` has
 * one column more, that one spans what B sends to zero.
 *
 * @throws {@link NotConvergedError}
 */
export function divideBidiagonal(w: Workspace, d: number, e: number, u: Block, v: Block): void {
  if (u.cols === 0) return
  const middle = u.cols >> 1
  const next = middle + 1
  const lastBlock = (q: Block): Block => part(q, next, next, q.rows - next, q.cols - next)
  divideBidiagonal(w, d, e, part(u, 0, 0, middle, middle), part(v, 0, 0, next, next))
  divideBidiagonal(w, d + next, e + next, lastBlock(u), lastBlock(v))
  join(w, d, u, v, middle, w.heap[d + middle], next < v.cols ? w.heap[e + middle] : 0)
}
