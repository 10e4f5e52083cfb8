import { mat, svdvals } from '@shapewise/linalg'
import { expect, it } from 'vitest'
import * as sparse from '../index.js'
import { distance, floating, grid, randomSparse } from '../testing/matrices.js'

const problems = {
  tall: randomSparse(260, 150, 1500),
  wide: randomSparse(150, 260, 1500),
  small: randomSparse(9, 7, 40),
  'repeated values': sparse.kron(sparse.identity(3), randomSparse(60, 50, 500)),
  'rank 2': sparse.mul(randomSparse(200, 2, 150), randomSparse(2, 160, 150)),
  singular: floating(grid(12, 12)),
  'a tiny scale': sparse.scale(randomSparse(200, 150, 1500), 1e-200),
  zeros: sparse.zeros(150, 140),
}

it.each(Object.entries(problems))('agrees with the dense decomposition at both ends: %s', (_, a) => {
  const all = svdvals(sparse.toDense(a))
  const implicit = {
    rows: a.rows,
    cols: a.cols,
    apply: (v) => sparse.apply(a, v),
    transposeApply: (v) => sparse.transposeApply(a, v),
  }
  for (const matrix of [a, implicit]) {
    for (const [which, expected] of [
      ['largest', all.slice(0, 5)],
      ['smallest', all.slice(-5)],
    ]) {
      const { u, s, vt } = sparse.svd(matrix, 5, { which })
      const v = mat.transpose(vt)
      expect(distance(s, expected)).toBeLessThanOrEqual(1e-11 * all[0])
      expect(distance(sparse.mul(a, v).data, mat.scaleCols(u, s).data)).toBeLessThanOrEqual(1e-9 * all[0])
      expect(distance(sparse.mul(sparse.transpose(a), u).data, mat.scaleCols(v, s).data)).toBeLessThanOrEqual(
        1e-7 * all[0],
      )
      for (const q of [u, v])
        expect(distance(mat.mul(mat.transpose(q), q).data, mat.identity(5).data)).toBeLessThan(1e-9)
    }
  }
})

it('takes any count up to the shorter side', () => {
  expect(sparse.svd(problems.small, 0)).toMatchObject({
    u: { rows: 9, cols: 0 },
    s: [],
    vt: { rows: 0, cols: 7 },
  })
  expect(() => sparse.svd(problems.small, 8)).toThrow('a count of at most 7, received 8')
})
