// Cuppen's divide and conquer for a symmetric tridiagonal matrix T. Without one off-diagonal element, T is two
// smaller ones plus a term of rank one. In the basis of their eigenvectors that is a diagonal matrix plus z·zᵀ.
import { type Block, part, type Workspace } from '@shapewise/kernels/internal'
import { unitScale } from '../../primitives/norm.js'
import { Givens } from '../../primitives/rotations.js'
import { solveSecular } from '../../primitives/secular.js'
import { SplitBasis } from '../../primitives/split-basis.js'

/** What may be dropped from a matrix that is scaled to about 1. */
const TOLERANCE = 4 * Number.EPSILON

/**
 * The columns that the secular equation must still mix, by ascending d. The others are eigenvectors already: their
 * element of z is negligible, or has been rotated into a neighbor with nearly the same d.
 */
function deflate(d: number[], z: number[], basis: SplitBasis): number[] {
  const length = Math.sqrt(z.reduce((sum, x) => sum + x * x, 0))
  const turn = new Givens()
  const kept: number[] = []
  for (const j of [...d.keys()].sort((a, b) => d[a] - d[b])) {
    if (Math.abs(z[j]) * length <= TOLERANCE) continue
    const i = kept.at(-1)
    if (i !== undefined) {
      const joined = turn.aim(z[j], z[i])
      const apart = d[j] - d[i]
      if (Math.abs(apart * turn.c * turn.s) <= TOLERANCE) {
        basis.rotate(j, i, turn)
        z[j] = joined
        d[j] -= apart * turn.s * turn.s
        d[i] += apart * turn.s * turn.s
        kept.pop()
      }
    }
    kept.push(j)
  }
  return kept
}

function join(w: Workspace, values: number, q: Block, split: number, link: number): void {
  const { heap, top } = w
  const basis = new SplitBasis(w, q, split)
  const scale = unitScale(Math.max(w.kernels.maxAbs(q.cols, values), Math.abs(link)))
  const weight = Math.sqrt(Math.abs(link) * scale)
  const d: number[] = []
  const z: number[] = []
  for (let j = 0; j < q.cols; j++) {
    d.push(heap[values + j] * scale)
    z.push((j >= split && link < 0 ? -weight : weight) * basis.edge(j))
  }
  const kept = deflate(d, z, basis)
  const solution = solveSecular(w, { d: kept.map((j) => d[j]), z: kept.map((j) => z[j]), squared: false })
  basis.combine(kept, solution.vectors)
  for (const [i, j] of kept.entries()) d[j] = solution.values[i]
  for (let j = 0; j < q.cols; j++) heap[values + j] = d[j] / scale
  w.top = top
}

/**
 * Leaves the eigenvalues in `d`, unsorted, and turns the identity `q` into the eigenvectors.
 *
 * @throws {@link NotConvergedError}
 */
export function divideTridiagonal(w: Workspace, d: number, e: number, q: Block): void {
  const n = q.cols
  if (n < 2) return
  const split = n >> 1
  const link = w.heap[e + split - 1]
  w.heap[d + split - 1] -= Math.abs(link)
  w.heap[d + split] -= Math.abs(link)
  divideTridiagonal(w, d, e, part(q, 0, 0, split, split))
  divideTridiagonal(w, d + split, e + split, part(q, split, split, n - split, n - split))
  if (link !== 0) join(w, d, q, split, link)
}
