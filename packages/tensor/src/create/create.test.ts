import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import * as tensor from '../index.js'

const { ArgumentError, DimensionError, TooLargeError } = tensor

test('wraps a typed array, from any realm, and copies a plain one to doubles', () => {
  for (const data of [new Float32Array(6), Buffer.alloc(6), runInNewContext('new Int16Array(6)')]) {
    const a = tensor.from([2, 3], data)
    expect(a.data).toBe(data)
    expect(tensor.toArray(tensor.sum(tensor.add(a, 1), 1))).toEqual([3, 3])
  }
  expect(tensor.from([2], [0.1, 2])).toEqual({ shape: [2], data: Float64Array.of(0.1, 2) })
  expect(tensor.from([2], [1, 2n], BigInt64Array).data).toEqual(BigInt64Array.of(1n, 2n))
})

test('a tensor shares its shape with nothing', () => {
  const shape = [2]
  const a = tensor.zeros(shape)
  for (const b of [tensor.from(shape, [1, 2]), tensor.exp(a), tensor.add(a, a), tensor.einsum('i->i', a)]) {
    expect(b.shape).not.toBe(shape)
    expect(b.shape).not.toBe(a.shape)
  }
})

test('reads nested arrays', () => {
  expect(tensor.of(7)).toEqual({ shape: [], data: Float64Array.of(7) })
  expect(tensor.of([[], []]).shape).toEqual([2, 0])
  expect(tensor.of([Uint8Array.of(1, 2), [3, 4]], Int8Array)).toEqual({
    shape: [2, 2],
    data: Int8Array.of(1, 2, 3, 4),
  })
  expect(() => tensor.of([[1, 2], [3]])).toThrow('tensor.of: sizes differ on axis 1: 2 and 1')
  const endless = []
  endless.push(endless)
  for (const wrong of [[[1], 2], [1, [2]], ['1'], [1, undefined], null, endless]) {
    expect(() => tensor.of(wrong)).toThrow(ArgumentError)
  }
})

test('makes tensors from their shapes', () => {
  expect(tensor.ones([2], BigUint64Array).data).toEqual(BigUint64Array.of(1n, 1n))
  expect(tensor.filled([1], -0).data).toEqual(Float64Array.of(-0))
  expect(tensor.zerosLike(tensor.ones([2], Int8Array)).data).toEqual(Int8Array.of(0, 0))
  expect(tensor.init([2, 1, 3], (i, j, k) => 100 * i + 10 * j + k).data.join()).toBe('0,1,2,100,101,102')
  expect(tensor.identity(2).data.join()).toBe('1,0,0,1')
  expect(tensor.arange(3, Uint8Array).data).toEqual(Uint8Array.of(0, 1, 2))
  expect(tensor.linspace(1, 2, 5).data.join()).toBe('1,1.25,1.5,1.75,2')
  expect(tensor.linspace(1, 2, 1).data.join()).toBe('1')
  expect(tensor.linspace(-1e308, 1e308, 3).data.join()).toBe('-1e+308,0,1e+308')
  expect(tensor.oneHot(tensor.of([[1]], BigInt64Array), 2)).toEqual({
    shape: [1, 1, 2],
    data: Float64Array.of(0, 1),
  })
  for (const label of [2, -1, 0.5]) expect(() => tensor.oneHot(tensor.of([label]), 2)).toThrow(DimensionError)
})

test.each([
  [0.5, Int32Array],
  [Number.NaN, Int32Array],
  [256, Uint8Array],
  [-1, Uint32Array],
  [1e39, Float32Array],
  [-1, BigUint64Array],
  [2 ** 63, BigInt64Array],
])('%d is neither truncated nor wrapped to fit', (value, kind) => {
  const a = tensor.zeros([5000])
  a.data[4999] = value
  expect(() => tensor.cast(a, kind)).toThrow(`expected a value that fits ${kind.name} at index 4999`)
  expect(() => tensor.from([1], [value], kind)).toThrow(ArgumentError)
  expect(() => tensor.filled([1], value, kind)).toThrow(ArgumentError)
  const b = tensor.zeros([1], kind)
  expect(() => tensor.set(b, [0], value)).toThrow(ArgumentError)
  expect(() => tensor.add(b, value)).toThrow(ArgumentError)
  expect(Number(b.data[0])).toBe(0)
})

