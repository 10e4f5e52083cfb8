// Factorizations and solvers, against numpy-ts and against LAPACK compiled to WebAssembly.
import { cholesky, solve } from '@shapewise/linalg'
import * as np from 'numpy-ts'
import { randomMatrix, randomPositiveDefinite } from '../dense/matrices.js'
import { numpyTs, toNumpy } from '../dense/numpy-ts.js'
import { type Group, group, preparedRow, python } from '../harness/index.js'

export { useOtherMatrices as warmUp } from '../dense/warm-up.js'

export default (): Group[] => [
  group('linalg', 'Decompositions', [
    preparedRow('solve', '500x500', () => {
      const [a, b] = [randomMatrix(500, 500, 1), randomMatrix(500, 1, 2).data]
      const [left, right] = [toNumpy(a), np.array(b)]
      return {
        ours: () => solve(a, b),
        peers: { 'numpy-ts': numpyTs(() => np.linalg.solve(left, right)) },
      }
    }),
    preparedRow('cholesky', '500x500', () => {
      const a = randomPositiveDefinite(500)
      return { ours: () => cholesky(a).l, peers: { numpy: python('np.linalg.cholesky(a)', { a }) } }
    }),
  ]),
]
