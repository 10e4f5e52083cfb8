// Large dense work on each back end. numpy on OpenBLAS is the limit that the machine sets.
import { setTimeout } from 'node:timers/promises'
import { BlasUnavailableError, stopBlas, useBlas } from '@shapewise/blas'
import { stopThreads, useThreads } from '@shapewise/kernels/threads'
import { type AnyMat, cholesky, eig, eigh, lu, mat, qr, solve, svd } from '@shapewise/linalg'
import { randomMatrix, randomPositiveDefinite, randomVector } from '../dense/matrices.js'
import { inChromium } from '../harness/chromium.js'
import {
  type Entrant,
  entrant,
  type Group,
  group,
  preparedRow,
  python,
  type Race,
  row,
} from '../harness/index.js'

interface Job {
  /** Does the work, and gives the part of the result that every right answer shares. */
  run(): unknown
  readonly inputs: object
  readonly numpy: string
  /** That same part of numpy's result. */
  readonly read: string
}

const ascending = (values: readonly number[]): number[] => values.toSorted((x, y) => x - y)

function product(n: number, single: boolean): Job {
  const [a, b]: AnyMat[] = [1, 2].map((seed) =>
    (single ? mat.toFloat32 : mat.toFloat64)(randomMatrix(n, n, seed)),
  )
  return { run: () => mat.col(mat.mul(a, b), 0), inputs: { a, b }, numpy: 'a @ b', read: 'result[:, 0]' }
}

const JOBS = {
  '`mat.mul`': (n) => product(n, false),
  '`mat.mul` in f32': (n) => product(n, true),
  '`solve`'(n) {
    const [a, b] = [randomMatrix(n, n), randomVector(n, 2)]
    return { run: () => solve(a, b), inputs: { a, b }, numpy: 'np.linalg.solve(a, b)', read: 'result' }
  },
  '`lu`'(n) {
    const a = randomMatrix(n, n)
    const numpy = 'scipy.linalg.lu(a, permute_l=True)'
    return { run: () => mat.diagonal(lu(a).u), inputs: { a }, numpy, read: 'np.diag(result[1])' }
  },
  '`cholesky`'(n) {
    const a = randomPositiveDefinite(n)
    return {
      run: () => mat.diagonal(cholesky(a).l),
      inputs: { a },
      numpy: 'np.linalg.cholesky(a)',
      read: 'np.diag(result)',
    }
  },
  '`qr`'(n) {
    const a = randomMatrix(n, n)
    return {
      run: () => mat.diagonal(qr(a).r).map(Math.abs),
      inputs: { a },
      numpy: 'np.linalg.qr(a)',
      read: 'abs(np.diag(result[1]))',
    }
  },
  '`svd`'(n) {
    const a = randomMatrix(n, n)
    return { run: () => svd(a).s, inputs: { a }, numpy: 'np.linalg.svd(a)', read: 'result[1]' }
  },
  '`eigh`'(n) {
    const a = randomPositiveDefinite(n)
    return { run: () => eigh(a).values, inputs: { a }, numpy: 'np.linalg.eigh(a)', read: 'result[0]' }
  },
  '`eig`'(n) {
    const a = randomMatrix(n, n)
    return {
      run: () => ascending(eig(a).values.re),
      inputs: { a },
      numpy: 'np.linalg.eig(a)',
      read: 'np.sort(result[0].real)',
    }
  },
} satisfies Record<string, (n: number) => Job>

type Name = keyof typeof JOBS

function race(
  name: Name,
  n: number,
  lineUp: (job: Job) => Promise<[Entrant, Record<string, Entrant>]>,
): Race {
  return preparedRow([], `${name}, ${n}x${n}`, async () => {
    const [ours, peers] = await lineUp(JOBS[name](n))
    return { ours, peers, tolerance: name.includes('f32') ? 1e-3 : 1e-7, rounds: 7 }
  })
}

const numpyOf = ({ numpy, inputs, read }: Job, threads = 1): Entrant =>
  python(numpy, inputs, { read, threads, setup: 'import scipy.linalg' })

const onSimd = (name: Name): Race => race(name, 1000, async (job) => [job.run, { numpy: numpyOf(job) }])

function onThreads(name: Name, n: number): Race {
  return race(name, n, async ({ run }) => {
    // New threads come with new memory, whose first use is not counted, just as it is not for one thread.
    const before = async (): Promise<void> => {
      await useThreads()
      for (const end = performance.now() + 30; performance.now() < end; ) run()
    }
    return [entrant(run, { before, after: stopThreads }), { 'one thread': run }]
  })
}

/** Beside numpy at a size of 1000. At any other, beside our own SIMD kernels. */
function onBlas(name: Name, threads: number, n = 1000): Race {
  return race(name, n, async (job) => {
    try {
      await useBlas({ threads })
    } catch (error) {
      if (!(error instanceof BlasUnavailableError)) throw error
      console.warn(error.message)
      return [job.run, {}]
    }
    stopBlas()
    // OpenBLAS's threads spin for a while after a call, and would take a core from the other process's turn.
    const rest = (): Promise<void> => setTimeout(threads > 1 ? 150 : 0)
    const before = (): Promise<unknown> => rest().then(() => useBlas({ threads }))
    const after = (): Promise<void> => rest().then(stopBlas)
    const [peer, work] = n === 1000 ? ['numpy', numpyOf(job, threads)] : ['SIMD', job.run]
    return [entrant(job.run, { before, after }), { [peer]: work }]
  })
}

const ALL = Object.keys(JOBS) as Name[]

export default (): Group[] => [
  group('linalg', 'SIMD beside numpy, on one thread', ALL.map(onSimd)),
  group('kernels', 'Threads', [
    onThreads('`mat.mul`', 1000),
    onThreads('`mat.mul` in f32', 1000),
    onThreads('`solve`', 2000),
    onThreads('`cholesky`', 2000),
    onThreads('`qr`', 2000),
    row([], '`mat.mul` in f32, 1024x1024, in Chromium', inChromium('ours'), {
      'jax-js': inChromium('jax-js'),
    }),
  ]),
  group('kernels', 'Threads, on each side of the size at which they take over', [
    onThreads('`mat.mul`', 140),
    onThreads('`mat.mul`', 150),
    onThreads('`solve`', 280),
    onThreads('`solve`', 290),
    onThreads('`cholesky`', 290),
    onThreads('`eigh`', 290),
  ]),
  group('blas', 'BLAS beside SIMD, at the size at which it takes over', [
    onBlas('`mat.mul` in f32', 1, 48),
    onBlas('`solve`', 1, 128),
    onBlas('`cholesky`', 1, 128),
    onBlas('`eigh`', 1, 128),
    onBlas('`eig`', 1, 192),
  ]),
  group(
    'blas',
    'BLAS beside numpy, on one thread',
    ALL.map((name) => onBlas(name, 1)),
  ),
  group(
    'blas',
    'BLAS beside numpy, on two threads',
    ALL.map((name) => onBlas(name, 2)),
  ),
]
