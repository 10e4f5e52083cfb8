// Matrix equations, matrix functions and partial decompositions. No JavaScript peer has them, so they race SciPy.
import * as la from '@shapewise/linalg'
import { randomMatrix, randomPositiveDefinite } from '../dense/matrices.js'
import {
  assertAgree,
  entrant,
  figure,
  type Group,
  group,
  preparedRow,
  python,
  row,
} from '../harness/index.js'

export { useOtherMatrices as warmUp } from '../dense/warm-up.js'

const N: number = 100
/** Its eigenvalues lie within 0.35 of 0.5. */
const stable = (seed: number): la.Mat<number, number> =>
  la.mat.addScaled(la.mat.scale(la.mat.identity(N), 0.5), randomMatrix(N, N, seed), 0.05)
const [a, b, c] = [stable(1), stable(2), randomMatrix(N, N, 3)]
const stiffness = la.mat.symmetricPart(randomMatrix(200, 200, 4))
const mass = randomPositiveDefinite(200)

function milliseconds(work: () => unknown): number {
  const start = performance.now()
  work()
  return performance.now() - start
}

/** Noise is the hardest case for the iteration, as its leading values lie close together. */
function speedUpOfTruncation(): number {
  const noise = la.mat.randomNormal(2000, 2000, { seed: 1 })
  let leading: readonly number[] = []
  let all: readonly number[] = []
  const whole = milliseconds(() => {
    all = la.svd(noise).s
  })
  const truncated = milliseconds(() => {
    leading = la.truncatedSvd(noise, 20).s
  })
  assertAgree(leading, all.slice(0, 20))
  return whole / truncated
}

export default (): Group[] => [
  group('linalg', 'Dense work against native numpy, one thread', [
    row('sqrtm', '100x100', () => la.sqrtm(a), {
      scipy: python('scipy.linalg.sqrtm(a)', { a }, { read: 'result.real' }),
    }),
    row('logm', '100x100', () => la.logm(a), {
      scipy: python('scipy.linalg.logm(a)', { a }, { read: 'result.real' }),
    }),
    row('solveSylvester', '100x100', () => la.solveSylvester(a, b, c), {
      scipy: python('scipy.linalg.solve_sylvester(a, b, c)', { a, b, c }),
    }),
    row('solveLyapunov', '100x100', () => la.solveLyapunov(a, c), {
      scipy: python('scipy.linalg.solve_continuous_lyapunov(a, c)', { a, c }),
    }),
    row('solveDiscreteLyapunov', '100x100', () => la.solveDiscreteLyapunov(a, c), {
      scipy: python('scipy.linalg.solve_discrete_lyapunov(a, c)', { a, c }),
    }),
    row(
      'generalizedEigh',
      '200x200',
      entrant(() => la.generalizedEigh(stiffness, mass), { read: ({ values }) => values }),
      {
        scipy: python('scipy.linalg.eigh(a, b)', { a: stiffness, b: mass }, { read: 'result[0]' }),
      },
    ),
    row('generalizedEigvalsh', '200x200', () => la.generalizedEigvalsh(stiffness, mass), {
      scipy: python('scipy.linalg.eigvalsh(a, b)', { a: stiffness, b: mass }),
    }),
    preparedRow('truncatedSvd', '20 values of 600x600', () => {
      const a = randomMatrix(600, 600)
      const options = { setup: 'from scipy.sparse.linalg import svds', read: 'np.sort(result[1])[::-1]' }
      return {
        ours: entrant(() => la.truncatedSvd(a, 20), { read: ({ s }) => s }),
        peers: { scipy: python('svds(a, 20)', { a }, options) },
      }
    }),
  ]),
  group('linalg', 'Start-up, memory and growth', [
    figure('`svd` over `truncatedSvd` for 20 values, 2000x2000 noise', 'times as long', speedUpOfTruncation),
  ]),
]
