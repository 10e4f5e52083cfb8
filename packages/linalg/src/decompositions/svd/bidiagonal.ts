// The singular value decomposition of a bidiagonal matrix, by whichever method suits its size.
import type { Block, Workspace } from '@shapewise/kernels/internal'
import { type Band, copyOfBand, shouldDivide, sortDiagonal } from '../../primitives/band.js'
import { RotationQueue } from '../../primitives/rotations.js'
import { diagonalizeBidiagonal } from './bidiagonal-qr.js'
import { divideBidiagonal } from './divide.js'

/** Makes the values positive and puts the largest first, with the vectors to match. */
function putInOrder(w: Workspace, band: Band, u?: Block, v?: Block): void {
  const { heap, kernels } = w
  const { n, d } = band
  for (let j = 0; j < n; j++) {
    if (v && heap[d + j] < 0) kernels.scal(n, -1, v.at + j * v.stride)
    heap[d + j] = Math.abs(heap[d + j])
  }
  sortDiagonal(w, band, -1, (i, j) => {
    for (const q of [u, v]) if (q) kernels.swap(n, q.at + i * q.stride, 1, q.at + j * q.stride, 1)
  })
}

/** Leaves the singular values in the band, largest first. */
export function findValues(w: Workspace, band: Band): void {
  if (!w.backend?.bidiagonalValues?.(w, band.n, band.d, band.e)) diagonalizeBidiagonal(w, band)
  putInOrder(w, band)
}

/** As {@link findValues}, and turns the identities `u` and `v` into the vectors. */
export function findVectors(w: Workspace, band: Band, u: Block, v: Block): void {
  const { n } = band
  const { top } = w
  const copy = copyOfBand(w, band)
  if (w.backend?.bidiagonalVectors?.(w, copy.d, copy.e, u, v)) {
    // It wrote Vᵀ.
    for (let j = 1; j < n; j++) w.kernels.swap(j, v.at + j, v.stride, v.at + j * v.stride, 1)
  } else if (shouldDivide(w, band, 4)) {
    divideBidiagonal(w, copy.d, copy.e, u, v)
  } else {
    diagonalizeBidiagonal(
      w,
      band,
      new RotationQueue(w, n, u.at, u.stride),
      new RotationQueue(w, n, v.at, v.stride),
    )
    putInOrder(w, band, u, v)
    w.top = top
    return
  }
  putInOrder(w, copy, u, v)
  // The iteration keeps the small values of a graded matrix accurate, and makes `svd` and `svdvals` agree to the bit.
  findValues(w, band)
  w.top = top
}
