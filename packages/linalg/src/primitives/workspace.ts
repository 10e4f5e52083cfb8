// The workspaces of the dense algorithms. `withWorkspace` says what their bodies must keep to.
import { allocateZeros, denseKernels, type Workspace, withProducts } from '@shapewise/kernels/internal'

/** Runs `body` in a workspace with the dense kernels, set up for about as much work as factoring a matrix of this shape. */
export function withWorkspaceFor<Result>(
  operation: string,
  { rows, cols }: { readonly rows: number; readonly cols: number },
  body: (w: Workspace) => Result,
): Result {
  const side = Math.min(rows, cols)
  const effort = { elements: 4 * (rows * cols + side * side), multiplications: (rows * cols * side) / 3 }
  return withProducts(operation, denseKernels, effort, body)
}

/** Likewise, for substituting `count` columns through n by n factors that are known already. */
export function withWorkspaceToSolve<Result>(
  operation: string,
  n: number,
  count: number,
  body: (w: Workspace) => Result,
): Result {
  return withProducts(
    operation,
    denseKernels,
    { elements: n * (n + count), multiplications: n * n * count },
    body,
  )
}

/** The first `cols` columns of the identity matrix with `rows` rows. */
export function allocateIdentity(w: Workspace, rows: number, cols: number): number {
  const at = allocateZeros(w, rows * cols)
  for (let j = Math.min(rows, cols) - 1; j >= 0; j--) w.heap[at + j + j * rows] = 1
  return at
}
