// The inverse transpose of a transform's axes, by cross products. It does not go through `inverse`, so that a
// renderer's bundle is spared the general solver.
import type { AnyMat, Mat, MatData } from '@shapewise/dim'
import { dataOf } from '../core/checks.js'
import { isFloat32, matrixResult } from '../core/storage.js'
import type { MatIn, OutArgument, Returned, StoredIn } from '../core/types.js'
import { checkAllFinite, crossInto } from '../core/unit.js'
import { NotFiniteError, SingularMatrixError } from '../errors.js'

/** Each axis over its largest element, so that no product overflows or underflows. */
const axes = [
  [0.5, 0, 0],
  [0.5, 0, 0],
  [0.5, 0, 0],
]
const sizes = [0.5, 0, 0]
const cofactors = [0.5, 0, 0]
const normal = [0.5, 0, 0, 0, 0, 0, 0, 0, 0]

/** A determinant below this share of its terms is rounding error. */
const LEAST_SHARE = 2 ** -50

/** Fills in `normal`, and returns the determinant's share of the terms that it is the sum of. */
function invertAxes(data: MatData, single: boolean): number {
  for (let j = 0; j < 3; j++) {
    sizes[j] = Math.max(Math.abs(data[4 * j]), Math.abs(data[4 * j + 1]), Math.abs(data[4 * j + 2]))
    for (let i = 0; i < 3; i++) axes[j][i] = data[4 * j + i] / sizes[j]
  }
  const { 0: x, 1: y, 2: z } = axes
  let det = 0
  let terms = 0
  for (let i = 0; i < 3; i++) {
    const added = x[i] * y[(i + 1) % 3] * z[(i + 2) % 3]
    const taken = x[i] * y[(i + 2) % 3] * z[(i + 1) % 3]
    det += added - taken
    terms += Math.abs(added) + Math.abs(taken)
  }
  for (let j = 0; j < 3; j++) {
    crossInto(axes[(j + 1) % 3], axes[(j + 2) % 3], cofactors)
    for (let i = 0; i < 3; i++) {
      const element = cofactors[i] / det / sizes[j] + 0
      normal[3 * j + i] = single ? Math.fround(element) : element
    }
  }
  return Math.abs(det) / terms || 0
}

function tryNormal(operation: string, m: AnyMat, out: AnyMat | undefined): AnyMat | undefined {
  const data = dataOf(operation, m, 4)
  const result = matrixResult(operation, 3, 3, m, out)
  if (invertAxes(data, isFloat32(result.data)) < LEAST_SHARE) return undefined
  for (let i = 0; i < 9; i++) if (!Number.isFinite(normal[i])) return undefined
  for (let i = 0; i < 9; i++) result.data[i] = normal[i]
  return result
}

/**
 * The matrix that keeps normals at right angles to a transformed surface: the inverse transpose of the upper
 * left 3x3. See {@link tryNormalMatrix} for a form that does not throw.
 *
 * @throws {@link SingularMatrixError} if `m` flattens space, as a scale of zero does.
 * @throws {@link NotFiniteError} if its axes are not finite, or the result overflows.
 */
export function normalMatrix<Data extends MatData, Out extends Mat<3, 3> = MatIn<Data, 3, 3>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 3, 3>>
export function normalMatrix(m: Mat<4, 4>, out?: AnyMat): AnyMat {
  const operation = 'transform.normalMatrix'
  const result = tryNormal(operation, m, out)
  if (result !== undefined) return result
  checkAllFinite(operation, m.data, 4)
  const share = invertAxes(m.data, isFloat32((out ?? m).data))
  if (share < LEAST_SHARE) throw new SingularMatrixError(operation, sizes.indexOf(Math.min(...sizes)), share)
  const at = normal.findIndex((element) => !Number.isFinite(element))
  throw new NotFiniteError(operation, at % 3, Math.floor(at / 3), normal[at], 'result')
}

/** As {@link normalMatrix}, but `undefined`, with `out` untouched, where there is none. */
export function tryNormalMatrix<Data extends MatData, Out extends Mat<3, 3> = MatIn<Data, 3, 3>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 3, 3>> | undefined
export function tryNormalMatrix(m: Mat<4, 4>, out?: AnyMat): AnyMat | undefined {
  return tryNormal('transform.tryNormalMatrix', m, out)
}
