// Solving, Cholesky and QR, and what a program pays to start and to keep going.
import { execFileSync } from 'node:child_process'
import { cholesky, type Mat, mat, qr, solve } from '@shapewise/linalg'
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
import type { Budget, Race, Suite } from '../suite.js'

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

const FIRST_PRODUCT = `
  const data = new Float64Array(256 * 256).fill(0.5)
  const start = performance.now()
  const { mat } = await import('@shapewise/linalg')
  const a = mat.from(256, 256, data)
  const product = mat.mul(a, a)
  const elapsed = performance.now() - start
  if (product.data.some((element) => element !== 64)) throw new Error('the product is wrong')
  console.log(elapsed)`

const coldStart: Budget = {
  name: 'cold start: import and a first 256 product',
  unit: 'ms',
  limit: 30,
  measure() {
    const args = ['--input-type=module', '--eval', FIRST_PRODUCT]
    const cwd = new URL('.', import.meta.url)
    const runs = Array.from({ length: 9 }, () => Number(execFileSync(process.execPath, args, { cwd })))
    return runs.toSorted((a, b) => a - b)[4]
  },
}

const growth: Budget = {
  name: 'memory growth over 10,000 solves of 64',
  unit: 'MB',
  limit: 0.5,
  measure() {
    const [a, b] = [randomMatrix(64, 64, 1), randomMatrix(64, 1, 2).data]
    const bytesAfter = (solves: number): number => {
      for (let i = 0; i < solves; i++) solve(a, b)
      // Buffers that one collection finds are only freed by the next.
      globalThis.gc?.()
      globalThis.gc?.()
      const { heapUsed, external } = process.memoryUsage()
      return heapUsed + external
    }
    const before = bytesAfter(1000)
    return Math.max(0, bytesAfter(10_000) - before) / 1e6
  },
}

/** Ten times the elements is √10 times the side, which costs 10^1.5 times as much at the order n³. */
function scaling(name: string, work: (a: Mat<number, number>) => unknown): Budget {
  const bestTime = (n: number, runs: number): number => {
    const a = randomPositiveDefinite(n)
    const times = Array.from({ length: runs }, () => {
      const start = performance.now()
      work(a)
      return performance.now() - start
    })
    return Math.min(...times)
  }
  return {
    name: `${name}: cost of ten times the data`,
    unit: 'times',
    limit: 31.6,
    measure: () => bestTime(632, 12) / bestTime(200, 100),
  }
}

const SIZES = [500, 512, 513]

const suite: Suite = () => {
  useOtherMatrices()
  return [
    ...SIZES.map(solveRace),
    ...SIZES.map(choleskyRace),
    ...SIZES.map(qrRace),
    coldStart,
    growth,
    scaling('solve', (a) => solve(a, a.data.slice(0, a.rows))),
    scaling('Cholesky', cholesky),
    scaling('QR', qr),
  ]
}

export default suite