test('casts what fits, into an array of its own', () => {
  const a = tensor.of([0.1, -Infinity, Number.NaN])
  expect(tensor.cast(a, Float32Array).data).toEqual(Float32Array.of(0.1, -Infinity, Number.NaN))
  expect(tensor.cast(a, Float64Array).data).not.toBe(a.data)
  expect(tensor.cast(tensor.of([-3n], BigInt64Array), Int8Array).data).toEqual(Int8Array.of(-3))
  expect(() => tensor.cast(tensor.of([-3], BigInt64Array), BigUint64Array)).toThrow(ArgumentError)
  expect(() => tensor.cast(a, undefined)).toThrow(ArgumentError)
})

test('refuses what is not a shape, a kind or a tensor', () => {
  for (const shape of [[-1], [1.5], [Number.NaN], ['2']])
    expect(() => tensor.zeros(shape)).toThrow(DimensionError)
  for (const shape of [3, undefined, Array(65).fill(1)])
    expect(() => tensor.zeros(shape)).toThrow(ArgumentError)
  for (const kind of ['float32', Array, null]) expect(() => tensor.zeros([1], kind)).toThrow(ArgumentError)
  for (const a of [null, [1], { shape: [1], data: [1] }])
    expect(() => tensor.copy(a)).toThrow('expected a tensor')
  expect(() => tensor.copy({ shape: [2], data: new Float32Array(3) })).toThrow(DimensionError)
  expect(() => tensor.sized(tensor.zeros([2, 3]), [2, 4])).toThrow('sizes differ on axis 1: 4 and 3')
})

test('a result that is too large is refused at once', () => {
  const [column, row] = [tensor.zeros([1e5, 1]), tensor.zeros([1, 1e5])]
  const nothing = tensor.zeros([2 ** 40, 0])
  for (const make of [
    () => tensor.zeros([2 ** 52, 2 ** 52]),
    () => tensor.randomNormal([1e5, 1e5]),
    () => tensor.add(column, row),
    () => tensor.matmul(column, row),
    () => tensor.matmul(tensor.zeros([1e5, 2]), tensor.zeros([2, 1e5])),
    () => tensor.einsum('ij,kl->il', column, row),
    () => tensor.broadcastTo(row, [1e5, 1e5]),
    () => tensor.gather(row, column.data, 0),
    () =>
      tensor.pad(row, [
        [1e5, 0],
        [0, 0],
      ]),
    () => tensor.sum(nothing, 1),
  ]) {
    expect(make).toThrow(TooLargeError)
  }
  expect(() => tensor.toArray(nothing)).toThrow(DimensionError)
})

test('a long axis costs nothing where there are no elements', () => {
  const nothing = tensor.zeros([2 ** 40, 0])
  for (const a of [
    tensor.exp(nothing),
    tensor.softmax(nothing, 0),
    tensor.cumsum(nothing, 0),
    tensor.matmul(nothing, tensor.zeros([0, 0])),
  ]) {
    expect(a.shape).toEqual(nothing.shape)
  }
  expect(tensor.gather(nothing, [], 1).shape).toEqual(nothing.shape)
  expect(tensor.format(nothing)).toBe('Float64 [1099511627776, 0]\n[]')
})

test('seeded numbers are those of numpy.random.RandomState', () => {
  expect(tensor.randomUniform([2], { seed: 42 }).data.join()).toBe('0.3745401188473625,0.9507143064099162')
  expect(tensor.randomUniform([1], { seed: 0, min: -2, max: 2 }).data[0]).toBeCloseTo(0.19525401570929901, 15)
  const normal = tensor.randomNormal([1, 2], { seed: 42, mean: 10, deviation: 2 }, Float32Array)
  expect(normal.data).toEqual(Float32Array.of(10.993428306022466, 9.723471397657631))
  expect(tensor.randomUniform([4])).not.toEqual(tensor.randomUniform([4]))
  expect(() => tensor.randomUniform([1], { min: 2 })).toThrow(ArgumentError)
  expect(() => tensor.randomNormal([1], { deviation: -1 })).toThrow(ArgumentError)
  expect(() => tensor.randomNormal([1], {}, Int32Array)).toThrow(ArgumentError)
})

test('every order is about as likely as any other', () => {
  const counts = new Map()
  for (let seed = 0; seed < 1200; seed++) {
    const order = tensor.randomPermutation(3, { seed }).data.join('')
    counts.set(order, (counts.get(order) ?? 0) + 1)
  }
  expect([...counts.keys()].sort()).toEqual(['012', '021', '102', '120', '201', '210'])
  // Four standard deviations of a binomial count.
  for (const count of counts.values()) expect(Math.abs(count - 200)).toBeLessThan(52)
})
