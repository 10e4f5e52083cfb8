import fc from 'fast-check'
import { expect, test } from 'vitest'
import { describeOnBothKernelSets, integers, type Matrix, product, transposeOf } from '../testing/support.js'
import { multiplyVector } from './apply.js'
import { multiply } from './multiply.js'

const kinds = [
  (data: ArrayLike<number>) => Array.from(data),
  (data: ArrayLike<number>) => Float64Array.from(data),
  (data: ArrayLike<number>) => Float32Array.from(data),
]

const stored = (a: Matrix, kind: (typeof kinds)[number]) => ({ ...a, data: kind(a.data) })

describeOnBothKernelSets('products', () => {
  function expectProduct(m: number, k: number, n: number, left = kinds[1], right = left, result = left) {
    const [a, b] = [integers(m, k, 1), integers(k, n, 2)]
    const out = result(new Float64Array(m * n).fill(Number.NaN))
    multiply('test', stored(a, left), stored(b, right), out)
    expect(Array.from(out).join()).toBe(product(a, b).data.join())
  }

  test('any shape and any mix of storage', () => {
    const [size, kind] = [fc.nat(21), fc.constantFrom(...kinds)]
    fc.assert(fc.property(size, size, size, kind, kind, kind, expectProduct), { seed: 1, numRuns: 300 })
  })

  test.each([127, 128, 129, 255, 256, 257, 513])('a side of %i, at the edge of a block', (side) => {
    for (const kind of kinds.slice(1)) {
      expectProduct(side, 6, 7, kind)
      expectProduct(9, side, 7, kind)
      expectProduct(9, 6, side, kind)
      expectProduct(side, side, 5, kind)
    }
  })

  test('without out, the result is a copy in the precision of the left operand', () => {
    const a = integers(9, 9, 3)
    const expected = product(a, a).data
    const results = kinds.map((left) =>
      kinds.map((right) => multiply('test', stored(a, left), stored(a, right))),
    )
    expectProduct(9, 9, 9)
    expect(results).toEqual([kinds[1], kinds[1], kinds[2]].map((kind) => Array(3).fill(kind(expected))))
  })

  test('either operand may be transposed, in either element type', () => {
    const [size, flip] = [fc.oneof(fc.nat(21), fc.constant(259)), fc.boolean()]
    const property = fc.property(
      size,
      size,
      fc.nat(21),
      flip,
      flip,
      fc.constantFrom(...kinds),
      (m, k, n, flipA, flipB, kind) => {
        const [a, b] = [integers(m, k, 1), integers(k, n, 2)]
        const operand = (x: Matrix, transposed: boolean) => ({
          ...stored(transposed ? transposeOf(x) : x, kind),
          transposed,
        })
        expect(multiply('test', operand(a, flipA), operand(b, flipB)).join()).toBe(product(a, b).data.join())
      },
    )
    fc.assert(property, { seed: 1, numRuns: 100 })
  })

  test('a matrix may meet its own transpose', () => {
    const a = integers(13, 6, 1)
    expect(multiply('test', { ...a, transposed: true }, a)).toEqual(product(transposeOf(a), a).data)
  })

  test('out may be an input', () => {
    const a = integers(9, 9, 3)
    const expected = product(a, a).data
    multiply('test', a, a, a.data)
    expect(a.data).toEqual(expected)
  })

  test('NaN reaches its own row only, and not the next call', () => {
    const a = integers(5, 5, 4)
    a.data[4] = Number.NaN
    const out = new Float64Array(25)
    multiply('test', a, { ...a, data: new Float64Array(25) }, out)
    expect(Array.from(out, Number.isNaN)).toEqual(Array.from(out, (_, i) => i % 5 === 4))
    expectProduct(5, 5, 5)
    expectProduct(5, 5, 5, kinds[2])
  })

  test('matrix by vector', () => {
    const size = fc.oneof(fc.nat(12), fc.nat(300))
    const property = fc.property(size, size, fc.constantFrom(...kinds), (m, n, kind) => {
      const [a, v] = [integers(m, n, 1), integers(n, 1, 2)]
      const out = kind(new Float64Array(m).fill(Number.NaN))
      multiplyVector('test', stored(a, kind), kind(v.data), out)
      expect(out.join()).toBe(product(a, v).data.join())
    })
    fc.assert(property, { seed: 1, numRuns: 100 })
  })
})
