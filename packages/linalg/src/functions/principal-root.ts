// The principal square root of a real Schur form (Higham, 1987). With the roots of two diagonal halves known, the
// rectangle between them solves a Sylvester equation (Deadman, Higham and Ralha, 2013).
import { addProduct, type Block, block, part, type Workspace } from '@shapewise/kernels/internal'
import { fromSchurBases, type SchurForm, schurFormOf } from '../decompositions/eig/schur-form.js'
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
 * Clears what rounding has left among the eigenvalues of T that should be 0: their negative signs, and the
 * elements that couple them, which their tiny roots would magnify. Returns the norm of what it cleared.
 */
function clearNoise({ heap }: Workspace, { at, rows: n }: Block, noise: number): number {
  const isNoise = (i: number, j: number): boolean => Math.abs(heap[at + i + j * n]) <= noise
  const isCoupled = (i: number): boolean =>
    i >= 0 && i < n - 1 && heap[at + i + 1 + i * n] !== 0 && !(isNoise(i, i + 1) && isNoise(i + 1, i))
  const zeros = Array.from({ length: n }, (_, i) => i).filter(
    (i) => isNoise(i, i) && !isCoupled(i - 1) && !isCoupled(i),
  )
  let cleared = 0
  for (const j of zeros) {
    for (const i of zeros) {
      const place = at + i + j * n
      if (i === j ? heap[place] >= 0 : !isNoise(i, j)) continue
      cleared = Math.hypot(cleared, heap[place])
      heap[place] = 0
    }
  }
  return cleared
}

/** A root, and the steps that led to it. */
interface Root {
  readonly form: SchurForm
  /** The root of the form's T. */
  readonly triangular: Block
  readonly root: Block
  /** False where the eigenvalue 0 is repeated. */
  readonly regular: boolean
  /** Whether the root's square is the matrix, but for rounding. */
  readonly fits: boolean
}

function attempt(w: Workspace, n: number, a: number, noise: number, balanced: boolean): Root {
  const size = n * n
  const copy = (at: number): Block => block(copyOf(w, size, at), n, n)
  const form = schurFormOf(w, n, copy(a).at, balanced)
  const triangular = copy(form.t.at)
  const cleared = clearNoise(w, triangular, noise * norm2(w, size, triangular.at))
  const regular = takeRoot(w, triangular) > 0
  const root = copy(triangular.at)
  fromSchurBases(w, form, root, form)
  const residual = copy(a)
  addProduct(w, -1, root, root, residual)
  const fits = norm2(w, size, residual.at) <= cleared + MAX_RESIDUAL * norm2(w, size, a)
  w.top = residual.at
  return { form, triangular, root, regular, fits }
}

/**
 * The root of the n by n matrix at `a`, whose eigenvalues within `noise` times its norm may count as 0. Rounding
 * splits a defective eigenvalue that is 0 or negative into harmless-looking ones, whose root is huge and wrong.
 * Only the residual shows that, and `allow` passes it.
 *
 * @throws {@link NoRealResultError}
 */
export function principalRoot(w: Workspace, n: number, a: number, noise: number, allow: boolean): Root {
  const { top } = w
  let found = attempt(w, n, a, noise, true)
  // Undoing the balance can magnify the errors, and then it is better done without.
  if (!found.fits && found.form.units.some((unit) => unit !== 1)) {
    w.top = top
    found = attempt(w, n, a, noise, false)
  }
  if (found.fits || (allow && found.regular)) return found
  throw new NoRealResultError(w.operation, found.regular ? undefined : 0)
}
