import { ArgumentError, DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { fromRows } from '../testing/reference.js'
import { largestGap } from '../testing/spectral.js'
import * as mat from './index.js'

test("a seed gives the matrices of NumPy's RandomState", () => {
  expect(mat.toRows(mat.randomUniform(2, 3, { seed: 7 }))).toEqual([
    [0.07630828937395717, 0.7799187922401146, 0.4384092314408935],
    [0.7234651778309412, 0.9779895119966027, 0.5384958704104337],
  ])
  expect(mat.toRows(mat.randomUniform(1, 2, { seed: 0, min: -3, max: 5 }))).toEqual([
    [1.390508031418598, 2.721514930979356],
  ])
  const normal = fromRows([
    [13.381051407600712, 9.068125258918334],
    [10.065640327357169, 10.815032565993016],
    [8.422153942748523, 10.004131145811897],
  ])
  expect(
    largestGap(mat.randomNormal(3, 2, { seed: 7, mean: 10, deviation: 2 }).data, normal.data),
  ).toBeLessThan(1e-14)
})

test('without a seed, each call differs', () => {
  expect(mat.randomNormal(2, 2)).not.toEqual(mat.randomNormal(2, 2))
  expect(mat.randomUniform(2, 2)).not.toEqual(mat.randomUniform(2, 2))
})

test('refuses bad sizes and options', () => {
  expect(() => mat.randomUniform(-1 as number, 2)).toThrow(DimensionError)
  expect(() => mat.randomUniform(1, 1, 42 as never)).toThrow('expected an object of options')
  for (const options of [{ min: 2 }, { min: -1e308, max: 1e308 }, { max: Number.NaN }, { seed: -1 }]) {
    expect(() => mat.randomUniform(1, 1, options)).toThrow(ArgumentError)
  }
  for (const options of [{ deviation: -1 }, { mean: Number.POSITIVE_INFINITY }, { seed: 0.5 }]) {
    expect(() => mat.randomNormal(1, 1, options)).toThrow(ArgumentError)
  }
})
