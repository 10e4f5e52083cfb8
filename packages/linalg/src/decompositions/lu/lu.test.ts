import { setKernels } from '@shapewise/kernels'
import { expect, test } from 'vitest'
import { SingularMatrixError } from '../../errors.js'
import { det, logDet } from '../../solvers/det.js'
import { solve } from '../../solvers/solve.js'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import { EDGE_SIZES, families, randomMatrix } from '../../testing/matrices.js'
import { at, build, fromRows, product } from '../../testing/reference.js'
import { backwardError, THRESHOLD } from '../../testing/residuals.js'
import { lu } from './lu.js'

describeOnBothKernelSets('lu', (set) => {
  test.each(Object.entries(families))('factors %s matrices', (_, family) => {
    for (const n of [...EDGE_SIZES, 130]) {
      const a = family(n, n, 1)
      const { l, u, permutation } = lu(a)
      const reordered = build(n, n, (i, j) => at(a, permutation[i], j))
      expect(backwardError(reordered, product(l, u)), `n = ${n}`).toBeLessThan(THRESHOLD)
      const misplaced = build(n, n, (i, j) =>
        Number(i > j ? at(u, i, j) !== 0 || Math.abs(at(l, i, j)) > 1 : at(l, i, j) !== Number(i === j)),
      )
      expect(misplaced.data.includes(1)).toBe(false)
    }
  })

  test('solves as solve does, after other work and a change of the input', () => {
    const [a, b] = [families.graded(20, 20, 1), randomMatrix(20, 3)]
    const [factors, expected] = [lu(a), { x: solve(a, b), det: det(a), logDet: logDet(a) }]
    a.data.fill(0)
    setKernels(set)
    lu(randomMatrix(70, 70))
    expect({ x: factors.solve(b), det: factors.det(), logDet: factors.logDet() }).toEqual(expected)
  })

  test('factors a singular matrix, but will not solve with it', () => {
    const a = fromRows([
      [1, 2],
      [2, 4],
    ])
    expect(lu(a)).toMatchObject({ u: { data: [2, 0, 4, 0] }, permutation: [1, 0] })
    expect(() => lu(a).solve(a)).toThrow(SingularMatrixError)
  })
})
