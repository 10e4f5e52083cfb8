import { runInNewContext } from 'node:vm'
import { ArgumentError, DimensionError } from '@shapewise/dim'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { elementsOf, forAll, numbers, STORAGES, storages } from '../testing/small.js'
import * as vec from './index.js'

const binary = {
  add: [vec.add, (x, y) => x + y],
  sub: [vec.sub, (x, y) => x - y],
  mul: [vec.mul, (x, y) => x * y],
  div: [vec.div, (x, y) => x / y],
  min: [vec.min, Math.min],
  max: [vec.max, Math.max],
  addScaled: [(a, b, out) => vec.addScaled(a, b, 3, out), (x, y) => x + 3 * y],
  lerp: [(a, b, out) => vec.lerp(a, b, 0.25, out), (x, y) => x + (y - x) / 4],
}
const unary = {
  copy: [(a, _, out) => vec.copy(a, out), (x) => x],
  negate: [(a, _, out) => vec.negate(a, out), (x) => -x],
  scale: [(a, _, out) => vec.scale(a, 3, out), (x) => 3 * x],
  map: [(a, _, out) => vec.map(a, Math.abs, out), Math.abs],
}

const operands = fc.nat(6).chain((n) => fc.tuple(numbers(n), numbers(n), storages))

describe.each(Object.entries({ ...binary, ...unary }))('%s', (name, [f, formula]) => {
  test('follows its formula in any storage, into a new array, another one or an input', () => {
    forAll(operands, ([x, y, [storeA, storeB, storeOut]]) => {
      const expected = x.map((_, i) => formula(x[i], y[i]))
      const [a, b, out] = [storeA(x), storeB(y), storeOut(x)]
      const fresh = f(a, b)
      expect(Array.isArray(fresh) && fresh !== a).toBe(true)
      expect(elementsOf(fresh)).toEqual(elementsOf(expected))
      expect(f(a, b, out)).toBe(out)
      expect(elementsOf(out)).toEqual(elementsOf(storeOut(expected)))
      expect([a, b]).toEqual([storeA(x), storeB(y)])
      expect(elementsOf(f(a, b, a))).toEqual(elementsOf(storeA(expected)))
      expect(elementsOf(f(storeA(x), b, b))).toEqual(elementsOf(storeB(expected)))
    })
  })

  test('refuses what does not fit, and leaves `out` alone', () => {
    for (const store of Object.values(STORAGES)) {
      const [two, three] = [store([1, 2]), store([1, 2, 3])]
      expect(() => f(three, three, two)).toThrow(`vec.${name}: expected length 3, received 2`)
      if (name in binary) expect(() => f(two, three, two)).toThrow(DimensionError)
      expect(two).toEqual(store([1, 2]))
      for (const out of [new Int32Array(3), null, 0])
        expect(() => f(three, three, out)).toThrow(ArgumentError)
      for (const a of [undefined, null, 3, 'abc', {}]) expect(() => f(a, three)).toThrow(ArgumentError)
    }
  })
})

test('lerp lands exactly on both ends', () => {
  expect(vec.lerp([1e20, 0.1], [1, 0.7], 1)).toEqual([1, 0.7])
  expect(vec.lerp([1e20, 0.1], [1, 0.7], 0)).toEqual([1e20, 0.1])
})

test('negate keeps zeros positive', () => {
  expect(vec.negate([0, 1])).toEqual([0, -1])
})

test('a vector in the place of a factor is refused', () => {
  expect(() => vec.scale([1, 2], [2, 2])).toThrow('vec.scale: expected a number, received [2, 2]')
})

test('integer arrays and arrays from another realm are read', () => {
  const foreign = runInNewContext('new Float32Array([1, 2])')
  expect([...vec.add(Uint8Array.of(255, 255), foreign, foreign)]).toEqual([256, 257])
})

test('map leaves `out` whole when its function fails', () => {
  const a = [1, 2]
  expect(() => vec.map(a, (_, i) => (i === 0 ? 9 : undefined), a)).toThrow(ArgumentError)
  expect(a).toEqual([1, 2])
})
