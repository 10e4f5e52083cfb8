import fc from 'fast-check'
import { expect, test } from 'vitest'
import { block, transposed } from '../memory/block.js'
import { allocate, withWorkspace } from '../memory/workspace.js'
import { addProduct } from '../product/gemm.js'
import { describeOnBothKernelSets, integers } from '../testing/support.js'
import { denseKernels } from './factory.js'

const REGION = 300
const LD = 17

/** Three regions of small integers, on which arithmetic is exact, and a copy to work out the answer in. */
function setUp() {
  // The workspace outlives its call here, which is safe as long as no other is opened.
  const [w, start] = withWorkspace('test', denseKernels, 0, (w) => [w, allocate(w, 3 * REGION)] as const)
  const expected = [...integers(3, REGION, 7).data]
  w.heap.set(expected, start)
  const check = () => expect(w.heap.subarray(start, w.top).join()).toBe(expected.join())
  return { w, start, expected, check }
}

function forRange(count: number, body: (i: number) => void) {
  for (let i = 0; i < count; i++) body(i)
}

const [A, B, C] = [1, REGION + 2, 2 * REGION + 3]
const size = fc.nat(14)
const stride = fc.integer({ min: 1, max: 3 })
const runs = { seed: 1, numRuns: 150 }

describeOnBothKernelSets('kernels change what they should and nothing beside it', () => {
  test('gemm', () => {
    const property = fc.property(fc.boolean(), fc.boolean(), size, size, size, (ta, tb, m, n, k) => {
      const { w, start, expected: e, check } = setUp()
      const left = ta ? transposed(block(start + A, k, m, LD)) : block(start + A, m, k, LD)
      const right = tb ? transposed(block(start + B, n, k, LD - 1)) : block(start + B, k, n, LD - 1)
      addProduct(w, -2, left, right, block(start + C, m, n, LD + 1))
      const a = (i: number, p: number) => e[A + (ta ? p + i * LD : i + p * LD)]
      const b = (p: number, j: number) => e[B + (tb ? j + p * (LD - 1) : p + j * (LD - 1))]
      forRange(m, (i) =>
        forRange(n, (j) => forRange(k, (p) => (e[C + i + j * (LD + 1)] -= 2 * a(i, p) * b(p, j)))),
      )
      check()
    })
    fc.assert(property, runs)
  })

  test('gemv, gemvT and ger', () => {
    const property = fc.property(size, size, stride, (m, n, inc) => {
      const { w, start, expected: e, check } = setUp()
      const forElements = (body: (i: number, j: number, at: number) => void) =>
        forRange(m, (i) => forRange(n, (j) => body(i, j, A + i + j * LD)))
      w.kernels.gemv(m, n, 3, start + A, LD, start + B, inc, start + C)
      forElements((i, j, at) => (e[C + i] += 3 * e[at] * e[B + j * inc]))
      w.kernels.gemvT(m, n, 2, start + A, LD, start + C, start + B, inc)
      forElements((i, j, at) => (e[B + j * inc] += 2 * e[at] * e[C + i]))
      w.kernels.ger(m, n, -1, start + C, start + B, inc, start + A, LD)
      forElements((i, j, at) => (e[at] -= e[C + i] * e[B + j * inc]))
      check()
    })
    fc.assert(property, runs)
  })

  test('symv', () => {
    const property = fc.property(size, (n) => {
      const { w, start, expected: e, check } = setUp()
      w.kernels.symv(n, 3, start + A, LD, start + B, start + C)
      forRange(n, (i) =>
        forRange(n, (j) => (e[C + i] += 3 * e[A + Math.max(i, j) + Math.min(i, j) * LD] * e[B + j])),
      )
      check()
    })
    fc.assert(property, runs)
  })

  test.each([
    ['reflectRows', 1, LD],
    ['reflectColumns', LD, 1],
  ] as const)('%s', (kernel, within, between) => {
    const v = [1, -3, 5]
    forRange(12, (count) => {
      const { w, start, expected: e, check } = setUp()
      w.kernels[kernel](count, start + A, LD, 2, v[1], v[2])
      forRange(count, (j) => {
        const sum = v.reduce((total, vi, i) => total + vi * e[A + i * within + j * between], 0)
        forRange(3, (i) => (e[A + i * within + j * between] -= 2 * sum * v[i]))
      })
      check()
    })
  })

  test('swapRows', () => {
    const property = fc.property(fc.array(size, { maxLength: 14 }), size, size, (pivots, from, count) => {
      const { w, start, expected: e, check } = setUp()
      w.arena.i32.set(pivots, 2 * w.top)
      w.kernels.swapRows(from, pivots.length, 2 * w.top, count, start + B, LD)
      forRange(count, (j) => {
        for (let i = from, b = B + j * LD; i < pivots.length; i++) {
          ;[e[b + i], e[b + pivots[i]]] = [e[b + pivots[i]], e[b + i]]
        }
      })
      check()
    })
    fc.assert(property, runs)
  })

  test('trsm undoes a product, from either corner', () => {
    const property = fc.property(size, size, fc.boolean(), fc.constantFrom(1, -1), (n, count, unit, step) => {
      const { w, start, expected: e, check } = setUp()
      const first = step > 0 ? 0 : n - 1
      const t = (i: number, j: number) => A + first + step * i + (first + step * j) * LD
      const b = (i: number, j: number) => B + first + step * i + j * LD
      forRange(n, (i) => (w.heap[start + t(i, i)] = e[t(i, i)] = 3))
      forRange(count, (j) =>
        forRange(n, (i) => {
          w.heap[start + b(i, j)] *= unit ? 1 : 3
          forRange(i, (p) => (w.heap[start + b(i, j)] += e[t(i, p)] * e[b(p, j)]))
        }),
      )
      w.kernels.trsm(n, count, unit, start + t(0, 0), step, step, step * LD, start + b(0, 0), LD)
      check()
    })
    fc.assert(property, runs)
  })

  test('vector kernels', () => {
    const property = fc.property(size, stride, (n, inc) => {
      const { w, start, expected: e, check } = setUp()
      const x = e.slice(A, A + n)
      expect(w.kernels.dot(n, start + A, start + B) + 0).toBe(x.reduce((sum, v, i) => sum + v * e[B + i], 0))
      expect(w.kernels.sumAbs(n, start + A)).toBe(x.reduce((sum, v) => sum + Math.abs(v), 0))
      expect(w.kernels.maxAbs(n, start + A)).toBe(Math.max(0, ...x.map(Math.abs)))
      const magnitudes = x.map(Math.abs)
      expect(w.kernels.indexOfLargest(n, start + A)).toBe(n && magnitudes.indexOf(Math.max(...magnitudes)))
      w.kernels.axpy(n, 3, start + A, start + B)
      forRange(n, (i) => (e[B + i] += 3 * x[i]))
      w.kernels.scal(n, 5, start + B)
      forRange(n, (i) => (e[B + i] *= 5))
      w.kernels.divide(n, 3, start + A + 20)
      forRange(n, (i) => (e[A + 20 + i] /= 3))
      w.kernels.copy(n, start + B, inc, start + C, 2)
      forRange(n, (i) => (e[C + 2 * i] = e[B + i * inc]))
      w.kernels.swap(n, start + A, 2, start + C, inc)
      forRange(n, (i) => ([e[A + 2 * i], e[C + i * inc]] = [e[C + i * inc], e[A + 2 * i]]))
      check()
    })
    fc.assert(property, runs)
  })

  test('measure', () => {
    forRange(15, (n) => {
      const { w, start, expected: e, check } = setUp()
      const line = (first: number, step: number) =>
        Array.from({ length: n }, (_, i) => Math.abs(e[A + first + i * step]))
      const sums = Array.from({ length: n }, (_, j) => line(j * n, 1).reduce((sum, x) => sum + x))
      expect(w.kernels.measure(n, start + A, start + B)).toBe(Math.max(0, ...sums))
      forRange(n, (i) => (e[B + i] = Math.max(...line(i, n))))
      forRange(n, (j) => (e[B + n + j] = Math.max(...line(j * n, 1))))
      check()
    })
  })

  test('symmetrize', () => {
    forRange(69, (n) => {
      const given = integers(n, n, 3).data
      const mirror = (at: number) => given[Math.floor(at / n) + (at % n) * n]
      withWorkspace('test', denseKernels, 0, (w) => {
        const a = allocate(w, n * n + 2) + 1
        w.heap.set([7, ...given, 7], a - 1)
        expect(w.kernels.symmetrize(n, a)).toBe(Math.max(0, ...given.map((x, at) => x - mirror(at))))
        expect(w.heap.subarray(a - 1, w.top).join()).toBe(
          [7, ...given.map((x, at) => (x + mirror(at)) / 2), 7].join(),
        )
      })
    })
  })

  test.each([Number.NaN, Number.NEGATIVE_INFINITY])('measure and symmetrize notice %d anywhere', (value) => {
    forRange(8, (n) =>
      forRange(n * n, (at) => {
        const { w, start } = setUp()
        w.heap.fill(1, start, start + n * n)
        w.heap[start + at] = w.heap[start + Math.floor(at / n) + (at % n) * n] = value
        expect(Number.isFinite(w.kernels.measure(n, start, start + B))).toBe(false)
        expect(Number.isFinite(w.kernels.symmetrize(n, start))).toBe(false)
      }),
    )
  })

  test.each([Number.NaN, Number.NEGATIVE_INFINITY])('maxAbs finds %d in every lane', (value) => {
    forRange(11, (i) => {
      const { w, start } = setUp()
      w.heap[start + i] = value
      expect(w.kernels.maxAbs(11, start)).toBe(Math.abs(value))
    })
  })
})
