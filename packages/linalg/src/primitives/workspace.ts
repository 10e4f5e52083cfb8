// The workspaces of the dense algorithms. `withWorkspace` says what their bodies must keep to.
import { allocateZeros, denseKernels, type Workspace, withWorkspace } from '@shapewise/kernels/internal'

/** Runs `body` in a workspace with the dense kernels. The size of `a` only suggests how much room to set aside. */
export function withWorkspaceFor<Result>(
  operation: string,
  { rows, cols }: { readonly rows: number; readonly cols: number },
  body: (w: Workspace) => Result,
): Result {
  const guess = 4 * rows * cols + 4 * Math.min(rows, cols) ** 2
  return withWorkspace(operation, denseKernels, guess, body)
}

/** The first `cols` columns of the identity matrix with `rows` rows. */
export function allocateIdentity(w: Workspace, rows: number, cols: number): number {
  const at = allocateZeros(w, rows * cols)
  for (let j = Math.min(rows, cols) - 1; j >= 0; j--) w.heap[at + j + j * rows] = 1
  return at
}
