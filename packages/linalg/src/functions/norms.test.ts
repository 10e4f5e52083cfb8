import { expect, test } from 'vitest'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { families } from '../testing/matrices.js'
import { diagonal, fromRows, scaled } from '../testing/reference.js'
import { cond, nuclearNorm, spectralNorm } from './norms.js'

describeOnBothKernelSets('spectralNorm, nuclearNorm and cond', () => {
  test.each([1, 1e200, 1e-200])('agree with numpy at a scale of %d', (scale) => {
    const a = scaled(
      fromRows([
        [2, -1, 0],
        [4, 3, -2],
        [1, 5, 7],
        [0, 2, 6],
      ]),
      scale,
    )
    expect(spectralNorm(a) / scale).toBeCloseTo(10.606054713562298, 13)
    expect(nuclearNorm(a) / scale).toBeCloseTo(18.389617582871185, 13)
    expect(cond(a)).toBeCloseTo(4.983327273214581, 13)
  })

  test('have values for empty, zero and singular matrices', () => {
    const measures = [families.zero(0, 3), families.zero(2, 3), diagonal([2, 0])].map((a) =>
      [spectralNorm, nuclearNorm, cond].map((measure) => measure(a)),
    )
    expect(measures).toEqual([
      [0, 0, 1],
      [0, 0, Infinity],
      [2, 2, Infinity],
    ])
  })
})
