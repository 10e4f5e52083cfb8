// Solving, Cholesky and QR.
import { cholesky, mat, qr, solve } from '@shapewise/linalg'
import * as np from 'numpy-ts'
import {
  checkProduct,
  type Dense,
  fromNumpy,
  randomMatrix,
  randomPositiveDefinite,
  repeat,
  repeatDisposing,
  toNumpy,
  transposed,
} from '../dense/matrices.js'
import { useOtherMatrices } from '../dense/warm-up.js'
import { loadLapack } from '../emlapack.js'
import type { Race, Suite } from '../suite.js'

function solveRace(n: number): Race {
  return {
    name: `solve ${n}`,
    target: 1.3,
    prepare() {
      const [a, b] = [randomMatrix(n, n, 1), randomMatrix(n, 1, 2)]
      const [left, right] = [toNumpy(a), np.array(b.data)]
      return {
        ours: { run: repeat(() => solve(a, b.data)) },
        peers: [
          {
            name: 'numpy-ts',
            run: repeatDisposing(() => np.linalg.solve(left, right)),
            check: (x: np.NDArray) => checkProduct(a, fromNumpy(x), b),
          },
        ],
        check: (data: number[]) => checkProduct(a, { ...b, data }, b),
      }
    },
  }
}

function choleskyRace(n: number): Race {
  return {
    name: `Cholesky ${n}`,
    target: 1.3,
    prepare() {
      const a = randomPositiveDefinite(n)
      const rival = toNumpy(a)
      const check = ({ l }: { l: Dense }): void => checkProduct(l, transposed(l), a)
      return {
        ours: { run: repeat(() => cholesky(a)) },
        peers: [
          {
            name: 'numpy-ts',
            run: repeatDisposing(() => np.linalg.cholesky(rival)),
            check: (l: np.NDArray) => check({ l: fromNumpy(l) }),
          },
        ],
        check,
      }
    },
  }
}

function qrRace(n: number): Race {
  return {
    name: `QR ${n}, with Q`,
    target: 3,
    async prepare() {
      const a = randomMatrix(n, n)
      const lapack = await loadLapack()
      const [packed, tau, work] = [n * n, n, 64 * n].map(lapack.array)
      const factor = (): { q: Dense; r: Dense } => {
        packed.set(a.data)
        lapack.call('dgeqrf', n, n, packed, n, tau, work, work.length)
        const r = packed.slice()
        for (let j = 0; j < n; j++) r.fill(0, j * n + j + 1, j * n + n)
        lapack.call('dorgqr', n, n, n, packed, n, tau, work, work.length)
        return { q: { ...a, data: packed.slice() }, r: { ...a, data: r } }
      }
      return {
        ours: { run: repeat(() => qr(a)) },
        peers: [{ name: 'emlapack', run: repeat(factor) }],
        check({ q, r }: { q: Dense; r: Dense }) {
          checkProduct(q, r, a)
          checkProduct(transposed(q), q, mat.identity(n))
        },
      }
    },
  }
}

const SIZES = [500, 512, 513]

const suite: Suite = () => {
  useOtherMatrices()
  return [...SIZES.map(solveRace), ...SIZES.map(choleskyRace), ...SIZES.map(qrRace)]
}

export default suite
