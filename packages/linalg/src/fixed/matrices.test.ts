import { ArgumentError, DimensionError } from '@shapewise/dim'
import fc from 'fast-check'
import * as gl from 'gl-matrix'
import { describe, expect, test } from 'vitest'
import { NotFiniteError, SingularMatrixError } from '../errors.js'
import * as mat from '../mat/index.js'
import { anyMat4, model, square } from '../testing/graphics.js'
import { elementsOf, expectClose, forAll, numbers, storages } from '../testing/small.js'
import * as mat3 from './mat3/index.js'
import * as mat4 from './mat4/index.js'

/** The arguments of each function that `mat` has too: `m` is a matrix, `s` a number and `o` an `out`. */
const SHARED = Object.entries({
  mmo: ['add', 'sub', 'mul'],
  mo: ['copy', 'negate', 'transpose'],
  mso: ['scale'],
  mmso: ['addScaled', 'lerp'],
  mm: ['equals', 'approxEquals'],
  m: ['trace', 'toFloat32'],
}).flatMap(([kinds, names]) => names.map((name) => [name, [...kinds]] as const))

describe.each([
  [3, mat3, gl.mat3],
  [4, mat4, gl.mat4],
])('mat%i', (n, fixed, peer) => {
  const over = (data) => ({ rows: n, cols: n, data })
  const ramp = (length = n * n) => Array.from({ length }, (_, i) => i * i + 0.5)

  test.each(SHARED)('%s gives what mat gives, in any storage and in place', (name, kinds) => {
    const inputs = fc.tuple(
      numbers(n * n),
      numbers(n * n),
      storages,
      fc.constantFrom('new', 'out', 'first', 'last'),
    )
    const property = ([a, b, [storeA, storeB, storeOut], place]) => {
      const call = (library) => {
        const matrices = [over(storeA(a)), over(storeB(b))].slice(
          0,
          kinds.filter((kind) => kind === 'm').length,
        )
        const out = { out: over(storeOut(a)), first: matrices[0], last: matrices.at(-1) }[place]
        const result = library[name](
          ...matrices,
          ...kinds.flatMap((kind) => ({ s: [0.25], o: [out] })[kind] ?? []),
        )
        if (kinds.includes('o') && out) expect(result).toBe(out)
        return result.data ? [result.data.constructor, elementsOf(result)] : result + 0
      }
      expect(call(fixed)).toEqual(call(mat))
    }
    forAll(inputs, property, 40)
  })

  const others = [
    ['inverse', ['m', 'o']],
    ['tryInverse', ['m', 'o']],
    ['det', ['m']],
    ['identity', ['o']],
    ['zeros', ['o']],
  ]
  test.each([...SHARED, ...others])('%s refuses wrong arguments, and writes nothing', (name, kinds) => {
    const misshapen = [mat.identity(7 - n), over(ramp(n * n + 1)), { rows: 1, cols: n * n, data: ramp() }]
    const wrong = {
      m: [undefined, null, ramp(), over(undefined)],
      s: ['1'],
      o: [null, over(new Int32Array(n * n))],
    }
    const good = () => kinds.map((kind) => (kind === 's' ? 0.5 : over(ramp())))
    for (const [at, kind] of kinds.entries()) {
      for (const value of [...wrong[kind], ...(kind === 's' ? [] : misshapen)]) {
        const args = good().with(at, value)
        expect(() => fixed[name](...args)).toThrow(misshapen.includes(value) ? DimensionError : ArgumentError)
        expect(() => fixed[name](...args)).toThrow(`mat${n}.${name}: `)
        expect(args).toEqual(good().with(at, value))
      }
    }
  })

  test('agrees with gl-matrix', () => {
    forAll(fc.tuple(numbers(n * n), numbers(n * n), numbers(n)), ([a, b, v]) => {
      expectClose(fixed.mul(over(a), over(b)), peer.multiply([], a, b))
      expectClose(
        fixed.apply(over(a), v),
        n === 3 ? gl.vec3.transformMat3([], v, a) : gl.vec4.transformMat4([], v, a),
      )
      expectClose([fixed.det(over(a))], [peer.determinant(a)])
      const expected = peer.invert([], a)
      if (expected === null) expect(fixed.tryInverse(over(a))).toBeUndefined()
      else expectClose(fixed.inverse(over(a)), expected, 1e-10)
    })
  })

  test('identity and zeros overwrite an out', () => {
    const out = over(Float32Array.from(ramp()))
    expect(fixed.identity(out)).toBe(out)
    expect([elementsOf(out), fixed.identity()]).toEqual([peer.identity([]), mat.identity(n)])
    expect([elementsOf(fixed.zeros(out)), fixed.zeros()]).toEqual([Array(n * n).fill(0), mat.zeros(n, n)])
  })

  test('mat.identity takes an out too, and can be passed to map', () => {
    const out = over(Float32Array.from(ramp()))
    expect(elementsOf(mat.identity(n, out))).toEqual(peer.identity([]))
    expect(() => mat.identity(n + 1, out)).toThrow(DimensionError)
    expect([n, n].map(mat.identity)).toEqual([fixed.identity(), fixed.identity()])
  })

  test('inverse says why there is none', () => {
    expect(() => fixed.inverse(fixed.zeros())).toThrow(SingularMatrixError)
    expect(() => fixed.inverse(over(ramp().with(1, Number.NaN)))).toThrow(NotFiniteError)
    expect(() => fixed.det(over(ramp().fill(0, 0, n).with(n, Number.NaN)))).toThrow(NotFiniteError)
  })

  test('read and write at an offset', () => {
    const buffer = new Float32Array(n * n + 3).fill(7)
    fixed.write(over(ramp()), buffer, 2)
    expect(fixed.read(buffer, 3)).toEqual(over([...ramp().slice(1), 7]))
    expect(() => fixed.read(buffer, 4)).toThrow(DimensionError)
    expect(() => fixed.write(fixed.zeros(), buffer, 4)).toThrow(DimensionError)
    expect([...buffer]).toEqual([7, 7, ...ramp(), 7])
  })
})

test.each([mat4.mul, mat.mul])('%o of two models agrees with gl-matrix, in place too', (mul) => {
  forAll(
    fc.tuple(model, model),
    ([a, b]) => {
      const expected = gl.mat4.multiply([], a.data, b.data)
      const [left, right] = [mat4.copy(a), mat4.copy(b)]
      for (const product of [mul(a, b), mul(left, b, left), mul(a, right, right)])
        expectClose(product, expected, 0)
    },
    30,
  )
})

test('mat3.fromMat4 agrees with gl-matrix', () => {
  forAll(anyMat4, (m) => expect(mat3.fromMat4(m)).toEqual(square(gl.mat3.fromMat4([], m.data))), 10)
})
