// What a program pays to start, to keep going, and to take on more data.
import { execFileSync } from 'node:child_process'
import { cholesky, type Mat, mat, qr, solve } from '@shapewise/linalg'
import { randomMatrix, randomPositiveDefinite } from '../dense/matrices.js'
import { type Figure, type Group, group, median } from '../harness/index.js'

export { useOtherMatrices as warmUp } from '../dense/warm-up.js'

const FIRST_PRODUCT = `
  const data = new Float64Array(256 * 256).fill(0.5)
  const start = performance.now()
  const { mat } = await import('@shapewise/linalg')
  const a = mat.from(256, 256, data)
  const product = mat.mul(a, a)
  const elapsed = performance.now() - start
  if (product.data.some((element) => element !== 64)) throw new Error('the product is wrong')
  console.log(elapsed)`

const coldStart: Figure = {
  name: 'cold start: import and a first 256 product',
  unit: 'ms',
  measure() {
    const args = ['--input-type=module', '--eval', FIRST_PRODUCT]
    const cwd = new URL('.', import.meta.url)
    const runs = Array.from({ length: 9 }, () => Number(execFileSync(process.execPath, args, { cwd })))
    return median(runs)
  },
}

const growth: Figure = {
  name: 'memory growth over 10,000 solves of 64',
  unit: 'MB',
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
function scaling(name: string, work: (a: Mat<number, number>) => unknown): Figure {
  const timeOf = (a: Mat<number, number>, runs: number): number => {
    const start = performance.now()
    for (let i = 0; i < runs; i++) work(a)
    return (performance.now() - start) / runs
  }
  return {
    name: `${name}: cost of ten times the data`,
    unit: 'times',
    measure() {
      const [small, large] = [200, 632].map(randomPositiveDefinite)
      // Turns of about equal length, so that a busy machine weighs on both alike.
      const ratios = Array.from({ length: 7 }, () => timeOf(large, 1) / timeOf(small, 30))
      return median(ratios)
    },
  }
}

export default (): Group[] => [
  group('linalg', 'Start-up, memory and growth', [
    coldStart,
    growth,
    scaling('product', (a) => mat.mul(a, a)),
    scaling('solve', (a) => solve(a, a.data.slice(0, a.rows))),
    scaling('Cholesky', cholesky),
    scaling('QR', qr),
  ]),
]
