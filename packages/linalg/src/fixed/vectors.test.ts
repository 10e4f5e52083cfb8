import { runInNewContext } from 'node:vm'
import { ArgumentError, DimensionError } from '@shapewise/dim'
import fc from 'fast-check'
import * as gl from 'gl-matrix'
import { describe, expect, test } from 'vitest'
import { NotFiniteError } from '../errors.js'
import { elementsOf, expectClose, forAll, numbers, storages } from '../testing/small.js'
import * as vec from '../vec/index.js'
import * as vec2 from './vec2/index.js'
import * as vec3 from './vec3/index.js'
import * as vec4 from './vec4/index.js'

/** The arguments of each function that `vec` has too: `v` is a vector, `s` a number and `o` an `out`. */
const SHARED = {
  vvo: ['add', 'sub', 'mul', 'div', 'min', 'max', 'project', 'reflect', 'cross'],
  vo: ['copy', 'negate', 'normalize', 'tryNormalize'],
  vso: ['scale'],
  vvso: ['addScaled', 'lerp'],
  vv: ['dot', 'distance', 'distanceSquared', 'angle', 'equals', 'approxEquals', 'cross2d'],
  v: ['norm', 'normSquared', 'toFloat32'],
}

const general = { ...vec }

function thrownBy(call: () => unknown): Error {
  try {
    call()
  } catch (error) {
    return error
  }
  throw new Error('expected an error')
}

