import { ArgumentError, DimensionError } from '@shapewise/dim'
import { quat as glQuat } from 'gl-matrix'
import { expect, test } from 'vitest'
import { NotFiniteError } from '../errors.js'
import {
  COUNTS,
  expectSameOnBothKernelSets,
  MANY,
  overlapping,
  pack,
  randomItems,
} from '../testing/buffers.js'
import { unit } from '../testing/graphics.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { expectClose } from '../testing/small.js'
import { slerpEach } from './each.js'

describeOnBothKernelSets('slerpEach', () => {
  test.each(COUNTS)('agrees with gl-matrix for %i pairs of any length', (count) => {
    const [a, b] = [randomItems(count, 4, 1), randomItems(count, 4, 2)]
    const beyond = pack(randomItems(count, 1, 3)).map((t) => 3 * t)
    for (const t of [0, 0.3, 1, -0.5, beyond, beyond.map((each) => Math.abs(each) / 3)]) {
      const expected = a.flatMap((from, i) => glQuat.slerp([], unit(from), unit(b[i]), t[i] ?? t))
      const [[shifted, out], right] = [overlapping(pack(a)), pack(b)]
      expectClose(slerpEach(shifted, right, t, out), expected, 2 ** -24)
      expectClose(slerpEach(pack(a), right, t, right), expected, 2 ** -24)
    }
  })

  test('takes equal, opposite and perpendicular quaternions', () => {
    const repeated = (...items: number[][]) => pack(Array(20).fill(items).flat())
    const a = repeated([0, 0, 0, 1], [0, 0, 0, 1], [0, 0, 0, 1])
    const b = repeated([0, 0, 0, 1], [0, 0, 0, -1], [1, 0, 0, 0])
    expect(slerpEach(a, b, 1 / 3)).toEqual(repeated([0, 0, 0, 1], [0, 0, 0, 1], [0.5, 0, 0, Math.sqrt(0.75)]))
  })
})

test('SIMD and plain JavaScript give the same bits', () => {
  const [a, b] = [pack(randomItems(MANY, 4, 1)), pack(randomItems(MANY, 4, 2))]
  expectSameOnBothKernelSets(() => slerpEach(a, b, 0.37))
  expectSameOnBothKernelSets(() => slerpEach(a, b, a.subarray(0, MANY).map(Math.abs)))
})

test.each([0, -0, Number.NaN, Number.NEGATIVE_INFINITY])(
  'one quaternion of %d is found among many',
  (value) => {
    const many = new Float32Array(4 * MANY).fill(1)
    expect(() => slerpEach(many, many.slice().fill(value, 28, 32), 0.5)).toThrow(/quaternion 7 /)
  },
)

test('wrong input is refused before anything is written', () => {
  const [good, out] = [Float32Array.of(0, 0, 0, 1, 0, 1, 0, 0), new Float32Array(8)]
  expect(() => slerpEach(good, good.with(5, 0), 0.5, out)).toThrow(/quaternion 1 to be finite and not zero/)
  expect(() => slerpEach(good.with(4, Number.NaN), good, 0.5, out)).toThrow(ArgumentError)
  expect(() => slerpEach(good, good.subarray(4), 0.5, out)).toThrow(DimensionError)
  expect(() => slerpEach(good, good, new Float32Array(3), out)).toThrow(DimensionError)
  expect(() => slerpEach(good, good, Float32Array.of(0, Number.NaN), out)).toThrow(NotFiniteError)
  expect(() => slerpEach(good, good, Number.NaN, out)).toThrow(ArgumentError)
  expect(out).toEqual(new Float32Array(8))
})
