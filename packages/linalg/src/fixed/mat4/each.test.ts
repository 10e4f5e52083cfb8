import { ArgumentError, DimensionError } from '@shapewise/dim'
import { mat4 as glMat4 } from 'gl-matrix'
import { expect, test } from 'vitest'
import { COUNTS, overlapping, pack, randomItems } from '../../testing/buffers.js'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import { mulEach } from './each.js'

describeOnBothKernelSets('mulEach', () => {
  test.each([0, 3, COUNTS[2] >> 2])(
    'gives the very products of gl-matrix for %i pairs, in place too',
    (count) => {
      const [a, b] = [randomItems(count, 16, 1), randomItems(count, 16, 2)]
      const expected = pack(a.map((left, i) => glMat4.multiply([], left, b[i])))
      const [left, right, [shifted, out]] = [pack(a), pack(b), overlapping(pack(a))]
      expect(mulEach(left, right)).toEqual(expected)
      expect(mulEach(shifted, right, out)).toEqual(expected)
      expect(mulEach(left, pack(b), left)).toEqual(expected)
      expect(mulEach(pack(a), right, right)).toEqual(expected)
      const squares = pack(a)
      expect(mulEach(squares, squares, squares)).toEqual(pack(a.map((m) => glMat4.multiply([], m, m))))
    },
  )
})

test('counts and kinds of buffer are checked', () => {
  const [one, two] = [new Float32Array(16), new Float32Array(32)]
  expect(() => mulEach(one, two)).toThrow('mat4.mulEach: expected 1 matrices in b, as in a, received 2')
  expect(() => mulEach(one, one, two)).toThrow(DimensionError)
  expect(() => mulEach(one.subarray(1), one.subarray(1))).toThrow(DimensionError)
  expect(() => mulEach(one, new Float64Array(16))).toThrow(ArgumentError)
  expect(() => mulEach(one, one, [...one])).toThrow(ArgumentError)
  expect(() => mulEach(undefined, one)).toThrow(ArgumentError)
})
