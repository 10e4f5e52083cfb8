import { ArgumentError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { SingularMatrixError } from '../errors.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { randomOrthogonal } from '../testing/matrices.js'
import { fromRows, identity, product, transposed } from '../testing/reference.js'
import { backwardError, THRESHOLD } from '../testing/residuals.js'
import { matrixPower } from './power.js'

const fibonacci = fromRows([
  [1, 1],
  [1, 0],
])

describeOnBothKernelSets('matrixPower', () => {
  test.each([0, 1, 3, 9, 33])('matches repeated products, up and down, at n = %i', (n) => {
    const q = randomOrthogonal(n)
    for (let k = 0, expected = identity(n); k < 8; k++, expected = product(expected, q)) {
      expect(backwardError(expected, matrixPower(q, k))).toBeLessThan(THRESHOLD)
      expect(backwardError(transposed(expected), matrixPower(q, -k))).toBeLessThan(THRESHOLD)
    }
  })

  test('is exact for integers, and takes exponents past 32 bits', () => {
    expect(matrixPower(fibonacci, 70).data[1]).toBe(190392490709135)
    expect(
      matrixPower(
        fromRows([
          [1, 1],
          [0, 1],
        ]),
        2 ** 40 + 1,
      ).data,
    ).toEqual([1, 0, 2 ** 40 + 1, 1])
  })

  test('refuses what has no answer', () => {
    expect(() => matrixPower(fibonacci, 0.5)).toThrow(ArgumentError)
    expect(() => matrixPower(fibonacci, 2000)).toThrow('overflows')
    expect(() => matrixPower(fromRows([[0]]), -1)).toThrow(SingularMatrixError)
  })
})
