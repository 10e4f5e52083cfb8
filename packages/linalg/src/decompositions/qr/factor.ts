// Householder QR in place: R takes the upper triangle, and the reflectors the rest.

import { block, type Workspace } from '@shapewise/kernels/internal'
import { applyReflectors, blockWidth } from '../../primitives/block-reflector.js'
import { makeReflector } from '../../primitives/householder.js'

function factorPanels(
  w: Workspace,
  m: number,
  n: number,
  a: number,
  lda: number,
  tau: number,
  panelWidth: number,
): void {
  const k = Math.min(m, n)
  for (let j = 0; j < k; j += panelWidth) {
    const width = Math.min(panelWidth, k - j)
    const panel = a + j + j * lda
    if (panelWidth === 1) w.heap[tau + j] = makeReflector(w, m - j, panel)
    else factorPanels(w, m - j, width, panel, lda, tau + j, panelWidth > 32 ? 16 : panelWidth > 8 ? 8 : 1)
    applyReflectors(w, true, m - j, n - j - width, width, panel, lda, tau + j, panel + width * lda, lda)
  }
}

/** Factors the m by n matrix `a`. */
export function factorQr(w: Workspace, m: number, n: number, a: number, lda: number, tau: number): void {
  if (!w.backend?.qr?.(w, block(a, m, n, lda), tau)) factorPanels(w, m, n, a, lda, tau, blockWidth(m, n))
}
