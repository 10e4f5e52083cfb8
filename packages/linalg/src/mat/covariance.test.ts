import { expect, test } from 'vitest'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { randomMatrix } from '../testing/matrices.js'
import { build, fromRows, scaled } from '../testing/reference.js'
import { largestGap } from '../testing/spectral.js'
import * as mat from './index.js'

const table = fromRows([
  [2.0, 8.0, 1.5],
  [4.0, 6.0, -1.0],
  [7.0, 1.0, 0.5],
  [1.0, 9.0, 3.0],
  [6.0, 3.0, 2.0],
])

describeOnBothKernelSets('covariance and correlation', () => {
  test('are those of numpy.cov and numpy.corrcoef', () => {
    const sample = fromRows([
      [6.5, -8.5, -1.625],
      [-8.5, 11.3, 1.7749999999999997],
      [-1.625, 1.7749999999999997, 2.325],
    ])
    const correlation = fromRows([
      [1.0, -0.9917975374761583, -0.4180085917725842],
      [-0.9917975374761583, 1.0, 0.3462961450522201],
      [-0.4180085917725842, 0.3462961450522201, 1.0],
    ])
    expect(largestGap(mat.covariance(table, { sample: true }).data, sample.data)).toBeLessThan(1e-14)
    expect(largestGap(mat.covariance(table).data, scaled(sample, 4 / 5).data)).toBeLessThan(1e-14)
    expect(largestGap(mat.correlation(table).data, correlation.data)).toBeLessThan(1e-15)
    expect(mat.correlation(mat.toFloat32(table)).data).toEqual(Float32Array.from(correlation.data))
  })

  test('lose nothing to a large mean', () => {
    const near = mat.map(randomMatrix(1500, 5), (x) => Math.round(1000 * x))
    const far = mat.map(near, (x) => x + 1e9)
    const rounding = near.rows * Number.EPSILON * mat.maxElement(mat.covariance(near))
    expect(largestGap(mat.covariance(far).data, mat.covariance(near).data)).toBeLessThan(rounding)
    expect(largestGap(mat.diagonal(mat.covariance(far)), mat.colVariances(near))).toBeLessThan(rounding)
  })

  test('give a constant column no variance and no correlation, and stay between -1 and 1', () => {
    const a = build(7, 3, (i, j) => [0.1, 0.3 * i, -0.7 * i][j])
    expect(mat.norm(mat.selectRows(mat.covariance(a), [0]))).toBe(0)
    const { data } = mat.correlation(a)
    expect([data[0], data[1], data[4], data[8]]).toEqual([Number.NaN, Number.NaN, 1, 1])
    expect(data[5]).toBeGreaterThanOrEqual(-1)
    expect(data[5]).toBeCloseTo(-1, 15)
  })

  test('are NaN where there are too few rows', () => {
    expect(mat.covariance(mat.zeros(0, 1), { sample: true }).data).toEqual([Number.NaN])
    expect(mat.covariance(mat.zeros(1, 1), { sample: true }).data).toEqual([Number.NaN])
    expect(mat.covariance(mat.zeros(1, 1)).data).toEqual([0])
  })
})
