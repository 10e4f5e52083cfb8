// Results on threads are those of one thread to the bit, so every accuracy test holds for them too.
import { stopThreads, useThreads } from '@shapewise/kernels/threads'
import { afterEach, expect, test } from 'vitest'
import { cholesky, eig, eigh, expm, inverse, lstsq, lu, mat, qr, svd, truncatedSvd } from '../index.js'
import { randomMatrix, symmetrized } from '../testing/matrices.js'
import { at, build } from '../testing/reference.js'

const n = 290
const a = randomMatrix(n, n)
const definite = symmetrized(build(n, n, (i, j) => at(a, i, j) + (i === j ? n : 0)))

const calls = {
  inverse: () => inverse(a),
  lu: () => lu(a).solve(a),
  cholesky: () => cholesky(definite).solve(a),
  qr: () => qr(a),
  lstsq: () => lstsq(randomMatrix(2 * n, n), randomMatrix(2 * n, 3)),
  svd: () => svd(a),
  truncatedSvd: () => truncatedSvd(randomMatrix(503, 401), 4),
  eigh: () => eigh(definite),
  eig: () => eig(a),
  expm: () => expm(a),
  gram: () => mat.gram(randomMatrix(700, n)),
  'a wide covariance': () => mat.covariance(randomMatrix(30, 770)),
}

afterEach(stopThreads)

test.each(Object.entries(calls))('%s gives the same bits on threads', async (_, call) => {
  const digits = () =>
    JSON.stringify(call(), (_, value) => (value instanceof Float64Array ? value.join() : value))
  const alone = digits()
  expect(await useThreads(3)).toEqual({ threads: 3 })
  expect(digits() === alone).toBe(true)
})

test('factors that were found on threads can be used after they have stopped', async () => {
  const expected = lu(a).solve(a).data.join()
  await useThreads(2)
  const factors = lu(a)
  stopThreads()
  expect(factors.solve(a).data.join() === expected).toBe(true)
})
