// The principal square root of a real Schur form (Higham, 1987). With the roots of two diagonal halves known, the
// rectangle between them solves a Sylvester equation (Deadman, Higham and Ralha, 2013).
import { addProduct, type Block, block, part, type Workspace } from '@shapewise/kernels/internal'
import { NoRealResultError } from '../errors.js'
import { type Complex, complex } from '../primitives/complex.js'
import { norm2 } from '../primitives/norm.js'
import { mapDiagonalBlocks, splitBetweenBlocks } from '../primitives/quasi-triangular.js'
import { copyOf } from '../primitives/transfer.js'
import { solveSchurForms } from '../solvers/sylvester/triangular.js'

/** The largest residual of a root, as a share of the matrix. */
const MAX_RESIDUAL = 1e-10

/** The root on the right of the imaginary axis, from whichever of its parts is free of cancellation. */
function complexRoot({ re, im }: Complex): Complex {
  if (im === 0) return complex(Math.sqrt(re))
  const larger = Math.sqrt(Math.hypot(re, im) / 2 + Math.abs(re) / 2)
  const smaller = im / larger / 2
  return re < 0 ? complex(smaller, larger) : complex(larger, smaller)
}

function fillAboveBlocks(w: Workspace, t: Block): number {
  const size = splitBetweenBlocks(w, t)
  if (size === 0) return Number.POSITIVE_INFINITY
  const rest = t.rows - size
  const first = part(t, 0, 0, size, size)
  const second = part(t, size, size, rest, rest)
  const pivot = Math.min(fillAboveBlocks(w, first), fillAboveBlocks(w, second))
  return Math.min(pivot, solveSchurForms(w, 'continuous', first, second, part(t, 0, size, size, rest)))
}

/**
 * Replaces T with its root, and returns the smallest pivot. That is 0 where the eigenvalue 0 is repeated.
 *
 * @throws {@link NoRealResultError} for a negative eigenvalue.
 */
export function takeRoot(w: Workspace, t: Block): number {
  mapDiagonalBlocks(w, t.rows, t.at, t.at, (value) => {
    if (value.im === 0 && value.re < 0) throw new NoRealResultError(w.operation, value.re)
    return complexRoot(value)
  })
  return fillAboveBlocks(w, t)
}

/**
 * Whether X² is the matrix at `a`, but for `slack` and rounding. Rounding splits a defective eigenvalue that is
 * 0 or negative into harmless-looking ones, whose root is huge and wrong, so only the residual shows it.
 */
export function isRootOf(w: Workspace, x: Block, a: number, slack = 0): boolean {
  const size = x.rows * x.rows
  const residual = copyOf(w, size, a)
  addProduct(w, -1, x, x, block(residual, x.rows, x.rows))
  w.top = residual
  return norm2(w, size, residual) <= slack + MAX_RESIDUAL * norm2(w, size, a)
}
