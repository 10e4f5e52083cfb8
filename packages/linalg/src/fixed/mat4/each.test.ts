import { ArgumentError, DimensionError } from '@shapewise/dim'
import { mat4 as glMat4 } from 'gl-matrix'
import { expect, test } from 'vitest'
import {
  COUNTS,
  expectSameOnBothKernelSets,
  overlapping,
  pack,
  randomItems,
  wholeItems,
} from '../../testing/buffers.js'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import { expectClose } from '../../testing/small.js'
import { mulEach } from './each.js'

describeOnBothKernelSets('mulEach', () => {
  test.each(COUNTS)('gives the products of gl-matrix for %i pairs, in place too', (count) => {
    const [a, b] = [wholeItems(count, 16, 1), wholeItems(count, 16, 2)]
    const expected = pack(a.map((left, i) => glMat4.multiply([], left, b[i])))
    const [left, right, [shifted, out]] = [pack(a), pack(b), overlapping(pack(a))]
    expectClose(mulEach(left, right), expected, 0)
    expectClose(mulEach(shifted, right, out), expected, 0)
    expectClose(mulEach(left, pack(b), left), expected, 0)
    expectClose(mulEach(pack(a), right, right), expected, 0)
    const squares = pack(a)
    expectClose(mulEach(squares, squares, squares), pack(a.map((m) => glMat4.multiply([], m, m))), 0)
  })
})

test('SIMD and plain JavaScript round alike', () => {
  const [a, b] = [pack(randomItems(2001, 16, 1)), pack(randomItems(2001, 16, 2))]
  expectSameOnBothKernelSets(() => mulEach(a, b))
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
