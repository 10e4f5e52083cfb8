// Householder QR in place: R takes the upper triangle, and the reflectors the rest.

import { applyReflectors, REFLECTOR_BLOCK } from '../../primitives/block-reflector.js'
import { makeReflector } from '../../primitives/householder.js'
import type { Workspace } from '../../primitives/workspace.js'

/** Factors the m by n matrix `a`, with `reflectorScratch(m, n, min(m, n))` of scratch. */
export function factorQr(
  w: Workspace,
  m: number,
  n: number,
  a: number,
  lda: number,
  tau: number,
  block: number = REFLECTOR_BLOCK,
): void {
  const k = Math.min(m, n)
  for (let j = 0; j < k; j += block) {
    const width = Math.min(block, k - j)
    const panel = a + j + j * lda
    if (block === 1) w.heap[tau + j] = makeReflector(w, m - j, panel)
    else factorQr(w, m - j, width, panel, lda, tau + j, block > 8 ? 8 : 1)
    applyReflectors(w, true, m - j, n - j - width, width, panel, lda, tau + j, panel + width * lda, lda)
  }
}
