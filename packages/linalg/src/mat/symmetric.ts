import type { AnyMat, Mat, MatData } from '@shapewise/dim'
import { checkSquare } from '../core/checks.js'
import { matrixResult } from '../core/storage.js'
import type { MatIn, OutArgument, Returned, StoredIn } from '../core/types.js'

/**
 * (A + Aᵀ) / 2: the closest symmetric matrix. It keeps a covariance from drifting over many updates.
 *
 * @throws {@link DimensionError} unless `a` is square.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.symmetricPart(mat.of([[1, 4], [0, 3]])))) // => [ [ 1, 2 ], [ 2, 3 ] ]
 * ```
 */
export function symmetricPart<
  N extends number,
  Data extends MatData,
  Out extends Mat<N, N> = MatIn<Data, N, N>,
  Given = Out,
>(
  a: Mat<N, NoInfer<N>> & StoredIn<Data>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, N, N>>
export function symmetricPart(a: AnyMat, out?: AnyMat): AnyMat {
  checkSquare('mat.symmetricPart', a)
  const { rows: n, data: from } = a
  const result = matrixResult('mat.symmetricPart', n, n, a, out)
  const to = result.data
  // Bands of eight columns, so that the passes along a row use whole cache lines.
  for (let band = 0; band < n; band += 8) {
    for (let i = band; i < n; i++) {
      for (let j = band, last = Math.min(band + 7, i); j <= last; j++) {
        to[i + j * n] = to[j + i * n] = from[i + j * n] / 2 + from[j + i * n] / 2
      }
    }
  }
  return result
}
