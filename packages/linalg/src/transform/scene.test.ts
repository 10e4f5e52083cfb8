import { ArgumentError, DimensionError } from '@shapewise/dim'
import { mat4 } from 'gl-matrix'
import { expect, test } from 'vitest'
import {
  COUNTS,
  expectSameOnBothKernelSets,
  interleave,
  MANY,
  pack,
  randomItems,
  wholeItems,
} from '../testing/buffers.js'
import { unit } from '../testing/graphics.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { expectClose } from '../testing/small.js'
import { compose } from './compose.js'
import { composeEach, worldMatrices } from './scene.js'

describeOnBothKernelSets('a scene', () => {
  test.each(COUNTS)('composeEach gives what compose and gl-matrix give, for %i nodes', (count) => {
    const [t, r, s] = [randomItems(count, 3, 1), randomItems(count, 4, 2), randomItems(count, 3, 3)]
    const result = composeEach(pack(t), pack(r), pack(s))
    expectClose(
      result,
      t.flatMap((_, i) => mat4.fromRotationTranslationScale([], unit(r[i]), t[i], s[i])),
      2 ** -24,
    )
    expectClose(result, pack(t.map((_, i) => compose(t[i], r[i], s[i]).data)), 0)
    const records = interleave(t, r, s, randomItems(count, 5, 4))
    expectClose(composeEach(records[0], records[1], pack(s)), result, 0)
    expectClose(
      composeEach(records[0], records[1], records[2], records[0].data.subarray(0, 16 * count)),
      result,
      0,
    )
  })

  test.each([0, 5, 301])('worldMatrices takes a forest of %i nodes in any order', (count) => {
    const locals = wholeItems(count, 16, 5).map((m) => Float32Array.from(m))
    const parents = locals.map((_, i) => (i % 100 === 0 ? -1 : i >> 1))
    const worldOf = (i: number) =>
      parents[i] < 0 ? locals[i] : mat4.multiply(new Float32Array(16), worldOf(parents[i]), locals[i])
    expect(worldMatrices(pack(locals), parents)).toEqual(pack(locals.map((_, i) => worldOf(i))))

    const order = locals.map((_, i) => (i * 11 + 3) % count)
    const shuffled = pack(order.map((i) => locals[i]))
    const shuffledParents = Int32Array.from(order, (i) => order.indexOf(parents[i]))
    expect(worldMatrices(shuffled, shuffledParents, shuffled)).toEqual(pack(order.map(worldOf)))
  })
})

test('SIMD and plain JavaScript give the same bits', () => {
  const [t, r, s] = interleave(randomItems(MANY, 3, 1), randomItems(MANY, 4, 2), randomItems(MANY, 3, 3))
  const parents = Int32Array.from({ length: MANY }, (_, i) => (i - 1) >> 2)
  expectSameOnBothKernelSets(() => worldMatrices(composeEach(t, r, s), parents))
})

test('composeEach refuses counts that differ and a quaternion of zeros', () => {
  const [triples, rotations, out] = [
    new Float32Array(6),
    Float32Array.of(0, 0, 0, 1, 0, 0, 0, 0),
    new Float32Array(32),
  ]
  expect(() => composeEach(triples, rotations.subarray(4), triples)).toThrow(
    'transform.composeEach: expected 2 rotations, one for each translation, received 1',
  )
  expect(() => composeEach(triples, rotations, triples.subarray(3))).toThrow(DimensionError)
  expect(() => composeEach([...triples], rotations, triples)).toThrow(ArgumentError)
  expect(() => composeEach(triples, rotations, triples, out)).toThrow(/quaternion 1/)
  expect(out).toEqual(new Float32Array(32))
})

test.each([
  [[-1, 0], DimensionError],
  [[-1, 3, 0], /parent of node 1/],
  [[-1, -2, 0], /parent of node 1/],
  [[-1, 0, 0.5], /parent of node 2/],
  [[-1, 1, 0], /node 1 that does not descend/],
  [[1, 2, 1], /does not descend/],
])('worldMatrices refuses the parents %j', (parents, error) => {
  const out = new Float32Array(48)
  expect(() => worldMatrices(new Float32Array(48).fill(1), parents, out)).toThrow(error)
  expect(out).toEqual(new Float32Array(48))
})
