// The inverse transpose of a transform's axes.
import type { AnyMat, Mat, MatData } from '@shapewise/dim'
import type { MatIn, OutArgument, Returned, StoredIn } from '../core/types.js'
import * as kernels from './normals.generated.js'
import { refuseNormalMatrix } from './normals-by-pivoting.js'

/**
 * The matrix that keeps normals at right angles to a transformed surface: the inverse transpose of the upper
 * left 3x3. See {@link tryNormalMatrix} for a form that does not throw.
 *
 * @throws {@link SingularMatrixError} if `m` flattens space, as a scale of zero does.
 * @throws {@link NotFiniteError} if its axes are not finite, or the result overflows.
 * @example
 * ```ts
 * import { mat, transform } from '@shapewise/linalg'
 *
 * const forNormals = transform.normalMatrix(transform.scaling([2, 1, 1]))
 * console.log(mat.apply(forNormals, [1, 1, 1])) // => [ 0.5, 1, 1 ]
 * ```
 */
export function normalMatrix<Data extends MatData, Out extends Mat<3, 3> = MatIn<Data, 3, 3>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 3, 3>>
export function normalMatrix(m: Mat<4, 4>, out?: AnyMat): AnyMat {
  const operation = 'transform.normalMatrix'
  return kernels.tryNormalMatrix(operation, m, out) ?? refuseNormalMatrix(operation, m, out)
}

/**
 * As {@link normalMatrix}, but `undefined`, with `out` untouched, where there is none.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * console.log(transform.tryNormalMatrix(transform.scaling([1, 0, 1]))) // => undefined
 * ```
 */
export function tryNormalMatrix<Data extends MatData, Out extends Mat<3, 3> = MatIn<Data, 3, 3>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 3, 3>> | undefined
export function tryNormalMatrix(m: Mat<4, 4>, out?: AnyMat): AnyMat | undefined {
  return kernels.tryNormalMatrix('transform.tryNormalMatrix', m, out)
}