describe.each([
  [2, vec2, gl.vec2],
  [3, vec3, gl.vec3],
  [4, vec4, gl.vec4],
])('vec%i', (n, fixed, peer) => {
  const shared = Object.entries(SHARED).flatMap(([kinds, names]) =>
    names.filter((name) => name in fixed).map((name) => [name, [...kinds]] as const),
  )
  const direction = numbers(n).filter((v) => v.some(Boolean))
  const ramp = (length = n) => Array.from({ length }, (_, i) => i + 1.5)

  test.each(shared)('%s gives what vec gives, in any storage and in place', (name, kinds) => {
    const inputs = fc.tuple(direction, direction, storages, fc.constantFrom('new', 'out', 'first', 'last'))
    const property = ([a, b, [storeA, storeB, storeOut], place]) => {
      const call = (library) => {
        const vectors = [storeA(a), storeB(b)].slice(0, kinds.filter((kind) => kind === 'v').length)
        const out = { out: storeOut(a), first: vectors[0], last: vectors.at(-1) }[place]
        const result = library[name](
          ...vectors,
          ...kinds.flatMap((kind) => ({ s: [0.25], o: [out] })[kind] ?? []),
        )
        if (kinds.includes('o') && out) expect(result).toBe(out)
        return result
      }
      const [received, expected] = [call(fixed), call(vec)]
      expect(received.constructor).toBe(expected.constructor)
      if (name === 'angle') expect(received).toBeCloseTo(expected, 14)
      else if (/project|reflect|normalize/i.test(name)) {
        expectClose(received, expected, received instanceof Float32Array ? 1e-6 : 1e-14)
      } else expect(received).toEqual(expected)
    }
    forAll(inputs, property, 40)
  })

  test.each(shared)('%s refuses what vec refuses, and writes nothing', (name, kinds) => {
    const wrong = {
      v: [undefined, null, 5, 'abcd'.slice(0, n), {}],
      s: [undefined, '1', ramp()],
      o: [null, new Int32Array(n), { length: n }, ramp(n + 1), new Float32Array(n - 1)],
    }
    for (const [at, kind] of kinds.entries()) {
      const good = () => kinds.map((each) => (each === 's' ? 0.5 : ramp()))
      for (const value of wrong[kind]) {
        const args = good().with(at, value)
        const error = thrownBy(() => fixed[name](...args))
        expect(error).toBeInstanceOf(thrownBy(() => general[name](...good().with(at, value))).constructor)
        expect(error.message).toMatch(`vec${n}.${name}: `)
        expect(args).toEqual(good().with(at, value))
      }
      for (const other of kind === 'v' ? [ramp(n + 1), new Float32Array(n - 1)] : []) {
        expect(() => fixed[name](...good().with(at, other))).toThrow(DimensionError)
      }
    }
  })

  test('agrees with gl-matrix', () => {
    forAll(fc.tuple(direction, direction), ([a, b]) => {
      expectClose(fixed.addScaled(a, b, 3), peer.scaleAndAdd([], a, b, 3))
      expectClose(fixed.lerp(a, b, 0.3), peer.lerp([], a, b, 0.3))
      expectClose(fixed.normalize(a), peer.normalize([], a))
      expectClose([fixed.dot(a, b), fixed.distance(a, b)], [peer.dot(a, b), peer.distance(a, b)])
    })
  })

  test.each([1e-200, 1e200])('lengths and directions hold at a size of %d', (size) => {
    const along = (x: number, y: number) => [x, y, 0, 0].slice(0, n)
    const [a, axis] = [along(3 * size, 4 * size), along(size, 0)]
    expectClose([fixed.norm(a) / size, fixed.distance(a, along(0, 0)) / size], [5, 5])
    expectClose(fixed.normalize(a), along(0.6, 0.8))
    expectClose(fixed.project(along(1, 2), axis), along(1, 0))
    expectClose(fixed.reflect(along(1, 2), axis), along(-1, 2))
    expect(fixed.angle(a, axis)).toBeCloseTo(Math.atan2(4, 3), 14)
    expect(fixed.angle(along(1, 0), along(1, 1e-12)) / 1e-12).toBeCloseTo(1, 12)
  })

  test('zero and NaN have no direction', () => {
    const out = ramp()
    expect(() => fixed.normalize(fixed.zeros(), out)).toThrow(ArgumentError)
    expect(() => fixed.reflect(out, ramp().with(1, Number.NaN), out)).toThrow(NotFiniteError)
    expect(fixed.tryNormalize(fixed.zeros(), out)).toBeUndefined()
    expect(fixed.tryNormalize(ramp().with(0, Number.POSITIVE_INFINITY), out)).toBeUndefined()
    expect(out).toEqual(ramp())
  })

  test('approxEquals has the tolerances of vec', () => {
    for (const x of [0, 1, 1e9, Number.POSITIVE_INFINITY, Number.NaN]) {
      for (const y of [x, x + 9e-7, x + 2e-6, x * (1 + 9e-7), x * (1 + 2e-6), -x, 1]) {
        const [a, b] = [ramp().with(1, x), ramp().with(1, y)]
        expect(fixed.approxEquals(a, b)).toBe(vec.approxEquals(a, b))
      }
    }
    expect(fixed.approxEquals(ramp(), ramp().with(0, 1), { absolute: 0.5 })).toBe(true)
  })

  test('of, set and zeros', () => {
    const target = new Float32Array(n)
    expect(fixed.of(...ramp())).toEqual(ramp())
    expect(fixed.set(target, ...ramp())).toBe(target)
    expect(() => fixed.set(target, ...ramp(n - 1).fill(9))).toThrow(ArgumentError)
    expect(() => fixed.set(ramp(n + 1), ...ramp())).toThrow(DimensionError)
    expect(() => fixed.of(...ramp(n - 1))).toThrow(ArgumentError)
    expect([...target]).toEqual(ramp())
    expect([...fixed.zeros(target)]).toEqual(Array(n).fill(0))
  })

  test('read and write at an offset', () => {
    const buffer = new Float32Array(n + 3).fill(7)
    fixed.write(ramp(), buffer, 2)
    expect([...buffer]).toEqual([7, 7, ...ramp(), 7])
    expect(fixed.read(buffer, 3)).toEqual([...ramp().slice(1), 7])
    expect(fixed.read(Uint8Array.of(9, 8, 7, 6, 5), 1)).toEqual([8, 7, 6, 5].slice(0, n))
    for (const offset of [4, -1, 0.5, Number.NaN]) {
      expect(() => fixed.read(buffer, offset)).toThrow(DimensionError)
      expect(() => fixed.write(ramp(), buffer, offset)).toThrow(DimensionError)
    }
    expect(() => fixed.read([ramp(), ramp(), ramp(), ramp()], 0)).toThrow(ArgumentError)
    expect(() => fixed.read(undefined, 0)).toThrow(ArgumentError)
    expect(() => fixed.write(ramp(), new Int32Array(9), 0)).toThrow(ArgumentError)
    expect([...buffer]).toEqual([7, 7, ...ramp(), 7])
  })

  test('takes arrays from another realm', () => {
    const [plain, typed] = runInNewContext(`[[${ramp()}], new Float32Array(${n})]`)
    expect(elementsOf(fixed.add(plain, plain, typed))).toEqual(ramp().map((x) => 2 * x))
  })
})
