// What numpy.test.ts leaves out: larger products, the order of an einsum, and refusals.
import { mat } from '@shapewise/linalg'
import { expect, test } from 'vitest'
import * as tensor from '../index.js'
import { orderOf } from './order.js'

/** Small whole numbers, whose products are exact in either precision. */
const whole = (shape, seed, kind) =>
  tensor.round(tensor.randomUniform(shape, { seed, min: -9, max: 9 }, kind))

/** The product of two stacks by its definition. */
function defined(a, b) {
  const [[count, m, k], [, , n]] = [a.shape, b.shape]
  return tensor.init([count, m, n], (p, i, j) => {
    let sum = 0
    for (let l = 0; l < k; l++) sum += a.data[(p * m + i) * k + l] * b.data[(p * k + l) * n + j]
    return sum
  })
}

test.each([
  [1, 1, 301, 131],
  [1, 131, 301, 1],
  [3, 1, 301, 31],
  [3, 41, 53, 37],
  [5, 13, 15, 14],
  [700, 3, 5, 3],
])('%d products of %dx%d by %d columns, however they are stored', (count, m, k, n) => {
  for (const kind of [Float32Array, Float64Array]) {
    const [a, b] = [whole([count, m, k], 1, kind), whole([count, k, n], 2, kind)]
    const [at, bt] = [a, b].map((x) => tensor.swapAxes(x, 1, 2))
    const expected = defined(a, b)
    for (const product of [
      tensor.matmul(a, b),
      tensor.einsum('pki,pkj->pij', at, b),
      tensor.einsum('pik,pjk->pij', a, bt),
      tensor.einsum('pjk,pki->pij', bt, at),
    ]) {
      expect(tensor.approxEquals(product, expected, { relative: 0, absolute: 0 })).toBe(true)
    }
  }
})

test('agrees with mat.mul', () => {
  const [a, b] = [whole([70, 50], 1), whole([50, 60], 2)]
  expect(tensor.matmul(a, b)).toEqual(tensor.fromMat(mat.mul(tensor.toMat(a), tensor.toMat(b))))
})

test('finds the cheapest order for a chain of matrices', () => {
  // The example of Cormen, Leiserson, Rivest and Stein, whose best order is (A1 (A2 A3)) ((A4 A5) A6).
  const sizes = [30, 35, 15, 5, 10, 20, 25]
  const chain = [0, 1, 2, 3, 4, 5].map((k) => [k, k + 1])
  const count = (labels) => labels.reduce((product, label) => product * sizes[label], 1)
  let list = chain
  let cost = 0
  for (const [i, j] of orderOf(chain, [0, 6], count)) {
    const all = [...list[i], ...list[j]]
    cost += count([...new Set(all)])
    const ends = all.filter((label) => all.indexOf(label) === all.lastIndexOf(label))
    list = [...list.filter((_, k) => k !== i && k !== j), ends]
  }
  expect(cost).toBe(15_125)
})

test('never makes an intermediate that a better order avoids', () => {
  // From the left, the first product would take 80 GB.
  const v = tensor.ones([100_000])
  expect(tensor.get(tensor.einsum('i,j,j->i', v, v, v), [0])).toBe(100_000)
})

test('takes many operands', () => {
  const letters = 'abcdefghijklmnopqrstuvwxyz'
  const terms = [...letters.slice(1)].map((letter, k) => letters[k] + letter)
  const step = tensor.of([
    [1, 1],
    [1, 0],
  ])
  // Fibonacci numbers 26, 25 and 24.
  expect(tensor.einsum(`${terms}->az`, ...terms.map(() => step)).data.join()).toBe('121393,75025,75025,46368')
})

test('one string serves other shapes and types in turn, and gives a tensor of its own', () => {
  for (const a of [
    tensor.ones([2, 3]),
    tensor.ones([3, 2], Float32Array),
    tensor.ones([2, 3], Float32Array),
  ]) {
    expect(tensor.einsum('ij->ij', a)).toEqual(a)
    expect(tensor.einsum('ij->ij', a).data).not.toBe(a.data)
  }
})

test.each(['ij->ii', 'ij->k', 'i1', 'i.j', '...i...', 'i->j->i', '...j->j', 'ij->i,j', undefined])(
  'refuses %j',
  (spec) => {
    expect(() => tensor.einsum(spec, tensor.ones([2, 2]))).toThrow(tensor.ArgumentError)
  },
)
